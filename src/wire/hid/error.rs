//! What can be wrong with items, a unit or a report.

use core::fmt;

/// Why items, a descriptor, a unit or a value cannot be read. An `offset` counts bytes from the start of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An item runs past the end of the input.
    TruncatedItem {
        /// Where it starts.
        offset: usize,
    },
    /// An item cannot stand here, or holds a value that it must not.
    InvalidItem {
        /// Where it starts.
        offset: usize,
        /// What is wrong with it, in words.
        reason: &'static str,
    },
    /// The system nibble is reserved. PnPSA gives 5 to 12 a meaning, but only if it is asked to.
    ReservedSystem {
        /// The nibble.
        nibble: u8,
    },
    /// The system is the vendor's own, which has no meaning in SI.
    VendorSystem,
    /// The Unit or Unit Exponent item breaks a rule of its format.
    InvalidCode {
        /// The rule, in words.
        reason: &'static str,
    },
    /// The unit is not the one that was asked for, has a third exponent, or is out of range.
    Unit(crate::Error),
    /// A logical value is outside its field's range. If the field [has a null state](super::Field::has_null_state), the
    /// device says that it has no value. Otherwise it may [state a wrong range](super::Field::with_logical_range).
    OutsideLogicalRange {
        /// The value.
        value: i64,
        /// The field's minimum.
        minimum: i64,
        /// The field's maximum.
        maximum: i64,
    },
    /// A field has no value that can be read here.
    NoValue {
        /// Where its main item starts in the descriptor.
        offset: usize,
        /// Why, in words.
        reason: &'static str,
    },
    /// A search found no value, or several.
    NotUnique {
        /// The usage that was looked for.
        usage: u32,
        /// How many values fit.
        count: usize,
    },
    /// A PnPSA unit string breaks a rule.
    InvalidString {
        /// Where.
        offset: usize,
        /// The rule, in words.
        reason: &'static str,
    },
    /// The output does not fit.
    BufferTooSmall {
        /// How many bytes it takes.
        needed: usize,
        /// How many the buffer has.
        available: usize,
    },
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
            Self::TruncatedItem { offset } => write!(f, "offset {offset}: the item is truncated"),
            Self::InvalidItem { offset, reason }
            | Self::NoValue { offset, reason }
            | Self::InvalidString { offset, reason } => {
                write!(f, "offset {offset}: {reason}")
            }
            Self::ReservedSystem { nibble: nibble @ 5..=12 } => {
                write!(
                    f,
                    "the unit's system {nibble} is reserved; PnPSA uses it, but is read only on request"
                )
            }
            Self::ReservedSystem { nibble } => write!(f, "the unit's system {nibble} is reserved"),
            Self::VendorSystem => {
                f.write_str("the unit's system is the vendor's own, which has no meaning in SI")
            }
            Self::InvalidCode { reason } => f.write_str(reason),
            Self::Unit(error) => error.fmt(f),
            Self::OutsideLogicalRange { value, minimum, maximum } => {
                write!(f, "the logical value {value} is outside the field's range, {minimum} to {maximum}")
            }
            Self::NotUnique { usage, count: 0 } => {
                write!(f, "no value with the usage {usage:#010X} fits the search")
            }
            Self::NotUnique { usage, count } => write!(
                f,
                "{count} values with the usage {usage:#010X} fit the search; name a collection, a kind of report or its ID"
            ),
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the output takes {needed} bytes, but the buffer has {available}")
            }
        }
    }
}

impl core::error::Error for Error {}
