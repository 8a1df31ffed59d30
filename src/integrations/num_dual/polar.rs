//! The length and the angle of a point whose coordinates are dual numbers.
//!
//! The value of each is that of the floats' function. num-dual's own formulas square the coordinates and divide by x,
//! which fails for tiny and huge points and on the y axis.

use num_dual::DualNum;
use num_traits::{Float, ToPrimitive};

use super::primitive;
use crate::integrations::power_of_two;

/// √(x² + y²). At the origin it has no derivatives, so they are NaN.
pub(super) fn hypot<V: DualNum>(x: V, y: V) -> V {
    let Some(size) = size(&x, &y) else {
        return match (x.re().is_infinite(), y.re().is_infinite()) {
            (true, false) => x.abs(),
            (false, true) => y.abs(),
            _ => (x.powi(2) + y.powi(2)).sqrt(),
        };
    };
    let length = Float::hypot(x.re(), y.re());
    let scaled_length = Float::hypot(x.re() / size, y.re() / size);
    let (cos, sin) = (x.re() / size / scaled_length, y.re() / size / scaled_length);

    // Turn the axes until the point lies on the first. With u = length + along and w = across, the result h is
    // u + w² / (u + h), whose second term has no first derivative.
    let (dx, dy) = (derivatives(x), derivatives(y));
    let along = dx.clone() * cos + dy.clone() * sin;
    if V::NDERIV < 2 {
        return with_value(along, length);
    }
    let across = dy * cos - dx * sin;
    let (u, w) = (along.clone() / length + V::one(), across.clone() / length);
    let bend = if V::NDERIV == 2 {
        across * w / primitive::<V>(2.0)
    } else {
        across * &w / ((u.powi(2) + w.powi(2)).sqrt() + u)
    };
    with_value(along + bend, length)
}

/// The angle of the point (x, y). At the origin it has no derivatives, so they are NaN.
pub(super) fn atan2<V: DualNum>(y: V, x: V) -> V {
    let Some(size) = size(&x, &y) else { return y.atan2(x) };
    let angle = Float::atan2(y.re(), x.re());
    let (x, y) = (x / size, y / size);
    // Each differs from the angle by a constant.
    let turn = if Float::abs(y.re()) <= Float::abs(x.re()) { (y / x).atan() } else { -(x / y).atan() };
    with_value(turn, angle)
}

/// A power of two near the larger coordinate, unless the point is the origin or is not finite.
fn size<V: DualNum>(x: &V, y: &V) -> Option<V::Primitive> {
    let (x, y) = (x.re().to_f64()?, y.re().to_f64()?);
    let largest = x.abs().max(y.abs());
    let size = primitive::<V>(power_of_two::at_most(largest));
    (x.is_finite() && y.is_finite() && largest > 0.0).then(|| Float::max(size, Float::min_positive_value()))
}

/// A finite number's derivatives, with the value −0, which is the one that changes nothing it is added to.
fn derivatives<V: DualNum>(number: V) -> V {
    -(V::from(number.re()) - number)
}

/// A finite number's derivatives, with another value.
fn with_value<V: DualNum>(number: V, value: V::Primitive) -> V {
    derivatives(number) + value
}
