//! What can be wrong with text.

use crate::{Fault, Symbol};

/// What should have come next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    /// A number.
    Number,
    /// A unit.
    Unit,
    /// An operator or the end.
    Operator,
    /// An exponent.
    Exponent,
    /// A superscript digit.
    Superscript,
    /// `(`.
    Opening,
    /// `)`.
    Closing,
}

/// What is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// More than [`MAX_LENGTH`](super::MAX_LENGTH) bytes.
    TooLong,
    /// More than [`MAX_DEPTH`](super::MAX_DEPTH) brackets or roots inside each other.
    TooDeep,
    /// Something else stands where this should.
    Expected(Missing),
    /// A word is no unit.
    UnknownUnit,
    /// A comma in a number.
    Comma,
    /// A number where it could be read in more than one way.
    StrayNumber,
    /// `10*3`, which is a power in UCUM.
    TenStar,
    /// A product after a slash.
    ProductAfterSlash,
    /// A `_` between symbols.
    Underscore,
    /// A value in parts that do not descend.
    Parts,
    /// A word after a space that may not be a factor.
    Qualifier,
    /// A compass direction after an angle.
    Compass,
    /// The mark of a gauge pressure.
    Gauge {
        /// Whether no space comes before it.
        touching: bool,
    },
    /// Brackets that hold a remark.
    Remark,
    /// `Nm³`.
    NormalVolume,
    /// A word has two readings.
    TwoReadings([Symbol; 2]),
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
    pub start: u16,
    /// The byte after the last.
    pub end: u16,
}

impl SyntaxError {
    /// The offending bytes of `text`.
    pub fn span(&self, text: &str) -> core::ops::Range<usize> {
        self.start.into()..if self.problem == Problem::TooLong { text.len() } else { self.end.into() }
    }
}
