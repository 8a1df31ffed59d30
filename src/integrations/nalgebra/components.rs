//! Into and out of the components of a vector or a matrix.

use core::ops::{Index, IndexMut};

use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, Matrix, OMatrix, RawStorage, RealField, SVector, Scalar, Storage};

use crate::dimension::Measure;
use crate::macros::Number;
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

impl<T: RealField, D: Measure, const N: usize> Quantity<SVector<T, N>, D> {
    /// A vector from its components. From bare numbers in a unit, write `qty!(vector mm)`.
    ///
    /// Each kind of vector has its own constructor. `from_components` makes a nalgebra vector, and `from_array`, which
    /// is glam's name, makes a glam vector. Both take an array of quantities of one dimension. `from_entries` makes a
    /// mixed-unit vector, whose entries may differ in dimension, and so it takes a tuple.
    ///
    /// ```
    /// use dimwire::prelude::*;
    /// use nalgebra::Vector3;
    ///
    /// let step = Quantity::from_components([qty!(3 m), qty!(4 m), qty!(0 m)]);
    /// let push = qty!((Vector3::new(2.0, 0.0, 0.0)) kN);
    /// assert_eq!(step.norm(), qty!(5 m));
    /// assert_eq!(push.dot(&step), qty!(6 kJ));
    /// ```
    pub fn from_components(components: [Quantity<T, D>; N]) -> Self {
        Self::new(components.map(Quantity::value).into())
    }

    /// The components.
    pub fn components(&self) -> [Quantity<T, D>; N] {
        core::array::from_fn(|i| Quantity::new(self.value[i].clone()))
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: Storage<T, R, C>, D: Measure> Quantity<Matrix<T, R, C, S>, D> {
    /// The component at `index`, which is a number or a row and a column.
    ///
    /// # Panics
    ///
    /// If there is none there.
    #[track_caller]
    pub fn component<I>(&self, index: I) -> Quantity<T, D>
    where
        Matrix<T, R, C, S>: Index<I, Output = T>,
    {
        Quantity::new(self.value[index].clone())
    }

    /// Replaces the component at `index`.
    ///
    /// # Panics
    ///
    /// If there is none there.
    #[track_caller]
    pub fn set_component<I>(&mut self, index: I, component: Quantity<T, D>)
    where
        Matrix<T, R, C, S>: IndexMut<I, Output = T>,
    {
        self.value[index] = component.value;
    }

    /// The vector or matrix of numbers of `unit` that this is.
    pub fn components_in(&self, unit: Unit<D>) -> OMatrix<T, R, C>
    where
        T: Real,
        DefaultAllocator: Allocator<R, C>,
    {
        self.value.map(|value| Quantity::<T, D>::new(value).value_in(unit))
    }
}

macro_rules! axes {
    ($($length:literal: $($axis:ident = $index:literal)*;)*) => {$(
        impl<T: Scalar, D: Measure> Quantity<SVector<T, $length>, D> {$(
            #[doc = concat!("The ", stringify!($axis), " component.")]
            pub fn $axis(&self) -> Quantity<T, D> {
                self.component($index)
            }
        )*}
    )*};
}

axes! {
    2: x = 0 y = 1;
    3: x = 0 y = 1 z = 2;
}

impl<T: Scalar + Real, R: Dim, C: Dim, S: RawStorage<T, R, C>> Number<Matrix<T, R, C, S>> {
    /// What `qty!` calls for a vector.
    pub fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<OMatrix<T, R, C>, D>
    where
        DefaultAllocator: Allocator<R, C>,
    {
        Quantity::new(self.0.map(|number| unit.of(number).value))
    }
}
