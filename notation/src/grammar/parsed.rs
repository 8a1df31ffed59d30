//! What the parser gives: a unit's meaning, and a flat list of its factors.
//!
//! Converting a float needs only the meaning. The spelling and the exact factor are worked out from the list, so a
//! program that asks for neither links no exact arithmetic.

use crate::{Code, Decimal, Factor, Meaning, Own, Reading, Spelled, Symbol};

/// How many factors are remembered. A unit with more is written in SI, and its factor counts as rounded.
const MAX_FACTORS: usize = 14;

/// Where a factor comes from.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// It is π.
    Pi,
    /// The table.
    Table(Symbol),
    /// The caller's own units, at this place.
    Own(u16),
    /// The number at this place in the text.
    Numeral(u16),
}

/// A unit that has been read.
#[derive(Clone, Copy, Debug)]
pub struct Parsed {
    /// What it means.
    pub meaning: Meaning,
    /// Each factor with twice its exponent.
    factors: [(Source, i16); MAX_FACTORS],
    /// How many factors there are. It is past the end once the list no longer describes the unit.
    pub(super) len: u8,
    /// Whether the unit has a logarithm, which no factor shows.
    pub(super) logarithm: bool,
}

impl Parsed {
    /// The plain number 1.
    pub const EMPTY: Self =
        Self { meaning: Meaning::ONE, factors: [(Source::Pi, 0); MAX_FACTORS], len: 0, logarithm: false };

    const LOST: u8 = u8::MAX;

    #[inline]
    pub(super) fn push(&mut self, source: Source) {
        match self.factors.get_mut(usize::from(self.len)) {
            Some(place) => (*place, self.len) = ((source, 2), self.len + 1),
            None => self.len = Self::LOST,
        }
    }

    /// Raises the factors from `first` on to the power `halves / 2`.
    #[inline]
    pub(super) fn raise(&mut self, first: u8, halves: i32) {
        for (_, own) in self.factors.get_mut(first.into()..self.len.into()).unwrap_or_default() {
            let quarters = halves.saturating_mul((*own).into());
            *own = (quarters / 2) as i16;
            if 2 * i32::from(*own) != quarters {
                self.len = Self::LOST;
            }
        }
    }

    pub(super) fn replace(&mut self, old: Symbol, new: Symbol) {
        for (source, _) in &mut self.factors {
            if matches!(source, Source::Table(symbol) if *symbol == old) {
                *source = Source::Table(new);
            }
        }
    }

    /// The factors, each with twice its exponent, unless there were too many.
    pub fn factors(&self) -> Option<&[(Source, i16)]> {
        self.factors.get(..self.len.into())
    }

    /// The exact factor to SI, if it can be held. `own` gives that of the caller's own units.
    pub fn exact(&self, text: &Reading<'_>, own: &dyn Fn(u16) -> Option<Factor>) -> Option<Factor> {
        if self.meaning.code.interpretation == Code::LEVEL && self.len > 1 {
            // In dBm/MHz the divisor moves the zero, and is no part of the factor.
            return Some(Factor { rounded: false, ..Factor::near(&self.meaning.size) });
        }
        self.factors()?.iter().try_fold(Factor::ONE, |product, &(source, halves)| {
            let factor = match source {
                Source::Table(symbol) => symbol.factor(),
                Source::Own(index) => own(index)?,
                number => numeral(number, text)?,
            };
            product.times(factor.power(halves.into())?)
        })
    }

    /// The factor to SI, to 34 digits if it is not known exactly. Any of the caller's own units must be plain numbers.
    pub fn factor(&self, text: &Reading<'_>) -> Factor {
        self.exact(text, &|_| Some(Factor::ONE)).unwrap_or_else(|| Factor::near(&self.meaning.size))
    }

    /// The unit with its spelling.
    #[inline]
    pub fn spelled(&self, text: &Reading<'_>, own: Option<&dyn Own>) -> Spelled {
        let mut unit =
            Spelled { meaning: self.meaning, ..Spelled::coherent(self.meaning.code, self.meaning.kind) };
        let gather = |&(source, halves): &(Source, i16)| match (source, own) {
            (Source::Table(symbol), _) => unit.gather_symbol(symbol, halves.into()),
            (Source::Own(index), Some(own)) => unit.gather(&own.unit(index), halves.into()),
            (number, _) => unit.gather(&Spelled::numeral(numeral(number, text)), halves.into()),
        };
        if self.logarithm || !self.factors().is_some_and(|factors| factors.iter().all(gather)) {
            unit.forget_symbols(self.exact(text, &|index| Some(own?.unit(index).factor())));
        }
        unit
    }
}

fn numeral(source: Source, text: &Reading<'_>) -> Option<Factor> {
    match source {
        Source::Numeral(at) => Decimal::scan(text.text.all(), at.into())?.0.to_factor(),
        _ => Some(Factor::PI),
    }
}
