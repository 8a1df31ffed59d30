//! `min`, `max` and `clamp`, which take a number whole and a vector component by component.

use super::Quantity;
use crate::dimension::Measure;

/// A storage type that has a least and a greatest of two values: a number, or a vector. The compiler infers `Way`.
#[diagnostic::on_unimplemented(message = "values of `{Self}` have no order")]
pub trait Extrema<Way>: Sized {
    #[doc(hidden)]
    fn least(self, other: Self) -> Self;
    #[doc(hidden)]
    fn greatest(self, other: Self) -> Self;
    #[doc(hidden)]
    fn within(self, low: Self, high: Self) -> Self;
}

/// The way of comparing a value as a whole.
#[derive(Debug)]
pub enum Whole {}

/// The way of comparing a vector component by component.
#[cfg(any(feature = "glam", feature = "nalgebra"))]
#[derive(Debug)]
pub enum Each {}

impl Whole {
    /// `second` if it is `preferred`, or if `first` is NaN.
    #[inline]
    #[track_caller]
    fn pick<V: PartialOrd>(first: V, second: V, preferred: bool) -> V {
        let is_nan = |value: &V| value.partial_cmp(value).is_none();
        assert!(
            is_nan(&first) || is_nan(&second) || first.partial_cmp(&second).is_some(),
            "{}",
            Self::UNORDERED
        );
        if preferred || is_nan(&first) { second } else { first }
    }

    const UNORDERED: &str = "neither value is the greater; generic code compares a vector as a whole";

    #[inline]
    #[track_caller]
    pub(crate) fn least<V: PartialOrd>(first: V, second: V) -> V {
        let less = second < first;
        Self::pick(first, second, less)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn greatest<V: PartialOrd>(first: V, second: V) -> V {
        let more = second > first;
        Self::pick(first, second, more)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn within<V: PartialOrd>(value: V, low: V, high: V) -> V {
        assert!(low <= high, "clamp needs low <= high");
        let ordered = value.partial_cmp(&low).is_some() && value.partial_cmp(&high).is_some();
        assert!(ordered || value.partial_cmp(&value).is_none(), "{}", Self::UNORDERED);
        num_traits::clamp(value, low, high)
    }
}

// nalgebra's matrices are `PartialOrd` too, so that integration has an impl that tells the two apart.
#[cfg(not(feature = "nalgebra"))]
#[diagnostic::do_not_recommend]
impl<V: PartialOrd> Extrema<Whole> for V {
    #[inline]
    #[track_caller]
    fn least(self, other: Self) -> Self {
        Whole::least(self, other)
    }

    #[inline]
    #[track_caller]
    fn greatest(self, other: Self) -> Self {
        Whole::greatest(self, other)
    }

    #[inline]
    #[track_caller]
    fn within(self, low: Self, high: Self) -> Self {
        Whole::within(self, low, high)
    }
}

impl<V, D: Measure> Quantity<V, D> {
    /// The lesser of the two, and for vectors the lesser of each component. As with `f64::min`, a NaN is passed over.
    ///
    /// # Panics
    ///
    /// If neither is the lesser, and neither is NaN. That takes two vectors, in code that knows them only as
    /// `V: PartialOrd`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn min<Way>(self, other: Self) -> Self
    where
        V: Extrema<Way>,
    {
        Self::new(self.value.least(other.value))
    }

    /// The greater of the two, and for vectors the greater of each component. A NaN is passed over.
    ///
    /// # Panics
    ///
    /// As [`min`](Self::min) does.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn max<Way>(self, other: Self) -> Self
    where
        V: Extrema<Way>,
    {
        Self::new(self.value.greatest(other.value))
    }

    /// The nearest value from `low` to `high`, and for vectors that of each component.
    ///
    /// # Panics
    ///
    /// If `low` is above `high` or either is NaN, as `f64::clamp` does, and as [`min`](Self::min) does.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp<Way>(self, low: Self, high: Self) -> Self
    where
        V: Extrema<Way>,
    {
        Self::new(self.value.within(low.value, high.value))
    }
}
