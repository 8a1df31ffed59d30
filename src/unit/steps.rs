//! The whole number of a unit that a value in SI rounds to.

use num_traits::Float;

use super::formula::{Formula, cast};

/// The most that is put down to rounding error, as a part of the unit.
const MOST_SLACK: f64 = 1.0 / 64.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Nearest,
    Down,
    Up,
    TowardZero,
}

impl Direction {
    #[inline]
    pub(super) fn round<V: Float>(self, number: V) -> V {
        match self {
            Self::Nearest => number.round(),
            Self::Down => number.floor(),
            Self::Up => number.ceil(),
            Self::TowardZero => number.trunc(),
        }
    }
}

/// The whole number of the unit, unless `value` is not finite or is too coarse to have a fraction of it.
#[inline]
pub(super) fn whole_number<V: Float>(value: V, formula: &Formula, direction: Direction) -> Option<V> {
    if size_of::<V>() >= size_of::<f64>() {
        // The value may be off by one epsilon, and so may the whole number that it is compared with.
        let error = V::epsilon() + V::epsilon();
        let number =
            Counted { value, error, formula }.round(direction, |number| formula.si_of(number) == value);
        return (number.abs() <= cast::<V>(2.0) / V::epsilon()).then_some(number);
    }
    // In `f64`, the count adds no error of its own.
    let (wide, epsilon) = (value.to_f64()?, V::epsilon().to_f64()?);
    let is_stored =
        |number| formula.si_of(cast::<V>(number)) == value || cast::<V>(formula.si_of(number)) == value;
    let number = Counted { value: wide, error: epsilon, formula }.round(direction, is_stored);
    if number.abs() > 2.0 / epsilon { None } else { V::from(number).filter(|number| number.is_finite()) }
}

/// A value in SI that is to be counted in a unit.
struct Counted<'a, V> {
    value: V,
    /// The relative error that rounding may have left in the value.
    error: V,
    formula: &'a Formula,
}

impl<V: Float> Counted<'_, V> {
    /// `is_stored` says whether a number of the unit is stored as this very value.
    #[inline]
    fn round(&self, direction: Direction, is_stored: impl Fn(V) -> bool) -> V {
        let number = self.formula.number_of(self.value);
        let stands_for = |candidate: V| {
            let is_close =
                (self.formula.si_of(candidate) - self.value).abs() <= self.error * self.value.abs();
            is_stored(candidate) || (is_close && (candidate - number).abs() < cast(MOST_SLACK))
        };
        if stands_for(number.round()) {
            return number.round();
        }
        let half = number.trunc() + cast::<V>(0.5).copysign(number);
        let is_half = match direction {
            Direction::Nearest => !half.fract().is_zero() && stands_for(half),
            // A number that has underflowed still lies between zero and one.
            _ => number.is_zero(),
        };
        direction.round(if is_half { half } else { number })
    }
}
