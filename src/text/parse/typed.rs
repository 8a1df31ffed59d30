//! From text to `Quantity` and `Scaled`.

use core::str::FromStr;

use dimwire_notation::{Factor, Number, Parsed, Quick, Reading};

use super::labelled::{self, Label};
use super::value::{HAS_QUICK_WAY, Typed, value_of};
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::ParseError;
use crate::text::primitive::Primitive;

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

/// A count of 10^`P` of the coherent unit of `D`.
#[cfg_attr(not(debug_assertions), inline(always))]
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
