//! Parts of a matrix that have one dimension, such as a rotation or a position in three axes.

use nalgebra::SMatrix;

use super::storage::Storage;
use super::{At, Matrix, Space};
use crate::dimension::Quot;
use crate::dimension::base::powers::are_same;
use crate::quantity::{Quantity, Scalar};

/// Stops the build unless `S` has `len` entries of one dimension from `start` on.
const fn assert_alike<S: Space>(start: usize, len: usize) {
    assert!(start + len <= S::LEN, "the block reaches past the edge of the matrix");
    let mut i = start;
    while i < start + len {
        let same_bases = S::BASES.is_empty() || are_same(S::BASES[i], S::BASES[start]);
        assert!(
            same_bases && S::UNITS[i].0.equals(S::UNITS[start].0),
            "the block covers entries of different dimensions"
        );
        i += 1;
    }
}

impl<V: Scalar, R: Space, C: Space> Matrix<V, R, C> {
    /// The `ROWS` by `COLUMNS` entries from row `I` and column `J` on, as one quantity. If they differ in dimension, the
    /// program does not build.
    pub fn block<const I: usize, const J: usize, const ROWS: usize, const COLUMNS: usize>(
        &self,
    ) -> Quantity<SMatrix<V, ROWS, COLUMNS>, Quot<R::Dimension, C::Dimension>>
    where
        R: At<I>,
        C: At<J>,
    {
        const { assert_alike::<R>(I, ROWS) };
        const { assert_alike::<C>(J, COLUMNS) };
        Quantity::new(SMatrix::from_fn(|row, column| self.at(I + row, J + column)))
    }

    /// Sets the `ROWS` by `COLUMNS` entries from row `I` and column `J` on. If they differ in dimension, the program does
    /// not build.
    pub fn set_block<const I: usize, const J: usize, const ROWS: usize, const COLUMNS: usize>(
        &mut self,
        block: Quantity<SMatrix<V, ROWS, COLUMNS>, Quot<R::Dimension, C::Dimension>>,
    ) where
        R: At<I>,
        C: At<J>,
    {
        const { assert_alike::<R>(I, ROWS) };
        const { assert_alike::<C>(J, COLUMNS) };
        for (place, &value) in block.value.entries().iter().enumerate() {
            *self.at_mut(I + place % ROWS, J + place / ROWS) = value;
        }
    }
}
