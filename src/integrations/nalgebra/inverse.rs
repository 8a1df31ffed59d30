//! The inverse of a matrix whose entries have one dimension.

use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, OMatrix, OVector, RealField, U1};

use crate::dimension::{Dimension, Dimensionless, Quot};
use crate::quantity::Quantity;

impl<T: RealField, N: Dim, D: Dimension> Quantity<OMatrix<T, N, N>, D>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    /// The inverse, which has the inverse dimension, unless the matrix is singular or not square.
    ///
    /// It is nalgebra's inverse, with two exceptions. In SI units a determinant can leave the range of `T`, as that of
    /// a few femtofarads does in `f32`, and such a matrix is still inverted. And an inverse of finite entries that is too
    /// large for `T` is `None`.
    ///
    /// If products of the entries leave the range of `T` even after each column is scaled, the result may be `None`, or
    /// lose its smallest entries. [`Matrix`](crate::matrix::Matrix) is made for entries of such different sizes.
    ///
    /// As in nalgebra, a singular matrix whose entries were rounded may get a huge inverse.
    /// [`Matrix::try_inverse`](crate::matrix::Matrix::try_inverse) refuses that too.
    #[allow(clippy::type_complexity, reason = "an alias would hide the dimension")]
    pub fn try_inverse(&self) -> Option<Quantity<OMatrix<T, N, N>, Quot<Dimensionless, D>>> {
        let matrix = &self.value;
        if !matrix.is_square() {
            return None;
        }
        let bare = matrix.clone().try_inverse();
        if bare.as_ref().is_some_and(|inverse| undoes(matrix, inverse)) || !is_finite(matrix) {
            return bare.map(Quantity::new);
        }
        let inverse = inverse_when_scaled(matrix).filter(is_finite)?;
        let is_sound = Some(&inverse) == bare.as_ref() || is_far_from_singular(matrix, &inverse);
        is_sound.then(|| Quantity::new(inverse))
    }
}

/// How many times ε the errors of an inverse may come to.
const ROUNDINGS: f64 = 8.0;

fn rounding<T: RealField>() -> T {
    T::default_epsilon() * nalgebra::convert(ROUNDINGS)
}

fn is_finite<T: RealField, N: Dim>(matrix: &OMatrix<T, N, N>) -> bool
where
    DefaultAllocator: Allocator<N, N>,
{
    matrix.iter().all(T::is_finite)
}

/// A diagonal entry of the product of the two, and the sum of the sizes of its terms.
fn diagonal<T: RealField, N: Dim>(left: &OMatrix<T, N, N>, right: &OMatrix<T, N, N>, i: usize) -> (T, T)
where
    DefaultAllocator: Allocator<N, N>,
{
    let terms = (0..left.ncols()).map(|k| left[(i, k)].clone() * right[(k, i)].clone());
    terms.fold((T::zero(), T::zero()), |(sum, size), term| (sum + term.clone(), size + term.abs()))
}

/// Whether the product has ones on its diagonal, but for rounding. A determinant that left the range of `T` spoils that.
fn undoes<T: RealField, N: Dim>(matrix: &OMatrix<T, N, N>, inverse: &OMatrix<T, N, N>) -> bool
where
    DefaultAllocator: Allocator<N, N>,
{
    (0..matrix.nrows())
        .map(|i| diagonal(matrix, inverse, i))
        .all(|(sum, size)| size.is_finite() && (sum - T::one()).abs() <= size * rounding())
}

/// Whether the inverse is right, and rounding the entries cannot bring the determinant to zero. Each term of the
/// product's diagonal is the share by which the determinant follows one entry.
fn is_far_from_singular<T: RealField, N: Dim>(matrix: &OMatrix<T, N, N>, inverse: &OMatrix<T, N, N>) -> bool
where
    DefaultAllocator: Allocator<N, N>,
{
    let shares = (0..matrix.nrows()).fold(T::zero(), |sum, i| sum + diagonal(matrix, inverse, i).1);
    undoes(matrix, inverse) && shares * rounding() < T::one()
}

/// nalgebra's inverse, with each column first brought near 1. A power of two changes neither a digit nor a pivot.
#[cold]
fn inverse_when_scaled<T: RealField, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    let sizes = OVector::<T, N>::from_fn_generic(matrix.shape_generic().0, U1, |column, _| {
        let largest: f64 = nalgebra::convert_unchecked(matrix.column(column).amax());
        nalgebra::convert(crate::integrations::power_of_two::at_most(largest))
    });
    let inverse = matrix.map_with_location(|_, column, entry| entry / sizes[column].clone()).try_inverse()?;
    Some(inverse.map_with_location(|row, _, entry| entry / sizes[row].clone()))
}
