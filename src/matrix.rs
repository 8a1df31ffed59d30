#![doc = include_str!("../docs/matrices.md")]

mod blocks;
mod cholesky;
mod entries;
mod error;
mod inverse;
mod ops;
mod space;
mod storage;
mod tuples;

use core::fmt;
use core::marker::PhantomData;

pub use error::Error;
pub use space::{At, Dual, Plain, SameSpace, Space};
use storage::{Size, Storage};

use crate::any::AnyUnit;
use crate::dimension::Time;
use crate::quantity::Scalar;
use crate::unit::label::with_bases;

/// The `nalgebra::SMatrix` of `V` that has a row for each entry of `R` and a column for each of `C`.
pub type Values<V, R, C> = <<R as Space>::Size as Size>::Matrix<V, <C as Space>::Size>;

/// A matrix that turns a vector of the space `C` into one of the space `R`. Entry (i, j) has the dimension Rᵢ / Cⱼ.
#[repr(transparent)]
pub struct Matrix<V: Scalar, R: Space, C: Space> {
    values: Values<V, R, C>,
    spaces: PhantomData<fn(C) -> R>,
}

/// A column whose entries have the dimensions of `S`.
pub type Vector<V, S> = Matrix<V, S, Plain<1>>;

/// The covariance of a vector of `S`. Entry (i, j) has the dimension Sᵢ · Sⱼ.
pub type Covariance<V, S> = Matrix<V, S, <S as Space>::Dual>;

/// The space of the time derivatives of `S`, as in the model ẋ = A·x, where A is a `Matrix<V, Rate<S>, S>`.
pub type Rate<S> = <S as Space>::Over<Time>;

impl<V: Scalar, R: Space, C: Space> Matrix<V, R, C> {
    /// Takes a matrix of nalgebra's, whose entries are in coherent SI units. Nothing checks that they are.
    #[inline(always)]
    pub const fn new(values: Values<V, R, C>) -> Self {
        Self { values, spaces: PhantomData }
    }

    /// The matrix of nalgebra's, in coherent SI units.
    #[inline(always)]
    pub const fn value(&self) -> Values<V, R, C> {
        self.values
    }

    /// The matrix of zeros.
    #[inline(always)]
    pub fn zeros() -> Self {
        Self::new(Storage::ZEROS)
    }

    /// The transpose, which goes between the dual spaces.
    pub fn transpose(&self) -> Matrix<V, C::Dual, R::Dual> {
        Matrix::from_fn(|row, column| self.at(column, row))
    }

    #[inline(always)]
    fn from_fn(entry: impl Fn(usize, usize) -> V) -> Self {
        let mut matrix = Self::zeros();
        for column in 0..C::LEN {
            for row in 0..R::LEN {
                *matrix.at_mut(row, column) = entry(row, column);
            }
        }
        matrix
    }

    #[inline(always)]
    fn at(&self, row: usize, column: usize) -> V {
        self.values.entries()[column * R::LEN + row]
    }

    #[inline(always)]
    fn at_mut(&mut self, row: usize, column: usize) -> &mut V {
        &mut self.values.entries_mut()[column * R::LEN + row]
    }
}

impl<V: Scalar, S: Space> Matrix<V, S, S> {
    /// The matrix that leaves a vector as it is.
    pub fn identity() -> Self {
        let mut identity = Self::zeros();
        (0..S::LEN).for_each(|i| *identity.at_mut(i, i) = V::ONE);
        identity
    }
}

impl<V: Scalar, R: Space, C: Space> Clone for Matrix<V, R, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V: Scalar, R: Space, C: Space> Copy for Matrix<V, R, C> {}

impl<V: Scalar, R: Space, C: Space> Default for Matrix<V, R, C> {
    fn default() -> Self {
        Self::zeros()
    }
}

impl<V: Scalar, R: Space, C: Space> PartialEq for Matrix<V, R, C> {
    fn eq(&self, other: &Self) -> bool {
        self.values.entries() == other.values.entries()
    }
}

/// Row by row, each entry with its unit: `[1, 0.1 s; 0 Hz, 1]`. A precision applies to every entry.
impl<V: Scalar, R: Space, C: Space> fmt::Display for Matrix<V, R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_ascii = f.alternate();
        for (row, column) in (0..R::LEN).flat_map(|row| (0..C::LEN).map(move |column| (row, column))) {
            f.write_str(match (row, column) {
                (0, 0) => "[",
                (_, 0) => "; ",
                _ => ", ",
            })?;
            fmt::Display::fmt(&self.at(row, column), f)?;
            match space::entry_units::<R, C>(row, column).zip(space::entry_bases::<R, C>(row, column)) {
                Some((units, bases)) if bases.as_slice().iter().any(|base| base.halves != 0) => {
                    f.write_str(with_bases(bases.as_slice(), units.0, is_ascii).as_str())?
                }
                Some((units, _)) => AnyUnit::from(units).0.write(f, is_ascii, true)?,
                None => f.write_str(" in SI units")?,
            }
        }
        f.write_str("]")
    }
}

impl<V: Scalar, R: Space, C: Space> fmt::Debug for Matrix<V, R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
