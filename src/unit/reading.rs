//! Reading and rounding a quantity in a unit.

use crate::dimension::Measure;
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

impl<V, D: Measure> Quantity<V, D> {
    /// The number of `unit` that this is.
    #[inline(always)]
    pub fn value_in(self, unit: Unit<D>) -> V
    where
        V: Real,
    {
        unit.scale.number_of(self.value)
    }

    /// Rounds to the nearest whole number of `unit`, and halves away from zero.
    #[must_use]
    pub fn round_in(self, unit: Unit<D>) -> Self
    where
        V: Real,
    {
        unit.of(self.snapped_in(&unit).round())
    }

    /// Rounds down to a whole number of `unit`. What is whole but for rounding error stays as it is.
    #[must_use]
    pub fn floor_in(self, unit: Unit<D>) -> Self
    where
        V: Real,
    {
        unit.of(self.snapped_in(&unit).floor())
    }

    /// Rounds up to a whole number of `unit`. What is whole but for rounding error stays as it is, so a foot is 12
    /// inches and not 13.
    #[must_use]
    pub fn ceil_in(self, unit: Unit<D>) -> Self
    where
        V: Real,
    {
        unit.of(self.snapped_in(&unit).ceil())
    }

    /// The number of `unit`, moved to a whole or half number if the trip through SI explains the distance.
    pub(crate) fn snapped_in(self, unit: &Unit<D>) -> V
    where
        V: Real,
    {
        let (number, two) = (unit.scale.number_of(self.value), V::one() + V::one());
        let nearest = (number * two).round() / two;
        let close = (unit.scale.si_of(nearest) - self.value).abs() <= two * V::epsilon() * self.value.abs();
        if close { nearest } else { number }
    }
}
