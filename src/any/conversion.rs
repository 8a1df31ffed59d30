//! A conversion between two run-time units, prepared once for many samples.

use dimwire_notation::{Decimal, Meaning};

use super::AnyUnit;
use super::compatibility::Route;
use crate::error::Error;
use crate::quantity::Scalar;

/// A conversion from one unit to another that costs a multiplication and an addition for each number.
///
/// The dimensions are checked and the exact factors are rounded once, when it is made. Nothing checks the range of a
/// result. While the numbers are normal floats, a result differs from that of
/// [`AnyQuantity::value_in`](crate::AnyQuantity::value_in) by at most `3 × EPSILON × (|number × scale| + |offset|)`, with
/// the `EPSILON` of the number's type. Without an offset, that is the last few bits. With one, it can be every digit of
/// a result that is close to zero: 32 °F may give a few times 10⁻¹⁵ °C, and not 0.
///
/// # Convert a stream of samples
///
/// ```
/// use dimwire::Conversion;
/// use dimwire::prelude::*;
///
/// let conversion = Conversion::new("°C".parse::<AnyUnit>()?, unit!(degF))?;
/// let mut samples = [-40.0, 0.0, 100.0];
/// conversion.apply_to_slice(&mut samples);
/// assert_eq!((samples, conversion.apply(20.0_f32)), ([-40.0, 32.0, 212.0], 68.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    scale: f64,
    offset: f64,
}

impl Conversion {
    /// The conversion of numbers in `from` to numbers in `to`.
    ///
    /// # Errors
    ///
    /// The units measure different things, only one is a level, or their ratio is outside the range of `f64`.
    pub fn new(from: impl Into<AnyUnit>, to: impl Into<AnyUnit>) -> Result<Self, Error> {
        Self::between(&from.into().0.meaning, &to.into().0.meaning)
    }

    pub(crate) fn between(from: &Meaning, to: &Meaning) -> Result<Self, Error> {
        let route = Route::new(from, (to.code, to.kind))?;
        if matches!(route, Route::Antilog | Route::Log) {
            return Err(Error::Meaningless {
                reason: "a level and its plain unit are not proportional; convert each value with `AnyQuantity`",
            });
        }
        let (from, to) = (route.scale(from), to.scale());
        let scale = from.size.times(&to.size.recip()).to_f64();
        let offset =
            from.convert(&Decimal::whole(0), &to).filter(|_| scale.is_normal()).ok_or(Error::ScaleRange)?;
        // Adding -0.0 changes no number, whereas adding 0.0 would change -0.0.
        Ok(Self { scale, offset: if offset == 0.0 { -0.0 } else { offset } })
    }

    /// The number that each is multiplied by.
    pub const fn scale(&self) -> f64 {
        self.scale
    }

    /// The number that is then added.
    pub const fn offset(&self) -> f64 {
        self.offset + 0.0
    }

    /// Converts one number.
    #[inline]
    pub fn apply<V: Scalar>(&self, number: V) -> V {
        match self.narrowed() {
            Some((scale, offset)) => number * scale + offset,
            None => V::literal(number.into() * self.scale + self.offset),
        }
    }

    /// Converts each number in place.
    #[inline]
    pub fn apply_to_slice<V: Scalar>(&self, numbers: &mut [V]) {
        match self.narrowed() {
            Some((scale, offset)) => numbers.iter_mut().for_each(|number| *number = *number * scale + offset),
            None => numbers.iter_mut().for_each(|number| *number = self.apply(*number)),
        }
    }

    /// The two numbers in `V`, if they fit, so that a chip with only `f32` hardware uses it.
    #[inline]
    fn narrowed<V: Scalar>(&self) -> Option<(V, V)> {
        let (scale, offset) = (V::literal(self.scale), V::literal(self.offset));
        (size_of::<V>() == size_of::<f64>() || (scale.is_normal() && offset.is_finite()))
            .then_some((scale, offset))
    }
}
