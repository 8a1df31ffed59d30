//! From text to units and quantities.

use core::str::FromStr;

use dimwire_notation::{
    Code, Factor, Format, Hints, Kind, Meaning, Number, Own, Parsed, Problem, Reading, Spelled, SyntaxError,
    Wanted, Words, content,
};

use super::ParseError;
use super::primitive::{Primitive, Sealed};
use crate::any::compatibility::{Route, adopt, antilog, log, read_for};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};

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

/// What a unit must measure.
#[derive(Clone, Copy)]
struct Target {
    code: Code,
    /// A type says its kind, and a code does not.
    kind: Option<Kind>,
}

impl Target {
    const fn of<D: Measure>() -> Self {
        Self { code: D::UNITS.0, kind: Some(D::KIND) }
    }

    #[inline]
    fn route(self, unit: &Meaning) -> Result<Route, Error> {
        let unstated = if unit.kind == Kind::Gain && unit.code == self.code { Kind::Gain } else { Kind::Any };
        Route::new(unit, (self.code, self.kind.unwrap_or(unstated)))
    }

    fn adapted(self, unit: &Meaning) -> Meaning {
        read_for(unit, self.kind.unwrap_or(Kind::Any))
    }

    /// Reads a unit into `parsed`. If it does not fit as it stands, the dimension may settle what is meant.
    #[inline]
    fn read(self, text: &str, unit: &Reading<'_>, parsed: &mut Parsed) -> Result<Route, ParseError> {
        match unit.parse(&Words::default(), parsed).map(|()| self.route(&self.adapted(&parsed.meaning))) {
            Ok(Ok(route)) => Ok(route),
            failed => self.settle(text, unit, parsed, &failed),
        }
    }

    #[cold]
    #[inline(never)]
    fn settle(
        self,
        text: &str,
        unit: &Reading<'_>,
        parsed: &mut Parsed,
        read: &Result<Result<Route, Error>, SyntaxError>,
    ) -> Result<Route, ParseError> {
        if let Err(error) = *read {
            if !matches!(error.problem, Problem::UnknownUnit | Problem::Qualifier | Problem::Fault(_)) {
                return Err(ParseError::syntax(error, text));
            }
        }
        let fits = |unit: &Meaning| self.route(&self.adapted(unit)).is_ok();
        let wanted = Wanted { fits: &fits, bits: self.kind.is_none_or(|kind| kind == Kind::Information) };
        let route = match (unit.settle(&wanted, parsed), *read) {
            (Ok(true), _) => self.route(&self.adapted(&parsed.meaning)),
            (Ok(false), Ok(mismatch)) => mismatch,
            (Err(error), _) | (_, Err(error)) => {
                let is_whole = error.span(text) == (unit.start()..content(text).end);
                return Err(ParseError::hinted(
                    error,
                    text,
                    if is_whole { Hints::Of(self.code) } else { Hints::NotCase },
                ));
            }
        };
        route.map_err(|error| ParseError::value(error, text, unit.start()))
    }

    fn read_spelled(self, text: &str, unit: &Reading<'_>) -> Result<AnyUnit, ParseError> {
        let mut parsed = Parsed::EMPTY;
        let (route, unit) = (self.read(text, unit, &mut parsed)?, parsed.spelled(unit, None));
        Ok(AnyUnit(if route == Route::Linear { adopt(unit, self.code, Kind::Any) } else { unit }))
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
    /// A text that has this dimension as it stands keeps its meaning. Otherwise its words are also tried in any case,
    /// and in their customary senses, and exactly one reading must fit. The unit has the code `units`, unless only one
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
    /// The text is not a unit, or has no reading of this dimension, or has two.
    pub fn parse_as(text: &str, units: PhysicalUnits) -> Result<Self, ParseError> {
        let unit = Reading::unit(text).map_err(|error| ParseError::syntax(error, text))?;
        Target { code: units.0, kind: None }.read_spelled(text, &unit)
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
        let unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
        Self::written(text, &number, Target { code: units.0, kind: None }.read_spelled(text, &unit)?)
    }

    #[inline(always)]
    fn read(text: &str, words: &Words<'_>) -> Result<Self, ParseError> {
        let mut number = Number::ZERO;
        let unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
        match unit.symbol().filter(|_| words.own.is_none()) {
            Some(symbol) => Self::written(text, &number, AnyUnit(Spelled::of(symbol))),
            None => Self::compound(text, &number, &unit, words),
        }
    }

    fn compound(
        text: &str,
        number: &Number,
        unit: &Reading<'_>,
        words: &Words<'_>,
    ) -> Result<Self, ParseError> {
        let mut parsed = Parsed::EMPTY;
        unit.parse(words, &mut parsed).map_err(|error| ParseError::syntax(error, text))?;
        Self::written(text, number, AnyUnit(parsed.spelled(unit, words.own)))
    }

    #[inline(always)]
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
        // Up to 15 digits, a decimal is the one that its float prints as.
        let digits = if decimal.digits < 10_u128.pow(15) { decimal.digits as u64 } else { 0 };
        Ok(Self { number, value, unit, written: (digits, decimal.tens) })
    }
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

/// Reads text as [`AnyUnit::parse_as`] does, and so checks its dimension. An integer is read exactly or not at all.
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
        parse_in(text, const { &Typed::of::<D>(0) }).map(Self::new)
    }
}

/// Reads text as [`Quantity`] does: exactly, or not at all.
impl<I: Count + Primitive, D: Measure, const P: i32> FromStr for Scaled<I, D, P> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_in(text, const { &Typed::of::<D>(P) }).map(Self::new)
    }
}

/// What a type says about the text that it reads. It is a value, so that a program has one parser for each storage
/// type, and not one for each dimension.
struct Typed {
    target: Target,
    /// The power of ten of one step.
    tens: i32,
    /// The logarithm, which only a level links.
    log: fn(f64) -> Result<f64, Error>,
}

impl Typed {
    const fn of<D: Measure>(tens: i32) -> Self {
        Self {
            target: Target::of::<D>(),
            tens,
            log: if D::UNITS.0.interpretation == Code::LEVEL { log } else { Ok },
        }
    }
}

fn parse_in<V: Primitive>(text: &str, typed: &Typed) -> Result<V, ParseError> {
    let mut number = Number::ZERO;
    let unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
    if let (None, Some(symbol)) = (number.not_finite, unit.symbol()) {
        let meaning = symbol.meaning();
        if meaning.code == typed.target.code
            && typed.target.kind.is_some_and(|kind| !kind.conflicts_with(meaning.kind))
        {
            let value = V::in_si(&number.decimal, &meaning.scale(), || symbol.factor(), typed.tens);
            return value.map_err(|error| ParseError::value(error, text, 0));
        }
    }
    parse_compound(text, &number, &unit, typed)
}

fn parse_compound<V: Primitive>(
    text: &str,
    number: &Number,
    unit: &Reading<'_>,
    typed: &Typed,
) -> Result<V, ParseError> {
    let mut parsed = Parsed::EMPTY;
    let route = typed.target.read(text, unit, &mut parsed)?;
    let scale = route.scale(&typed.target.adapted(&parsed.meaning));
    let value = match (number.not_finite, route) {
        (None, Route::Linear | Route::Doubled(_)) => {
            V::in_si(&number.decimal, &scale, || route.factor(parsed.factor(unit)), typed.tens)
        }
        (None, _) => f64::in_si(&number.decimal, &scale, || Factor::ONE, 0)
            .and_then(|value| through(value, route, typed)),
        (Some(value), _) => through(value, route, typed),
    };
    value.map_err(|error| ParseError::value(error, text, 0))
}

#[cold]
fn through<V: Primitive>(value: f64, route: Route, typed: &Typed) -> Result<V, Error> {
    let value = match route {
        Route::Antilog => antilog(value)?,
        Route::Log => (typed.log)(value)?,
        _ => value,
    };
    V::from_float(value, typed.tens)
}
