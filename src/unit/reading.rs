//! Reading and rounding a quantity in a unit.

use num_traits::Float;

use super::Unit;
use super::scale::{Scale, cast};
use crate::dimension::{Linear, Measure};
use crate::quantity::{Quantity, Real};

#[derive(Clone, Copy)]
enum Direction {
    Nearest,
    Down,
    Up,
    TowardZero,
}

/// A value in SI, rounded to a whole number of the unit. `epsilon` is that of the type that stored it.
#[inline]
fn rounded<V: Float>(value: V, epsilon: V, scale: &Scale, direction: Direction) -> V {
    let (number, two) = (scale.number_of(value), V::one() + V::one());
    // The number moves to a whole or half number if the trip through SI explains the distance.
    let nearest = (number * two).round() / two;
    let close = (scale.si_of(nearest) - value).abs() <= two * epsilon * value.abs();
    let number = if close { nearest } else { number };
    scale.si_of(match direction {
        Direction::Nearest => number.round(),
        Direction::Down => number.floor(),
        Direction::Up => number.ceil(),
        Direction::TowardZero => number.trunc(),
    })
}

impl<V: Real, D: Measure> Quantity<V, D> {
    /// The number of `unit` that this is.
    #[inline(always)]
    pub fn value_in(self, unit: Unit<D>) -> V {
        unit.scale.number_of(self.value)
    }

    /// Rounds to the nearest whole number of `unit`, and halves away from zero.
    #[must_use]
    pub fn round_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit.scale, Direction::Nearest)
    }

    /// Rounds down to a whole number of `unit`. What is whole but for rounding error stays as it is.
    #[must_use]
    pub fn floor_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit.scale, Direction::Down)
    }

    /// Rounds up to a whole number of `unit`. What is whole but for rounding error stays as it is, so a foot is 12
    /// inches and not 13.
    #[must_use]
    pub fn ceil_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit.scale, Direction::Up)
    }

    /// Rounds toward zero, to a whole number of `unit`. What is whole but for rounding error stays as it is.
    #[must_use]
    pub fn trunc_in(self, unit: Unit<D>) -> Self {
        self.rounded(&unit.scale, Direction::TowardZero)
    }

    /// What [`trunc_in`](Self::trunc_in) takes away.
    #[must_use]
    pub fn fract_in(self, unit: Unit<D>) -> Self
    where
        D: Linear,
    {
        Self::new(self.value - self.trunc_in(unit).value)
    }

    #[inline]
    fn rounded(self, scale: &Scale, direction: Direction) -> Self {
        // A 16-bit float may not hold the number in the unit, though it holds the result.
        if size_of::<V>() < size_of::<f32>() {
            let wide = |value: V| value.to_f64().unwrap_or(f64::NAN);
            return Self::new(cast(rounded(wide(self.value), wide(V::epsilon()) / 4.0, scale, direction)));
        }
        Self::new(rounded(self.value, V::epsilon(), scale, direction))
    }
}
