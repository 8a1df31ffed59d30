//! What can be wrong with a TEDS.

use core::fmt;

/// Why a TEDS cannot be read, used or written. A `field` is named as [`Field::name`](super::Field::name) names it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// Every octet is `00`, or every one is `FF`, as in a chip that was never written.
    Blank,
    /// The stream ends inside a field.
    TooShort {
        /// The field.
        field: &'static str,
        /// How many bits it needs the stream to have.
        needed: usize,
        /// How many the stream has.
        found: usize,
    },
    /// The octets of a page do not sum to zero. A DS2430A is one page.
    WrongChecksum {
        /// The page, counted from 0.
        page: usize,
        /// What its checksum is.
        stated: u8,
        /// What its other octets give.
        computed: u8,
    },
    /// The input is not of the container that was named.
    WrongContainer {
        /// The octet at fault, or the input's length.
        offset: usize,
        /// What is wrong, in words.
        reason: &'static str,
    },
    /// The template has no such field, or it is not specified or cannot be trusted.
    Unavailable {
        /// The field.
        field: &'static str,
        /// Why, in words.
        reason: &'static str,
    },
    /// The sensor's output is not a straight line in what it measures, or the template does not say which line.
    NotLinear,
    /// A field measures something other than what was asked for or given.
    Units {
        /// The field.
        field: &'static str,
        /// The cause. [`Mismatch`](crate::Error::Mismatch) holds both dimensions.
        cause: crate::Error,
    },
    /// A value is outside what its field holds.
    OutOfRange {
        /// The field.
        field: &'static str,
        /// The least value, in the coherent SI unit.
        least: f64,
        /// The greatest.
        most: f64,
    },
    /// A date or a text cannot be written.
    InvalidValue {
        /// The field.
        field: &'static str,
        /// Why, in words.
        reason: &'static str,
    },
    /// The TEDS does not fit the chip.
    ChipTooSmall {
        /// How many bits it takes.
        needed: usize,
        /// How many the chip has.
        available: usize,
    },
    /// The output does not fit the buffer.
    BufferTooSmall {
        /// How many octets it takes.
        needed: usize,
        /// How many the buffer has.
        available: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Blank => f.write_str("the memory is blank: every octet is 00, or every one is FF"),
            Self::TooShort { field, needed, found } => {
                write!(f, "the stream is too short: it ends after {found} bits, and {field} needs {needed}")
            }
            Self::WrongChecksum { page, stated, computed } => {
                write!(f, "page {page}: the checksum is {stated:02X}, but the octets give {computed:02X}")
            }
            Self::WrongContainer { offset, reason } => write!(f, "offset {offset}: {reason}"),
            Self::Unavailable { field, reason } | Self::InvalidValue { field, reason } => {
                write!(f, "{field} {reason}")
            }
            Self::NotLinear => {
                f.write_str("the TEDS gives no straight line from the sensor's output to what it measures")
            }
            Self::Units { field, cause } => write!(f, "in {field}, {cause}"),
            Self::OutOfRange { field, least, most } => {
                write!(
                    f,
                    "{field} is outside its range, which in SI units is {:?} to {:?}",
                    least as f32, most as f32
                )
            }
            Self::ChipTooSmall { needed, available } => {
                write!(f, "the TEDS takes {needed} bits, but the chip has {available}")
            }
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the TEDS takes {needed} octets, but the buffer has {available}")
            }
        }
    }
}

impl core::error::Error for Error {}
