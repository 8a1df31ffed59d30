//! From text to `AnyUnit` and `AnyQuantity`, which keep the spelling.

use core::str::FromStr;

use dimwire_notation::{Decimal, Format, Kind, Number, Own, Parsed, Reading, Spelled, Words, div_rem};

use super::target::Target;
use crate::any::compatibility::{Route, adopt};
use crate::any::{AnyQuantity, AnyUnit};
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::text::ParseError;

/// The caller's own units.
struct Listed<'a>(&'a [AnyUnit]);

impl Own for Listed<'_> {
    fn find(&self, words: &[&str]) -> Option<u16> {
        let is_named = |symbol: &str| match *words {
            [first, second] => {
                symbol.strip_prefix(first).and_then(|rest| rest.strip_prefix('_')) == Some(second)
            }
            _ => words == [symbol],
        };
        self.0.iter().position(|unit| unit.0.own_symbol().is_some_and(is_named))?.try_into().ok()
    }

    fn unit(&self, index: u16) -> Spelled {
        self.0[usize::from(index)].0
    }
}

impl Target {
    /// The unit that has been read, with this code unless only one of the two is a level.
    fn spelled(self, route: Route, unit: &Reading<'_>, parsed: &Parsed) -> AnyUnit {
        let unit = parsed.spelled(unit, None);
        AnyUnit(if route == Route::Linear { adopt(unit, self.code, Kind::Any) } else { unit })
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
        Self::read(text, &Words { own: Some(&Listed(own)), ..Words::default() })
    }

    /// Reads a unit that is known to measure `units`, as a typed parse does.
    ///
    /// A text that has this dimension as it stands keeps its meaning. Otherwise its words take the customary
    /// senses that the manual lists, and a word that is no unit may be in the wrong case. The unit has the code `units`, unless only one
    /// of the two is a level.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(AnyUnit::parse_as("C", Temperature::UNITS)?.to_string(), "°C");
    /// assert_eq!(AnyUnit::parse_as("kpa", Pressure::UNITS)?.to_string(), "kPa");
    ///
    /// let error = AnyUnit::parse_as("mhz", Frequency::UNITS).unwrap_err();
    /// assert_eq!(error.to_string(), "column 1: `mhz` is ambiguous: it could be `mHz` or `MHz`");
    /// # Ok::<(), dimwire::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The text is not a unit, or has another dimension, or could mean two things.
    pub fn parse_as(text: &str, units: PhysicalUnits) -> Result<Self, ParseError> {
        let unit = Reading::unit(text).map_err(|error| ParseError::syntax(error, text))?;
        let (target, mut parsed) = (Target { code: units.0, kind: None }, Parsed::EMPTY);
        let route = target.read(text, None, &unit, &mut parsed)?;
        Ok(target.spelled(route, &unit, &parsed))
    }

    #[inline]
    fn read(text: &str, words: &Words<'_>) -> Result<Self, ParseError> {
        let unit = Reading::unit(text).map_err(|error| ParseError::syntax(error, text))?;
        match unit.symbol().filter(|_| words.own.is_none()) {
            Some(symbol) => Ok(Self(Spelled::of(symbol))),
            None => unit.spelled(words).map(Self).map_err(|error| ParseError::syntax(error, text)),
        }
    }
}

impl AnyQuantity {
    /// Reads a quantity that may use the symbols of `own`, as [`AnyUnit::parse_with`] does.
    ///
    /// # Errors
    ///
    /// The text is not a quantity, or its value is outside the range of `f64`.
    pub fn parse_with(text: &str, own: &[AnyUnit]) -> Result<Self, ParseError> {
        Self::read(text, &Words { own: Some(&Listed(own)), ..Words::default() })
    }

    /// Reads a quantity that is known to measure `units`, as [`AnyUnit::parse_as`] does.
    ///
    /// # Errors
    ///
    /// As for that, or the value is outside the range of `f64`.
    pub fn parse_as(text: &str, units: PhysicalUnits) -> Result<Self, ParseError> {
        let mut number = Number::ZERO;
        let mut unit =
            Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
        let (target, mut parsed) = (Target { code: units.0, kind: None }, Parsed::EMPTY);
        let route = target.read_after_number(text, None, &mut number, &mut unit, &mut parsed)?;
        Self::written(text, &number, target.spelled(route, &unit, &parsed))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(text: &str, words: &Words<'_>) -> Result<Self, ParseError> {
        let mut number = Number::ZERO;
        let unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
        match unit.symbol().filter(|_| words.own.is_none()) {
            Some(symbol) => Self::written(text, &number, AnyUnit(Spelled::of(symbol))),
            None => Self::compound(text, &mut number, &unit, words),
        }
    }

    fn compound(
        text: &str,
        number: &mut Number,
        unit: &Reading<'_>,
        words: &Words<'_>,
    ) -> Result<Self, ParseError> {
        let unit = unit.parts(number, words).unwrap_or(Ok(*unit)).and_then(|unit| unit.spelled(words));
        Self::written(text, number, AnyUnit(unit.map_err(|error| ParseError::syntax(error, text))?))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn written(text: &str, number: &Number, unit: AnyUnit) -> Result<Self, ParseError> {
        let (decimal, meaning) = (&number.decimal, &unit.0.meaning);
        if let Some(value) = number.not_finite {
            return Ok(Self::coherent(value, unit));
        }
        let number = decimal.to_f64();
        let value = if meaning.is_plainly_coherent() {
            number
        } else {
            meaning.scale().to_si(decimal, Format::Double).map(f64::from_bits)
        };
        let (Some(number), Some(value)) = (number, value) else {
            return Err(ParseError::value(Error::OutOfRange, text, 0));
        };
        Ok(Self { number, value, unit, written: short_digits(decimal) })
    }
}

/// The digits and the power of ten of a decimal that its float prints as, which any of up to 15 digits is. A longer one
/// has zero digits.
#[inline]
fn short_digits(&Decimal { mut digits, mut tens, truncated, .. }: &Decimal) -> (u64, i32) {
    while digits >= 10_u128.pow(f64::DIGITS) {
        let ((tenth, 0), false) = (div_rem(digits, 10), truncated) else { return (0, tens) };
        (digits, tens) = (tenth, tens + 1);
    }
    (digits as u64, tens)
}

impl FromStr for AnyUnit {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, &Words::default())
    }
}

impl FromStr for AnyQuantity {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, &Words::default())
    }
}
