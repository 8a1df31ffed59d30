//! From text to units and quantities.

use core::str::FromStr;

use dimwire_notation::{Factor, Meaning, Spelled, lookup, parse_quantity, parse_unit};

use super::primitive::{Primitive, cast, read};
use crate::any::compatibility::{Route, read_for, route};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::ParseError;

/// What a word stands for, with the caller's own units before ours.
#[inline]
fn vocabulary(own: &[AnyUnit]) -> impl Fn(&str) -> Option<Spelled> {
    move |word| {
        let named = |unit: &&AnyUnit| {
            let spelling = &unit.0.spelling;
            matches!(spelling.terms(), [term] if (term.symbol, term.prefix, term.halves) == (word, 0, 2))
                && spelling.multiplier().is_one()
        };
        own.iter().find(named).map(|unit| unit.0).or_else(|| lookup(word).map(Spelled::from))
    }
}

impl AnyUnit {
    /// Reads a unit that may use the symbols of `own`, which [`Unit::named`](crate::Unit::named) gave them. They
    /// take precedence over the built-in ones.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let own = [unit!(100 ft).named("FL").into()];
    /// assert_eq!(AnyUnit::parse_with("FL/min", &own)?.scale(), 0.508);
    /// # Ok::<(), dimwire::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The text is not a unit.
    #[inline]
    pub fn parse_with(text: &str, own: &[Self]) -> Result<Self, ParseError> {
        parse_unit(text, &vocabulary(own)).map(Self).map_err(|error| ParseError::syntax(error, text))
    }
}

impl AnyQuantity {
    /// Reads a quantity that may use the symbols of `own`, as [`AnyUnit::parse_with`] does.
    ///
    /// # Errors
    ///
    /// The text is not a quantity, or its value is outside the range of `f64`.
    #[inline]
    pub fn parse_with(text: &str, own: &[AnyUnit]) -> Result<Self, ParseError> {
        let (number, unit, _) =
            parse_quantity(text, &vocabulary(own)).map_err(|error| ParseError::syntax(error, text))?;
        let read = |unit| read::<f64>(number, unit).map_err(|error| ParseError::value(error, text, 0));
        let as_written = Meaning { factor: Factor::ONE, offset: 0.0, ..unit.meaning };
        Ok(Self { number: read(&as_written)?, value: read(&unit.meaning)?, unit: AnyUnit(unit) })
    }
}

impl FromStr for AnyUnit {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, &[])
    }
}

impl FromStr for AnyQuantity {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, &[])
    }
}

/// Reads text as [`AnyUnit`] describes, and checks its dimension. An integer is read exactly or not at all.
///
/// ```
/// use dimwire::prelude::*;
///
/// assert_eq!("4.7 kohm".parse::<Quantity<f64, Resistance>>()?, qty!(4700 ohm));
/// assert!("1 cm".parse::<Quantity<i32, Length>>().is_err());
/// # Ok::<(), dimwire::ParseError>(())
/// ```
impl<V: Primitive, D: Measure> FromStr for Quantity<V, D> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let si = &const { Meaning::coherent(D::UNITS.0, D::KIND) };
        V::shortcut(text, si).map_or_else(|| parse_in(text, si, 0), Ok).map(Self::new)
    }
}

/// Reads text as [`Quantity`] does: exactly, or not at all.
impl<I: Count + Primitive, D: Measure, const P: i32> FromStr for Scaled<I, D, P> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_in(text, &const { Meaning::coherent(D::UNITS.0, D::KIND) }, P).map(Self::new)
    }
}

/// The number of 10^`tens` times `si`. It is not generic over the dimension, so that a program has one parser for each
/// storage type.
fn parse_in<V: Primitive>(text: &str, si: &Meaning, tens: i32) -> Result<V, ParseError> {
    let parsed = parse_quantity(text, &|word| lookup(word).map(Meaning::from));
    let (number, unit, start) = parsed.map_err(|error| ParseError::syntax(error, text))?;
    let step = Factor::ten_to(-tens);
    let value =
        match route(&read_for(&unit, si.kind), si).map_err(|error| ParseError::value(error, text, start))? {
            Route::Linear(unit) => read(
                number,
                &Meaning { factor: unit.factor.shifted(-tens), offset: step.apply(unit.offset), ..unit },
            ),
            Route::Through(function) => {
                read(number, &unit).and_then(function).and_then(|value| cast(step.apply(value)))
            }
        };
    value.map_err(|error| ParseError::value(error, text, 0))
}
