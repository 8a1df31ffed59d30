//! From text to `Quantity` and `Scaled`.

use core::str::FromStr;

use dimwire_notation::{Code, Factor, Number, Parsed, Quick, Reading, Wanted};

use super::labelled::{self, Label};
use super::target::Target;
use crate::any::compatibility::{Route, antilog, log};
use crate::any::whole::whole_through;
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::error::Error;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::ParseError;
use crate::text::primitive::{Primitive, Sealed};
use crate::unit::Shifted;

/// Reads text as [`AnyUnit::parse_as`](crate::AnyUnit::parse_as) does, and so checks its dimension. An integer is read exactly or not at all.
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
        parse::<V, D, 0>(text).map(Self::new)
    }
}

/// Reads text as [`Quantity`] does: exactly, or not at all.
impl<I: Count + Primitive, D: Measure, const P: i32> FromStr for Scaled<I, D, P> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse::<I, D, P>(text).map(Self::new)
    }
}

/// Whether the short way through common texts is worth its size.
const HAS_QUICK_WAY: bool = cfg!(target_pointer_width = "64");

/// What a type says about the text that it reads. It is a value, so that a program has one parser for each storage
/// type, and not one for each dimension.
pub(super) struct Typed {
    pub(super) target: Target,
    /// The power of ten of one step.
    tens: i32,
    /// What the short way needs, where there is one. It knows the text that serde writes.
    quick: Option<&'static Wanted>,
    /// The logarithm, which only a level links.
    log: fn(f64) -> Result<f64, Error>,
}

impl Typed {
    const fn of<D: Measure>(tens: i32) -> Self {
        Self {
            target: Target::of::<D>(),
            tens,
            quick: if HAS_QUICK_WAY {
                Some(const { &Wanted::new(D::UNITS.0, D::KIND, Shifted::<D, 0>::SUFFIX.texts[1]) })
            } else {
                None
            },
            log: if D::UNITS.0.interpretation == Code::LEVEL { log } else { Ok },
        }
    }
}

/// A count of 10^`P` of the coherent unit of `D`.
#[inline(always)]
fn parse<V: Primitive, D: Measure, const P: i32>(text: &str) -> Result<V, ParseError> {
    let typed = const { &Typed::of::<D>(P) };
    if const { is_labelled::<D>() } { parse_labelled::<V, D>(text, typed) } else { parse_in(text, typed) }
}

fn parse_labelled<V: Primitive, D: Measure>(text: &str, typed: &Typed) -> Result<V, ParseError> {
    labelled::parse(text, typed, const { &Label::of::<D>() })
}

#[inline]
fn parse_in<V: Primitive>(text: &str, typed: &Typed) -> Result<V, ParseError> {
    match HAS_QUICK_WAY.then(|| parse_quickly(text, typed)).flatten() {
        Some(value) => Ok(value),
        None => parse_by_grammar(text, typed),
    }
}

/// The value, if the text is a common one and nothing is wrong with it.
#[inline(never)]
fn parse_quickly<V: Primitive>(text: &str, typed: &Typed) -> Option<V> {
    let quick = Quick::read(text, typed.quick?)?;
    V::of_quick(&quick).or_else(|| {
        let factor = if V::IS_WHOLE { quick.factor()? } else { Factor::ONE };
        V::in_si(&quick.number(), &quick.scale()?, || factor, typed.tens).ok()
    })
}

#[inline(never)]
fn parse_by_grammar<V: Primitive>(text: &str, typed: &Typed) -> Result<V, ParseError> {
    let (mut number, mut parsed) = (Number::ZERO, Parsed::EMPTY);
    let mut unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
    let route = typed.target.read_after_number(text, None, &mut number, &mut unit, &mut parsed)?;
    value_of(text, &number, &unit, (route, &parsed), typed)
}

/// A number of a unit that has been read.
#[inline(always)]
pub(super) fn value_of<V: Primitive>(
    text: &str,
    number: &Number,
    unit: &Reading<'_>,
    (route, parsed): (Route, &Parsed),
    typed: &Typed,
) -> Result<V, ParseError> {
    let scale = route.scale(&typed.target.adapted(&parsed.meaning));
    let value = match (number.not_finite, route) {
        (None, Route::Linear | Route::Doubled(_)) => {
            V::in_si(&number.decimal, &scale, || route.factor(parsed.factor(unit)), typed.tens)
        }
        (None, _) => f64::in_si(&number.decimal, &scale, || Factor::ONE, 0).and_then(|value| {
            let near = through(value, route, typed)?;
            if V::IS_WHOLE {
                whole_through(route, &number.decimal, (scale.zero, parsed.factor(unit)), near, typed.tens)
            } else {
                V::from_float(near)
            }
        }),
        (Some(value), _) => through(value, route, typed).and_then(V::from_float),
    };
    value.map_err(|error| ParseError::value(error, text, 0))
}

#[cold]
fn through(value: f64, route: Route, typed: &Typed) -> Result<f64, Error> {
    match route {
        Route::Antilog => antilog(value),
        Route::Log => (typed.log)(value),
        _ => Ok(value),
    }
}
