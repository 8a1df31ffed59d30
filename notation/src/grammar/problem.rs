//! What can be wrong with text, in words.

use core::fmt;

use crate::{Fault, MAX_DEPTH, MAX_LENGTH, Spelled, suggest};

/// What is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// More than [`MAX_LENGTH`] bytes.
    TooLong,
    /// More than [`MAX_DEPTH`] brackets or roots inside each other.
    TooDeep,
    /// Something else stands where this should.
    Expected(&'static str),
    /// A word is no unit.
    UnknownUnit,
    /// A comma in a number.
    Comma,
    /// A number where it could be read in more than one way.
    StrayNumber,
    /// A product after a slash.
    ProductAfterSlash,
    /// `log10` of something that is not a coherent unit or ratio.
    Logarithm,
    /// The units do not combine.
    Fault(Fault),
}

/// A problem and the bytes where it lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// What is wrong.
    pub problem: Problem,
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
}

impl Problem {
    /// Says what is wrong with the offending text `found`.
    pub fn describe(self, found: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        let shown = found.escape_debug();
        match self {
            Self::TooLong => write!(out, "the text is longer than {MAX_LENGTH} bytes"),
            Self::TooDeep => write!(out, "`{shown}` nests more than {MAX_DEPTH} deep"),
            Self::Expected(what) if found.is_empty() => {
                write!(out, "expected {what}, found the end of the text")
            }
            Self::Expected(what) => write!(out, "expected {what}, found `{shown}`"),
            Self::UnknownUnit => {
                write!(out, "unknown unit `{shown}`")?;
                suggest(found).map_or(Ok(()), |unit| write!(out, "; did you mean `{}`?", unit.as_str()))
            }
            Self::Comma => write!(
                out,
                "the comma in `{shown}` is ambiguous: it could mark decimals or thousands; \
                 write a decimal point and no separators"
            ),
            Self::StrayNumber => write!(
                out,
                "the number `{shown}` is ambiguous here: write digits without spaces, a power as `m^2` or \
                 `m^(1/2)`, and a factor as `L/(100 km)`"
            ),
            Self::ProductAfterSlash => write!(
                out,
                "`{shown}` is ambiguous: a product after `/` needs brackets, as in `J/(mol K)` or `(J/mol) K`"
            ),
            Self::Logarithm => {
                write!(out, "`{shown}` is not the logarithm of a coherent SI unit, such as `log10(W)`")
            }
            Self::Fault(fault) => write!(out, "in `{shown}`, {fault}"),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ExponentRange => f.write_str("an exponent leaves the range -64 to 63.5"),
            Self::ExponentFraction => f.write_str("an exponent is not a multiple of 1/2"),
            Self::NotMultiplicative(code) => {
                write!(f, "a value in `{}` cannot be multiplied, divided or raised", Spelled::from(*code))
            }
            Self::ScaleRange => f.write_str("the factor to SI is outside the range of f64"),
        }
    }
}
