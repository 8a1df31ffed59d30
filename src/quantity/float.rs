//! What can be asked of a floating-point quantity, whatever it measures.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::num::FpCategory;

use num_traits::Float;
use num_traits::float::TotalOrder;

use super::Quantity;
use crate::dimension::Measure;

impl<V: Float, D: Measure> Quantity<V, D> {
    /// Whether the value is NaN.
    #[inline]
    pub fn is_nan(self) -> bool {
        self.value.is_nan()
    }

    /// Whether the value is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.value.is_finite()
    }

    /// Whether the value is infinite, with either sign.
    #[inline]
    pub fn is_infinite(self) -> bool {
        self.value.is_infinite()
    }

    /// Whether the value in SI is neither zero, subnormal, infinite nor NaN.
    #[inline]
    pub fn is_normal(self) -> bool {
        self.value.is_normal()
    }

    /// Whether the value in SI is subnormal.
    #[inline]
    pub fn is_subnormal(self) -> bool {
        self.classify() == FpCategory::Subnormal
    }

    /// The floating-point category of the value in SI.
    #[inline]
    pub fn classify(self) -> FpCategory {
        self.value.classify()
    }

    /// The order of `f64::total_cmp`, in which NaN has a place: `sort_by(Quantity::total_cmp)`.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering
    where
        V: TotalOrder,
    {
        self.value.total_cmp(&other.value)
    }

    /// How far apart the two are.
    #[inline]
    pub fn abs_diff(self, other: Self) -> Quantity<V, D::Difference> {
        Quantity::new((self.value - other.value).abs())
    }

    /// Whether the two are at most `tolerance` apart. A NaN is close to nothing.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert!(qty!(1 in).is_close_to(qty!(25 mm), qty!(0.5 mm)));
    /// assert!(!qty!(20 degC).is_close_to(qty!(70 degF), qty!(1 K)));
    /// ```
    #[inline]
    pub fn is_close_to(self, other: Self, tolerance: Quantity<V, D::Difference>) -> bool {
        self == other || self.abs_diff(other) <= tolerance
    }

    /// The value halfway between the two. Temperature points have one, though they do not add.
    #[inline]
    #[must_use]
    pub fn midpoint(self, other: Self) -> Self {
        let (two, sum) = (V::one() + V::one(), self.value + other.value);
        Self::new(if sum.is_finite() { sum / two } else { self.value / two + other.value / two })
    }

    /// The value that lies `share` of the way to `other`. It is exact at 0 and at 1, and points have one.
    #[inline]
    #[must_use]
    pub fn interpolate(self, other: Self, share: V) -> Self {
        let (span, half) = (other.value - self.value, V::one() / (V::one() + V::one()));
        Self::new(match span.is_finite() {
            true if share < half => self.value + span * share,
            true => other.value - span * (V::one() - share),
            false => self.value * (V::one() - share) + other.value * share,
        })
    }

    /// The mean of any number of values, summed in `f64`, or `None` if there are none. Temperature points have one.
    ///
    /// The mean of finite values is finite, even if their sum is not. That of levels is the mean of their decibels, which
    /// is not the level of their mean power.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let mean = Quantity::mean([qty!(18 degC), qty!(19 degC), qty!(23 degC)]);
    /// assert_eq!(mean, Some(qty!(20 degC)));
    /// ```
    pub fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        let mut total = Total::EMPTY;
        for quantity in values {
            total.add(quantity.borrow().value.to_f64()?);
        }
        V::from(total.mean()?).map(Self::new)
    }
}

/// A sum that does not overflow: `sum + excess × EXCESS_UNIT`.
struct Total {
    sum: f64,
    excess: f64,
    count: u64,
    least: f64,
    greatest: f64,
}

impl Total {
    const EMPTY: Self =
        Self { sum: -0.0, excess: 0.0, count: 0, least: f64::INFINITY, greatest: f64::NEG_INFINITY };

    /// A power of two that is greater than any count.
    const EXCESS_UNIT: f64 = (1_u128 << 65) as f64;

    #[inline]
    fn add(&mut self, term: f64) {
        if (self.sum + term).is_infinite() && self.sum.is_finite() && term.is_finite() {
            self.excess += self.sum / Self::EXCESS_UNIT + term / Self::EXCESS_UNIT;
            self.sum = 0.0;
        } else {
            self.sum += term;
        }
        (self.least, self.greatest) = (self.least.min(term), self.greatest.max(term));
        self.count += 1;
    }

    #[inline]
    fn mean(&self) -> Option<f64> {
        let count = self.count as f64;
        if self.excess == 0.0 || !self.sum.is_finite() {
            return (self.count != 0).then(|| self.sum / count);
        }
        let mean = (self.excess + self.sum / Self::EXCESS_UNIT) / count * Self::EXCESS_UNIT;
        // Rounding must not carry the mean past the greatest float.
        Some(mean.max(self.least).min(self.greatest))
    }
}
