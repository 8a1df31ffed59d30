//! Quantities that are plain numbers: their functions, and how they mix with bare numbers.

use core::cmp::Ordering;
use core::iter::Product;
use core::ops::{Add, AddAssign, Rem, Sub, SubAssign};

use num_traits::{Float, One};

use super::Quantity;
use crate::dimension::{Dimension, Dimensionless, RatioOf};
use crate::inference::{Infer, Prefer};

macro_rules! functions {
    ($($name:ident: $doc:literal,)*) => {$(
        #[doc = $doc]
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            Self::new(self.value.$name())
        }
    )*};
}

impl<V: Float> Quantity<V, Dimensionless> {
    functions! {
        exp: "e to this power.",
        exp2: "2 to this power.",
        exp_m1: "e to this power, less 1, which stays accurate near zero.",
        ln: "The natural logarithm.",
        ln_1p: "The natural logarithm of 1 plus this, which stays accurate near zero.",
        log2: "The base-two logarithm.",
        log10: "The base-ten logarithm.",
        sinh: "The hyperbolic sine.",
        cosh: "The hyperbolic cosine.",
        tanh: "The hyperbolic tangent.",
        asinh: "The inverse hyperbolic sine.",
        acosh: "The inverse hyperbolic cosine.",
        atanh: "The inverse hyperbolic tangent.",
        floor: "Rounds down to a whole number.",
        ceil: "Rounds up to a whole number.",
        round: "Rounds to the nearest whole number, and halves away from zero.",
        trunc: "Rounds toward zero, to a whole number.",
        fract: "What `trunc` takes away.",
    }

    /// The logarithm to any base.
    #[inline]
    #[must_use]
    pub fn log(self, base: V) -> Self {
        Self::new(self.value.log(base))
    }

    /// Any power. Only a dimensionless quantity keeps its type under one.
    #[inline]
    #[must_use]
    pub fn powf(self, power: V) -> Self {
        Self::new(self.value.powf(power))
    }

    /// As [`powf`](Self::powf), for a power that was computed from quantities.
    #[inline]
    #[must_use]
    pub fn pow(self, power: Self) -> Self {
        self.powf(power.value)
    }

    /// As [`min`](Self::min), with a bare number.
    #[inline]
    #[must_use]
    pub fn min_number(self, number: V) -> Self {
        Self::new(self.value.min(number))
    }

    /// As [`max`](Self::max), with a bare number.
    #[inline]
    #[must_use]
    pub fn max_number(self, number: V) -> Self {
        Self::new(self.value.max(number))
    }

    /// As [`clamp`](Self::clamp), between bare numbers.
    ///
    /// # Panics
    ///
    /// If `low` is above `high` or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp_number(self, low: V, high: V) -> Self {
        assert!(low <= high, "clamp needs low <= high");
        Self::new(num_traits::clamp(self.value, low, high))
    }
}

/// Says that a bare `V` adds to quantities of `D`, which is [`Dimensionless`] or a ratio. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a plain number and `{D}`",
    label = "the number has no unit",
    note = "give it one, as in `qty!(2.0 m)`"
)]
pub trait AddsTo<D, V> {}

#[diagnostic::do_not_recommend]
impl<D: PlainNumber<V>, V> AddsTo<D, V> for f64 where (): Infer<D, Dimensionless> {}

/// `V` is a parameter so that the crate which owns `V` may write its own `Add<V>` for any other dimension.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a plain number and `{Self}`",
    label = "the number has no unit",
    note = "give it one, as in `qty!(2.0 m)`"
)]
pub trait PlainNumber<V> {}

impl<V> PlainNumber<V> for Dimensionless {}

impl<V, D: Dimension> PlainNumber<V> for RatioOf<D> {}

impl<P: ?Sized, D: Dimension> Prefer<RatioOf<D>, Dimensionless> for P {
    type Fits = ();
}

/// Adds a number to a dimensionless quantity or a ratio.
impl<V: Add<Output = V>, D: Dimension> Add<V> for Quantity<V, D>
where
    f64: AddsTo<D, V>,
{
    type Output = Self;

    #[inline(always)]
    fn add(self, number: V) -> Self {
        Self::new(self.value + number)
    }
}

/// Subtracts a number from a dimensionless quantity or a ratio.
impl<V: Sub<Output = V>, D: Dimension> Sub<V> for Quantity<V, D>
where
    f64: AddsTo<D, V>,
{
    type Output = Self;

    #[inline(always)]
    fn sub(self, number: V) -> Self {
        Self::new(self.value - number)
    }
}

/// Multiplies the values.
impl<V: One> Product for Quantity<V, Dimensionless> {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        Self::new(factors.fold(V::one(), |product, factor| product * factor.value))
    }
}

impl<'a, V: Clone + One> Product<&'a Self> for Quantity<V, Dimensionless> {
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.cloned().product()
    }
}

/// Compares with a bare number.
impl<V: Float> PartialEq<V> for Quantity<V, Dimensionless> {
    #[inline(always)]
    fn eq(&self, number: &V) -> bool {
        self.value == *number
    }
}

/// Compares with a bare number on the right, as in `reynolds > 2300.0`.
impl<V: Float> PartialOrd<V> for Quantity<V, Dimensionless> {
    #[inline(always)]
    fn partial_cmp(&self, number: &V) -> Option<Ordering> {
        self.value.partial_cmp(number)
    }
}

/// The orphan rule allows a number on the left only for types that are named one by one.
macro_rules! floats {
    ($($float:ty),*) => {$(
        /// Adds a dimensionless quantity or a ratio to a number.
        impl<D: Dimension> Add<Quantity<$float, D>> for $float
        where
            f64: AddsTo<D, $float>,
        {
            type Output = Quantity<$float, D>;

            #[inline(always)]
            fn add(self, quantity: Self::Output) -> Self::Output {
                Quantity::new(self + quantity.value)
            }
        }

        /// Subtracts a dimensionless quantity or a ratio from a number, as in 1 − v²/c².
        impl<D: Dimension> Sub<Quantity<$float, D>> for $float
        where
            f64: AddsTo<D, $float>,
        {
            type Output = Quantity<$float, D>;

            #[inline(always)]
            fn sub(self, quantity: Self::Output) -> Self::Output {
                Quantity::new(self - quantity.value)
            }
        }

        /// Adds a number in place.
        impl<D: PlainNumber<$float>> AddAssign<$float> for Quantity<$float, D> {
            #[inline(always)]
            fn add_assign(&mut self, number: $float) {
                self.value += number;
            }
        }

        /// Subtracts a number in place.
        impl<D: PlainNumber<$float>> SubAssign<$float> for Quantity<$float, D> {
            #[inline(always)]
            fn sub_assign(&mut self, number: $float) {
                self.value -= number;
            }
        }

        /// The remainder after dividing by a number.
        impl Rem<$float> for Quantity<$float, Dimensionless> {
            type Output = Self;

            #[inline(always)]
            fn rem(self, number: $float) -> Self {
                Self::new(self.value % number)
            }
        }

        impl From<$float> for Quantity<$float, Dimensionless> {
            #[inline(always)]
            fn from(number: $float) -> Self {
                Self::new(number)
            }
        }

        impl From<Quantity<$float, Dimensionless>> for $float {
            #[inline(always)]
            fn from(quantity: Quantity<$float, Dimensionless>) -> Self {
                quantity.value
            }
        }
    )*};
}

floats!(f32, f64);
