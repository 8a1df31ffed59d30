//! Trigonometry, and the explicit calls that add or drop radians.

use num_traits::Float;

use super::{Quantity, Real};
use crate::dimension::{Angle, Dimension, Dimensionless, IsAngle, Prod, Quot, WithoutRadians};

// The bound is on each method so that the sine of a length gets its message, and not that of a missing method.
impl<V: Float, D: Dimension> Quantity<V, D> {
    /// The sine.
    #[inline]
    pub fn sin(self) -> Quantity<V, Dimensionless>
    where
        D: IsAngle,
    {
        Quantity::new(self.value.sin())
    }

    /// The cosine.
    #[inline]
    pub fn cos(self) -> Quantity<V, Dimensionless>
    where
        D: IsAngle,
    {
        Quantity::new(self.value.cos())
    }

    /// The tangent.
    #[inline]
    pub fn tan(self) -> Quantity<V, Dimensionless>
    where
        D: IsAngle,
    {
        Quantity::new(self.value.tan())
    }

    /// The sine and the cosine.
    #[inline]
    pub fn sin_cos(self) -> (Quantity<V, Dimensionless>, Quantity<V, Dimensionless>)
    where
        D: IsAngle,
    {
        let (sin, cos) = self.value.sin_cos();
        (Quantity::new(sin), Quantity::new(cos))
    }
}

impl<V: Float> Quantity<V, Dimensionless> {
    /// The angle that has this sine.
    #[inline]
    pub fn asin(self) -> Quantity<V, Angle> {
        Quantity::new(self.value.asin())
    }

    /// The angle that has this cosine.
    #[inline]
    pub fn acos(self) -> Quantity<V, Angle> {
        Quantity::new(self.value.acos())
    }

    /// The angle that has this tangent.
    #[inline]
    pub fn atan(self) -> Quantity<V, Angle> {
        Quantity::new(self.value.atan())
    }
}

impl<V, D: Dimension> Quantity<V, D> {
    /// The angle of the point (`x`, `self`).
    #[inline]
    pub fn atan2(self, x: Self) -> Quantity<V, Angle>
    where
        V: Real,
    {
        Quantity::new(self.value.atan2(x.value))
    }

    /// The same value with no radians in its dimension, as in v = ω·r and a = ω²·r.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let rim: Quantity<f64, Velocity> = (qty!(2 rad/s) * qty!(3 m)).drop_radians();
    /// assert_eq!(rim, qty!(6 m/s));
    /// ```
    #[inline(always)]
    pub fn drop_radians(self) -> Quantity<V, WithoutRadians<D>> {
        Quantity::new(self.value)
    }

    /// The value times one radian, as in θ = arc / radius.
    #[inline(always)]
    pub fn times_radian(self) -> Quantity<V, Prod<D, Angle>> {
        Quantity::new(self.value)
    }

    /// The value per radian, as in torque = force × lever.
    #[inline(always)]
    pub fn per_radian(self) -> Quantity<V, Quot<D, Angle>> {
        Quantity::new(self.value)
    }
}
