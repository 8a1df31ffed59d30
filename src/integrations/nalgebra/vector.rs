//! Those methods of nalgebra's typed vectors whose names other quantities have too.

use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, OMatrix, RealField};

use crate::dimension::{Dimension, Linear, Measure};
use crate::quantity::Quantity;

mod sealed {
    pub trait Sealed: Sized {}

    impl<V, D> Sealed for crate::quantity::Quantity<V, D> {}
}

/// More methods for a quantity that holds a vector or a matrix of nalgebra. This trait is sealed.
///
/// ```
/// use dimwire::prelude::*;
/// use dimwire::vector::VectorQuantity;
///
/// let step = Quantity::from_components([qty!(3 m), qty!(4 m)]);
/// assert!(step.is_close_to(Quantity::zeros(), qty!(5 m)));
/// assert_eq!(step.sum(), qty!(7 m));
/// ```
pub trait VectorQuantity<T, D: Measure>: sealed::Sealed {
    /// Whether the distance between the two is at most `tolerance`. A NaN is close to nothing.
    #[allow(clippy::wrong_self_convention, reason = "it is called as that of a float quantity is")]
    fn is_close_to(self, other: Self, tolerance: Quantity<T, D::Difference>) -> bool
    where
        D::Difference: Dimension;

    /// The absolute value of each component.
    #[must_use]
    fn abs(&self) -> Self
    where
        D: Linear;

    /// The sum of the components.
    fn sum(&self) -> Quantity<T, D>
    where
        D: Linear;
}

impl<T: RealField, R: Dim, C: Dim, D: Measure> VectorQuantity<T, D> for Quantity<OMatrix<T, R, C>, D>
where
    DefaultAllocator: Allocator<R, C>,
{
    fn is_close_to(self, other: Self, tolerance: Quantity<T, D::Difference>) -> bool
    where
        D::Difference: Dimension,
    {
        // The squares in a norm can underflow, which would make tiny vectors close whatever the tolerance.
        let distance = |step: OMatrix<T, R, C>| step.fold(T::zero(), T::hypot);
        self == other || distance(self.value - other.value) <= tolerance.value
    }

    fn abs(&self) -> Self
    where
        D: Linear,
    {
        Self::new(self.value.abs())
    }

    fn sum(&self) -> Quantity<T, D>
    where
        D: Linear,
    {
        Quantity::new(self.value.sum())
    }
}
