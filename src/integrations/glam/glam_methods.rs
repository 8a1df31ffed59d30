//! Those of glam's methods whose names other quantities have too. Import them with `use dimwire::glam_methods::*`.
//!
//! All the rest are methods of [`Quantity`] itself. Each calls glam's method of the same name. The traits are sealed.

#![allow(clippy::wrong_self_convention, reason = "glam takes these by value")]

use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Prod, Quot, Sqrt};
use crate::quantity::Quantity;

mod sealed {
    pub trait Sealed: Sized {}

    impl<V, D> Sealed for crate::quantity::Quantity<V, D> {}
}

use sealed::Sealed;

/// The questions that a vector, a matrix or a rotation answers, where `S` is its scalar.
pub trait FloatMethods<S, D: Measure>: Sealed {
    /// Whether any component is NaN.
    fn is_nan(self) -> bool;
    /// Whether every component is finite.
    fn is_finite(self) -> bool;
    /// Whether each component is within `max_abs_diff` of the other's.
    fn abs_diff_eq(self, rhs: Self, max_abs_diff: Quantity<S, D::Difference>) -> bool;
}

/// The methods that points have as well as vectors, where `S` is the scalar.
pub trait PointMethods<S, D: Measure>: Sealed {
    /// The point halfway between the two.
    fn midpoint(self, rhs: Self) -> Self;
    /// Whether the distance between the two is at most `tolerance`. A NaN is close to nothing.
    fn is_close_to(self, rhs: Self, tolerance: Quantity<S, D::Difference>) -> bool;
}

/// The methods of vectors and matrices whose measure has a true zero.
pub trait LinearMethods<V, D: Linear>: Sealed {
    /// All zeros. Name the type, as in `Quantity::<Vec3, Length>::ZERO`: a bare `Quantity::ZERO` is a number.
    const ZERO: Self;
    /// The absolute value of each component.
    fn abs(self) -> Self;
    /// 1 over each component. For the inverse of a matrix, call `inverse`.
    fn recip(self) -> Quantity<V, Quot<Dimensionless, D>>
    where
        D: Dimension;
}

/// The methods that work on each component of a vector.
pub trait VectorMethods<V, D: Dimension>: Sealed {
    /// The sign of each component.
    fn signum(self) -> Quantity<V, Dimensionless>;
    /// These magnitudes with the signs of `rhs`.
    fn copysign<B: Linear>(self, rhs: Quantity<V, B>) -> Self;
    /// The remainders that are never negative.
    fn rem_euclid(self, rhs: Self) -> Self;
    /// The whole number of times that each component of `rhs` goes in.
    fn div_euclid(self, rhs: Self) -> Quantity<V, Dimensionless>;
    /// `self * a + b`, rounded once.
    fn mul_add<B: Dimension>(self, a: Quantity<V, B>, b: Quantity<V, Prod<D, B>>) -> Quantity<V, Prod<D, B>>;
    /// The square root of each component.
    fn sqrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Sqrt<Output = R>;
}

/// The trigonometry of a vector of angles.
pub trait AngleMethods<V>: Sealed {
    /// The sine of each component.
    fn sin(self) -> Quantity<V, Dimensionless>;
    /// The cosine of each component.
    fn cos(self) -> Quantity<V, Dimensionless>;
    /// The sines and the cosines.
    fn sin_cos(self) -> (Quantity<V, Dimensionless>, Quantity<V, Dimensionless>);
}

/// The methods of a matrix `M`.
pub trait MatrixMethods<M, D: Dimension>: Sealed {
    /// The vector of a diagonal.
    type Diagonal;
    /// The matrix with this diagonal, and zeros elsewhere.
    fn from_diagonal(diagonal: Quantity<Self::Diagonal, D>) -> Self;
    /// The transpose.
    fn transpose(self) -> Self;
    /// The inverse, unless glam finds the determinant to be zero.
    fn try_inverse(self) -> Option<Quantity<M, Quot<Dimensionless, D>>>;
}

/// The methods of a quaternion.
pub trait RotationMethods: Sealed {
    /// The same rotation, with a length of one.
    fn normalize(self) -> Self;
}
