//! Why a matrix cannot be inverted or factored.

use core::fmt;

/// Why a matrix has no inverse, solution or Cholesky factor. Rows and columns are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The matrix is singular, or so nearly that rounding would decide its inverse.
    Singular,
    /// An entry is infinite or NaN.
    NotFinite {
        /// Its row.
        row: u8,
        /// Its column.
        column: u8,
    },
    /// An entry differs from its mirror image by more than rounding explains.
    NotSymmetric {
        /// Its row.
        row: u8,
        /// Its column.
        column: u8,
    },
    /// The matrix is not positive definite.
    NotPositiveDefinite {
        /// The first row at which that shows.
        row: u8,
    },
    /// An entry of the inverse or of the solution is too large for the storage type.
    Overflow,
    /// An entry of the right side of the equations is infinite or NaN.
    RightSideNotFinite {
        /// Its row.
        row: u8,
        /// Its column.
        column: u8,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Singular => f.write_str("the matrix is singular, or too nearly so to be inverted"),
            Self::NotFinite { row, column } => {
                write!(f, "entry ({row}, {column}) of the matrix is infinite or NaN")
            }
            Self::NotSymmetric { row, column } => {
                write!(
                    f,
                    "the matrix is not symmetric: entry ({row}, {column}) differs from entry ({column}, {row})"
                )
            }
            Self::NotPositiveDefinite { row } => {
                write!(f, "the matrix is not positive definite, which shows in row {row}")
            }
            Self::Overflow => f.write_str("an entry of the result is too large for the storage type"),
            Self::RightSideNotFinite { row, column } => {
                write!(f, "entry ({row}, {column}) of the right side is infinite or NaN")
            }
        }
    }
}

impl core::error::Error for Error {}
