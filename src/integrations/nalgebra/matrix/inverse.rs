//! The inverse, by an elimination whose choices do not depend on the scale of the rows and columns.
//!
//! Entries of different dimensions cannot be compared, so the usual rule, to divide by the largest entry of a column,
//! means nothing here. A covariance needs no such rule, because its diagonal will do. Any other matrix is first
//! balanced, after which its entries are plain numbers.

mod balance;

use super::space::MAX_LEN;
use super::storage::Storage;
use super::{Error, Matrix, SameSpace, Space};
use crate::quantity::Scalar;

impl<V: Scalar, R: Space, C: Space<Plain = R::Plain>> Matrix<V, R, C> {
    /// The inverse, which goes from `R` back to `C`.
    ///
    /// # Errors
    ///
    /// The matrix is singular or nearly so, or an entry is not finite.
    #[inline]
    pub fn try_inverse(&self) -> Result<Matrix<V, C, R>, Error> {
        match self.inverse_by_diagonal() {
            Some(inverse) => Ok(inverse),
            None if R::LEN == 1 => self.check_finite().and(Err(Error::Singular)),
            None => Self::inverse_when_balanced(*self),
        }
    }

    /// The x for which this matrix times x is `right`, which is a vector or a matrix.
    ///
    /// # Errors
    ///
    /// As for [`try_inverse`](Self::try_inverse).
    pub fn solve<L: Space, K: Space>(&self, right: &Matrix<V, L, K>) -> Result<Matrix<V, C, K>, Error>
    where
        R: SameSpace<L>,
    {
        let inverse = self.try_inverse()?;
        let right = Matrix::<V, R, K>::from_fn(|row, column| right.at(row, column));
        Ok(refined(*self, inverse, right))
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
        let [most_size, most_inflation] =
            if size_of::<V>() == 4 { [1e12, 1e3] } else { [1e100, 1e7] }.map(V::literal);
        (is_tame && size < most_size && inflation < most_inflation).then_some(work)
    }

    #[cold]
    fn inverse_when_balanced(self) -> Result<Matrix<V, C, R>, Error> {
        self.check_finite()?;
        let n = R::LEN;
        let (rows, columns) =
            balance::powers(n, |row, column| self.at(row, column).into()).ok_or(Error::Singular)?;
        let mut work =
            Matrix::<V, C, R>::from_fn(|i, j| balance::scaled(self.at(i, j), rows[i] + columns[j]));
        let mut swaps = [0; MAX_LEN];
        for (k, swap) in swaps.iter_mut().enumerate().take(n) {
            *swap =
                (k..n).fold(k, |best, i| if work.at(i, k).abs() > work.at(best, k).abs() { i } else { best });
            (0..n).for_each(|j| work.values.entries_mut().swap(j * n + k, j * n + *swap));
            work.eliminate(k);
        }
        for k in (0..n).rev() {
            (0..n).for_each(|i| work.values.entries_mut().swap(k * n + i, swaps[k] * n + i));
        }
        // The balanced entries are about 1, so an inverse as large as this is made of their rounding errors.
        let limit = (V::epsilon() * V::literal(8.0 * n as f64)).recip();
        let inverse = Matrix::from_fn(|i, j| balance::scaled(work.at(i, j), columns[i] + rows[j]));
        let is_sound =
            work.values.entries().iter().all(|entry| entry.abs() < limit) && inverse.check_finite().is_ok();
        if is_sound { Ok(inverse) } else { Err(Error::Singular) }
    }
}

/// The solution, and one correction by what it leaves over.
fn refined<V: Scalar, R: Space, C: Space, K: Space>(
    matrix: Matrix<V, R, C>,
    inverse: Matrix<V, C, R>,
    right: Matrix<V, R, K>,
) -> Matrix<V, C, K> {
    let solution = inverse * right;
    solution + inverse * (right - matrix * solution)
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
