//! Between temperature points, differences and kelvins that multiply.

use super::Quantity;
use crate::dimension::{Temperature, TemperatureDifference, TemperaturePoint};

impl<V: Copy> Quantity<V, TemperaturePoint> {
    /// How far the point lies above absolute zero: the T of p·V = n·R·T.
    #[inline(always)]
    pub const fn to_absolute(self) -> Quantity<V, Temperature> {
        Quantity::new(self.value)
    }
}

impl<V: Copy> Quantity<V, Temperature> {
    /// The point that lies this far above absolute zero, which can be read in °C or °F.
    #[inline(always)]
    pub const fn to_point(self) -> Quantity<V, TemperaturePoint> {
        Quantity::new(self.value)
    }

    /// The difference of so many kelvins.
    #[inline(always)]
    pub const fn to_difference(self) -> Quantity<V, TemperatureDifference> {
        Quantity::new(self.value)
    }
}

impl<V: Copy> Quantity<V, TemperatureDifference> {
    /// The same kelvins as a `Temperature`, which is what two points subtract to and what products give.
    #[inline(always)]
    pub const fn to_temperature(self) -> Quantity<V, Temperature> {
        Quantity::new(self.value)
    }
}
