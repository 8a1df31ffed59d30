//! The operators.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::storage::Storage;
use super::{Matrix, SameSpace, Space};
use crate::dimension::Dimension;
use crate::quantity::{Quantity, Scalar};

impl<V: Scalar, R: Space, C: Space> Matrix<V, R, C> {
    #[inline(always)]
    fn combine(&mut self, other: &[V], operation: impl Fn(V, V) -> V) {
        self.values
            .entries_mut()
            .iter_mut()
            .zip(other)
            .for_each(|(own, &other)| *own = operation(*own, other));
    }

    #[inline(always)]
    fn map<Rows: Space>(&self, operation: impl Fn(V) -> V) -> Matrix<V, Rows, C> {
        let mut result = Matrix::<V, Rows, C>::zeros();
        result.combine(self.values.entries(), |_, own| operation(own));
        result
    }
}

/// The product, whose terms are summed in the same order as nalgebra's.
impl<V: Scalar, R: Space, K: SameSpace<L>, L: Space, C: Space> Mul<Matrix<V, L, C>> for Matrix<V, R, K> {
    type Output = Matrix<V, R, C>;

    fn mul(self, right: Matrix<V, L, C>) -> Matrix<V, R, C> {
        let mut product = Matrix::zeros();
        for column in 0..C::LEN {
            for row in 0..R::LEN {
                *product.at_mut(row, column) = self.at(row, 0) * right.at(0, column);
            }
            for k in 1..K::LEN {
                for row in 0..R::LEN {
                    *product.at_mut(row, column) += self.at(row, k) * right.at(k, column);
                }
            }
        }
        product
    }
}

impl<V: Scalar, R: Space, C: Space> AddAssign for Matrix<V, R, C> {
    fn add_assign(&mut self, other: Self) {
        self.combine(other.values.entries(), V::add);
    }
}

impl<V: Scalar, R: Space, C: Space> SubAssign for Matrix<V, R, C> {
    fn sub_assign(&mut self, other: Self) {
        self.combine(other.values.entries(), V::sub);
    }
}

impl<V: Scalar, R: Space, C: Space> Add for Matrix<V, R, C> {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self += other;
        self
    }
}

impl<V: Scalar, R: Space, C: Space> Sub for Matrix<V, R, C> {
    type Output = Self;

    fn sub(mut self, other: Self) -> Self {
        self -= other;
        self
    }
}

impl<V: Scalar, R: Space, C: Space> Neg for Matrix<V, R, C> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(V::neg)
    }
}

impl<V: Scalar, R: Space, C: Space> Mul<V> for Matrix<V, R, C> {
    type Output = Self;

    fn mul(self, number: V) -> Self {
        self.map(|entry| entry * number)
    }
}

impl<V: Scalar, R: Space, C: Space> Div<V> for Matrix<V, R, C> {
    type Output = Self;

    fn div(self, number: V) -> Self {
        self.map(|entry| entry / number)
    }
}

impl<V: Scalar, R: Space, C: Space> MulAssign<V> for Matrix<V, R, C> {
    fn mul_assign(&mut self, number: V) {
        *self = *self * number;
    }
}

impl<V: Scalar, R: Space, C: Space> DivAssign<V> for Matrix<V, R, C> {
    fn div_assign(&mut self, number: V) {
        *self = *self / number;
    }
}

/// A quantity multiplies the dimension of each row, as in A·Δt.
impl<V: Scalar, R: Space, C: Space, D: Dimension> Mul<Quantity<V, D>> for Matrix<V, R, C> {
    type Output = Matrix<V, R::Times<D>, C>;

    fn mul(self, factor: Quantity<V, D>) -> Self::Output {
        self.map(|entry| entry * factor.value)
    }
}

/// A quantity divides the dimension of each row.
impl<V: Scalar, R: Space, C: Space, D: Dimension> Div<Quantity<V, D>> for Matrix<V, R, C> {
    type Output = Matrix<V, R::Over<D>, C>;

    fn div(self, divisor: Quantity<V, D>) -> Self::Output {
        self.map(|entry| entry / divisor.value)
    }
}

macro_rules! numbers_on_the_left {
    ($($float:ty)*) => {$(
        impl<R: Space, C: Space> Mul<Matrix<$float, R, C>> for $float {
            type Output = Matrix<$float, R, C>;

            fn mul(self, matrix: Self::Output) -> Self::Output {
                matrix * self
            }
        }
    )*};
}

numbers_on_the_left!(f32 f64);
