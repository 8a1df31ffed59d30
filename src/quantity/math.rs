//! The functions that numbers have, with the dimension that each gives.

use core::marker::PhantomData;
use core::ops::Div;

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Euclid, One, SaturatingAdd, SaturatingSub, Signed,
};

use super::{Quantity, Real};
use crate::dimension::declare::Sealed;
use crate::dimension::{
    Cbrt, Dimension, Dimensionless, Linear, Measure, Minus, Plus, Pow, Powi, Prod, Quot, Sqrt,
};

// Where a bound is on the block, a storage type without it can have a method of the same name from a trait.
impl<V: Signed, D: Linear> Quantity<V, D> {
    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        Self::new(self.value.abs())
    }

    /// The sign, as the number 1 or −1. As with `f64::signum`, a float zero has one too; an integer zero gives 0.
    #[inline]
    pub fn signum(self) -> Quantity<V, Dimensionless> {
        Quantity::new(self.value.signum())
    }
}

impl<V: Euclid, D: Linear> Quantity<V, D> {
    /// The remainder that is never negative: `heading.rem_euclid(Quantity::FULL_TURN)`.
    #[inline]
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        Self::new(self.value.rem_euclid(&divisor.value))
    }

    /// The whole number of times that `divisor` goes in, leaving [`rem_euclid`](Self::rem_euclid).
    #[inline]
    pub fn div_euclid(self, divisor: Self) -> Quantity<V, Dimensionless> {
        Quantity::new(self.value.div_euclid(&divisor.value))
    }
}

impl<V: Real, D: Linear> Quantity<V, D> {
    /// √(self² + other²), without overflow on the way.
    #[inline]
    #[must_use]
    pub fn hypot(self, other: Self) -> Self {
        Self::new(self.value.hypot(other.value))
    }

    /// This magnitude with the sign of `sign`, which may measure anything.
    #[inline]
    #[must_use]
    pub fn copysign<B: Linear>(self, sign: Quantity<V, B>) -> Self {
        Self::new(self.value.copysign(sign.value))
    }

    /// Whether the sign is plus, as that of `+0.0` is.
    #[inline]
    pub fn is_sign_positive(self) -> bool {
        self.value.is_sign_positive()
    }

    /// Whether the sign is minus, as that of `-0.0` is.
    #[inline]
    pub fn is_sign_negative(self) -> bool {
        self.value.is_sign_negative()
    }
}

impl<V: One + Div<Output = V>, D: Dimension> Quantity<V, D> {
    /// 1 / self.
    #[inline]
    pub fn recip(self) -> Quantity<V, Quot<Dimensionless, D>> {
        let () = Quot::<Dimensionless, D>::IN_RANGE;
        Quantity { value: V::one() / self.value, measure: PhantomData }
    }
}

impl<V, D: Dimension> Quantity<V, D> {
    /// The power `N`. It decides the type, so it is written `powi::<2>()`, and not `powi(2)`.
    ///
    /// As with `f64::powi`, a negative power is 1 over the positive one, and so is zero where that one overflows.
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

impl<V: Real, D: Dimension> Quantity<V, D> {
    /// `self * factor + addend`, rounded once.
    #[inline]
    pub fn mul_add<B: Dimension>(
        self,
        factor: Quantity<V, B>,
        addend: Quantity<V, Prod<D, B>>,
    ) -> Quantity<V, Prod<D, B>> {
        Quantity::new(self.value.mul_add(factor.value, addend.value))
    }

    // `R` is a parameter so that a missing root gets the message of `Sqrt`, and not that of a missing method.

    /// The square root, which halves each exponent.
    #[inline(always)]
    pub fn sqrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Sqrt<Output = R>,
    {
        Quantity::new(self.value.sqrt())
    }

    /// The cube root.
    #[inline]
    pub fn cbrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Cbrt<Output = R>,
    {
        Quantity::new(self.value.cbrt())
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

    /// The sum of integers, or the nearest that `V` can hold.
    #[inline]
    #[must_use]
    pub fn saturating_add<B: Measure>(self, other: Quantity<V, B>) -> Self
    where
        V: SaturatingAdd,
        D: Plus<B>,
    {
        Self::new(self.value.saturating_add(&other.value))
    }

    /// The difference of integers, or the nearest that `V` can hold.
    #[inline]
    pub fn saturating_sub<B: Measure>(self, other: Quantity<V, B>) -> Quantity<V, <D as Minus<B>>::Output>
    where
        V: SaturatingSub,
        D: Minus<B>,
    {
        Quantity::new(self.value.saturating_sub(&other.value))
    }
}
