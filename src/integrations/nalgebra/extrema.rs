//! `min`, `max` and `clamp` for all that is `PartialOrd`, with matrices taken component by component.

use nalgebra::{Dim, Matrix, RawStorageMut, Scalar};

use crate::quantity::extrema::{Each, Extrema, Whole};

/// Tells a matrix from any other type, as [`Prefer`](crate::inference::Prefer) tells types apart: the trait object
/// answers for a matrix, and the impl for the rest.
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
    #[inline]
    #[track_caller]
    fn least(first: V, second: V) -> V {
        Self::least(first, second)
    }

    #[inline]
    #[track_caller]
    fn greatest(first: V, second: V) -> V {
        Self::greatest(first, second)
    }

    #[inline]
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
    #[inline]
    #[track_caller]
    fn least(self, other: Self) -> Self {
        Way::least(self, other)
    }

    #[inline]
    #[track_caller]
    fn greatest(self, other: Self) -> Self {
        Way::greatest(self, other)
    }

    #[inline]
    #[track_caller]
    fn within(self, low: Self, high: Self) -> Self {
        Way::within(self, low, high)
    }
}
