//! Conversions between [`Time`] and [`Duration`].

use core::time::Duration;

use dimwire_notation::{Decimal, Format, Size};
use num_traits::Float;

use super::Quantity;
use crate::dimension::Time;
use crate::error::Error;

/// Rounds to the nearest `f64`.
impl From<Duration> for Quantity<f64, Time> {
    #[inline]
    fn from(duration: Duration) -> Self {
        // No duration is outside the range of `f64`.
        Self::new(Decimal { tens: -9, ..Decimal::whole(duration.as_nanos()) }.to_f64().unwrap_or(f64::NAN))
    }
}

/// Rounds to the nearest `f32`.
impl From<Duration> for Quantity<f32, Time> {
    #[inline]
    fn from(duration: Duration) -> Self {
        // A trip through `f64` would round twice.
        let bits = Size::ten_to(-9).apply(&Decimal::whole(duration.as_nanos()), Format::Single);
        Self::new(bits.map_or(f32::NAN, |bits| f32::from_bits(bits as u32)))
    }
}

/// Rounds to the nearest nanosecond. A negative, NaN or too large time is an error.
impl<V: Float> TryFrom<Quantity<V, Time>> for Duration {
    type Error = Error;

    fn try_from(time: Quantity<V, Time>) -> Result<Self, Error> {
        match time.value.to_f64().ok_or(Error::OutOfRange)? {
            seconds if seconds.is_nan() => Err(Error::NotANumber),
            seconds if seconds < 0.0 => Err(Error::NegativeDuration),
            seconds => Self::try_from_secs_f64(seconds).map_err(|_| Error::OutOfRange),
        }
    }
}
