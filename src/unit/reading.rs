//! Reading and rounding a quantity in a unit.

use super::Unit;
use super::steps::{Direction, whole_number};
use crate::dimension::{Linear, Measure};
use crate::quantity::{Quantity, Real};

impl<V: Real, D: Measure> Quantity<V, D> {
    /// The number of `unit` that this is.
    #[inline(always)]
    pub fn value_in(self, unit: Unit<D>) -> V {
        unit.formula.number_of(self.value)
    }

    /// Rounds to the nearest whole number of `unit`, and halves away from zero.
    ///
    /// In the coherent SI unit this is the float's `round`. In another, what is a half but for rounding error counts
    /// as a half, as [`floor_in`](Self::floor_in) describes.
    #[must_use]
    pub fn round_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit, Direction::Nearest)
    }

    /// Rounds down to a whole number of `unit`. In the coherent SI unit this is the float's `floor`.
    ///
    /// A whole number of another unit is seldom exact in SI. So a value counts as whole if it is how that number is
    /// stored, or if it misses the number by no more than its last bits and by less than 1/64 of the unit. A value
    /// whose last bit is worth more than the unit stays as it is.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!((qty!(0.1 m) + qty!(0.7 m)).floor_in(unit!(dm)), qty!(8 dm));
    /// assert_eq!(qty!(1000000.8_f32 mm).floor_in(unit!(mm)), qty!(1000_f32 m));
    /// ```
    #[must_use]
    pub fn floor_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit, Direction::Down)
    }

    /// Rounds up to a whole number of `unit`. What [`floor_in`](Self::floor_in) counts as whole is not rounded up, so a
    /// foot is 12 inches and not 13.
    #[must_use]
    pub fn ceil_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit, Direction::Up)
    }

    /// Rounds toward zero, to a whole number of `unit`. It counts as whole what [`floor_in`](Self::floor_in) does.
    #[must_use]
    pub fn trunc_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit, Direction::TowardZero)
    }

    /// What [`trunc_in`](Self::trunc_in) takes away. It is zero for a value that counts as whole.
    #[must_use]
    pub fn fract_in(self, unit: Unit<D>) -> Self
    where
        D: Linear,
    {
        let is_whole = self.is_finite() && self.floor_in(unit) == self.ceil_in(unit);
        Self::new(if is_whole { V::zero() } else { self.value - self.trunc_in(unit).value })
    }

    #[inline]
    fn rounded(self, unit: &Unit<D>, direction: Direction) -> Self {
        if unit.formula.is_identity() {
            return Self::new(direction.round(self.value));
        }
        whole_number(self.value, &unit.formula, direction).map_or(self, |number| unit.of(number))
    }
}

impl<D: Measure> Quantity<f64, D> {
    /// [`value_in`](Self::value_in), for a `const`. For the value in SI, write `*quantity.as_value()`.
    pub const fn const_value_in(self, unit: Unit<D>) -> f64 {
        unit.formula.backward(self.value)
    }
}

impl<D: Measure> Quantity<f32, D> {
    /// [`value_in`](Self::value_in), for a `const`.
    pub const fn const_value_in(self, unit: Unit<D>) -> f32 {
        unit.formula.backward_f32(self.value)
    }
}
