//! Between temperature points and kelvins that multiply.

use super::Quantity;
use crate::dimension::{Temperature, TemperaturePoint};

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
}
