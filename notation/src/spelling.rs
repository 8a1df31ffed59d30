//! A unit together with how it is written.
//!
//! The spelling is also the unit's exact definition: a numeral times the exact factors of its terms. Nothing works that
//! product out until it is asked for.

pub(crate) mod buffer;
pub(crate) mod print;
pub(crate) mod product;
pub(crate) mod terms;

use crate::number::factor::Numeral;
use crate::table::{MOLAR, Named};
use crate::{Code, Factor, Fault, Kind, Meaning, Size, Symbol, Term, Terms, Zero};

/// How a unit is written.
#[derive(Clone, Copy, Debug)]
pub struct Spelling {
    /// The symbols.
    pub terms: Terms,
    /// The unit's factor over that of the terms from the table.
    pub numeral: Numeral,
    /// The user's own symbols that the terms refer to. Their sizes are part of the numeral.
    pub own: [&'static str; 2],
    /// The power of ten that is written in front, where there are own symbols.
    pub own_tens: i16,
    /// Whether an own symbol means more alone than in a product, as °C does.
    pub own_special: bool,
    /// Whether the terms would mislead, so that the unit is written in SI.
    pub hidden: bool,
}

impl Spelling {
    const EMPTY: Self = Self {
        terms: Terms::EMPTY,
        numeral: Numeral::ONE,
        own: [""; 2],
        own_tens: 0,
        own_special: false,
        hidden: false,
    };

    /// The number in front, if it is a power of ten.
    #[inline]
    const fn written_tens(&self) -> Option<i16> {
        if self.terms.has_own() { Some(self.own_tens) } else { self.numeral.power_of_ten() }
    }

    /// The part that gives the unit its size. In dBm/MHz the divisor moves the zero, and is no part of the factor.
    #[inline]
    const fn sizing(mut self, code: Code) -> Self {
        if code.interpretation == Code::LEVEL && !self.hidden && self.terms.len > 1 {
            self.terms.len = 1;
        }
        self
    }

    /// The exact factor, if it is known.
    const fn factor(&self) -> Option<Factor> {
        match (self.numeral.factor(), self.terms.factor()) {
            (Some(numeral), Some(terms)) => numeral.times(terms),
            _ => None,
        }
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
    /// The coherent SI unit of a code.
    #[inline]
    pub const fn coherent(code: Code, kind: Kind) -> Self {
        let (code, kind) = Meaning::usual(code, kind);
        Self { meaning: Meaning::coherent(code, kind), spelling: Spelling::EMPTY }
    }

    /// The coherent SI unit of the same code and kind.
    #[inline]
    pub const fn in_si(&self) -> Self {
        Self::coherent(self.meaning.code, self.meaning.kind)
    }

    /// A unit of the table.
    #[inline(always)]
    pub const fn of(symbol: Symbol) -> Self {
        let mut terms = Terms::of(symbol);
        // `M` and `nM` are read only where nothing else can be meant, so the molar is written out.
        if symbol.unit == MOLAR {
            terms.list[0].unit = const { Symbol::of("mol").unit };
            terms.append(const { Term::new(Symbol::of("L"), -2) });
        }
        Self { meaning: symbol.meaning(), spelling: Spelling { terms, ..Spelling::EMPTY } }
    }

    /// The product of terms from the table. A term that stands alone keeps its zero.
    pub const fn product(terms: Terms) -> Result<Self, Fault> {
        let mut unit = Self { meaning: Meaning::ONE, spelling: Spelling { terms, ..Spelling::EMPTY } };
        let mut rest = terms.as_slice();
        if let [term @ Term { halves: 2, .. }] = rest {
            return Ok(Self::of(term.symbol()));
        }
        while let [term, tail @ ..] = rest {
            let mut factor = term.symbol().meaning();
            if let Err(fault) = factor.raise(term.halves as i32) {
                return Err(fault);
            }
            if let Err(fault) = unit.meaning.combine(&factor, false) {
                return Err(fault);
            }
            rest = tail;
        }
        Ok(unit)
    }

    /// A unit that has these terms, but for a power of ten that the caller knows, and that is not a product of them.
    pub const fn with_terms(code: Code, kind: Kind, tens: i32, terms: Terms) -> Self {
        let meaning = Meaning { size: Size::ten_to(tens), ..Meaning::coherent(code, kind) };
        Self { meaning, spelling: Spelling { terms, ..Spelling::EMPTY } }
    }

    /// The unit times a power of ten that is written in front. Its zero stays where it is.
    pub const fn times_ten_to(mut self, tens: i32) -> Self {
        let Spelling { numeral, own_tens, .. } = &mut self.spelling;
        let step = if numeral.root { 2 * tens } else { tens };
        let (twos, fives, written) =
            (numeral.twos as i32 + step, numeral.fives as i32 + step, *own_tens as i32 + tens);
        (numeral.twos, numeral.fives, *own_tens) = (twos as i16, fives as i16, written as i16);
        if (twos.abs() | fives.abs() | written.abs()) >> 15 != 0 {
            self.spelling = Spelling { numeral: Numeral::UNKNOWN, ..Spelling::EMPTY };
        }
        self.meaning.size = self.meaning.size.shifted(tens);
        self
    }

    /// The unit times a number that is written in front. Its zero stays where it is.
    pub const fn scaled(mut self, factor: Factor) -> Result<Self, Fault> {
        if let Err(fault) = self.meaning.scale_by(&factor.size()) {
            return Err(fault);
        }
        self.spelling.numeral = self.spelling.numeral.times(Some(factor), 2);
        self.spelling.hidden |= self.spelling.terms.has_own();
        Ok(self)
    }

    /// The same unit under a symbol of its own.
    pub const fn named(self, symbol: &'static str) -> Self {
        let own_special = !self.meaning.zero.is_none() || self.meaning.code.interpretation != Code::PRODUCT;
        let (terms, numeral) = (Terms::of(Symbol { unit: Term::OWN, prefix: 0 }), Numeral::new(self.exact()));
        Self {
            spelling: Spelling { terms, numeral, own: [symbol, ""], own_special, ..Spelling::EMPTY },
            ..self
        }
    }

    /// The symbol of its own that the unit is, if it is one.
    pub fn own_symbol(&self) -> Option<&'static str> {
        match (self.spelling.terms.as_slice(), self.spelling.own_tens) {
            ([term @ Term { halves: 2, .. }], 0) if !self.spelling.hidden => {
                Some(self.spelling.own[term.own_slot()?])
            }
            _ => None,
        }
    }

    /// The same size as another code, kind and zero, written in SI.
    pub const fn relabelled(mut self, code: Code, kind: Kind, zero: Zero) -> Self {
        self.spelling = self.spelling.sizing(self.meaning.code);
        (self.meaning, self.spelling.hidden) = (Meaning { code, kind, zero, ..self.meaning }, true);
        self
    }

    /// The exact factor to SI. One that has outgrown its room is given to 34 digits, and marked as rounded.
    pub const fn factor(&self) -> Factor {
        match self.exact() {
            Some(factor) => factor,
            None => Factor::near(&self.meaning.size),
        }
    }

    const fn exact(&self) -> Option<Factor> {
        self.spelling.sizing(self.meaning.code).factor()
    }

    /// Whether the unit has terms, and they read back as it.
    #[inline]
    pub const fn has_symbols(&self) -> bool {
        // Left alone by cancelling, an own symbol would read back with its special meaning.
        let is_plain = self.meaning.zero.is_none() && self.meaning.code.interpretation == Code::PRODUCT;
        let misleads = self.spelling.own_special
            && is_plain
            && matches!(self.spelling.terms.as_slice(), [Term { halves: 2, unit: Term::OWN.., .. }]);
        !self.spelling.hidden && !misleads && self.spelling.terms.read_back_as(&self.meaning)
    }

    /// The unit with a spelling that can be printed. One that has none borrows the terms of its named dimension.
    pub const fn resolved(&self) -> Self {
        if self.has_symbols() {
            return *self;
        }
        let Meaning { code, kind, zero, .. } = self.meaning;
        let mut spelling = Spelling { numeral: Numeral::new(self.exact()), ..Spelling::EMPTY };
        // Base units would lose the zero of a unit such as dBm.
        let in_si = self.spelling.hidden && spelling.numeral.denominator != 0;
        if let (false, Some(symbol)) = (in_si, Symbol::with_zero(code, zero)) {
            let numeral = spelling.numeral.times(Some(symbol.factor()), -2);
            return Self { spelling: Spelling { terms: Terms::of(symbol), numeral, ..spelling }, ..*self };
        }
        // Bq/s is not written as Hz/s.
        match Named::find(code, kind) {
            Some(named) if !named.kind().conflicts_with(kind) => spelling.terms = Terms::new(named.terms()),
            _ => {}
        }
        if let (Some(tens), [Term { halves: 1.., .. }, ..]) =
            (spelling.numeral.power_of_ten(), spelling.terms.as_slice())
        {
            if spelling.terms.shift(tens as i32) {
                spelling.numeral = Numeral::ONE;
            }
        }
        Self { spelling, ..*self }
    }

    /// Whether a number is written in front of a resolved unit.
    #[inline]
    pub const fn has_multiplier(&self) -> bool {
        !matches!(self.spelling.written_tens(), Some(0))
    }

    /// The number in front of `resolved`, which is what this unit resolves to.
    const fn multiplier(&self, resolved: &Spelling) -> Factor {
        let resolved = resolved.sizing(self.meaning.code);
        match (resolved.written_tens(), resolved.numeral.factor(), resolved.terms.factor()) {
            (Some(tens), ..) => Factor::ten_to(tens as i32),
            (_, Some(numeral), _) => numeral,
            (_, _, Some(terms)) if !terms.is_one() => {
                Factor::near(&self.meaning.size.times(&terms.size().recip()))
            }
            _ => self.factor(),
        }
    }

    /// The unit times a power of ten, which goes on the first symbol as a prefix where it can.
    pub const fn shifted(&self, tens: i32) -> Self {
        // Resolving would lose an exact factor that is too long for a numeral.
        let mut unit = self.resolved();
        if unit.spelling.numeral.denominator == 0 || !unit.spelling.terms.shift(tens) {
            return if unit.spelling.numeral.denominator == 0 { *self } else { unit }.times_ten_to(tens);
        }
        unit.meaning.size = unit.meaning.size.shifted(tens);
        unit
    }
}
