//! Products of typed vectors and matrices with scalars, matrices and rotations.
//!
//! Without the feature `glam`, the compiler infers that both factors of a product have one storage type. The bounds on
//! [`Known`] hide each impl here until both types are known, so that it still does.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::Known;
use crate::dimension::{Dimension, Linear, Prod, Quot};
use crate::quantity::Quantity;

/// Two different storage types that multiply.
pub trait Factors {
    /// The storage type of the product.
    type Output;
    fn product(self) -> Self::Output;
}

/// A vector or a matrix, and its scalar.
pub trait Dividend {
    /// The storage type of the quotient.
    type Output;
    fn quotient(self) -> Self::Output;
}

/// Multiplies a vector or a matrix by a scalar quantity, or a typed matrix by a vector.
#[diagnostic::do_not_recommend]
impl<V, W, A: Dimension, B: Dimension> Mul<Quantity<W, B>> for Quantity<V, A>
where
    (V, W): Factors,
    (): Known<V> + Known<W>,
{
    type Output = Quantity<<(V, W) as Factors>::Output, Prod<A, B>>;

    #[inline]
    fn mul(self, other: Quantity<W, B>) -> Self::Output {
        Quantity::new((self.value, other.value).product())
    }
}

/// Divides a vector or a matrix by a scalar quantity.
#[diagnostic::do_not_recommend]
impl<V, W, A: Dimension, B: Dimension> Div<Quantity<W, B>> for Quantity<V, A>
where
    (V, W): Dividend,
    (): Known<V> + Known<W>,
{
    type Output = Quantity<<(V, W) as Dividend>::Output, Quot<A, B>>;

    #[inline]
    fn div(self, scalar: Quantity<W, B>) -> Self::Output {
        Quantity::new((self.value, scalar.value).quotient())
    }
}

/// A vector or a matrix.
pub trait Scalable {
    /// The type of the numbers that scale it.
    type Scalar;
}

macro_rules! scalars {
    ($($scalar:ident)*) => {$(
        scalars!(@number $scalar: Mul mul MulAssign mul_assign);
        scalars!(@number $scalar: Div div DivAssign div_assign);

        /// Scales a vector or a matrix by a number.
        impl<V: Scalable<Scalar = $scalar> + Mul<$scalar, Output = V>, D: Linear> Mul<Quantity<V, D>> for $scalar
        where
            (): Known<V>,
        {
            type Output = Quantity<V, D>;

            #[inline]
            fn mul(self, vector: Quantity<V, D>) -> Self::Output {
                Quantity::new(vector.value * self)
            }
        }
    )*};
    (@number $scalar:ident: $trait:ident $method:ident $assign:ident $in_place:ident) => {
        /// Scales a vector or a matrix by a number.
        impl<V: Scalable<Scalar = $scalar> + $trait<$scalar, Output = V>, D: Linear> $trait<$scalar> for Quantity<V, D>
        where
            (): Known<V>,
        {
            type Output = Self;

            #[inline]
            fn $method(self, number: $scalar) -> Self {
                Self::new(self.value.$method(number))
            }
        }

        /// Scales a vector or a matrix in place by a number.
        impl<V: Scalable<Scalar = $scalar> + $assign<$scalar>, D: Linear> $assign<$scalar> for Quantity<V, D>
        where
            (): Known<V>,
        {
            #[inline]
            fn $in_place(&mut self, number: $scalar) {
                self.value.$in_place(number);
            }
        }
    };
}

scalars!(f32 f64);
