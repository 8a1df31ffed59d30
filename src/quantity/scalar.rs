//! The bounds on the storage type.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::iter::{Product, Sum};

use num_traits::float::TotalOrder;
use num_traits::{ConstOne, ConstZero, Euclid, Float, FloatConst, NumAssign, Signed};

use super::primitive::Primitive;

/// A floating-point storage type: anything that is [`num_traits::Float`], under a name that gives a clearer error.
///
/// [`Scalar`] says how the three bounds on storage differ.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a floating-point type",
    label = "this needs floating point",
    note = "an integer would be truncated: use `dimwire::Scaled`, or `cast` to a float first",
    note = "for a dual number, turn on the feature `num-dual` and import `dimwire::DualQuantity`"
)]
pub trait Real: Float {}

#[diagnostic::do_not_recommend]
impl<V: Float> Real for V {}

/// `f32` or `f64`. This one bound gives generic code all that the two share. This trait is sealed.
///
/// # Choose a bound
///
/// | Bound | Types | Use it for |
/// |---|---|---|
/// | [`Real`] | Every [`num_traits::Float`], including those of other crates | Unit conversions, roots and trigonometry |
/// | [`Primitive`] | `f32`, `f64` and the built-in integers | Parsing text, and serde |
/// | `Scalar` | `f32` and `f64`, which are both of the above | All of that, and constants such as [`Quantity::MAX`](crate::Quantity::MAX) |
///
/// # Write a formula for both
///
/// ```
/// use dimwire::Scalar;
/// use dimwire::constants::STANDARD_GRAVITY;
/// use dimwire::prelude::*;
///
/// fn fall<V: Scalar>(time: Quantity<V, Time>) -> Quantity<V, Length> {
///     STANDARD_GRAVITY.map(V::literal) * time * time * V::literal(0.5)
/// }
///
/// assert_eq!(fall(qty!(2_f32 s)), qty!(19.6133_f32 m));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is neither `f32` nor `f64`")]
pub trait Scalar:
    Limits
    + Real
    + Primitive
    + Signed
    + NumAssign
    + Euclid
    + TotalOrder
    + FloatConst
    + ConstZero
    + ConstOne
    + Sum
    + Product
    + Default
    + Into<f64>
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
    + 'static
{
    /// The nearest value to `number`. A whole quantity converts with `.map(V::literal)`.
    fn literal(number: f64) -> Self;
}

/// The constants that `num_traits` has only as functions.
///
/// They are fields because a `V::MAX` here would clash with that of a user's own trait.
pub trait Limits: Copy {
    /// The special values, and the ends of the range.
    const LIMITS: Extremes<Self>;
    /// The multiples of π.
    const TURNS: Turns<Self>;
}

/// Each is the float's constant of the same name.
#[derive(Clone, Copy, Debug)]
pub struct Extremes<V> {
    pub(super) infinity: V,
    pub(super) neg_infinity: V,
    pub(super) nan: V,
    pub(super) min: V,
    pub(super) max: V,
    pub(super) min_positive: V,
}

/// Half a turn and a full turn in radians, and the sphere in steradians.
#[derive(Clone, Copy, Debug)]
pub struct Turns<V> {
    pub(super) half: V,
    pub(super) full: V,
    pub(super) sphere: V,
}

macro_rules! scalars {
    ($($float:ident)*) => {$(
        impl Scalar for $float {
            #[inline(always)]
            fn literal(number: f64) -> Self {
                number as $float
            }
        }

        impl Limits for $float {
            const LIMITS: Extremes<Self> = Extremes {
                infinity: Self::INFINITY,
                neg_infinity: Self::NEG_INFINITY,
                nan: Self::NAN,
                min: Self::MIN,
                max: Self::MAX,
                min_positive: Self::MIN_POSITIVE,
            };
            const TURNS: Turns<Self> = Turns {
                half: core::$float::consts::PI,
                full: core::$float::consts::TAU,
                sphere: 2.0 * core::$float::consts::TAU,
            };
        }
    )*};
}

scalars!(f32 f64);
