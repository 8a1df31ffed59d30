//! approx. A tolerance is a bare number in coherent SI, because approx uses one type for absolute and relative ones.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::quantity::Quantity;

/// An `epsilon` is in the coherent SI unit. The default is about 2e-16 of it, so set one for picofarads.
impl<V: AbsDiffEq, D> AbsDiffEq for Quantity<V, D> {
    type Epsilon = V::Epsilon;

    fn default_epsilon() -> V::Epsilon {
        V::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
        self.value.abs_diff_eq(&other.value, epsilon)
    }
}

impl<V: RelativeEq, D> RelativeEq for Quantity<V, D> {
    fn default_max_relative() -> V::Epsilon {
        V::default_max_relative()
    }

    fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
        self.value.relative_eq(&other.value, epsilon, max_relative)
    }
}

impl<V: UlpsEq, D> UlpsEq for Quantity<V, D> {
    fn default_max_ulps() -> u32 {
        V::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
        self.value.ulps_eq(&other.value, epsilon, max_ulps)
    }
}
