//! Products of typed vectors with scalars, matrices and rotations.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use nalgebra::allocator::Allocator;
use nalgebra::{
    DefaultAllocator, Dim, Matrix, OMatrix, RealField, Rotation, SMatrix, SVector, Storage, StorageMut, Unit,
    UnitComplex, UnitQuaternion, Vector2, Vector3,
};

use crate::dimension::{Dimension, Dimensionless, Linear, Prod, Quot};
use crate::quantity::Quantity;

macro_rules! by_scalar {
    ($($trait:ident $method:ident $assign:ident $in_place:ident $result:ident;)*) => {$(
        /// Scales by a number.
        impl<T: RealField, R: Dim, C: Dim, S: Storage<T, R, C>, D: Linear> $trait<T> for Quantity<Matrix<T, R, C, S>, D>
        where
            DefaultAllocator: Allocator<R, C>,
        {
            type Output = Quantity<OMatrix<T, R, C>, D>;

            fn $method(self, number: T) -> Self::Output {
                Quantity::new(self.value.$method(number))
            }
        }

        /// Scales in place by a number.
        impl<T: RealField, R: Dim, C: Dim, S: StorageMut<T, R, C>, D: Linear> $assign<T> for Quantity<Matrix<T, R, C, S>, D> {
            fn $in_place(&mut self, number: T) {
                self.value.$in_place(number);
            }
        }

        /// Scales in place by a dimensionless quantity.
        impl<T: RealField, R: Dim, C: Dim, S: StorageMut<T, R, C>, D: Linear> $assign<Quantity<T, Dimensionless>>
            for Quantity<Matrix<T, R, C, S>, D>
        {
            fn $in_place(&mut self, number: Quantity<T, Dimensionless>) {
                self.value.$in_place(number.value);
            }
        }

        by_scalar!($trait $method $result: Quantity<Matrix<T, R, C, S>, A>, |it| it.value);
        by_scalar!($trait $method $result: &Quantity<Matrix<T, R, C, S>, A>, |it| &it.value);
    )*};
    ($trait:ident $method:ident $result:ident: $left:ty, |$it:ident| $value:expr) => {
        /// Multiplies or divides by a scalar quantity.
        impl<T: RealField, R: Dim, C: Dim, S: Storage<T, R, C>, A: Dimension, B: Dimension> $trait<Quantity<T, B>> for $left
        where
            DefaultAllocator: Allocator<R, C>,
        {
            type Output = Quantity<OMatrix<T, R, C>, $result<A, B>>;

            fn $method(self, scalar: Quantity<T, B>) -> Self::Output {
                let $it = self;
                Quantity::new($value.$method(scalar.value))
            }
        }
    };
}

by_scalar! {
    Mul mul MulAssign mul_assign Prod;
    Div div DivAssign div_assign Quot;
}

/// Multiplies a scalar quantity by a typed vector or matrix.
impl<T: RealField, R: Dim, C: Dim, S: Storage<T, R, C>, A: Dimension, B: Dimension>
    Mul<Quantity<Matrix<T, R, C, S>, B>> for Quantity<T, A>
where
    DefaultAllocator: Allocator<R, C>,
{
    type Output = Quantity<OMatrix<T, R, C>, Prod<A, B>>;

    fn mul(self, vector: Quantity<Matrix<T, R, C, S>, B>) -> Self::Output {
        Quantity::new(vector.value * self.value)
    }
}

/// The orphan rule allows a number on the left only for types that are named one by one.
macro_rules! numbers_on_the_left {
    ($($real:ty),*) => {$(
        /// Scales by a number.
        impl<R: Dim, C: Dim, S: Storage<$real, R, C>, D: Linear> Mul<Quantity<Matrix<$real, R, C, S>, D>> for $real
        where
            DefaultAllocator: Allocator<R, C>,
        {
            type Output = Quantity<OMatrix<$real, R, C>, D>;

            fn mul(self, vector: Quantity<Matrix<$real, R, C, S>, D>) -> Self::Output {
                Quantity::new(vector.value * self)
            }
        }
    )*};
}

numbers_on_the_left!(f32, f64);

macro_rules! directions {
    ($($direction:ty, |$it:ident| $vector:expr;)*) => {$(
        /// Gives a direction a magnitude.
        impl<T: RealField, R: Dim, C: Dim, S: Storage<T, R, C>, D: Linear> Mul<Quantity<T, D>> for $direction
        where
            DefaultAllocator: Allocator<R, C>,
        {
            type Output = Quantity<OMatrix<T, R, C>, D>;

            fn mul(self, magnitude: Quantity<T, D>) -> Self::Output {
                let $it = self;
                Quantity::new($vector * magnitude.value)
            }
        }

        /// Gives a magnitude a direction.
        impl<T: RealField, R: Dim, C: Dim, S: Storage<T, R, C>, D: Linear> Mul<$direction> for Quantity<T, D>
        where
            DefaultAllocator: Allocator<R, C>,
        {
            type Output = Quantity<OMatrix<T, R, C>, D>;

            fn mul(self, $it: $direction) -> Self::Output {
                Quantity::new($vector * self.value)
            }
        }
    )*};
}

directions! {
    Matrix<T, R, C, S>, |it| it;
    Unit<Matrix<T, R, C, S>>, |it| it.into_inner();
}

/// `$map` times a typed `$input`, with either borrowed.
macro_rules! maps {
    ($([$($generics:tt)*] $map:ty: $input:ty => $output:ty $(where $bound:path)?;)*) => {$(
        maps!(@one [$($generics)*] [$($bound)?] $map, $map, Quantity<$input, D> => $output);
        maps!(@one [$($generics)*] [$($bound)?] $map, &$map, Quantity<$input, D> => $output);
        maps!(@one [$($generics)*] [$($bound)?] $map, $map, &Quantity<$input, D> => $output);
        maps!(@one [$($generics)*] [$($bound)?] $map, &$map, &Quantity<$input, D> => $output);
    )*};
    (@one [$($generics:tt)*] [$($bound:path)?] $map:ty, $left:ty, $right:ty => $output:ty) => {
        /// Rotates or transforms a typed vector or matrix.
        impl<T: RealField, D: Linear, $($generics)*> Mul<$right> for $left
        $(where DefaultAllocator: $bound)?
        {
            type Output = Quantity<$output, D>;

            fn mul(self, typed: $right) -> Self::Output {
                let map: &$map = &self;
                Quantity::new(map * &typed.value)
            }
        }
    };
}

maps! {
    [] UnitQuaternion<T>: Vector3<T> => Vector3<T>;
    [] UnitComplex<T>: Vector2<T> => Vector2<T>;
    [const N: usize, const K: usize] Rotation<T, N>: SMatrix<T, N, K> => SMatrix<T, N, K>;
    [R: Dim, C: Dim, K: Dim, S: Storage<T, R, C>, Z: Storage<T, C, K>]
        Matrix<T, R, C, S>: Matrix<T, C, K, Z> => OMatrix<T, R, K> where Allocator<R, K>;
}

/// Transforms a typed matrix from the right, as in R·I·Rᵀ.
impl<T: RealField, D: Linear, const R: usize, const N: usize> Mul<Rotation<T, N>>
    for Quantity<SMatrix<T, R, N>, D>
{
    type Output = Self;

    fn mul(self, rotation: Rotation<T, N>) -> Self {
        Self::new(self.value * rotation)
    }
}

/// A generic size would overlap the product of two values of one type, so the sizes are named.
macro_rules! matrix_times_vector {
    ($($length:literal)*) => {
        $(matrix_times_vector!([const R: usize] SMatrix<T, R, $length>: SVector<T, $length> => SVector<T, R>);)*
    };
    ([$($generics:tt)*] $matrix:ty: $vector:ty => $output:ty) => {
        /// Multiplies a typed matrix by a typed vector.
        impl<T: RealField, A: Dimension, B: Dimension, $($generics)*> Mul<Quantity<$vector, B>> for Quantity<$matrix, A> {
            type Output = Quantity<$output, Prod<A, B>>;

            fn mul(self, vector: Quantity<$vector, B>) -> Self::Output {
                Quantity::new(self.value * vector.value)
            }
        }

        /// Multiplies a typed matrix by a typed vector.
        impl<T: RealField, A: Dimension, B: Dimension, $($generics)*> Mul<&Quantity<$vector, B>> for &Quantity<$matrix, A> {
            type Output = Quantity<$output, Prod<A, B>>;

            fn mul(self, vector: &Quantity<$vector, B>) -> Self::Output {
                Quantity::new(&self.value * &vector.value)
            }
        }
    };
}

matrix_times_vector!(2 3 4 5 6);
#[cfg(feature = "alloc")]
matrix_times_vector!([] nalgebra::DMatrix<T>: nalgebra::DVector<T> => nalgebra::DVector<T>);
