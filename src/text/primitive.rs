//! How text is read into each storage type.

use dimwire_notation::{Decimal, Factor, Format, Quick, Scale};

use crate::any::whole::whole;
use crate::dimension::Dimensionless;
use crate::error::Error;
use crate::quantity::Quantity;
pub use crate::quantity::primitive::Primitive;
pub(crate) use crate::quantity::primitive::Sealed;

impl Primitive for f64 {}

impl Sealed for f64 {
    #[cfg_attr(not(debug_assertions), inline(always))]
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
