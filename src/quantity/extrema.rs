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
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
#[derive(Debug)]
pub enum Each {}

impl Whole {
    /// Whether the value is unordered even with itself.
    #[inline]
    fn is_nan<V: PartialOrd>(value: &V) -> bool {
        value.partial_cmp(value).is_none()
    }

    #[inline]
    pub(crate) fn least<V: PartialOrd>(first: V, second: V) -> V {
        if second < first || Self::is_nan(&first) { second } else { first }
    }

    #[inline]
    pub(crate) fn greatest<V: PartialOrd>(first: V, second: V) -> V {
        if second > first || Self::is_nan(&first) { second } else { first }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn within<V: PartialOrd>(value: V, low: V, high: V) -> V {
        assert!(low <= high, "clamp needs low <= high");
        num_traits::clamp(value, low, high)
    }
}

// nalgebra's matrices are `PartialOrd` too, so that integration has an impl that tells the two apart.
#[cfg(not(feature = "nalgebra"))]
#[diagnostic::do_not_recommend]
impl<V: PartialOrd> Extrema<Whole> for V {
    #[inline]
    fn least(self, other: Self) -> Self {
        Whole::least(self, other)
    }

    #[inline]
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
    /// If `V` is only partly ordered and neither is the lesser, this gives `self`. Code that knows a vector only as
    /// `V: PartialOrd` compares it in that way, as a whole.
    #[inline]
    #[must_use]
    pub fn min<Way>(self, other: Self) -> Self
    where
        V: Extrema<Way>,
    {
        Self::new(self.value.least(other.value))
    }

    /// The greater of the two, and for vectors the greater of each component. A NaN is passed over.
    ///
    /// If neither is the greater, this gives `self`, as [`min`](Self::min) does.
    #[inline]
    #[must_use]
    pub fn max<Way>(self, other: Self) -> Self
    where
        V: Extrema<Way>,
    {
        Self::new(self.value.greatest(other.value))
    }

    /// The nearest value from `low` to `high`, and for vectors that of each component.
    ///
    /// A value that is neither below `low` nor above `high`, such as NaN, stays as it is.
    ///
    /// # Panics
    ///
    /// Unless `low <= high`, as `f64::clamp` does: so if `low` is above `high`, or either is NaN.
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
