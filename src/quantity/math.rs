//! The functions that numbers have, with the dimension that each gives.

use core::marker::PhantomData;
use core::ops::Div;

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Float, One, Signed};

use super::Quantity;
use crate::dimension::declare::Sealed;
use crate::dimension::{
    Cbrt, Dimension, Dimensionless, Linear, Measure, Minus, Plus, Pow, Powi, Prod, Quot, Sqrt,
};

/// A floating-point storage type: anything that is [`num_traits::Float`], under a name that gives a clearer error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a floating-point type",
    label = "this needs floating point",
    note = "converting units would truncate an integer: use `dimwire::Scaled`, or `cast` to a float first"
)]
pub trait Real: Float {}

#[diagnostic::do_not_recommend]
impl<V: Float> Real for V {}

impl<V: PartialOrd, D: Measure> Quantity<V, D> {
    /// The lesser of the two. As with `f64::min`, a NaN is passed over.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        if other < self || self.is_unordered() { other } else { self }
    }

    /// The greater of the two. As with `f64::max`, a NaN is passed over.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        if other > self || self.is_unordered() { other } else { self }
    }

    /// The nearest value from `low` to `high`.
    ///
    /// # Panics
    ///
    /// As `f64::clamp` does: if `low` is above `high`, or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        assert!(low <= high, "clamp needs low <= high");
        num_traits::clamp(self, low, high)
    }

    #[inline]
    fn is_unordered(&self) -> bool {
        self.partial_cmp(self).is_none()
    }
}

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

    /// The value halfway between the two. Temperature points have one, though they do not add.
    #[inline]
    #[must_use]
    pub fn midpoint(self, other: Self) -> Self {
        let (two, sum) = (V::one() + V::one(), self.value + other.value);
        Self::new(if sum.is_finite() { sum / two } else { self.value / two + other.value / two })
    }
}

impl<V, D: Linear> Quantity<V, D> {
    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self
    where
        V: Signed,
    {
        Self::new(self.value.abs())
    }

    /// √(self² + other²), without overflow on the way.
    #[inline]
    #[must_use]
    pub fn hypot(self, other: Self) -> Self
    where
        V: Real,
    {
        Self::new(self.value.hypot(other.value))
    }
}

impl<V, D: Dimension> Quantity<V, D> {
    /// 1 / self.
    #[inline]
    pub fn recip(self) -> Quantity<V, Quot<Dimensionless, D>>
    where
        V: One + Div<Output = V>,
    {
        let () = Quot::<Dimensionless, D>::IN_RANGE;
        Quantity { value: V::one() / self.value, measure: PhantomData }
    }

    /// The power `N`, which is a constant because it decides the type.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let cube: Quantity<f64, Volume> = qty!(2 m).powi::<3>();
    /// assert_eq!(cube.cbrt(), qty!(2 m));
    /// ```
    #[inline]
    pub fn powi<const N: i32>(self) -> Quantity<V, Pow<D, N>>
    where
        V: Clone + One + Div<Output = V>,
        D: Powi<N>,
    {
        let () = Pow::<D, N>::IN_RANGE;
        let power = num_traits::pow(self.value, N.unsigned_abs() as usize);
        Quantity { value: if N < 0 { V::one() / power } else { power }, measure: PhantomData }
    }

    // `R` is a parameter so that a missing root gets the message of `Sqrt`, and not that of a missing method.

    /// The square root, which halves each exponent.
    #[inline(always)]
    pub fn sqrt<R: Dimension>(self) -> Quantity<V, R>
    where
        V: Real,
        D: Sqrt<Output = R>,
    {
        Quantity::new(self.value.sqrt())
    }

    /// The cube root.
    #[inline]
    pub fn cbrt<R: Dimension>(self) -> Quantity<V, R>
    where
        V: Real,
        D: Cbrt<Output = R>,
    {
        Quantity::new(self.value.cbrt())
    }

    /// `self * factor + addend`, rounded once.
    #[inline]
    pub fn mul_add<B: Dimension>(
        self,
        factor: Quantity<V, B>,
        addend: Quantity<V, Prod<D, B>>,
    ) -> Quantity<V, Prod<D, B>>
    where
        V: Real,
    {
        Quantity::new(self.value.mul_add(factor.value, addend.value))
    }

    /// The product of integers, unless it overflows.
    #[inline]
    pub fn checked_mul<B: Dimension>(self, other: Quantity<V, B>) -> Option<Quantity<V, Prod<D, B>>>
    where
        V: CheckedMul,
    {
        self.value.checked_mul(&other.value).map(Quantity::new)
    }

    /// The quotient of integers, truncated as `/` does, unless it overflows or `other` is zero.
    #[inline]
    pub fn checked_div<B: Dimension>(self, other: Quantity<V, B>) -> Option<Quantity<V, Quot<D, B>>>
    where
        V: CheckedDiv,
    {
        self.value.checked_div(&other.value).map(Quantity::new)
    }
}

impl<V, D: Measure> Quantity<V, D> {
    /// The sum of integers, unless it overflows.
    #[inline]
    pub fn checked_add<B: Measure>(self, other: Quantity<V, B>) -> Option<Self>
    where
        V: CheckedAdd,
        D: Plus<B>,
    {
        self.value.checked_add(&other.value).map(Self::new)
    }

    /// The difference of integers, unless it overflows.
    #[inline]
    pub fn checked_sub<B: Measure>(
        self,
        other: Quantity<V, B>,
    ) -> Option<Quantity<V, <D as Minus<B>>::Output>>
    where
        V: CheckedSub,
        D: Minus<B>,
    {
        self.value.checked_sub(&other.value).map(Quantity::new)
    }
}

impl<V: Float> Quantity<V, Dimensionless> {
    /// e to this power.
    #[inline]
    #[must_use]
    pub fn exp(self) -> Self {
        Self::new(self.value.exp())
    }

    /// The natural logarithm.
    #[inline]
    #[must_use]
    pub fn ln(self) -> Self {
        Self::new(self.value.ln())
    }

    /// The base-ten logarithm.
    #[inline]
    #[must_use]
    pub fn log10(self) -> Self {
        Self::new(self.value.log10())
    }

    /// Any power. Only a dimensionless quantity keeps its type under one.
    #[inline]
    #[must_use]
    pub fn powf(self, power: V) -> Self {
        Self::new(self.value.powf(power))
    }
}
