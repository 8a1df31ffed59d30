//! What can be wrong with a df code.

use core::fmt;

use crate::physical_units::PhysicalUnits;

/// Why a df code cannot be unpacked, packed or given a meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The code is of form 6, which the standard does not describe.
    UndescribedForm,
    /// A field has a value that its bits cannot hold, or that the standard rules out.
    InvalidField {
        /// The standard's name for it.
        field: &'static str,
        /// The value.
        value: i32,
    },
    /// The meaning is in tables that were never published, and the caller's table does not have the code.
    NeedsTable {
        /// The code's form.
        form: u8,
    },
    /// The caller's table gives a unit whose base quantities or exponents are not those that the code states.
    TableMismatch {
        /// What the table gives.
        found: PhysicalUnits,
    },
    /// The unit's scale is out of range.
    Unit(crate::Error),
}

impl From<crate::Error> for Error {
    #[inline]
    fn from(error: crate::Error) -> Self {
        Self::Unit(error)
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::UndescribedForm => {
                f.write_str("the code is of form 6, which the standard does not describe")
            }
            Self::InvalidField { field, value } => write!(f, "the field {field} cannot be {value}"),
            Self::NeedsTable { form } => write!(
                f,
                "the meaning of this code of form {form} is in tables that were never published; supply a table that has it"
            ),
            Self::TableMismatch { found } => {
                write!(f, "the table gives {found:?}, but the code states other base quantities or exponents")
            }
            Self::Unit(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for Error {}
