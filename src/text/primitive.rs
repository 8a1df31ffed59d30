//! The storage types that text is read into.

use core::fmt::{Display, LowerExp};

use dimwire_notation::{Decimal, Factor, Format, Quick, Scale};
use num_traits::NumCast;

use crate::any::whole::whole;
use crate::dimension::Dimensionless;
use crate::error::Error;
use crate::quantity::Quantity;

/// `f32`, `f64` or a built-in integer: a storage type that can be read from text. This trait is sealed.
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

impl Primitive for f64 {}

impl Sealed for f64 {
    #[inline(always)]
    fn of_quick(quick: &Quick) -> Option<Self> {
        quick.to_f64()
    }

    #[inline]
    fn in_si(number: &Decimal, unit: &Scale, _: impl FnOnce() -> Factor, _: i32) -> Result<Self, Error> {
        unit.to_si(number, Format::Double).map(Self::from_bits).ok_or(Error::OutOfRange)
    }

    fn from_float(value: f64) -> Result<Self, Error> {
        Ok(value)
    }

    #[inline]
    fn to_decimal(self) -> Option<Decimal> {
        Decimal::of_f64(self)
    }
}

impl Primitive for f32 {}

impl Sealed for f32 {
    #[inline]
    fn in_si(number: &Decimal, unit: &Scale, _: impl FnOnce() -> Factor, _: i32) -> Result<Self, Error> {
        unit.to_si(number, Format::Single).map(|bits| Self::from_bits(bits as u32)).ok_or(Error::OutOfRange)
    }

    fn from_float(value: f64) -> Result<Self, Error> {
        let narrow = value as Self;
        let fits = narrow.is_finite() == Format::Double.is_finite(value.to_bits())
            && (narrow == 0.0) == (value.to_bits() << 1 == 0);
        if fits { Ok(narrow) } else { Err(Error::OutOfRange) }
    }

    #[inline]
    fn to_decimal(self) -> Option<Decimal> {
        Decimal::of_f32(self)
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Primitive for $integer {}

        impl Sealed for $integer {
            const IS_WHOLE: bool = true;

            fn in_si(number: &Decimal, unit: &Scale, factor: impl FnOnce() -> Factor, tens: i32) -> Result<Self, Error> {
                whole(number, unit, factor(), tens)
            }

            #[inline]
            fn from_float(value: f64) -> Result<Self, Error> {
                Quantity::<f64, Dimensionless>::new(value).cast().map(Quantity::value)
            }

            #[inline]
            fn to_decimal(self) -> Option<Decimal> {
                Some(Decimal { negative: self.cmp(&0).is_lt(), ..Decimal::whole(self.abs_diff(0) as u128) })
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
