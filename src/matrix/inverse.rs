//! Inverses and solutions, whose accuracy does not depend on the scale of the rows and columns.
//!
//! Entries of different dimensions cannot be compared, so the usual rule, to divide by the largest entry of a column,
//! may choose badly here. A covariance needs no such rule, because its diagonal will do. Any other matrix follows the
//! rule, and is balanced if the result fails a check.

mod balance;
mod lu;
mod solver;

use super::storage::Storage;
use super::{Error, Matrix, SameSpace, Space};
use crate::quantity::Scalar;

/// The most that the products of a diagonal entry and that of the inverse may sum to, if the diagonal is to give the
/// pivots. It grows with the condition number, and a correlation of 0.999 reaches it.
const MOST_INFLATION: f64 = 1e3;

impl<V: Scalar, R: Space, C: Space<Plain = R::Plain>> Matrix<V, R, C> {
    /// The inverse, which goes from `R` back to `C`. Its entries are finite.
    ///
    /// Its last digits may differ from those of nalgebra's inverse, whose accuracy depends on the units.
    ///
    /// # Errors
    ///
    /// The matrix is singular or nearly so, an entry is not finite, or the inverse is too large for `V`. nalgebra
    /// refuses only a determinant or a pivot of exactly zero.
    pub fn try_inverse(&self) -> Result<Matrix<V, C, R>, Error> {
        match self.inverse_by_diagonal() {
            Some(inverse) => Ok(inverse),
            None if R::LEN == 1 => {
                let cause = if self.at(0, 0) == V::ZERO { Error::Singular } else { Error::Overflow };
                self.check_finite().and(Err(cause))
            }
            None => Self::inverse_by_solving(*self),
        }
    }

    /// The x for which this matrix times x is `right`, which is a vector or a matrix. Its entries are finite.
    ///
    /// It is the result of nalgebra's `lu().solve()`, if that satisfies each equation to within the rounding of its
    /// terms. If the scale of the entries defeats that, the matrix is balanced and factored again.
    ///
    /// # Errors
    ///
    /// The matrix is singular or nearly so, an entry of it or of `right` is not finite, or the solution is too large
    /// for `V`.
    pub fn solve<L: Space, K: Space>(&self, right: &Matrix<V, L, K>) -> Result<Matrix<V, C, K>, Error>
    where
        R: SameSpace<L>,
    {
        self.check_finite()?;
        if let Err(Error::NotFinite { row, column }) = right.check_finite() {
            return Err(Error::RightSideNotFinite { row, column });
        }
        let numbers = Matrix::<V, R::Plain, R::Plain>::from_fn(|row, column| self.at(row, column));
        let mut solution = Matrix::<V, C, K>::zeros();
        solver::solve(&numbers, right.values.entries(), solution.values.entries_mut())?;
        Ok(solution)
    }

    #[cold]
    fn inverse_by_solving(self) -> Result<Matrix<V, C, R>, Error> {
        self.solve(&Matrix::<V, R, R>::identity())
    }

    /// Divides by each entry of the diagonal in turn. It gives up if that makes the diagonal grow, which cannot happen
    /// to a covariance, or if digits may have been lost to cancellation or to the range of `V`.
    #[inline(always)]
    fn inverse_by_diagonal(&self) -> Option<Matrix<V, C, R>> {
        let mut work = Matrix::<V, C, R>::from_fn(|row, column| self.at(row, column));
        if R::LEN == 1 {
            let inverse = work.at(0, 0).recip();
            return (inverse * work.at(0, 0) < V::literal(2.0)).then(|| Matrix::from_fn(|_, _| inverse));
        }
        let (mut is_tame, mut size, mut inflation) = (true, V::ZERO, V::ZERO);
        for k in 0..R::LEN {
            work.eliminate(k);
            for i in k + 1..R::LEN {
                is_tame &= work.at(i, i).abs() <= self.at(i, i).abs() * V::literal(2.0);
            }
        }
        for i in 0..R::LEN {
            size += self.at(i, i).abs() + work.at(i, i).abs();
            inflation += (self.at(i, i) * work.at(i, i)).abs();
        }
        let most_size = V::literal(if size_of::<V>() == 4 { 1e12 } else { 1e100 });
        let is_finite = work.values.entries().iter().copied().sum::<V>().is_finite();
        // A smaller entry could underflow when it is divided by a pivot.
        let least = V::min_positive_value() * most_size;
        for &entry in self.values.entries() {
            is_tame &= (entry == V::ZERO) | (entry.abs() > least);
        }
        (is_tame && is_finite && size < most_size && inflation < V::literal(MOST_INFLATION)).then_some(work)
    }
}

impl<V: Scalar, R: Space, C: Space> Matrix<V, R, C> {
    /// One step of Gauss and Jordan, which builds the inverse in the place of the matrix.
    #[inline(always)]
    fn eliminate(&mut self, k: usize) {
        let inverse = self.at(k, k).recip();
        for column in (0..C::LEN).filter(|&column| column != k) {
            let share = self.at(k, column) * inverse;
            for row in 0..R::LEN {
                *self.at_mut(row, column) = self.at(row, column) - self.at(row, k) * share;
            }
            *self.at_mut(k, column) = share;
        }
        for row in 0..R::LEN {
            *self.at_mut(row, k) *= -inverse;
        }
        *self.at_mut(k, k) = inverse;
    }

    pub(super) fn check_finite(&self) -> Result<(), Error> {
        match self.values.entries().iter().position(|entry| !entry.is_finite()) {
            Some(place) => {
                Err(Error::NotFinite { row: (place % R::LEN) as u8, column: (place / R::LEN) as u8 })
            }
            None => Ok(()),
        }
    }
}
