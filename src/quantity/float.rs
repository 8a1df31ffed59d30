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

    /// The mean of any number of values, summed in `f64`, or `None` if there are none. Temperature points have one.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let mean = Quantity::mean([qty!(18 degC), qty!(19 degC), qty!(23 degC)]);
    /// assert_eq!(mean, Some(qty!(20 degC)));
    /// ```
    pub fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        let (mut sum, mut count) = (0.0, 0_u64);
        for quantity in values {
            (sum, count) = (sum + quantity.borrow().value.to_f64()?, count + 1);
        }
        V::from(sum / count as f64).filter(|_| count != 0).map(Self::new)
    }
}
