//! Between plain quantities and ratios, levels and gains.

use core::ops::Div;

use num_traits::Float;

use super::{Quantity, Real};
use crate::dimension::{Amplitude, Dimension, Gain, Level, Power, RatioOf};

impl<V, D: Dimension> Quantity<V, D> {
    /// `self / reference`, as a ratio that remembers its unit on the wire.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let strain: Quantity<f64, Strain> = qty!(1 mm).ratio_to(qty!(2 m));
    /// assert_eq!(strain, qty!(500 microstrain));
    /// assert_eq!(strain.to_units().to_bytes()[..4], [1, 128, 128, 130]);
    /// ```
    #[inline]
    pub fn ratio_to(self, reference: Self) -> Quantity<V, RatioOf<D>>
    where
        V: Div<Output = V>,
    {
        Quantity::new(self.value / reference.value)
    }

    /// The gain from `reference` to `self`.
    #[inline]
    pub fn gain_over(self, reference: Self) -> Quantity<V, Gain<D>>
    where
        V: Real,
    {
        Quantity::new((self.value / reference.value).log10())
    }

    /// The level. As with `log10`, that of zero is −∞ and that of a negative value is NaN.
    #[inline]
    pub fn to_level(self) -> Quantity<V, Level<D>>
    where
        V: Real,
    {
        Quantity::new(self.value.log10())
    }
}

fn ten_to<V: Float>(power: V) -> V {
    V::from(10).unwrap_or_else(V::nan).powf(power)
}

impl<V: Float, D: Dimension> Quantity<V, Level<D>> {
    /// The quantity that has this level.
    #[inline]
    pub fn to_linear(self) -> Quantity<V, D> {
        Quantity::new(ten_to(self.value))
    }
}

impl<V: Float, D: Dimension> Quantity<V, Gain<D>> {
    /// The ratio that has this gain.
    #[inline]
    pub fn to_linear(self) -> Quantity<V, RatioOf<D>> {
        Quantity::new(ten_to(self.value))
    }

    /// The gain in power that this gain in amplitude brings, which is what decibels count.
    #[inline]
    pub fn to_power_gain(self) -> Quantity<V, Gain<Power>>
    where
        D: Amplitude,
    {
        Quantity::new(self.value + self.value)
    }
}

impl<V: Float> Quantity<V, Gain<Power>> {
    /// The gain in amplitude that brings this gain in power.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let output = qty!(0 dBV) + qty!(20 dB).to_amplitude_gain();
    /// assert_eq!(output.to_linear(), qty!(10 V));
    /// ```
    #[inline]
    pub fn to_amplitude_gain<D: Amplitude>(self) -> Quantity<V, Gain<D>> {
        Quantity::new(self.value / (V::one() + V::one()))
    }
}
