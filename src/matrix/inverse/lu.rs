//! Gaussian elimination with partial pivoting.
//!
//! nalgebra's `LU` needs bounds that code which is generic over a `Space` does not have. So this does the same operations
//! in the same order, and a test holds the two to the same bits.

use crate::matrix::space::MAX_LEN;
use crate::matrix::storage::Storage;
use crate::matrix::{Matrix, Space, Vector};
use crate::quantity::Scalar;

/// The triangular factors of a square matrix. A pivot of zero shows as a solution that is not finite.
pub(super) struct Lu<V: Scalar, N: Space> {
    /// L below the diagonal, without its ones, and U on and above it.
    factors: Matrix<V, N, N>,
    /// The row that each step exchanged with its own.
    swaps: [u8; MAX_LEN],
}

impl<V: Scalar, N: Space> Lu<V, N> {
    pub(super) fn new(matrix: Matrix<V, N, N>) -> Self {
        Self::with_merit(matrix, |_, entry| entry.abs())
    }

    /// Each pivot is the entry of its column that has the most `merit`, which is given the entry's row in `work`.
    pub(super) fn with_merit(mut work: Matrix<V, N, N>, merit: impl Fn(usize, V) -> V) -> Self {
        let (n, mut swaps) = (N::LEN, [0; MAX_LEN]);
        let mut origins: [u8; MAX_LEN] = core::array::from_fn(|row| row as u8);
        for (k, swap) in swaps.iter_mut().enumerate().take(n) {
            let merit = |row: usize| merit(origins[row].into(), work.at(row, k));
            let pivot = (k..n).fold(k, |best, row| if merit(row) > merit(best) { row } else { best });
            origins.swap(k, pivot);
            *swap = pivot as u8;
            work.values.entries_mut().chunks_mut(n).for_each(|column| column.swap(k, pivot));
            let inverse = work.at(k, k).recip();
            for row in k + 1..n {
                let share = work.at(row, k) * inverse;
                *work.at_mut(row, k) = share;
                for column in k + 1..n {
                    *work.at_mut(row, column) = work.at(row, column) - work.at(k, column) * share;
                }
            }
        }
        Self { factors: work, swaps }
    }

    pub(super) fn solve(&self, mut right: Vector<V, N>) -> Vector<V, N> {
        let (n, x) = (N::LEN, right.values.entries_mut());
        (0..n).for_each(|k| x.swap(k, self.swaps[k].into()));
        for k in 0..n {
            (k + 1..n).for_each(|row| x[row] -= x[k] * self.factors.at(row, k));
        }
        for k in (0..n).rev() {
            x[k] /= self.factors.at(k, k);
            (0..k).for_each(|row| x[row] -= x[k] * self.factors.at(row, k));
        }
        right
    }
}
