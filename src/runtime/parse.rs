//! From text to units and quantities.

use core::str::FromStr;

use dimwire_notation::{Decimal, Factor, Meaning, Number, Spelled, lookup, parse_quantity, parse_unit};
use num_traits::NumCast;

use crate::compatibility::{Route, check, route};
use crate::dimension::Dimensionless;
use crate::{AnyQuantity, AnyUnit, Error, Measure, ParseError, Quantity};

/// What a word stands for, with the caller's own units before ours.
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

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, &[])
    }
}

impl FromStr for AnyQuantity {
    type Err = ParseError;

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
        parse_in_si(text, &const { Meaning::coherent(D::UNITS.0, D::KIND) }).map(Self::new)
    }
}

/// Not generic over the dimension, so that a program has one parser for each storage type.
fn parse_in_si<V: Primitive>(text: &str, si: &Meaning) -> Result<V, ParseError> {
    let parsed = parse_quantity(text, &|word| lookup(word).map(Meaning::from));
    let (number, unit, start) = parsed.map_err(|error| ParseError::syntax(error, text))?;
    let value = if check((si.code, si.kind), (unit.code, unit.kind)).is_ok() {
        read(number, &unit)
    } else {
        match route(&unit, si).map_err(|error| ParseError::value(error, text, start))? {
            Route::Linear(unit) => read(number, &unit),
            Route::Through(function) => read(number, &unit).and_then(function).and_then(cast),
        }
    };
    value.map_err(|error| ParseError::value(error, text, 0))
}

#[inline]
fn read<V: Primitive>(number: Number, unit: &Meaning) -> Result<V, Error> {
    match number {
        Number::Finite(number) => V::in_si(number, unit),
        Number::NotFinite(number) => cast(number),
    }
}

fn cast<V: NumCast>(value: f64) -> Result<V, Error> {
    Quantity::<f64, Dimensionless>::new(value).cast().map(Quantity::value)
}

/// `f32`, `f64` or a built-in integer: a storage type that can be read from text. This trait is sealed.
pub trait Primitive: Sealed + NumCast + Copy {}

pub trait Sealed: Sized {
    /// A written number of `unit`, in coherent SI.
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error>;
}

impl Sealed for f64 {
    #[inline]
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
        unit.to_si(number).ok_or(Error::OutOfRange)
    }
}

impl Sealed for f32 {
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
        unit.to_si_f32(number).ok_or(Error::OutOfRange)
    }
}

impl Primitive for f64 {}
impl Primitive for f32 {}

fn whole<V: NumCast>(number: Decimal, unit: &Meaning) -> Result<V, Error> {
    let Some((negative, magnitude)) = unit.to_si_whole(number) else {
        let near = unit.to_si(number).and_then(V::from);
        return Err(if near.is_some() { Error::Inexact } else { Error::OutOfRange });
    };
    let value =
        if negative { 0_i128.checked_sub_unsigned(magnitude).and_then(V::from) } else { V::from(magnitude) };
    value.ok_or(Error::OutOfRange)
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Primitive for $integer {}

        impl Sealed for $integer {
            #[inline]
            fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
                whole(number, unit)
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
