//! Making an array, and reaching its elements.

use core::ops::{Index, IndexMut};

use bytemuck::TransparentWrapper;
use ndarray::{
    Array, Array1, ArrayBase, Data, DataMut, Dimension as Shape, NdIndex, ShapeBuilder, ShapeError,
    StrideShape,
};

use crate::dimension::Measure;
use crate::macros::expansion::Number;
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

/// `change` applied to each element, in the array's own memory if it has any.
pub(super) fn mapped<T: Copy, S: Data<Elem = T>, I: Shape>(
    array: ArrayBase<S, I, T>,
    change: impl FnMut(T) -> T,
) -> Array<T, I> {
    match array.try_into_owned_nocopy() {
        Ok(owned) => owned.mapv_into(change),
        Err(borrowed) => borrowed.mapv(change),
    }
}

impl<T: Real, D: Measure> Quantity<Array1<T>, D> {
    /// `count` evenly spaced values from `start` to `end`, both included.
    pub fn linspace(start: Quantity<T, D>, end: Quantity<T, D>, count: usize) -> Self {
        Self::new(Array1::linspace(start.value, end.value, count))
    }

    /// Values `step` apart, from `start` and before `end`. As with ndarray's `range`, rounding decides whether a value
    /// that would fall on `end` is there, so prefer [`linspace`](Self::linspace) where the count matters.
    pub fn range(start: Quantity<T, D>, end: Quantity<T, D>, step: Quantity<T, D::Difference>) -> Self
    where
        D::Difference: Measure,
    {
        Self::new(Array1::range(start.value, end.value, step.value))
    }
}

impl<T: Clone, I: Shape, D: Measure> Quantity<Array<T, I>, D> {
    /// An array of the given shape, with `element` everywhere.
    pub fn from_elem(shape: impl ShapeBuilder<Dim = I>, element: Quantity<T, D>) -> Self {
        Self::new(Array::from_elem(shape, element.value))
    }

    /// An array of the given shape, filled from `elements`.
    ///
    /// # Errors
    ///
    /// The shape does not fit the number of elements.
    pub fn from_shape_vec(
        shape: impl Into<StrideShape<I>>,
        elements: impl IntoIterator<Item = Quantity<T, D>>,
    ) -> Result<Self, ShapeError> {
        Array::from_shape_vec(shape, elements.into_iter().map(Quantity::value).collect()).map(Self::new)
    }
}

// In a trait, this would be ambiguous with `ToOwned`.
impl<T: Clone, S: Data<Elem = T>, I: Shape, D: Measure> Quantity<ArrayBase<S, I, T>, D> {
    /// A copy that owns its elements.
    pub fn to_owned(&self) -> Quantity<Array<T, I>, D> {
        Quantity::new(self.value.to_owned())
    }
}

/// Collects quantities into one array.
impl<T, D: Measure> FromIterator<Quantity<T, D>> for Quantity<Array1<T>, D> {
    fn from_iter<Q: IntoIterator<Item = Quantity<T, D>>>(quantities: Q) -> Self {
        Self::new(quantities.into_iter().map(Quantity::value).collect())
    }
}

/// The element at an index. It panics if there is none there.
impl<T, S: Data<Elem = T>, I: Shape, At: NdIndex<I>, D: Measure> Index<At>
    for Quantity<ArrayBase<S, I, T>, D>
{
    type Output = Quantity<T, D>;

    #[track_caller]
    fn index(&self, index: At) -> &Quantity<T, D> {
        Quantity::wrap_ref(&self.value[index])
    }
}

/// The element at an index, to change it. It panics if there is none there.
impl<T, S: DataMut<Elem = T>, I: Shape, At: NdIndex<I>, D: Measure> IndexMut<At>
    for Quantity<ArrayBase<S, I, T>, D>
{
    #[track_caller]
    fn index_mut(&mut self, index: At) -> &mut Quantity<T, D> {
        Quantity::wrap_mut(&mut self.value[index])
    }
}

impl<T: Real, S: Data<Elem = T>, I: Shape> Number<ArrayBase<S, I, T>> {
    /// What `qty!` calls for an array.
    pub fn in_unit<D: Measure>(self, unit: &Unit<D>) -> Quantity<Array<T, I>, D> {
        Quantity::new(mapped(self.0, |number| unit.of(number).value))
    }
}
