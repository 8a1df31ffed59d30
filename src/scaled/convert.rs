//! Between [`Scaled`] and other units, floats and `Duration`.

use core::time::Duration;

use dimwire_notation::{Decimal, Factor, OFFSET_DIVISOR, Zero};

use super::rounding::Exact;
use super::{Count, Rounding, Scaled};
use crate::dimension::{Measure, Temperature, TemperatureDifference, Time};
use crate::error::Error;
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

/// `whole × factor`. A factor that is no fraction of 128-bit integers is taken to 128 bits, and is never exact.
#[inline]
fn times(whole: Exact, factor: Option<Factor>, rounding: Rounding) -> Result<Exact, Error> {
    let factor = factor.ok_or(Error::ScaleRange)?;
    if whole.magnitude == 0 {
        return Ok(whole);
    }
    let (numerator, denominator) = match factor.fraction() {
        Some(fraction) => fraction,
        None => match factor.approximate_fraction().ok_or(Error::OutOfRange)? {
            _ if rounding == Rounding::Exact => return Err(Error::Inexact),
            fraction => fraction,
        },
    };
    Ok(Exact { numerator, denominator, ..whole })
}

/// A count of one unit as a count of another. Each is an exact factor and a zero.
fn convert<I: Count>(
    count: I,
    from: (Factor, Zero),
    to: (Factor, Zero),
    rounding: Rounding,
) -> Result<I, Error> {
    if from.1 == to.1 {
        return times(Exact::from(count), from.0.times(to.0.recip()), rounding)?.round(rounding);
    }
    // (count × step + shift) / to's step, where steps and offsets are multiplied by the same divisor.
    let Some(shift) = from.1.whole().zip(to.1.whole()).map(|(from, to)| i128::from(from - to)) else {
        return Err(Error::Meaningless {
            reason: "the zero of this unit is irrational, so it needs floating point",
        });
    };
    let divisor = Factor::decimal(OFFSET_DIVISOR as u128, 0).ok_or(Error::ScaleRange)?;
    let (above, below) = from.0.times(divisor).and_then(|step| step.fraction()).ok_or(Error::ScaleRange)?;
    let term = |whole: i128, by: u128| whole.checked_mul(by.try_into().ok()?);
    let sum =
        term(count.into(), above).zip(term(shift, below)).and_then(|(steps, shift)| steps.checked_add(shift));
    let step = Factor::decimal(below, 0).and_then(|below| below.times(divisor)?.times(to.0));
    times(Exact::from(sum.ok_or(Error::OutOfRange)?), step.map(Factor::recip), rounding)?.round(rounding)
}

impl<I: Count, D: Measure, const P: i32> Scaled<I, D, P> {
    const STEP: (Factor, Zero) = (Factor::ten_to(P), Zero::NONE);

    /// A whole number of any unit.
    ///
    /// ```
    /// use dimwire::prelude::*;
    /// use dimwire::{Rounding, Scaled};
    ///
    /// assert_eq!(Scaled::<i32, Length, -3>::from_count_in(5, unit!(in), Rounding::Exact)?.count(), 127);
    /// # Ok::<(), dimwire::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale).
    pub fn from_count_in(count: I, unit: Unit<D>, rounding: Rounding) -> Result<Self, Error> {
        convert(count, (unit.factor, unit.spelled.meaning.zero), Self::STEP, rounding).map(Self::new)
    }

    /// The whole number of `unit` that this is.
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale).
    pub fn count_in(self, unit: Unit<D>, rounding: Rounding) -> Result<I, Error> {
        convert(self.count, Self::STEP, (unit.factor, unit.spelled.meaning.zero), rounding)
    }

    /// The nearest `f64` quantity.
    pub fn to_quantity(self) -> Quantity<f64, D> {
        let count: i128 = self.count.into();
        let decimal = Decimal { negative: count < 0, tens: P, ..Decimal::whole(count.unsigned_abs()) };
        // The least step is within the range of `f64`, so only a large count can leave it.
        Quantity::new(decimal.to_f64().unwrap_or(if count < 0 { f64::NEG_INFINITY } else { f64::INFINITY }))
    }

    /// From a float quantity, taken as the decimal that it prints as: 3.3 V is exactly 3300 mV.
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale), or the value is NaN.
    pub fn from_quantity<V: Real + core::fmt::LowerExp>(
        quantity: Quantity<V, D>,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let error = if quantity.is_nan() { Error::NotANumber } else { Error::OutOfRange };
        let decimal = match (quantity.value.to_f32(), quantity.value.to_f64()) {
            (Some(narrow), _) if size_of::<V>() <= size_of::<f32>() => Decimal::of_f32(narrow),
            (_, wide) => wide.and_then(Decimal::of_f64),
        };
        Self::from_decimal(decimal.ok_or(error)?, rounding)
    }

    pub(crate) fn from_decimal(
        Decimal { negative, digits, tens, .. }: Decimal,
        rounding: Rounding,
    ) -> Result<Self, Error> {
        let whole = Exact { negative, magnitude: digits, numerator: 1, denominator: 1 };
        whole.shifted(tens.saturating_sub(P))?.round(rounding).map(Self::new)
    }
}

impl<I: Count, const P: i32> Scaled<I, Time, P> {
    /// From a `Duration`.
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale).
    pub fn from_duration(duration: Duration, rounding: Rounding) -> Result<Self, Error> {
        Self::from_decimal(Decimal { tens: -9, ..Decimal::whole(duration.as_nanos()) }, rounding)
    }

    /// To a `Duration`, which counts nanoseconds.
    ///
    /// # Errors
    ///
    /// The time is negative, too large, or no whole number of nanoseconds under [`Rounding::Exact`].
    pub fn to_duration(self, rounding: Rounding) -> Result<Duration, Error> {
        if self.count.into() < 0 {
            return Err(Error::NegativeDuration);
        }
        let nanos: i128 = Exact::from(self.count).shifted(P + 9)?.round(rounding)?;
        let seconds = u64::try_from(nanos / 1_000_000_000).map_err(|_| Error::OutOfRange)?;
        Ok(Duration::new(seconds, (nanos % 1_000_000_000) as u32))
    }
}

impl<I: Count, const P: i32> Scaled<I, Temperature, P> {
    /// The difference of so many kelvins.
    pub const fn to_difference(self) -> Scaled<I, TemperatureDifference, P> {
        Scaled::new(self.count)
    }
}

impl<I: Count, const P: i32> Scaled<I, TemperatureDifference, P> {
    /// The same kelvins as a `Temperature`, which is what adds to a scaled point.
    pub const fn to_temperature(self) -> Scaled<I, Temperature, P> {
        Scaled::new(self.count)
    }
}
