//! What the grammar computes with.

use crate::{Code, Factor, Fault, Kind, Meaning, Symbol};

/// A unit under construction: a bare [`Meaning`], or one that also keeps its spelling.
pub trait Operand: Sized {
    /// The unit of this meaning.
    fn new(meaning: Meaning) -> Self;
    /// What the unit means.
    fn meaning(&self) -> &Meaning;
    /// The unit times a number. Its zero stays where it is.
    fn scaled(self, factor: Factor) -> Result<Self, Fault>;
    /// The product, or the quotient if `divide`.
    fn combine(self, other: Self, divide: bool) -> Result<Self, Fault>;
    /// The quotient of two units of one dimension, as a ratio that remembers that dimension.
    fn ratio(self, other: Self) -> Result<Self, Fault>;
    /// The unit to the power `halves / 2`.
    fn power(self, halves: i32) -> Result<Self, Fault>;
}

impl From<Symbol> for Meaning {
    #[inline]
    fn from(symbol: Symbol) -> Self {
        symbol.meaning()
    }
}

impl Operand for Meaning {
    #[inline]
    fn new(meaning: Meaning) -> Self {
        meaning
    }

    #[inline]
    fn meaning(&self) -> &Meaning {
        self
    }

    fn scaled(self, factor: Factor) -> Result<Self, Fault> {
        Ok(Self { factor: self.factor.times(factor).ok_or(Fault::ScaleRange)?, ..self })
    }

    #[inline]
    fn combine(self, other: Self, divide: bool) -> Result<Self, Fault> {
        self.compound(&other, divide)
    }

    fn ratio(self, other: Self) -> Result<Self, Fault> {
        Ok(Self { code: self.code.read_as(Code::RATIO), kind: Kind::Any, ..self.compound(&other, true)? })
    }

    #[inline]
    fn power(self, halves: i32) -> Result<Self, Fault> {
        self.raised(halves)
    }
}
