//! The bound on storage types that text is read into. Its impls are with the parser.

use core::fmt::{Display, LowerExp};

use dimwire_notation::{Decimal, Factor, Quick, Scale};
use num_traits::NumCast;

use crate::error::Error;

/// `f32`, `f64` or a built-in integer: a storage type that can be read from text. This trait is sealed.
///
/// [`Scalar`](crate::Scalar) says how the three bounds on storage differ.
pub trait Primitive: Sealed + NumCast + Copy {}

/// Where a method takes `tens`, an integer counts steps of 10 to that power. A float's is always 0.
pub trait Sealed: Sized + Display + LowerExp {
    /// Whether the type is an integer.
    const IS_WHOLE: bool = false;

    /// A written number of a unit, in coherent SI. Only an integer asks for the unit's exact factor.
    fn in_si(
        number: &Decimal,
        unit: &Scale,
        factor: impl FnOnce() -> Factor,
        tens: i32,
    ) -> Result<Self, Error>;

    /// A value in coherent SI. An integer is given only zero or what is not finite, which need no scale.
    fn from_float(value: f64) -> Result<Self, Error>;

    /// What [`in_si`](Self::in_si) would give, if the hardware can work it out.
    #[inline(always)]
    fn of_quick(_: &Quick) -> Option<Self> {
        None
    }

    /// The shortest decimal that reads back as the number, if that is finite.
    fn to_decimal(self) -> Option<Decimal>;
}
