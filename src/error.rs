//! The error of checked arithmetic and conversion.

use core::fmt;

use dimwire_notation::{BASE_SYMBOLS, Fault};

use crate::physical_units::PhysicalUnits;

/// Why a unit code, a conversion or a checked operation failed.
///
/// Text has [`ParseError`](crate::ParseError), and each wire format has an error of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Two dimensions differ.
    Mismatch {
        /// What was asked for.
        expected: PhysicalUnits,
        /// What was given.
        found: PhysicalUnits,
    },
    /// The exponents agree but the meanings do not, as with gray and sievert.
    KindMismatch {
        /// What was asked for, in words.
        expected: &'static str,
        /// What was given, in words.
        found: &'static str,
    },
    /// The first octet of a unit code is above 5.
    ReservedInterpretation {
        /// The octet.
        octet: u8,
    },
    /// Digital data or an arbitrary scale has an exponent octet other than 128.
    UnexpectedExponent {
        /// Its place in the code, from 1 to 9.
        offset: usize,
        /// The octet.
        octet: u8,
    },
    /// A unit code is not ten octets long.
    WrongLength {
        /// How long it is.
        found: usize,
    },
    /// An exponent would leave the range −64 to 63.5.
    ExponentRange,
    /// An exponent would not be a multiple of one half.
    ExponentFraction,
    /// A level, a gain, digital data or an arbitrary scale took part in a product.
    NotMultiplicative {
        /// Its unit code.
        units: PhysicalUnits,
    },
    /// The operation means nothing for these values, such as the sum of two temperature readings.
    Meaningless {
        /// Why, in words.
        reason: &'static str,
    },
    /// A unit's factor to SI would be outside the range of `f64`.
    ScaleRange,
    /// The result is not a whole number, and no rounding was named.
    Inexact,
    /// The result is outside the range of its type.
    OutOfRange,
    /// The divisor is zero.
    DivisionByZero,
    /// The value is NaN, and the result's type has no NaN.
    NotANumber,
    /// The time is negative, and a `Duration` cannot be.
    NegativeDuration,
}

impl Error {
    #[inline]
    pub(crate) const fn from_fault(fault: Fault) -> Self {
        match fault {
            Fault::ExponentRange => Self::ExponentRange,
            Fault::ExponentFraction => Self::ExponentFraction,
            Fault::NotMultiplicative(code) => Self::NotMultiplicative { units: PhysicalUnits(code) },
            Fault::ScaleRange => Self::ScaleRange,
        }
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Mismatch { expected, found } => write!(f, "expected {expected:?}, found {found:?}"),
            Self::KindMismatch { expected, found } => {
                write!(f, "expected {expected}, found {found}: the exponents agree but the meanings differ")
            }
            Self::ReservedInterpretation { octet } => {
                write!(
                    f,
                    "octet 0 of the unit code is the reserved interpretation {octet}; only 0 to 5 are defined"
                )
            }
            Self::UnexpectedExponent { offset, octet } => write!(
                f,
                "octet {offset} of the unit code ({}) is {octet}, but digital data and arbitrary scales need 128",
                BASE_SYMBOLS.get(offset.wrapping_sub(1)).unwrap_or(&"an exponent"),
            ),
            Self::WrongLength { found } => write!(f, "a unit code has 10 octets, not {found}"),
            Self::ExponentRange => Fault::ExponentRange.fmt(f),
            Self::ExponentFraction => Fault::ExponentFraction.fmt(f),
            Self::NotMultiplicative { units } => Fault::NotMultiplicative(units.0).fmt(f),
            Self::Meaningless { reason } => f.write_str(reason),
            Self::ScaleRange => Fault::ScaleRange.fmt(f),
            Self::Inexact => f.write_str("the result is not a whole number, and no rounding was named"),
            Self::OutOfRange => f.write_str("the result is outside the range of its type"),
            Self::DivisionByZero => f.write_str("the divisor is zero"),
            Self::NotANumber => f.write_str("the value is NaN"),
            Self::NegativeDuration => f.write_str("a Duration cannot be negative"),
        }
    }
}

impl core::error::Error for Error {}
