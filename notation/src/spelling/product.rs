//! How a product or a power of units is written.

use super::{Spelled, Spelling};
use crate::number::factor::Numeral;
use crate::table::MOLAR;
use crate::{Code, Factor, Fault, Kind, Meaning, Symbol, Term};

impl Spelling {
    /// Multiplies by `other` to the power `halves / 2`, unless there is no room for the symbols.
    #[inline]
    const fn times(&mut self, other: &Self, halves: i32) -> bool {
        let (own_tens, other_tens) = (self.written_tens(), other.written_tens());
        let mut i = 0;
        while i < other.terms.as_slice().len() {
            let mut term = other.terms.as_slice()[i];
            if let Some(slot) = term.own_slot() {
                let Some(slot) = self.slot_for(other.own[slot]) else { return false };
                term.unit = Term::OWN + slot as u16;
            }
            let Some(term) = term.raised(halves) else { return false };
            if !self.terms.push(term) {
                return false;
            }
            i += 1;
        }
        if !other.numeral.is_one() {
            self.numeral = self.numeral.times(other.numeral.factor(), halves);
        }
        self.hidden |= other.hidden;
        if self.terms.has_own() {
            self.own_special |= other.own_special;
            let (Some(own_tens), Some(other_tens)) = (own_tens, other_tens) else { return false };
            let doubled = 2 * own_tens as i64 + other_tens as i64 * halves as i64;
            self.own_tens = (doubled / 2) as i16;
            return 2 * self.own_tens as i64 == doubled;
        }
        true
    }

    /// The slot that holds an own symbol, or now does.
    const fn slot_for(&mut self, symbol: &'static str) -> Option<usize> {
        let (mut slot, mut free) = (self.own.len(), None);
        while slot > 0 {
            slot -= 1;
            if !self.terms.uses(Term::OWN + slot as u16) {
                free = Some(slot);
            } else if same_text(self.own[slot], symbol) {
                return Some(slot);
            }
        }
        if let Some(slot) = free {
            self.own[slot] = symbol;
        }
        free
    }
}

/// `==`, for a `const fn`.
pub const fn same_text(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([first, a_rest @ ..], [second, b_rest @ ..]) = (a, b) {
        if *first != *second {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.len() == b.len()
}

impl Spelled {
    /// The spelling for use in a product. It is hidden if the unit can only be written in base units.
    #[cold]
    const fn borrowed(&self) -> Spelling {
        let resolved = self.resolved().spelling;
        let is_written = !resolved.terms.as_slice().is_empty() || self.meaning.code.equals(Code::ONE);
        if is_written && resolved.numeral.denominator != 0 {
            resolved
        } else {
            Spelling { hidden: true, ..self.spelling }
        }
    }

    /// Multiplies the spelling by that of `other` to the power `halves / 2`. Without room for it, it becomes a number.
    #[inline]
    const fn spell_product(&self, other: &Self, halves: i32) -> Spelling {
        let mut product = if self.has_symbols() { self.spelling } else { self.borrowed() };
        let fits = if other.has_symbols() {
            product.times(&other.spelling, halves)
        } else {
            product.times(&other.borrowed(), halves)
        };
        if fits {
            return product;
        }
        Spelling {
            numeral: Numeral::new(self.spelling.factor()).times(other.spelling.factor(), halves),
            ..Spelling::EMPTY
        }
    }

    /// The product, or the quotient if `divide`.
    #[inline]
    pub const fn combine(&self, other: &Self, divide: bool) -> Result<Self, Fault> {
        let mut meaning = self.meaning;
        match meaning.combine(&other.meaning, divide) {
            Ok(()) => Ok(Self { meaning, spelling: self.spell_product(other, if divide { -2 } else { 2 }) }),
            Err(fault) => Err(fault),
        }
    }

    /// The unit to the power `halves / 2`.
    pub const fn power(&self, halves: i32) -> Result<Self, Fault> {
        let mut meaning = self.meaning;
        if halves & 1 == 1 && self.factor().root {
            return Err(Fault::ExponentFraction);
        }
        match meaning.raise(halves) {
            Ok(()) => Ok(Self {
                meaning,
                spelling: Self::coherent(Code::ONE, Kind::Any).spell_product(self, halves),
            }),
            Err(fault) => Err(fault),
        }
    }

    /// Adds a factor to the spelling of a parsed unit, whose meaning is already known, if there is room for it.
    pub(crate) fn gather(&mut self, factor: &Self, halves: i32) -> bool {
        self.spelling.times(&factor.spelling, halves)
    }

    /// As [`gather`](Self::gather), for a symbol of the table.
    #[inline]
    pub(crate) fn gather_symbol(&mut self, symbol: Symbol, halves: i32) -> bool {
        let terms = &mut self.spelling.terms;
        match i8::try_from(halves) {
            _ if symbol.unit == MOLAR => self.gather(&Self::of(symbol), halves),
            // A ratio keeps both sides, as in `m/m`.
            Ok(halves @ ..0) if self.meaning.code.interpretation == Code::RATIO && terms.len == 1 => {
                terms.append(Term::new(symbol, halves))
            }
            Ok(halves) => terms.push(Term::new(symbol, halves)),
            Err(_) => false,
        }
    }

    /// Replaces the spelling by the exact factor, if that is known.
    pub(crate) fn forget_symbols(&mut self, factor: Option<Factor>) {
        self.spelling = Self::numeral(factor).spelling;
    }

    /// A bare number, as a factor of a parsed unit.
    pub(crate) const fn numeral(factor: Option<Factor>) -> Self {
        Self {
            meaning: Meaning::ONE,
            spelling: Spelling { numeral: Numeral::new(factor), ..Spelling::EMPTY },
        }
    }
}
