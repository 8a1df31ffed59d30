//! What can be wrong with a TEDS.

use core::fmt;

use super::Class;

/// Why a TEDS, or one of its fields, cannot be read or written.
///
/// An `offset` counts octets from the start of the input, and a `field` is the standard's name, such as `LowLimit`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The input has no room for a length and a checksum.
    TooShort {
        /// How many octets it has.
        found: usize,
    },
    /// The length field disagrees with the input.
    WrongLength {
        /// What the field says.
        stated: u32,
        /// How many octets follow it.
        found: usize,
    },
    /// The checksum disagrees with the octets before it.
    WrongChecksum {
        /// Where the checksum is.
        offset: usize,
        /// What the TEDS says.
        stated: u16,
        /// What its octets give.
        computed: u16,
    },
    /// A tuple runs past the end of its block or container.
    TruncatedTuple {
        /// Where the tuple starts.
        offset: usize,
        /// Its type.
        number: u8,
    },
    /// The TEDS is of another class.
    WrongClass {
        /// What was asked for.
        expected: Class,
        /// What the header says.
        found: Class,
    },
    /// The TEDS does not have this field.
    Missing {
        /// The field.
        field: &'static str,
    },
    /// A field occurs more than once.
    Duplicate {
        /// The field.
        field: &'static str,
        /// Where it occurs again.
        offset: usize,
    },
    /// A field's value has a size that its type does not allow.
    WrongSize {
        /// The field.
        field: &'static str,
        /// Where its tuple starts.
        offset: usize,
        /// How many octets the value has.
        found: usize,
        /// How many it should have, in words.
        expected: &'static str,
    },
    /// A field holds a value that means nothing there, such as a limit that is not finite as `f32`.
    InvalidValue {
        /// The field.
        field: &'static str,
        /// Where its tuple starts.
        offset: usize,
        /// What is wrong with it, in words.
        reason: &'static str,
    },
    /// The low limit is above the high one.
    InvertedLimits {
        /// The low limit, in coherent SI.
        low: f32,
        /// The high limit, in coherent SI.
        high: f32,
    },
    /// A units field holds no valid code, or not the one that was asked for.
    Units {
        /// Where its tuple starts.
        offset: usize,
        /// The cause. [`Mismatch`](crate::Error::Mismatch) holds both dimensions.
        cause: crate::Error,
    },
    /// A value is too long for the TEDS's tuple lengths.
    TupleTooLong {
        /// Where the tuple starts.
        offset: usize,
        /// Its type.
        number: u8,
    },
    /// The channel's samples cannot be turned into quantities.
    NoQuantity {
        /// Why, in words.
        reason: &'static str,
    },
    /// A sample, or the buffer for one, has the wrong number of octets.
    SampleSize {
        /// How many one sample takes.
        expected: usize,
        /// How many were given.
        found: usize,
    },
    /// A sample's number does not fit its data model, or an `f64`.
    Sample {
        /// The cause.
        cause: crate::Error,
    },
    /// The output does not fit.
    BufferTooSmall {
        /// How many octets it takes.
        needed: usize,
        /// How many the buffer has.
        available: usize,
    },
}

impl Error {
    /// What a `const` can say when it panics.
    #[inline]
    pub(super) const fn summary(self) -> &'static str {
        match self {
            Self::InvalidValue { reason, .. } => reason,
            Self::InvertedLimits { .. } => "the low limit is above the high limit",
            Self::WrongSize { .. } => "a UUID has 10 octets in the 2007 edition and 16 in that of 2024",
            Self::Duplicate { .. } => "a raw tuple repeats a typed field or the header",
            Self::BufferTooSmall { .. } => "the array's length must be `encoded_len()`",
            _ => "this TEDS cannot be written; `write_to` says why",
        }
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooShort { found } => {
                write!(f, "a TEDS needs 6 octets for its length and checksum, but the input has {found}")
            }
            Self::WrongLength { stated, found } => {
                write!(f, "offset 0: the length field says {stated} octets, but {found} follow it")
            }
            Self::WrongChecksum { offset, stated, computed } => {
                write!(f, "offset {offset}: the checksum is {stated:04X}, but the octets give {computed:04X}")
            }
            Self::TruncatedTuple { offset, number } => {
                write!(f, "offset {offset}: the tuple of type {number} is truncated")
            }
            Self::WrongClass { expected, found } => write!(f, "expected a TEDS of {expected}, found {found}"),
            Self::Missing { field } => write!(f, "the TEDS has no {field} field"),
            Self::Duplicate { field, offset } => write!(f, "offset {offset}: {field} occurs a second time"),
            Self::WrongSize { field, offset, found, expected } => {
                write!(f, "offset {offset}: {field} has size {found}, but needs {expected}")
            }
            Self::InvalidValue { field, offset, reason } => {
                write!(f, "offset {offset}: in {field}, {reason}")
            }
            Self::InvertedLimits { low, high } => {
                write!(f, "the low limit {low} is above the high limit {high}")
            }
            Self::Units { offset, cause } => write!(f, "offset {offset}: in the units, {cause}"),
            Self::TupleTooLong { offset, number } => {
                write!(
                    f,
                    "offset {offset}: the value of type {number} is too long for this TEDS's tuple lengths"
                )
            }
            Self::NoQuantity { reason } => f.write_str(reason),
            Self::SampleSize { expected, found } => {
                write!(f, "a sample takes {expected} octets, but {found} were given")
            }
            Self::Sample { cause } => write!(f, "in a sample, {cause}"),
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the TEDS takes {needed} octets, but the buffer has {available}")
            }
        }
    }
}

impl core::error::Error for Error {}
