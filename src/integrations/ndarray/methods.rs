//! ndarray's methods, with dimensions.
//!
//! They are in a trait because a second inherent `mean` or `dot` would make `Quantity::mean` and its like ambiguous.

use bytemuck::TransparentWrapper;
use ndarray::linalg::Dot;
use ndarray::{
    Array, ArrayBase, ArrayView, ArrayViewMut, Axis, CowArray, Data, DataMut, Dimension as Shape, Ix1,
    NdIndex, RemoveAxis, SliceArg,
};
use num_traits::{FromPrimitive, Signed, Zero};

use super::elements::mapped;
use super::statistics;
use crate::dimension::{Dimension, Linear, Measure, Prod};
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

pub trait Sealed {}

impl<V, D> Sealed for Quantity<V, D> {}

/// Declares the trait and its one impl from the same methods.
macro_rules! extension {
    ($($(#[$doc:meta])* fn $name:ident [$($signature:tt)*] $body:block)*) => {
        /// ndarray's methods for a quantity that holds an array. This trait is sealed.
        ///
        /// Each gives what ndarray's method of that name gives for the values in SI units, and panics where that does.
        /// But the mean of temperatures is summed in `f64`, and a deviation is right even if its square is out of range.
        /// [The module](crate::array) has an example.
        #[allow(clippy::type_complexity, reason = "an alias would hide the dimensions")]
        pub trait ArrayQuantity<T: Copy, S: Data<Elem = T>, I: Shape, D: Measure>: Sealed + Sized {
            $($(#[$doc])* fn $name $($signature)*;)*
        }

        impl<T: Copy, S: Data<Elem = T>, I: Shape, D: Measure> ArrayQuantity<T, S, I, D>
            for Quantity<ArrayBase<S, I, T>, D>
        {
            $(#[inline] #[track_caller] fn $name $($signature)* $body)*
        }
    };
}

extension! {
    /// The numbers of `unit` that this is. An owned array is converted in place. To keep it, call this on its `view`.
    fn value_in [(self, unit: Unit<D>) -> Array<T, I> where T: Real] {
        mapped(self.value, |value| Quantity::<T, D>::new(value).value_in(unit))
    }

    /// The number of elements.
    fn len [(&self) -> usize] { self.value.len() }
    /// Whether there are no elements.
    fn is_empty [(&self) -> bool] { self.value.is_empty() }
    /// The length of each axis.
    fn shape [<'a>(&'a self) -> &'a [usize] where S: 'a, I: 'a, T: 'a] { self.value.shape() }
    /// The length of each axis, as a number or a tuple.
    fn dim [(&self) -> I::Pattern] { self.value.dim() }
    /// The length of each axis, in the form that makes another array.
    fn raw_dim [(&self) -> I] { self.value.raw_dim() }
    /// The number of rows of an array with two axes.
    fn nrows [(&self) -> usize where I: Shape<Smaller = Ix1>] { self.value.len_of(Axis(0)) }
    /// The number of columns of an array with two axes.
    fn ncols [(&self) -> usize where I: Shape<Smaller = Ix1>] { self.value.len_of(Axis(1)) }

    /// The element at `index`, if there is one.
    fn get [(&self, index: impl NdIndex<I>) -> Option<&Quantity<T, D>>] {
        self.value.get(index).map(Quantity::wrap_ref)
    }
    /// The elements, with the last index changing fastest.
    fn iter [<'a>(&'a self) -> impl ExactSizeIterator<Item = &'a Quantity<T, D>> where T: 'a, D: 'a] {
        self.value.iter().map(Quantity::wrap_ref)
    }
    /// The elements, to change them.
    fn iter_mut [<'a>(&'a mut self) -> impl ExactSizeIterator<Item = &'a mut Quantity<T, D>> where S: DataMut, T: 'a, D: 'a] {
        self.value.iter_mut().map(Quantity::wrap_mut)
    }
    /// A function of each element, such as its root or its sine. The result may have another dimension.
    fn mapv [<U, B: Measure>(&self, function: impl FnMut(Quantity<T, D>) -> Quantity<U, B>) -> Quantity<Array<U, I>, B>] {
        let mut function = function;
        Quantity::new(self.value.mapv(|value| function(Quantity::new(value)).value))
    }
    /// Sets every element.
    fn fill [(&mut self, element: Quantity<T, D>) where S: DataMut] { self.value.fill(element.value) }
    /// Copies the elements of `other`, which is broadcast to this shape.
    fn assign [<Z: Data<Elem = T>, J: Shape>(&mut self, other: &Quantity<ArrayBase<Z, J, T>, D>) where S: DataMut] {
        self.value.assign(&other.value)
    }

    /// Borrows the whole array.
    fn view [(&self) -> Quantity<ArrayView<'_, T, I>, D>] { Quantity::new(self.value.view()) }
    /// Borrows the whole array, to change it.
    fn view_mut [(&mut self) -> Quantity<ArrayViewMut<'_, T, I>, D> where S: DataMut] {
        Quantity::new(self.value.view_mut())
    }
    /// An array that owns its elements. They are copied only if they were borrowed or shared.
    fn into_owned [(self) -> Quantity<Array<T, I>, D>] { Quantity::new(self.value.into_owned()) }
    /// Borrows the part that ndarray's `s!` describes.
    fn slice [<P: SliceArg<I>>(&self, part: P) -> Quantity<CowArray<'_, T, P::OutDim>, D>] {
        Quantity::new(self.value.slice(part).into())
    }
    /// Borrows a part, to change it.
    fn slice_mut [<P: SliceArg<I>>(&mut self, part: P) -> Quantity<ArrayViewMut<'_, T, P::OutDim>, D> where S: DataMut] {
        Quantity::new(self.value.slice_mut(part))
    }
    /// Borrows what lies at `index` along `axis`, such as a row or a column.
    fn index_axis [(&self, axis: Axis, index: usize) -> Quantity<CowArray<'_, T, I::Smaller>, D> where I: RemoveAxis] {
        Quantity::new(self.value.index_axis(axis, index).into())
    }
    /// Borrows a row of an array with two axes.
    fn row [(&self, index: usize) -> Quantity<CowArray<'_, T, Ix1>, D> where I: RemoveAxis<Smaller = Ix1>] {
        Quantity::new(self.value.index_axis(Axis(0), index).into())
    }
    /// Borrows a row, to change it.
    fn row_mut [(&mut self, index: usize) -> Quantity<ArrayViewMut<'_, T, Ix1>, D> where S: DataMut, I: RemoveAxis<Smaller = Ix1>] {
        Quantity::new(self.value.index_axis_mut(Axis(0), index))
    }
    /// Borrows a column of an array with two axes.
    fn column [(&self, index: usize) -> Quantity<CowArray<'_, T, Ix1>, D> where I: RemoveAxis<Smaller = Ix1>] {
        Quantity::new(self.value.index_axis(Axis(1), index).into())
    }
    /// Borrows a column, to change it.
    fn column_mut [(&mut self, index: usize) -> Quantity<ArrayViewMut<'_, T, Ix1>, D> where S: DataMut, I: RemoveAxis<Smaller = Ix1>] {
        Quantity::new(self.value.index_axis_mut(Axis(1), index))
    }
    /// Borrows each part along the first axis in turn, such as each row.
    fn outer_iter [<'a>(&'a self) -> impl ExactSizeIterator<Item = Quantity<CowArray<'a, T, I::Smaller>, D>> where I: RemoveAxis, T: 'a] {
        self.value.outer_iter().map(|part| Quantity::new(part.into()))
    }
    /// Borrows the transpose.
    fn t [(&self) -> Quantity<CowArray<'_, T, I>, D>] { Quantity::new(self.value.t().into()) }

    /// The absolute value of each element.
    fn abs [(&self) -> Quantity<Array<T, I>, D> where T: Signed, D: Linear] {
        Quantity::new(self.value.mapv(|value| value.abs()))
    }
    /// The sum of the elements. Points have none.
    fn sum [(&self) -> Quantity<T, D> where T: Zero, D: Linear] { Quantity::new(self.value.sum()) }
    /// The sums along `axis`.
    fn sum_axis [(&self, axis: Axis) -> Quantity<Array<T, I::Smaller>, D> where T: Zero, I: RemoveAxis, D: Linear] {
        Quantity::new(self.value.sum_axis(axis))
    }
    /// The mean, or `None` if there are no elements. Points have one. That of levels is the mean of their decibels.
    fn mean [(&self) -> Option<Quantity<T, D>> where T: Real + FromPrimitive] {
        statistics::mean::<T, I, D>(&self.value).map(Quantity::new)
    }
    /// The means along `axis`, or `None` if its length is zero.
    fn mean_axis [(&self, axis: Axis) -> Option<Quantity<Array<T, I::Smaller>, D>> where T: Real + FromPrimitive, I: RemoveAxis] {
        statistics::mean_axis::<T, I, D>(&self.value, axis).map(Quantity::new)
    }
    /// The standard deviation. `ddof` is 0 for a population and 1 for a sample. That of points is a difference.
    fn std [(&self, ddof: T) -> Quantity<T, D::Difference> where T: Real + FromPrimitive, D::Difference: Linear] {
        Quantity::new(statistics::deviation(&self.value, ddof))
    }
    /// The standard deviations along `axis`.
    fn std_axis [(&self, axis: Axis, ddof: T) -> Quantity<Array<T, I::Smaller>, D::Difference>
        where T: Real + FromPrimitive, I: RemoveAxis, D::Difference: Linear] {
        Quantity::new(statistics::deviation_axis(&self.value, axis, ddof))
    }
    /// The variance, which is the square of [`std`](Self::std). Like any product, it may overflow or underflow.
    fn var [(&self, ddof: T) -> Quantity<T, Prod<D::Difference, D::Difference>>
        where T: Real + FromPrimitive, D::Difference: Dimension] {
        Quantity::new(self.value.var(ddof))
    }
    /// The differences between neighbours along `axis`, taken `times` over.
    ///
    /// # Panics
    ///
    /// Where ndarray's does, and if `times` is zero, which would pass points off as differences.
    fn diff [(&self, times: usize, axis: Axis) -> Quantity<Array<T, I>, D::Difference> where T: Real, D::Difference: Linear] {
        assert!(times > 0, "`diff` must take differences at least once");
        Quantity::new(self.value.diff(times, axis))
    }
    /// The dot product of two vectors, or the product of matrices.
    fn dot [<W, B: Dimension>(&self, other: &Quantity<W, B>) -> Quantity<<ArrayBase<S, I, T> as Dot<W>>::Output, Prod<D, B>>
        where ArrayBase<S, I, T>: Dot<W>, D: Dimension] {
        Quantity::new(Dot::dot(&self.value, &other.value))
    }
}
