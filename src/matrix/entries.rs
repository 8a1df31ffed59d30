//! Building a matrix from quantities, and reading or setting each.

use super::storage::Storage;
use super::{At, Covariance, Matrix, Space, Vector};
use crate::dimension::Quot;
use crate::quantity::{Quantity, Scalar};

impl<V: Scalar, R: Space, C: Space> Matrix<V, R, C> {
    /// Builds it from a tuple of rows, each a tuple of quantities.
    pub fn from_rows(rows: R::Rows<V, C>) -> Self {
        let (mut matrix, mut count) = (Self::zeros(), 0);
        R::put_rows::<V, C>(rows, |value| {
            *matrix.at_mut(count / C::LEN, count % C::LEN) = value;
            count += 1;
        });
        matrix
    }

    /// The entry in row `I` and column `J`, counted from 0.
    #[inline(always)]
    pub fn entry<const I: usize, const J: usize>(&self) -> Quantity<V, Quot<R::Dimension, C::Dimension>>
    where
        R: At<I>,
        C: At<J>,
    {
        Quantity::new(self.at(I, J))
    }

    /// Sets the entry in row `I` and column `J`.
    #[inline(always)]
    pub fn set_entry<const I: usize, const J: usize>(
        &mut self,
        entry: Quantity<V, Quot<R::Dimension, C::Dimension>>,
    ) where
        R: At<I>,
        C: At<J>,
    {
        *self.at_mut(I, J) = entry.value;
    }
}

impl<V: Scalar, S: Space> Vector<V, S> {
    /// Builds it from a tuple of quantities.
    pub fn from_entries(entries: S::Entries<V>) -> Self {
        let (mut vector, mut row) = (Self::zeros(), 0);
        S::put_entries(entries, |value| {
            *vector.at_mut(row, 0) = value;
            row += 1;
        });
        vector
    }

    /// Its entries, as a tuple of quantities.
    pub fn entries(&self) -> S::Entries<V> {
        let mut values = self.values.entries().iter();
        S::take_entries(|| values.next().copied().unwrap_or_default())
    }

    /// Entry `I`, counted from 0.
    #[inline(always)]
    pub fn get<const I: usize>(&self) -> Quantity<V, S::Dimension>
    where
        S: At<I>,
    {
        Quantity::new(self.at(I, 0))
    }

    /// Sets entry `I`.
    #[inline(always)]
    pub fn set<const I: usize>(&mut self, entry: Quantity<V, S::Dimension>)
    where
        S: At<I>,
    {
        *self.at_mut(I, 0) = entry.value;
    }
}

impl<V: Scalar, S: Space> Covariance<V, S> {
    /// The covariance of independent entries that have these standard deviations.
    pub fn from_deviations(deviations: S::Entries<V>) -> Self {
        let deviations = Vector::<V, S>::from_entries(deviations);
        Self::from_fn(|row, column| if row == column { deviations.at(row, 0).powi(2) } else { V::ZERO })
    }

    /// The standard deviation of each entry, which is the root of the diagonal.
    pub fn deviations(&self) -> S::Entries<V> {
        Vector::<V, S>::from_fn(|row, _| self.at(row, row).sqrt()).entries()
    }
}
