//! nalgebra's matrix for two sizes that are types, which generic code can name without a bound for each pair.

use nalgebra::{ArrayStorage, Const, SMatrix};

use crate::quantity::Scalar;

pub trait Size {
    /// The matrix with this many rows.
    type Matrix<V: Scalar, Columns: Size>: Storage<V>;
    /// The matrix with this many columns.
    type WithRows<V: Scalar, const ROWS: usize>: Storage<V>;
}

impl<const N: usize> Size for Const<N> {
    type Matrix<V: Scalar, Columns: Size> = Columns::WithRows<V, N>;
    type WithRows<V: Scalar, const ROWS: usize> = SMatrix<V, ROWS, N>;
}

pub trait Storage<V>: Copy + Send + Sync + 'static {
    const ZEROS: Self;

    /// Column by column.
    fn entries(&self) -> &[V];
    fn entries_mut(&mut self) -> &mut [V];
}

impl<V: Scalar, const R: usize, const C: usize> Storage<V> for SMatrix<V, R, C> {
    const ZEROS: Self = Self::from_array_storage(ArrayStorage([[V::ZERO; R]; C]));

    #[inline(always)]
    fn entries(&self) -> &[V] {
        self.data.0.as_flattened()
    }

    #[inline(always)]
    fn entries_mut(&mut self) -> &mut [V] {
        self.data.0.as_flattened_mut()
    }
}
