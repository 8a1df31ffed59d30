//! What can be wrong with a unit field or a message.

use core::fmt;

/// Why a unit field or a SENSOR message cannot be read, or a message cannot be written.
///
/// A `slot` runs from 0 to 5, and an `offset` counts bytes from the start of the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The prefix code is 8.
    UnassignedPrefix,
    /// A unit code is above 0x1B.
    UnassignedUnit {
        /// The slot.
        slot: usize,
        /// The code.
        code: u8,
    },
    /// An exponent code is 8.
    UnassignedExponent {
        /// The slot.
        slot: usize,
    },
    /// An empty slot has an exponent.
    ExponentWithoutUnit {
        /// The slot.
        slot: usize,
    },
    /// The unit is not the one that was asked for, or it or a value is out of range.
    Unit(crate::Error),
    /// A part of the message is not as long as its size field says, or as its layout needs.
    WrongSize {
        /// The part, in words.
        part: &'static str,
        /// Where it starts.
        offset: usize,
        /// How many bytes it should have.
        expected: u64,
        /// How many it has.
        found: usize,
    },
    /// The header version is neither 1 nor 2.
    UnknownVersion {
        /// The version.
        version: u16,
    },
    /// The message is of another type.
    NotSensor {
        /// The type field.
        found: [u8; 12],
    },
    /// The CRC disagrees with the body.
    WrongCrc {
        /// What the header says.
        stated: u64,
        /// What the body gives.
        computed: u64,
    },
    /// The device name is not ASCII without NUL.
    InvalidName,
    /// Something is too long for its field.
    TooLong {
        /// What, in words.
        part: &'static str,
        /// The most that the field holds.
        limit: u32,
        /// What was given.
        found: usize,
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
            Self::UnassignedPrefix => f.write_str("the prefix code 8 is unassigned"),
            Self::UnassignedUnit { slot, code } => {
                write!(f, "slot {slot}: the unit code {code:#04X} is unassigned")
            }
            Self::UnassignedExponent { slot } => write!(f, "slot {slot}: the exponent code 8 is unassigned"),
            Self::ExponentWithoutUnit { slot } => write!(f, "slot {slot}: there is an exponent but no unit"),
            Self::Unit(error) => error.fmt(f),
            Self::WrongSize { part, offset, expected, found } => {
                write!(f, "offset {offset}: the {part} should have {expected} bytes, but has {found}")
            }
            Self::UnknownVersion { version } => {
                write!(f, "offset 0: the header version is {version}, not 1 or 2")
            }
            Self::NotSensor { found } => {
                let name = found.split(|&byte| byte == 0).next().unwrap_or_default();
                write!(f, "offset 2: the message type is `{}`, not `SENSOR`", name.escape_ascii())
            }
            Self::WrongCrc { stated, computed } => {
                write!(f, "offset 50: the CRC is {stated:016X}, but the body gives {computed:016X}")
            }
            Self::InvalidName => f.write_str("offset 14: the device name is not ASCII without NUL"),
            Self::TooLong { part, limit, found } => {
                write!(f, "the {part} is {found}, but at most {limit} fits")
            }
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the message takes {needed} bytes, but the buffer has {available}")
            }
        }
    }
}

impl core::error::Error for Error {}
