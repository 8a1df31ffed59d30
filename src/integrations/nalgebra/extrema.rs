//! `min`, `max` and `clamp` for all that is `PartialOrd`, with matrices taken component by component.

use nalgebra::{Dim, Matrix, RawStorageMut, Scalar};

use crate::dimension::Measure;
use crate::quantity::Quantity;
use crate::quantity::extrema::{Each, Extrema, Whole};

impl<T: Scalar + PartialOrd, R: Dim, C: Dim, S: RawStorageMut<T, R, C>, D: Measure>
    Quantity<Matrix<T, R, C, S>, D>
{
    /// The lesser of each component. It is what [`min`](Self::min) gives, and compiles under the next trait solver too.
    #[must_use]
    pub fn component_min(self, other: Self) -> Self {
        Self::new(Each::least(self.value, other.value))
    }

    /// The greater of each component, as from [`max`](Self::max).
    #[must_use]
    pub fn component_max(self, other: Self) -> Self {
        Self::new(Each::greatest(self.value, other.value))
    }

    /// Each component held between those of `low` and `high`, as by [`clamp`](Self::clamp).
    ///
    /// # Panics
    ///
    /// If a component of `low` is above that of `high`, or either is NaN.
    #[must_use]
    pub fn component_clamp(self, low: Self, high: Self) -> Self {
        Self::new(Each::within(self.value, low.value, high.value))
    }
}

/// Tells a matrix from any other type, by the means that `src/inference.rs` describes: the trait object answers for a
/// matrix, and the impl for the rest. The next trait solver finds both answers for a matrix, and refuses to choose.
pub trait Pick<V, Shape> {
    type Way;
}

impl<P: ?Sized, V> Pick<V, ((), (), (), ())> for P {
    type Way = Whole;
}

/// A way to compare values of `V`.
pub trait Compare<V> {
    fn least(first: V, second: V) -> V;
    fn greatest(first: V, second: V) -> V;
    fn within(value: V, low: V, high: V) -> V;
}

impl<V: PartialOrd> Compare<V> for Whole {
    fn least(first: V, second: V) -> V {
        Self::least(first, second)
    }

    fn greatest(first: V, second: V) -> V {
        Self::greatest(first, second)
    }

    #[track_caller]
    fn within(value: V, low: V, high: V) -> V {
        Self::within(value, low, high)
    }
}

impl<T: Scalar + PartialOrd, R: Dim, C: Dim, S: RawStorageMut<T, R, C>> Compare<Matrix<T, R, C, S>> for Each {
    fn least(mut first: Matrix<T, R, C, S>, second: Matrix<T, R, C, S>) -> Matrix<T, R, C, S> {
        first.zip_apply(&second, |own, other| *own = Whole::least(own.clone(), other));
        first
    }

    fn greatest(mut first: Matrix<T, R, C, S>, second: Matrix<T, R, C, S>) -> Matrix<T, R, C, S> {
        first.zip_apply(&second, |own, other| *own = Whole::greatest(own.clone(), other));
        first
    }

    fn within(
        mut value: Matrix<T, R, C, S>,
        low: Matrix<T, R, C, S>,
        high: Matrix<T, R, C, S>,
    ) -> Matrix<T, R, C, S> {
        value.zip_zip_apply(&low, &high, |own, low, high| *own = Whole::within(own.clone(), low, high));
        value
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<V: PartialOrd, T, R, C, S, Way: Compare<V>> Extrema<(T, R, C, S, Way)> for V
where
    dyn Pick<Matrix<T, R, C, S>, (T, R, C, S), Way = Each>: Pick<V, (T, R, C, S), Way = Way>,
{
    fn least(self, other: Self) -> Self {
        Way::least(self, other)
    }

    fn greatest(self, other: Self) -> Self {
        Way::greatest(self, other)
    }

    #[track_caller]
    fn within(self, low: Self, high: Self) -> Self {
        Way::within(self, low, high)
    }
}
