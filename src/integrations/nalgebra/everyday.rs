//! nalgebra's everyday methods of vectors and matrices, beyond lengths and products.

use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, OMatrix, OVector, RealField, SMatrix, Vector2, Vector3};

use super::operand::{Factor, Operand};
use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Prod, Quot};
use crate::quantity::Quantity;

impl<T: RealField, D: Measure, const R: usize, const C: usize> Quantity<SMatrix<T, R, C>, D> {
    /// Zero in every component. Points have none.
    pub fn zeros() -> Self
    where
        D: Linear,
    {
        Self::new(SMatrix::zeros())
    }

    /// The same quantity in every component.
    pub fn repeat(component: Quantity<T, D>) -> Self {
        Self::new(SMatrix::repeat(component.value))
    }
}

impl<T: RealField, N: Dim, D: Measure> Quantity<OVector<T, N>, D>
where
    DefaultAllocator: Allocator<N>,
{
    /// The distance between the two. Points have one.
    pub fn metric_distance(&self, other: &Self) -> Quantity<T, D::Difference>
    where
        D::Difference: Dimension,
    {
        Quantity::new(self.value.metric_distance(&other.value))
    }

    /// The vector that lies `share` of the way to `other`. Points have one.
    #[must_use]
    pub fn lerp(&self, other: &Self, share: T) -> Self
    where
        D::Difference: Linear,
    {
        Self::new(self.value.lerp(&other.value, share))
    }
}

impl<T: RealField, N: Dim, D: Dimension> Quantity<OVector<T, N>, D>
where
    DefaultAllocator: Allocator<N>,
{
    /// The length, as from [`norm`](Self::norm).
    pub fn magnitude(&self) -> Quantity<T, D> {
        Quantity::new(self.value.magnitude())
    }

    /// The square of the length.
    pub fn magnitude_squared(&self) -> Quantity<T, Prod<D, D>> {
        Quantity::new(self.value.magnitude_squared())
    }

    /// The vector, shortened to the length `most` if it is longer.
    #[must_use]
    pub fn cap_magnitude(&self, most: Quantity<T, D>) -> Self {
        Self::new(self.value.cap_magnitude(most.value))
    }

    /// Changes the length and keeps the direction. A zero vector becomes NaN.
    pub fn set_magnitude(&mut self, magnitude: Quantity<T, D>) {
        self.value.set_magnitude(magnitude.value);
    }

    /// The direction, or `None` if the length is at most `least`.
    pub fn try_normalize(&self, least: Quantity<T, D>) -> Option<Quantity<OVector<T, N>, Dimensionless>> {
        self.value.try_normalize(least.value).map(Quantity::new)
    }
}

#[allow(clippy::type_complexity, reason = "an alias would hide the dimension")]
impl<T: RealField, R: Dim, C: Dim, D: Dimension> Quantity<OMatrix<T, R, C>, D>
where
    DefaultAllocator: Allocator<R, C>,
{
    /// The product of each component with that of `other`, which is typed or plain.
    pub fn component_mul<B: Factor>(
        &self,
        other: &impl Operand<OMatrix<T, R, C>, B>,
    ) -> Quantity<OMatrix<T, R, C>, B::Scaling<D>> {
        Quantity::new(self.value.component_mul(other.vector()))
    }

    /// The quotient of each component and that of `other`.
    pub fn component_div<B: Dimension>(
        &self,
        other: &Quantity<OMatrix<T, R, C>, B>,
    ) -> Quantity<OMatrix<T, R, C>, Quot<D, B>> {
        Quantity::new(self.value.component_div(&other.value))
    }

    /// The largest absolute value of a component.
    pub fn amax(&self) -> Quantity<T, D> {
        Quantity::new(self.value.amax())
    }

    /// The smallest absolute value of a component.
    pub fn amin(&self) -> Quantity<T, D> {
        Quantity::new(self.value.amin())
    }
}

impl<T: RealField, N: Dim, D: Dimension> Quantity<OMatrix<T, N, N>, D>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    /// The diagonal. It panics if a matrix of dynamic size is not square.
    pub fn diagonal(&self) -> Quantity<OVector<T, N>, D> {
        Quantity::new(self.value.diagonal())
    }

    /// The sum of the diagonal. It panics if a matrix of dynamic size is not square.
    pub fn trace(&self) -> Quantity<T, D> {
        Quantity::new(self.value.trace())
    }
}

impl<T: RealField, D: Dimension> Quantity<Vector2<T>, D> {
    /// The cross product in the plane, with a typed vector or a plain direction.
    pub fn perp<B: Factor>(&self, other: &impl Operand<Vector2<T>, B>) -> Quantity<T, B::Scaling<D>> {
        Quantity::new(self.value.perp(other.vector()))
    }
}

impl<T: RealField, D: Measure> Quantity<Vector2<T>, D> {
    /// The vector with a third component.
    pub fn push(&self, z: Quantity<T, D>) -> Quantity<Vector3<T>, D> {
        Quantity::new(self.value.push(z.value))
    }
}

impl<T: RealField, D: Measure> Quantity<Vector3<T>, D> {
    /// The first two components.
    pub fn xy(&self) -> Quantity<Vector2<T>, D> {
        Quantity::new(self.value.xy())
    }
}
