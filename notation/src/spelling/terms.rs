//! The symbols of a unit, each with its prefix and exponent.

use crate::table::prefix_symbol;
use crate::{Code, Factor, Kind, Meaning, Symbol, Term};

/// How many distinct symbols a unit remembers. One with more is written in SI units.
const MAX_TERMS: usize = 6;

impl Term {
    pub(crate) const OWN: u16 = 0x8000;

    #[inline(always)]
    pub(crate) const fn own_slot(self) -> Option<usize> {
        if self.unit >= Self::OWN { Some(self.unit as usize % 2) } else { None }
    }

    /// The term to the power `halves / 2`, if its exponent can be written.
    #[inline]
    pub(crate) const fn raised(self, halves: i32) -> Option<Self> {
        let quarters = halves.saturating_mul(self.halves as i32);
        let halves = (quarters / 2) as i8;
        if 2 * halves as i32 == quarters { Some(Self { halves, ..self }) } else { None }
    }

    /// Whether the term is a whole side of the ratio. Of `pM/µM`, cancelling leaves only the moles.
    const fn is_side_of(self, ratio: Code) -> bool {
        if self.own_slot().is_some() {
            return true;
        }
        let side = self.symbol().code().raised(self.halves as i32);
        matches!(side, Ok(code) if code.read_as(Code::RATIO).equals(ratio))
    }

    /// The term times a power of ten, if a prefix can say so.
    pub const fn shifted(self, tens: i32) -> Option<Self> {
        let halves = self.halves as i32;
        if tens == 0 {
            return Some(self);
        }
        if halves == 0 || 2 * tens % halves != 0 {
            return None;
        }
        let power = self.prefix as i32 + 2 * tens / halves;
        match Symbol::new(self.unit, power as i8) {
            Some(symbol) if prefix_symbol(power).is_some() => Some(Self::new(symbol, self.halves)),
            _ => None,
        }
    }
}

/// A product of up to six terms.
#[derive(Clone, Copy, Debug)]
pub struct Terms {
    /// The terms, and then filler.
    pub list: [Term; MAX_TERMS],
    /// How many there are.
    pub len: u8,
}

impl Terms {
    /// No terms.
    pub const EMPTY: Self = Self { list: [Term { unit: 0, prefix: 0, halves: 0 }; MAX_TERMS], len: 0 };

    /// One symbol.
    #[inline]
    pub(crate) const fn of(symbol: Symbol) -> Self {
        let mut terms = Self { len: 1, ..Self::EMPTY };
        terms.list[0] = Term::new(symbol, 2);
        terms
    }

    pub(crate) const fn new(mut list: &[Term]) -> Self {
        let mut terms = Self::EMPTY;
        while let [term, rest @ ..] = list {
            terms.append(*term);
            list = rest;
        }
        terms
    }

    /// The terms.
    #[inline(always)]
    pub const fn as_slice(&self) -> &[Term] {
        self.list.split_at(if (self.len as usize) < MAX_TERMS { self.len as usize } else { MAX_TERMS }).0
    }

    /// Adds a term at the end, if there is room.
    #[inline]
    pub const fn append(&mut self, term: Term) -> bool {
        let room = (self.len as usize) < MAX_TERMS;
        if room {
            self.list[self.len as usize] = term;
            self.len += 1;
        }
        room
    }

    /// Multiplies by a term and gathers like ones, if there is room.
    #[inline]
    pub(crate) const fn push(&mut self, term: Term) -> bool {
        let (mut i, len) = (0, self.as_slice().len());
        while i < len && (self.list[i].unit != term.unit || self.list[i].prefix != term.prefix) {
            i += 1;
        }
        if i == len {
            return term.halves == 0 || self.append(term);
        }
        let Some(halves) = self.list[i].halves.checked_add(term.halves) else { return false };
        self.list[i].halves = halves;
        if halves == 0 {
            self.len -= 1;
            while i + 1 < len {
                self.list[i] = self.list[i + 1];
                i += 1;
            }
        }
        true
    }

    /// Puts a power of ten on the first term as a prefix, if it can.
    pub(crate) const fn shift(&mut self, tens: i32) -> bool {
        match self.list[0].shifted(tens) {
            Some(first) if self.len != 0 => self.list[0] = first,
            _ => return false,
        }
        true
    }

    pub(crate) const fn uses(&self, unit: u16) -> bool {
        let mut rest = self.as_slice();
        while let [term, tail @ ..] = rest {
            if term.unit == unit {
                return true;
            }
            rest = tail;
        }
        false
    }

    #[inline]
    pub(crate) const fn has_own(&self) -> bool {
        let (mut units, mut rest) = (0, self.as_slice());
        while let [term, tail @ ..] = rest {
            (units, rest) = (units | term.unit, tail);
        }
        units >= Term::OWN
    }

    /// The exact factor of the terms from the table, if it can be held.
    pub(crate) const fn factor(&self) -> Option<Factor> {
        let (mut product, mut rest) = (Factor::ONE, self.as_slice());
        while let [term, tail @ ..] = rest {
            if term.own_slot().is_none() {
                let Some(power) = term.symbol().factor().power(term.halves as i32) else { return None };
                let Some(next) = product.times(power) else { return None };
                product = next;
            }
            rest = tail;
        }
        Some(product)
    }

    /// Whether there are terms, and the grammar would read them as `meaning`.
    #[inline]
    pub(crate) const fn read_back_as(&self, meaning: &Meaning) -> bool {
        match self.as_slice() {
            [] => false,
            [Term { unit: Term::OWN.., halves: 1.., .. }] => true,
            // Left alone by cancelling, °C or µε would get its special meaning back.
            [term @ Term { halves: 2, .. }] => {
                term.symbol().code().equals(meaning.code) && term.symbol().traits().zero.0 == meaning.zero.0
            }
            _ => self.compound_reads_back_as(meaning),
        }
    }

    const fn compound_reads_back_as(&self, meaning: &Meaning) -> bool {
        const NEWTON_METRE: u16 = Symbol::of("Nm").unit;
        const BEL: u16 = Symbol::of("B").unit;
        let (mut halves, mut above, mut rest) = (0, 0, self.as_slice());
        while let [term, tail @ ..] = rest {
            // `Nm³` is a normal cubic metre, and `B/s` counts bytes.
            if (term.unit == NEWTON_METRE && term.halves.unsigned_abs() == 6) || term.unit == BEL {
                return false;
            }
            (halves, above, rest) =
                (halves + term.halves.unsigned_abs() as u32, above + (term.halves > 0) as u8, tail);
        }
        let shape = match (meaning.code.interpretation, meaning.kind) {
            (Code::RATIO, _) => match self.as_slice() {
                [above @ Term { halves: 1.., .. }, Term { halves: ..0, .. }] => {
                    above.is_side_of(meaning.code)
                }
                _ => false,
            },
            (Code::PRODUCT, Kind::Gain) | (Code::LEVEL, _) => above == 1,
            (interpretation, _) => interpretation == Code::PRODUCT,
        };
        // No unit holds a base unit past the power 4, so no exponent can leave its range part of the way through.
        shape && (4 * halves < 128 || (self.len == 1 && above == 1))
    }
}
