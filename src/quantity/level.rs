//! Between plain quantities and ratios, levels and gains.

use core::ops::Div;

use dimwire_notation::Code;

use num_traits::Float;

use super::{Quantity, Real};
use crate::dimension::{Amplitude, Dimension, Gain, GainPer, Level, Measure, Power, RatioOf, Signal};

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

    /// The gain from `reference` to `self`. It is right even where their ratio is outside the range of `V`.
    #[inline]
    pub fn gain_over(self, reference: Self) -> Quantity<V, Gain<D>>
    where
        V: Real,
    {
        let ratio = self.value / reference.value;
        if ratio.is_normal() || !is_ordinary(self.value) || !is_ordinary(reference.value) {
            return Quantity::new(ratio.log10());
        }
        // Values of opposite signs have no gain.
        Quantity::new((self.value * reference.value.signum()).log10() - reference.value.abs().log10())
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

fn is_ordinary<V: Float>(value: V) -> bool {
    value.is_finite() && !value.is_zero()
}

/// `value` times 10 to `power`, which by itself may be outside the range of `V`.
fn times_ten_to<V: Float>(value: V, power: V) -> V {
    let factor = ten_to(power);
    if factor.is_normal() || !power.is_finite() {
        return value * factor;
    }
    let two = V::one() + V::one();
    let root = ten_to(power / (two + two));
    if is_ordinary(value) { value * root * root * root * root } else { value }
}

impl<V: Float, D: Dimension> Quantity<V, Level<D>> {
    /// The quantity that has this level.
    #[inline]
    pub fn to_linear(self) -> Quantity<V, D> {
        Quantity::new(ten_to(self.value))
    }
}

impl<V: Float, D: Dimension> Quantity<V, Gain<D>> {
    /// The ratio of two values of `D` that has this gain. For decibels that is a ratio of powers, so to apply them to
    /// a voltage, use [`amplify`](Self::amplify).
    #[inline]
    pub fn to_ratio(self) -> Quantity<V, RatioOf<D>> {
        Quantity::new(ten_to(self.value))
    }

    /// The same as [`to_ratio`](Self::to_ratio).
    #[deprecated(
        note = "20 dB gives 100, which is wrong for a voltage: use `signal.amplify(gain)`, or `to_ratio`"
    )]
    #[inline]
    pub fn to_linear(self) -> Quantity<V, RatioOf<D>> {
        self.to_ratio()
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

impl<V: Real, D: Measure> Quantity<V, D> {
    /// The signal after a gain in decibels, which is right for a power, an amplitude and a level alike. A result
    /// that fits is found even if the gain as a ratio does not.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(qty!(1 V).amplify(qty!(20 dB)), qty!(10 V));
    /// assert_eq!(qty!(1 W).amplify(qty!(20 dB)), qty!(100 W));
    /// assert_eq!(qty!(0 dBV).amplify(qty!(6 dB)), qty!(6 dBV));
    /// ```
    #[inline]
    #[must_use]
    pub fn amplify(self, gain: Quantity<V, Gain<Power>>) -> Self
    where
        D: Signal,
    {
        let decades =
            if D::DECIBELS_PER_DECADE == 20 { gain.value / (V::one() + V::one()) } else { gain.value };
        let is_level = D::UNITS.0.interpretation == Code::LEVEL;
        Self::new(if is_level { self.value + decades } else { times_ten_to(self.value, decades) })
    }
}

impl<V> Quantity<V, Gain<Power>> {
    /// The gain for each unit of `extent`: 16 dB over 80 km is 0.2 dB/km.
    ///
    /// For a plain number the result prints and converts as a gain, but its type is `GainPer<Dimensionless>`. To keep
    /// the type of a gain, divide: `qty!(6 dB) / 2.0`.
    #[inline]
    pub fn per<D: Dimension>(self, extent: Quantity<V, D>) -> Quantity<V, GainPer<D>>
    where
        V: Div<Output = V>,
    {
        Quantity::new(self.value / extent.value)
    }
}
