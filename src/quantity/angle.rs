//! Trigonometry, and the explicit calls that add or drop radians.

use num_traits::{Float, FloatConst};

use super::{Quantity, Real};
use crate::dimension::{
    Angle, AngularVelocity, Area, Dimension, Dimensionless, Frequency, IsAngle, Mass, MomentOfInertia, Prod,
    Quot, WithoutRadians,
};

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

impl<V: Real, D: Dimension> Quantity<V, D> {
    /// The angle of the point (`x`, `self`).
    #[inline]
    pub fn atan2(self, x: Self) -> Quantity<V, Angle> {
        Quantity::new(self.value.atan2(x.value))
    }
}

impl<V, D: Dimension> Quantity<V, D> {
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

impl<V: Float + FloatConst> Quantity<V, Angle> {
    /// The same direction as an angle above −180° and up to 180°. One that lies there already stays as it is.
    #[inline]
    #[must_use]
    pub fn wrap_to_half_turn(self) -> Self {
        Self::new(match self.value % V::TAU() {
            rest if rest > V::PI() => rest - V::TAU(),
            rest if rest <= -V::PI() => rest + V::TAU(),
            rest => rest,
        })
    }

    /// The same direction as an angle from 0° and below 360°. An angle that falls short of whole turns by no more than
    /// its rounding gives zero, so the result never reads as 360°, as that of `rem_euclid` can.
    #[inline]
    #[must_use]
    pub fn wrap_to_full_turn(self) -> Self {
        let rest = self.value % V::TAU();
        let wrapped = if rest < V::zero() { rest + V::TAU() } else { rest.abs() };
        let rounding = self.value.abs().max(V::TAU()) * (V::epsilon() + V::epsilon());
        Self::new(if V::TAU() - wrapped <= rounding { V::zero() } else { wrapped })
    }

    /// The least turn, either way, that leads from this direction to `other`. For opposite ones, rounding picks the way.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(qty!(350 deg).shortest_turn_to(qty!(10 deg)).round_in(unit!(deg)), qty!(20 deg));
    /// ```
    #[inline]
    #[must_use]
    pub fn shortest_turn_to(self, other: Self) -> Self {
        Self::new(other.value % V::TAU() - self.value % V::TAU()).wrap_to_half_turn()
    }
}

impl<V: Float + FloatConst> Quantity<V, Frequency> {
    /// The angular velocity of one turn in each cycle: ω = 2π·f.
    #[inline]
    pub fn to_angular_velocity(self) -> Quantity<V, AngularVelocity> {
        Quantity::new(self.value * V::TAU())
    }
}

impl<V: Float + FloatConst> Quantity<V, AngularVelocity> {
    /// The frequency of whole turns: f = ω / 2π.
    ///
    /// √(k/m) and 1/(R·C) have the type of a frequency, but they count radians. Say so first:
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let omega = (qty!(100 N/m) / qty!(1 kg)).sqrt().times_radian();
    /// assert_eq!(format!("{:.2}", omega.to_frequency()), "1.59 Hz");
    /// ```
    #[inline]
    pub fn to_frequency(self) -> Quantity<V, Frequency> {
        Quantity::new(self.value / V::TAU())
    }
}

impl<V: Copy> Quantity<V, Prod<Mass, Area>> {
    /// So many kg·m² as a moment of inertia, which is per radian squared.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// const ROTOR: Quantity<f64, MomentOfInertia> = qty!(0.5 kg*m^2).to_inertia();
    /// assert_eq!(ROTOR * qty!(4 rad/s^2), qty!(2 Nm));
    /// ```
    #[inline(always)]
    pub const fn to_inertia(self) -> Quantity<V, MomentOfInertia> {
        Quantity::new(self.value)
    }
}
