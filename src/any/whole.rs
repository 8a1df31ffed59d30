//! A written number of a unit as an integer: exactly, or not at all.

use dimwire_notation::{Decimal, Factor, Scale, Size, Zero, whole_steps};
use num_traits::NumCast;

use super::compatibility::Route;
use crate::error::Error;

/// The number as a count of 10^`tens` in SI. `factor` is the exact size of `unit`.
pub(crate) fn whole<V: NumCast>(
    number: &Decimal,
    unit: &Scale,
    factor: Factor,
    tens: i32,
) -> Result<V, Error> {
    let Some((negative, magnitude)) = whole_steps(number, factor, unit.zero, tens) else {
        let near = unit.convert(number, &Scale { size: Size::ten_to(tens), ..Scale::SI }).and_then(V::from);
        return Err(if near.is_some() { Error::Inexact } else { Error::OutOfRange });
    };
    let value =
        if negative { 0_i128.checked_sub_unsigned(magnitude).and_then(V::from) } else { V::from(magnitude) };
    value.ok_or(Error::OutOfRange)
}

/// The same, from a level to its plain quantity or the reverse. `near` is the result in SI as a float, which only
/// chooses the error.
#[cold]
pub(crate) fn whole_through<V: NumCast>(
    route: Route,
    number: &Decimal,
    (zero, factor): (Zero, Factor),
    near: f64,
    tens: i32,
) -> Result<V, Error> {
    let exact =
        if route == Route::Antilog { antilog(number, zero, factor) } else { log(number, zero, factor) };
    match exact {
        Some(exact) => whole(&exact, &Scale::SI, Factor::ONE, tens),
        None => {
            Err(V::from(Size::ten_to(-tens).times_f64(near)).map_or(Error::OutOfRange, |_| Error::Inexact))
        }
    }
}

/// The value that has this level, if it is rational, as it is a whole number of decades from the reference.
fn antilog(level: &Decimal, zero: Zero, factor: Factor) -> Option<Decimal> {
    const TWENTY_MICROPASCALS: Decimal = Decimal { tens: -6, ..Decimal::whole(20) };
    let (reference, zero) =
        if zero == Zero::SOUND { (TWENTY_MICROPASCALS, Zero::NONE) } else { (Decimal::whole(1), zero) };
    let (negative, decades) = whole_steps(level, factor, zero, 0)?;
    let decades = <i32 as From<i16>>::from(decades.try_into().ok()?);
    Some(Decimal { tens: reference.tens + if negative { -decades } else { decades }, ..reference })
}

/// The level of this value, if it is rational, as it is for a power of ten.
fn log(value: &Decimal, zero: Zero, factor: Factor) -> Option<Decimal> {
    let decades = value.to_factor()?.times(factor)?.power_of_ten().filter(|_| zero.is_none())?;
    Some(Decimal { negative: decades < 0, ..Decimal::whole(decades.unsigned_abs().into()) })
}
