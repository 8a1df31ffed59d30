//! A unit together with how it is written.

pub(crate) mod buffer;
pub(crate) mod print;

use crate::table::{self, Prefixes};
use crate::{Code, Factor, Fault, Kind, Meaning, Operand, Symbol};

/// How many distinct symbols a unit remembers. One with more is written in SI units.
const MAX_TERMS: usize = 6;

/// A prefixed symbol to a power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// The symbol without its prefix.
    pub symbol: &'static str,
    /// The prefix's power of ten.
    pub prefix: i8,
    /// Twice the exponent.
    pub halves: i8,
    /// The prefixes that the symbol takes.
    pub prefixes: Prefixes,
    /// Whether the symbol means more alone than in a product, as °C and µε do.
    pub special: bool,
}

impl Term {
    /// A symbol that takes no prefix, to the power `halves / 2`.
    pub const fn plain(symbol: &'static str, halves: i8) -> Self {
        Self { symbol, prefix: 0, halves, prefixes: Prefixes::No, special: false }
    }

    /// The term times a power of ten, if a prefix can say so.
    pub fn shifted(self, tens: i32) -> Option<Self> {
        let halves = i32::from(self.halves);
        if halves == 0 || 2 * tens % halves != 0 {
            return None;
        }
        let power = i32::from(self.prefix) + 2 * tens / halves;
        table::prefix_symbol(power)?;
        Some(Self { prefix: power as i8, ..self }).filter(|term| term.prefixes.allow(term.prefix))
    }
}

/// A number times a product of terms. With no terms, the unit is written from its meaning alone.
#[derive(Clone, Copy, Debug)]
pub struct Spelling {
    pub(crate) multiplier: Factor,
    terms: [Term; MAX_TERMS],
    len: usize,
}

impl Spelling {
    /// No terms.
    pub const NONE: Self = Self::new(Factor::ONE, &[]);

    /// A spelling from its parts. Too many terms count as none.
    pub const fn new(multiplier: Factor, terms: &[Term]) -> Self {
        let mut spelling = Self { multiplier, terms: [Term::plain("", 0); MAX_TERMS], len: 0 };
        while terms.len() <= MAX_TERMS && spelling.len < terms.len() {
            spelling.terms[spelling.len] = terms[spelling.len];
            spelling.len += 1;
        }
        spelling
    }

    /// The number in front.
    pub fn multiplier(&self) -> Factor {
        self.multiplier
    }

    /// The terms.
    pub const fn terms(&self) -> &[Term] {
        self.terms.split_at(self.len).0
    }

    /// Whether no exponent can leave its range part of the way through. No unit holds a base unit past the power 4.
    fn reads_back(&self) -> bool {
        let halves: u32 = self.terms().iter().map(|term| u32::from(term.halves.unsigned_abs())).sum();
        4 * halves < 128 || matches!(self.terms(), [term] if term.halves > 0)
    }

    /// `self × other^(halves / 2)` with like terms gathered, if that can be written.
    fn times(&self, other: &Self, halves: i32) -> Option<Self> {
        let mut product = Self::new(self.multiplier.times(other.multiplier.power(halves)?)?, &[]);
        let left = self.terms().iter().map(|term| (term, 2));
        for (term, power) in left.chain(other.terms().iter().map(|term| (term, halves))) {
            let quarters = i32::from(term.halves).checked_mul(power).filter(|quarters| quarters % 2 == 0)?;
            product.push(Term { halves: i8::try_from(quarters / 2).ok()?, ..*term })?;
        }
        // Left alone by cancelling, such a symbol would read back with its special meaning.
        let misleading = matches!(product.terms(), [Term { special: true, halves: 2, .. }]);
        (!misleading).then_some(product)
    }

    fn push(&mut self, term: Term) -> Option<()> {
        let like = |other: &Term| (other.symbol, other.prefix) == (term.symbol, term.prefix);
        let index = self.terms().iter().position(like).unwrap_or(self.len);
        if index == self.len {
            *self.terms.get_mut(index)? = term;
            self.len += 1;
        } else {
            self.terms[index].halves = self.terms[index].halves.checked_add(term.halves)?;
        }
        if self.terms[index].halves == 0 {
            self.terms.copy_within(index + 1.., index);
            self.len -= 1;
        }
        Some(())
    }
}

/// A unit's meaning and spelling.
#[derive(Clone, Copy, Debug)]
pub struct Spelled {
    /// What it means.
    pub meaning: Meaning,
    /// How it is written.
    pub spelling: Spelling,
}

impl Spelled {
    /// A unit that is written from its meaning.
    pub const fn unspelled(meaning: Meaning) -> Self {
        Self { meaning, spelling: Spelling::NONE }
    }

    /// The coherent SI unit of the same code and kind.
    pub const fn coherent(&self) -> Self {
        Self::unspelled(Meaning::coherent(self.meaning.code, self.meaning.kind))
    }

    /// The same unit under a symbol of its own.
    pub const fn named(self, symbol: &'static str) -> Self {
        let special = self.meaning.offset != 0.0 || self.meaning.code.interpretation != Code::PRODUCT;
        Self { spelling: Spelling::new(Factor::ONE, &[Term { special, ..Term::plain(symbol, 2) }]), ..self }
    }

    /// The spelling. A unit that has none borrows the terms of its named dimension, if it has one.
    pub fn resolved(&self) -> Spelling {
        if self.spelling.len != 0 && self.spelling.reads_back() {
            return self.spelling;
        }
        let Meaning { code, kind, factor, .. } = self.meaning;
        // Bq/s is not written as Hz/s.
        let named = table::dimension(code, kind).filter(|row| !row.kind.conflicts_with(kind));
        let spelling = Spelling::new(factor, named.map_or(&[], |row| row.terms));
        let mut prefixed = Spelling { multiplier: Factor::ONE, ..spelling };
        match (factor.power_of_ten(), spelling.terms().first()) {
            (Some(tens), Some(first)) if first.halves > 0 => first.shifted(tens).map_or(spelling, |first| {
                prefixed.terms[0] = first;
                prefixed
            }),
            _ => spelling,
        }
    }

    /// The unit times a power of ten, which goes on the first symbol as a prefix where it can.
    pub fn shifted(&self, tens: i32) -> Self {
        let mut spelling = self.resolved();
        match spelling.terms().first().and_then(|first| first.shifted(tens)) {
            Some(first) => spelling.terms[0] = first,
            None => spelling.multiplier = spelling.multiplier.shifted(tens),
        }
        Self { meaning: Meaning { factor: self.meaning.factor.shifted(tens), ..self.meaning }, spelling }
    }

    /// The spelling for use in a product, unless the unit can only be written in base units.
    fn in_product(&self) -> Option<Spelling> {
        Some(self.resolved()).filter(|spelling| spelling.len != 0 || self.meaning.code == Code::ONE)
    }
}

impl From<Code> for Spelled {
    fn from(code: Code) -> Self {
        Self::unspelled(Meaning::coherent(code, Kind::Any))
    }
}

impl From<Symbol> for Spelled {
    fn from(symbol: Symbol) -> Self {
        let mut unit = Self::unspelled(symbol.meaning()).named(symbol.row.symbol);
        unit.spelling.terms[0].prefix = symbol.prefix;
        unit.spelling.terms[0].prefixes = symbol.row.prefixes;
        unit
    }
}

impl Operand for Spelled {
    fn new(meaning: Meaning) -> Self {
        Self::unspelled(meaning)
    }

    fn meaning(&self) -> &Meaning {
        &self.meaning
    }

    fn scaled(mut self, factor: Factor) -> Result<Self, Fault> {
        self.meaning = self.meaning.scaled(factor)?;
        self.spelling.multiplier = self.spelling.multiplier.times(factor).ok_or(Fault::ScaleRange)?;
        Ok(self)
    }

    fn combine(self, other: Self, divide: bool) -> Result<Self, Fault> {
        let meaning = self.meaning.combine(other.meaning, divide)?;
        let both = self.in_product().zip(other.in_product());
        let spelling = both.and_then(|(left, right)| left.times(&right, if divide { -2 } else { 2 }));
        Ok(Self { meaning, spelling: spelling.unwrap_or(Spelling::NONE) })
    }

    fn ratio(self, other: Self) -> Result<Self, Fault> {
        let meaning = self.meaning.ratio(other.meaning)?;
        let multiplier = self.spelling.multiplier.times(other.spelling.multiplier.recip());
        let spelling = match (self.spelling.terms(), other.spelling.terms(), multiplier) {
            (&[above], &[below], Some(multiplier)) if above.halves > 0 && below.halves > 0 => {
                Spelling::new(multiplier, &[above, Term { halves: -below.halves, ..below }])
            }
            _ => Spelling::NONE,
        };
        Ok(Self { meaning, spelling })
    }

    fn power(self, halves: i32) -> Result<Self, Fault> {
        let meaning = self.meaning.power(halves)?;
        let spelling = self.in_product().and_then(|base| Spelling::NONE.times(&base, halves));
        Ok(Self { meaning, spelling: spelling.unwrap_or(Spelling::NONE) })
    }
}
