//! A dimension's bases as values, for text and for the checks that run while a program is built.

use dimwire_notation::same_text;

/// The most bases in one dimension that is printed, parsed or compared in a constant.
const MAX_BASES: usize = 16;

/// How a base is written, and what tells it from others.
#[derive(Clone, Copy, Debug)]
pub struct BaseSymbol {
    pub(crate) shown: &'static str,
    /// The same, or with a `_` in front if it is also a unit of ours, as `count` is.
    pub(crate) stored: &'static str,
    place: u32,
}

impl BaseSymbol {
    /// `place` is the hash of where the base is declared.
    pub const fn new(shown: &'static str, stored: &'static str, place: u32) -> Self {
        Self { shown, stored, place }
    }

    pub(crate) const fn is(&self, other: &Self) -> bool {
        self.place == other.place && same_text(self.shown, other.shown)
    }
}

/// A base, and twice its exponent.
#[derive(Clone, Copy, Debug)]
pub struct BasePower {
    pub(crate) symbol: BaseSymbol,
    pub(crate) halves: i16,
}

/// A product of bases.
#[derive(Clone, Copy, Debug)]
pub struct BasePowers {
    /// The list fills it from the end.
    room: [BasePower; MAX_BASES],
    start: usize,
}

impl BasePowers {
    pub(crate) const EMPTY: Self = Self {
        room: [BasePower { symbol: BaseSymbol::new("", "", 0), halves: 0 }; MAX_BASES],
        start: MAX_BASES,
    };

    /// The list with one more in front.
    #[track_caller]
    pub(crate) const fn after(mut self, first: BasePower) -> Self {
        assert!(self.start != 0, "one dimension may have at most 16 bases");
        self.start -= 1;
        self.room[self.start] = first;
        self
    }

    /// The product with one more, if there is room. An exponent may become zero.
    #[cfg(feature = "nalgebra")]
    pub(crate) fn times(mut self, factor: BasePower) -> Option<Self> {
        match self.room[self.start..].iter_mut().find(|base| base.symbol.is(&factor.symbol)) {
            Some(base) => base.halves += factor.halves,
            None => return (self.start != 0).then(|| self.after(factor)),
        }
        Some(self)
    }

    /// The bases, in the order of their keys.
    pub const fn as_slice(&self) -> &[BasePower] {
        self.room.split_at(self.start).1
    }
}

/// Whether two sorted lists have the same bases and exponents.
pub(crate) const fn are_same(mut a: &[BasePower], mut b: &[BasePower]) -> bool {
    while let ([first, a_rest @ ..], [second, b_rest @ ..]) = (a, b) {
        if first.halves != second.halves || !first.symbol.is(&second.symbol) {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.len() == b.len()
}
