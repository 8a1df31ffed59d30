//! nalgebra: a fixed-size vector or matrix as the stored value.

use nalgebra::{RealField, SMatrix, SVector, Vector3};

use super::real_scalars::real_scalars;
use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Prod, Quot};
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

impl<T: RealField, D: Measure, const N: usize> Quantity<SVector<T, N>, D> {
    /// A vector from its components.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let step = Quantity::from_components([qty!(3 m), qty!(4 m), qty!(0 m)]);
    /// let push = Quantity::from_components([qty!(2 N), qty!(0 N), qty!(0 N)]);
    /// assert_eq!(step.norm(), qty!(5 m));
    /// assert_eq!(push.dot(&step), qty!(6 J));
    /// ```
    pub fn from_components(components: [Quantity<T, D>; N]) -> Self {
        Self::new(components.map(Quantity::value).into())
    }

    /// The components.
    pub fn components(&self) -> [Quantity<T, D>; N] {
        core::array::from_fn(|i| Quantity::new(self.value[i].clone()))
    }

    /// The vector of numbers of `unit` that this is.
    pub fn components_in(&self, unit: Unit<D>) -> SVector<T, N>
    where
        T: Real,
    {
        self.value.map(|value| Quantity::<T, D>::new(value).value_in(unit))
    }
}

impl<T: RealField, D: Dimension, const N: usize> Quantity<SVector<T, N>, D> {
    /// The length.
    pub fn norm(&self) -> Quantity<T, D> {
        Quantity::new(self.value.norm())
    }

    /// The square of the length.
    pub fn norm_squared(&self) -> Quantity<T, Prod<D, D>> {
        Quantity::new(self.value.norm_squared())
    }

    /// The direction, as a vector of length one.
    pub fn normalize(&self) -> Quantity<SVector<T, N>, Dimensionless> {
        Quantity::new(self.value.normalize())
    }

    /// The dot product.
    pub fn dot<B: Dimension>(&self, other: &Quantity<SVector<T, N>, B>) -> Quantity<T, Prod<D, B>> {
        Quantity::new(self.value.dot(&other.value))
    }
}

impl<T: RealField, D: Dimension> Quantity<Vector3<T>, D> {
    /// The cross product. A lever × a force is in N·m, and [`per_radian`](Self::per_radian) makes that a torque.
    pub fn cross<B: Dimension>(&self, other: &Quantity<Vector3<T>, B>) -> Quantity<Vector3<T>, Prod<D, B>> {
        Quantity::new(self.value.cross(&other.value))
    }
}

impl<T: RealField, D: Dimension, const R: usize, const C: usize> Quantity<SMatrix<T, R, C>, D> {
    /// The matrix product, such as an inertia tensor times an angular velocity.
    pub fn matrix_mul<B: Dimension, const K: usize>(
        &self,
        other: &Quantity<SMatrix<T, C, K>, B>,
    ) -> Quantity<SMatrix<T, R, K>, Prod<D, B>> {
        Quantity::new(&self.value * &other.value)
    }
}

real_scalars!([const R: usize, const C: usize] SMatrix<_, R, C>);
