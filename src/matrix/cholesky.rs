//! The square root of a covariance.

use super::{Covariance, Error, Matrix, Space};
use crate::quantity::Scalar;

impl<V: Scalar, S: Space> Covariance<V, S> {
    /// The lower triangular L for which this matrix is L·Lᵀ. It turns independent plain numbers of deviation 1 into a
    /// vector that has this covariance.
    ///
    /// The factor is nalgebra's, to the last digit.
    ///
    /// # Errors
    ///
    /// The matrix is not finite, not symmetric, or not positive definite. nalgebra does not read the upper triangle,
    /// and accepts any pivot above zero. Here a pivot must exceed 4·n·ε times its variance, for n rows. Rounding
    /// can lift a pivot of a singular matrix above that, so to test for one, use [`try_inverse`](Matrix::try_inverse).
    pub fn cholesky(&self) -> Result<Matrix<V, S, S::Plain>, Error> {
        self.check_finite()?;
        let mut lower = Matrix::<V, S, S::Plain>::zeros();
        let noise = V::epsilon() * V::literal(4.0 * S::LEN as f64);
        // Each test compares values of one dimension, so none depends on the scale of the entries.
        for row in 0..S::LEN {
            let variance = self.at(row, row);
            for column in 0..=row {
                let allowed = V::epsilon().sqrt() * variance.sqrt() * self.at(column, column).sqrt();
                if (self.at(row, column) - self.at(column, row)).abs() > allowed {
                    return Err(Error::NotSymmetric { row: row as u8, column: column as u8 });
                }
                let rest = (0..column)
                    .fold(self.at(row, column), |rest, k| rest - lower.at(row, k) * lower.at(column, k));
                *lower.at_mut(row, column) = if column < row {
                    rest / lower.at(column, column)
                } else if rest > noise * variance.abs() {
                    rest.sqrt()
                } else {
                    return Err(Error::NotPositiveDefinite { row: row as u8 });
                };
            }
        }
        Ok(lower)
    }
}
