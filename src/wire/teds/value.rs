//! From the octets of one field to its type.

use super::Error;
use super::field::{Field, Shape};
use super::tuple::Placed;
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// A field's tuple.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub(super) field: &'static Field,
    pub(super) tuple: Placed<'a>,
}

impl Found<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn wrong_size(self, expected: &'static str) -> Error {
        Error::WrongSize {
            field: self.field.name,
            offset: self.tuple.offset,
            found: self.tuple.value.len(),
            expected,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn invalid(self, reason: &'static str) -> Error {
        Error::InvalidValue { field: self.field.name, offset: self.tuple.offset, reason }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn array<const N: usize>(self, expected: &'static str) -> Result<[u8; N], Error> {
        self.tuple.value.try_into().map_err(|_| self.wrong_size(expected))
    }
}

/// What is wrong with a number in a field of this shape, whether it is read or written.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) const fn fault(shape: Shape, number: f32) -> Option<&'static str> {
    match shape {
        _ if !number.is_finite() => Some("a value is not finite as f32, or too small for it"),
        Shape::Seconds if number < 0.0 => Some("a time is negative"),
        Shape::Uncertainty if number < 0.0 => Some("an uncertainty is negative"),
        _ => None,
    }
}

pub(super) trait Decode<'a>: Sized {
    fn decode(found: Found<'a>) -> Result<Self, Error>;
}

impl<'a> Decode<'a> for &'a [u8] {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'a>) -> Result<Self, Error> {
        let wrong_uuid = found.field.shape == Shape::Uuid && !matches!(found.tuple.value.len(), 10 | 16);
        if wrong_uuid { Err(found.wrong_size("10 or 16 octets")) } else { Ok(found.tuple.value) }
    }
}

impl Decode<'_> for u8 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        found.array("1 octet").map(Self::from_be_bytes)
    }
}

impl Decode<'_> for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        match u8::decode(found)? {
            0 => Ok(false),
            1 => Ok(true),
            _ => Err(found.invalid("the value is neither 0 nor 1")),
        }
    }
}

impl Decode<'_> for u16 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        found.array("2 octets").map(Self::from_be_bytes)
    }
}

impl Decode<'_> for f32 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        let number = Self::from_be_bytes(found.array("4 octets")?);
        fault(found.field.shape, number).map_or(Ok(number), |reason| Err(found.invalid(reason)))
    }
}

impl<D: Measure> Decode<'_> for Quantity<f32, D> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        f32::decode(found).map(Self::new)
    }
}
