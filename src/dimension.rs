//! What a quantity measures: the named dimensions, and the algebra that leads from one to another.
//!
//! | Trait | Who has it | What compiles |
//! |---|---|---|
//! | [`Measure`] | all | comparing, converting, printing, lowering to the wire |
//! | [`Linear`] | dimensions and [`Gain`] | also `+`, `-` and scaling by a number |
//! | [`Dimension`] | named and unnamed dimensions, [`RatioOf`] | also products, quotients and powers |
//!
//! A dimension that has no name is written [`dim!`](crate::dim) or [`Prod`], and errors show it as
//! `Si<m<1>, kg<2>, s<-5, 2>>` for m·kg²·s^(−5/2). With a [`base!`](crate::base) of your own it is
//! `With<Frequency, Pixel>` for pixels per second, and `With<Length, Pixel, power<-1>>` for metres per pixel.

mod algebra;
pub(crate) mod base;
mod cancels;
pub(crate) mod declare;
mod exponent;
pub(crate) mod lookup;
mod own_kind;
mod readings;
pub(crate) mod temperature;
pub(crate) mod unnamed;

#[rustfmt::skip]
pub(crate) mod generated {
    mod exponents;
    pub(crate) mod named;
    pub(super) mod trie;
}

pub(crate) use algebra::Multiply;
pub use algebra::{
    Cbrt, IsAngle, Minus, Plus, Pow, Powi, Prod, Quot, SameExponents, Sqrt, WithoutBases, WithoutRadians,
};
pub use cancels::Cancels;
pub use exponent::Exponent;
pub use generated::named::*;
pub(crate) use readings::AMPLITUDES;
pub use readings::{Amplitude, Gain, GainPer, Level, RatioOf, Signal};
#[allow(deprecated)]
pub use temperature::{
    TemperatureDifference, TemperatureInterval, TemperaturePoint, ThermodynamicTemperature,
};

use crate::physical_units::PhysicalUnits;

/// Anything that a [`Quantity`](crate::Quantity) can measure. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something that a quantity measures",
    note = "write `Quantity<f64, Length>`: the storage type first, then a dimension",
    note = "with `si::f32` or `si::f64`, `Length` is a whole quantity, and its dimension is `dim!(m)`"
)]
pub trait Measure: declare::Sealed {
    /// The 21450 code, as a constant that can sit in flash.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// static CODE: [u8; 10] = Voltage::UNITS.to_bytes();
    /// assert_eq!(CODE, [0, 128, 128, 132, 130, 122, 126, 128, 128, 128]);
    /// ```
    const UNITS: PhysicalUnits;

    /// What the distance between two values measures: [`Temperature`] for a [`TemperaturePoint`], a [`Gain`] for a
    /// [`Level`], and otherwise the same.
    type Difference: Measure;
}

/// A measure whose values add, subtract and scale. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "values of `{Self}` cannot be summed, negated or scaled",
    note = "points, levels, digital data and arbitrary scales have no true zero"
)]
pub trait Linear: Measure<Difference = Self> {}

/// A product of powers of the nine base units. This trait is sealed.
///
/// Each exponent is a typenum integer, doubled to allow half powers: the metre of a [`Length`] is `P2`.
///
/// # Multiply in generic code
///
/// ```
/// use dimwire::prelude::*;
///
/// fn slope<Y: Dimension, X: Dimension>(dy: Quantity<f64, Y>, dx: Quantity<f64, X>) -> Quantity<f64, Quot<Y, X>> {
///     dy / dx
/// }
///
/// let speed: Quantity<f64, Velocity> = slope(qty!(10 m), qty!(4 s));
/// assert_eq!(speed.value(), 2.5);
/// ```
#[diagnostic::on_unimplemented(
    message = "values of `{Self}` cannot be multiplied or divided",
    label = "not a dimension",
    note = "points, levels, gains, digital data and arbitrary scales take no part in products"
)]
pub trait Dimension: Linear {
    /// Twice the exponent of the radian.
    type Radian: Exponent;
    /// Twice the exponent of the steradian.
    type Steradian: Exponent;
    /// Twice the exponent of the metre.
    type Metre: Exponent;
    /// Twice the exponent of the kilogram.
    type Kilogram: Exponent;
    /// Twice the exponent of the second.
    type Second: Exponent;
    /// Twice the exponent of the ampere.
    type Ampere: Exponent;
    /// Twice the exponent of the kelvin.
    type Kelvin: Exponent;
    /// Twice the exponent of the mole.
    type Mole: Exponent;
    /// Twice the exponent of the candela.
    type Candela: Exponent;

    /// A user's own bases.
    #[doc(hidden)]
    type Bases: base::list::Bases;

    // A product takes two steps: the left side hands its exponents to the right side, which adds its own and looks
    // the sums up. Each side is visited once, and a named right side skips the exponents that are zero.

    #[doc(hidden)]
    type Times<B: Dimension>: Dimension;
    #[doc(hidden)]
    type Over<B: Dimension>: Dimension;
    #[doc(hidden)]
    type AddTo<Rad: Exponent, Sr: Exponent, M: Exponent, Kg: Exponent, S: Exponent, A: Exponent, K: Exponent, Mol: Exponent, Cd: Exponent>: Dimension;
    #[doc(hidden)]
    type SubFrom<Rad: Exponent, Sr: Exponent, M: Exponent, Kg: Exponent, S: Exponent, A: Exponent, K: Exponent, Mol: Exponent, Cd: Exponent>: Dimension;
}

impl PhysicalUnits {
    /// Whether this is the code of `D`. Kinds that are equal on the wire, such as Hz and Bq, both match.
    pub fn is<D: Measure>(self) -> bool {
        self == D::UNITS
    }
}
