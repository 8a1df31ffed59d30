//! From a number and a unit that have been read to the value that a type stores.

use dimwire_notation::{Code, Factor, Number, Parsed, Reading, Wanted};

use super::target::Target;
use crate::any::compatibility::{Route, antilog, log};
use crate::any::whole::whole_through;
use crate::dimension::Measure;
use crate::error::Error;
use crate::text::ParseError;
use crate::text::primitive::{Primitive, Sealed};
use crate::unit::Shifted;

/// Whether the short way through common texts is worth its size.
pub(super) const HAS_QUICK_WAY: bool = cfg!(target_pointer_width = "64");

/// What a type says about the text that it reads. It is a value, so that a program has one parser for each storage
/// type, and not one for each dimension.
pub(super) struct Typed {
    pub(super) target: Target,
    /// The power of ten of one step.
    pub(super) tens: i32,
    /// What the short way needs, where there is one. It knows the text that serde writes.
    pub(super) quick: Option<&'static Wanted>,
    /// The logarithm, which only a level links.
    log: fn(f64) -> Result<f64, Error>,
}

impl Typed {
    pub(super) const fn of<D: Measure>(tens: i32) -> Self {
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

/// A number of a unit that has been read.
#[cfg_attr(not(debug_assertions), inline(always))]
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
