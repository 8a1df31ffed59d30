//! Lengths, directions and rotations.

use nalgebra::allocator::Allocator;
use nalgebra::{
    DefaultAllocator, Dim, Matrix3, OMatrix, OVector, RealField, SMatrix, UnitQuaternion, Vector3,
};

use super::operand::{Factor, Operand};
use crate::dimension::{Angle, Dimension, Dimensionless, Measure, Prod};
use crate::quantity::Quantity;

impl<T: RealField, N: Dim, D: Dimension> Quantity<OVector<T, N>, D>
where
    DefaultAllocator: Allocator<N>,
{
    /// The length. As in nalgebra, it is the root of the squares' sum, which must fit `T` in SI units.
    pub fn norm(&self) -> Quantity<T, D> {
        Quantity::new(self.value.norm())
    }

    /// The square of the length.
    pub fn norm_squared(&self) -> Quantity<T, Prod<D, D>> {
        Quantity::new(self.value.norm_squared())
    }

    /// The direction, as a vector of length one. That of a zero vector is NaN. It divides by [`norm`](Self::norm).
    pub fn normalize(&self) -> Quantity<OVector<T, N>, Dimensionless> {
        Quantity::new(self.value.normalize())
    }

    /// The dot product, with a typed vector or a plain direction.
    pub fn dot<B: Factor>(&self, other: &impl Operand<OVector<T, N>, B>) -> Quantity<T, B::Scaling<D>> {
        Quantity::new(self.value.dot(other.vector()))
    }

    /// The smaller angle between the two, whatever they measure. The other may be a plain direction.
    pub fn angle<B: Factor>(&self, other: &impl Operand<OVector<T, N>, B>) -> Quantity<T, Angle> {
        Quantity::new(self.value.angle(other.vector()))
    }
}

impl<T: RealField, D: Dimension> Quantity<Vector3<T>, D> {
    /// The cross product, with a typed vector or a plain direction.
    ///
    /// A lever × a force is in N·m, and [`per_radian`](Self::per_radian) makes that a torque.
    pub fn cross<B: Factor>(
        &self,
        other: &impl Operand<Vector3<T>, B>,
    ) -> Quantity<Vector3<T>, B::Scaling<D>> {
        Quantity::new(self.value.cross(other.vector()))
    }

    /// The matrix that multiplies a vector as this one's cross product does.
    pub fn cross_matrix(&self) -> Quantity<Matrix3<T>, D> {
        Quantity::new(self.value.cross_matrix())
    }
}

impl<T: RealField> Quantity<Vector3<T>, Angle> {
    /// The rotation about this vector, by its length. An angular velocity times a time is such a vector.
    pub fn to_rotation(&self) -> UnitQuaternion<T> {
        UnitQuaternion::from_scaled_axis(self.value.clone())
    }

    /// The axis of a rotation times its angle, which is at most half a turn.
    pub fn from_rotation(rotation: &UnitQuaternion<T>) -> Self {
        Self::new(rotation.scaled_axis())
    }
}

impl<T: RealField, R: Dim, C: Dim, D: Measure> Quantity<OMatrix<T, R, C>, D>
where
    DefaultAllocator: Allocator<R, C>,
{
    /// The transpose.
    pub fn transpose(&self) -> Quantity<OMatrix<T, C, R>, D>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        Quantity::new(self.value.transpose())
    }
}

impl<T: RealField, N: Dim, D: Dimension> Quantity<OMatrix<T, N, N>, D>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    /// A diagonal matrix, such as the inertia tensor about the principal axes.
    pub fn from_diagonal(diagonal: &Quantity<OVector<T, N>, D>) -> Self {
        Self::new(OMatrix::<T, N, N>::from_diagonal(&diagonal.value))
    }
}

impl<T: RealField, D: Dimension, const R: usize, const C: usize> Quantity<SMatrix<T, R, C>, D> {
    /// The matrix product, for any fixed sizes. `*` gives it too, for a square matrix times a like one, and for a
    /// matrix times a vector of 2 to 6 components or of dynamic size.
    pub fn matrix_mul<B: Dimension, const K: usize>(
        &self,
        other: &Quantity<SMatrix<T, C, K>, B>,
    ) -> Quantity<SMatrix<T, R, K>, Prod<D, B>> {
        Quantity::new(&self.value * &other.value)
    }
}
