//! Constant quantities, and the arithmetic that a `const` may use.

use num_traits::ConstZero;

use super::{Quantity, Scalar};
use crate::dimension::{Angle, Dimension, Linear, Measure, Minus, Plus, Prod, Quot, SolidAngle};

impl<V: ConstZero, D: Linear> Quantity<V, D> {
    /// Zero, which is the same in every unit. Temperature points and levels have none.
    pub const ZERO: Self = Self::new(V::ZERO);
}

impl<V: ConstZero, D: Linear> ConstZero for Quantity<V, D> {
    const ZERO: Self = Self::new(V::ZERO);
}

impl<V: Scalar, D: Measure> Quantity<V, D> {
    /// Infinity.
    pub const INFINITY: Self = Self::new(V::LIMITS.infinity);
    /// Negative infinity.
    pub const NEG_INFINITY: Self = Self::new(V::LIMITS.neg_infinity);
    /// Not a number.
    pub const NAN: Self = Self::new(V::LIMITS.nan);
    /// The most negative finite value.
    pub const MIN: Self = Self::new(V::LIMITS.min);
    /// The greatest finite value.
    pub const MAX: Self = Self::new(V::LIMITS.max);
    /// The least normal value above zero.
    pub const MIN_POSITIVE: Self = Self::new(V::LIMITS.min_positive);
}

impl<V: Scalar> Quantity<V, Angle> {
    /// 180°, or π radians.
    pub const HALF_TURN: Self = Self::new(V::TURNS.half);
    /// 360°, or 2π radians.
    pub const FULL_TURN: Self = Self::new(V::TURNS.full);
}

impl<V: Scalar> Quantity<V, SolidAngle> {
    /// The whole sphere, or 4π steradians.
    pub const SPHERE: Self = Self::new(V::TURNS.sphere);
}

// Stable Rust has no operators and no trait methods in a `const fn`, so each float type has its own copy.
macro_rules! arithmetic {
    ($($float:ident)*) => {$(
        impl<D: Measure> Quantity<$float, D> {
            /// `self + other`, for a `const`.
            #[must_use]
            pub const fn const_add<B: Measure>(self, other: Quantity<$float, B>) -> Self
            where
                D: Plus<B>,
            {
                Self::new(self.value + other.value)
            }

            /// `self - other`, for a `const`.
            pub const fn const_sub<B: Measure>(self, other: Quantity<$float, B>) -> Quantity<$float, <D as Minus<B>>::Output>
            where
                D: Minus<B>,
            {
                Quantity::new(self.value - other.value)
            }

            /// `self * number`, for a `const`.
            #[must_use]
            pub const fn const_scale(self, number: $float) -> Self
            where
                D: Linear,
            {
                Self::new(self.value * number)
            }

            /// `self * other`, for a `const`.
            pub const fn const_mul<B: Dimension>(self, other: Quantity<$float, B>) -> Quantity<$float, Prod<D, B>>
            where
                D: Dimension,
            {
                Quantity::new(self.value * other.value)
            }

            /// `self / other`, for a `const`.
            pub const fn const_div<B: Dimension>(self, other: Quantity<$float, B>) -> Quantity<$float, Quot<D, B>>
            where
                D: Dimension,
            {
                Quantity::new(self.value / other.value)
            }
        }
    )*};
}

arithmetic!(f32 f64);

macro_rules! signs_and_order {
    ($($float:ident)*) => {$(
        impl<D: Measure> Quantity<$float, D> {
            /// `-self`, for a `const`.
            #[must_use]
            pub const fn const_neg(self) -> Self
            where
                D: Linear,
            {
                Self::new(-self.value)
            }

            /// The absolute value, for a `const`.
            #[must_use]
            pub const fn const_abs(self) -> Self
            where
                D: Linear,
            {
                Self::new(self.value.abs())
            }

            comparisons!(const_lt < const_le <= const_eq == const_ge >= const_gt >);
        }
    )*};
}

macro_rules! comparisons {
    ($($name:ident $operator:tt)*) => {$(
        #[doc = concat!("`self ", stringify!($operator), " other`, for a `const`.")]
        pub const fn $name(self, other: Self) -> bool {
            self.value $operator other.value
        }
    )*};
}

signs_and_order!(f32 f64);

impl<D: Measure> Quantity<f64, D> {
    /// The nearest `f32` quantity, for a `const`.
    ///
    /// ```
    /// use dimwire::constants::STANDARD_GRAVITY;
    /// use dimwire::prelude::*;
    ///
    /// const SPEED: Quantity<f32, Velocity> = STANDARD_GRAVITY.const_mul(qty!(2 s)).const_to_f32();
    /// assert_eq!(SPEED, qty!(19.6133_f32 m/s));
    /// ```
    ///
    /// # Panics
    ///
    /// If the value would become infinity or zero, which in a `const` stops the build. At run time, use
    /// [`cast`](Self::cast).
    #[track_caller]
    pub const fn const_to_f32(self) -> Quantity<f32, D> {
        let narrow = self.value as f32;
        let fits = narrow.is_finite() == self.value.is_finite() && (narrow == 0.0) == (self.value == 0.0);
        assert!(fits, "in SI units, this value is outside the range of `f32`");
        Quantity::new(narrow)
    }
}

impl<D: Measure> Quantity<f32, D> {
    /// The same quantity as an `f64`, for a `const`, such as the limits of a TEDS.
    pub const fn const_to_f64(self) -> Quantity<f64, D> {
        Quantity::new(self.value as f64)
    }
}
