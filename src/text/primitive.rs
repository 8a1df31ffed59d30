//! The storage types that text is read into.

use core::fmt::{Display, LowerExp};

use dimwire_notation::{Decimal, Meaning, Number};
use num_traits::NumCast;

use crate::dimension::Dimensionless;
use crate::error::Error;
use crate::quantity::Quantity;

#[inline]
pub(super) fn read<V: Primitive>(number: Number, unit: &Meaning) -> Result<V, Error> {
    match number {
        Number::Finite(number) => V::in_si(number, unit),
        Number::NotFinite(number) => cast(number),
    }
}

pub(super) fn cast<V: NumCast>(value: f64) -> Result<V, Error> {
    Quantity::<f64, Dimensionless>::new(value).cast().map(Quantity::value)
}

/// `f32`, `f64` or a built-in integer: a storage type that can be read from text. This trait is sealed.
pub trait Primitive: Sealed + NumCast + Copy {}

pub trait Sealed: Sized + Display + LowerExp {
    /// A written number of `unit`, in coherent SI.
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error>;

    /// What the parser would give for the commonest text, in a fraction of its time.
    #[inline]
    fn shortcut(_text: &str, _si: &Meaning) -> Option<Self> {
        None
    }
}

impl Sealed for f64 {
    #[inline]
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
        unit.to_si(number).ok_or(Error::OutOfRange)
    }

    #[inline]
    fn shortcut(text: &str, si: &Meaning) -> Option<Self> {
        dimwire_notation::shortcut(text, si)
    }
}

impl Sealed for f32 {
    #[inline]
    fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
        unit.to_si_f32(number).ok_or(Error::OutOfRange)
    }
}

impl Primitive for f64 {}
impl Primitive for f32 {}

fn whole<V: NumCast>(number: Decimal, unit: &Meaning) -> Result<V, Error> {
    let Some((negative, magnitude)) = unit.to_si_whole(number) else {
        let near = unit.to_si(number).and_then(V::from);
        return Err(if near.is_some() { Error::Inexact } else { Error::OutOfRange });
    };
    let value =
        if negative { 0_i128.checked_sub_unsigned(magnitude).and_then(V::from) } else { V::from(magnitude) };
    value.ok_or(Error::OutOfRange)
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Primitive for $integer {}

        impl Sealed for $integer {
            #[inline]
            fn in_si(number: Decimal, unit: &Meaning) -> Result<Self, Error> {
                whole(number, unit)
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
