//! The error of reading text.

use core::fmt::{self, Write};
use core::ops::Range;

use dimwire_notation::{Buffer, Hints, Problem, SyntaxError, content};

use super::pad::characters;
use crate::error::Error;

/// The class of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is too long or nests too deep.
    Limit,
    /// Something is missing or out of place.
    Syntax,
    /// A word is no unit.
    UnknownUnit,
    /// The text could mean more than one thing.
    Ambiguous,
    /// The text is well formed, but the unit has the wrong dimension or a value is out of range.
    Invalid(Error),
}

/// The class of an error, and what follows the offending text in its message.
pub(crate) type Refusal = &'static (ParseErrorKind, &'static str);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    Syntax(Problem, Hints),
    Value(Error),
    /// A rule of another vocabulary, or of a measure.
    Rule(Refusal),
    /// The text lacks the bases or the origin of this unit. It may have a word that is no unit.
    NotIn(&'static str, bool),
}

/// Why text is not a unit or a quantity, and where.
///
/// ```
/// use dimwire::prelude::*;
///
/// let error = "101 KPA".parse::<AnyQuantity>().unwrap_err();
/// assert_eq!(error.to_string(), "column 5: unknown unit `KPA`; did you mean `kPa`?");
/// assert_eq!((error.span(), error.text()), (4..7, "KPA"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError {
    cause: Cause,
    span: Range<usize>,
    column: usize,
    text: Buffer<40>,
}

impl ParseError {
    #[cold]
    fn new(cause: Cause, input: &str, span: Range<usize>) -> Self {
        let before = input.as_bytes().get(..span.start).unwrap_or_default();
        let column = characters(before.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(before)) + 1;
        let mut text = Buffer::EMPTY;
        // Keeping only the start of a long span is intended.
        let _ = text.write_str(input.get(span.clone()).unwrap_or_default());
        Self { cause, span, column, text }
    }

    #[cold]
    pub(super) fn syntax(error: SyntaxError, input: &str) -> Self {
        Self::hinted(error, input, Hints::Any)
    }

    #[cold]
    pub(super) fn hinted(error: SyntaxError, input: &str, hints: Hints) -> Self {
        Self::new(Cause::Syntax(error.problem, hints), input, error.span(input))
    }

    #[cold]
    pub(crate) fn refused(refusal: Refusal, input: &str, span: Range<usize>) -> Self {
        Self::new(Cause::Rule(refusal), input, span)
    }

    #[cold]
    pub(super) fn not_in(unit: &'static str, is_unknown: bool, input: &str, span: Range<usize>) -> Self {
        Self::new(Cause::NotIn(unit, is_unknown), input, span)
    }

    /// An error about the text from `start` on, or about all of it if nothing follows `start`.
    #[cold]
    pub(crate) fn value(error: Error, input: &str, start: usize) -> Self {
        let Range { start: first, end } = content(input);
        Self::new(Cause::Value(error), input, if start < end { start.max(first) } else { first }..end)
    }

    /// The class of error. A wrong dimension is `Invalid(Error::Mismatch { .. })`, which holds both.
    pub fn kind(&self) -> ParseErrorKind {
        use Problem::*;
        match self.cause {
            Cause::Rule(refusal) => refusal.0,
            Cause::NotIn(_, true) => ParseErrorKind::UnknownUnit,
            Cause::NotIn(expected, false) => {
                ParseErrorKind::Invalid(Error::KindMismatch { expected, found: "another unit" })
            }
            Cause::Value(error) => ParseErrorKind::Invalid(error),
            Cause::Syntax(problem, _) => match problem {
                TooLong | TooDeep => ParseErrorKind::Limit,
                Expected(_) | Logarithm | Gauge { touching: true } => ParseErrorKind::Syntax,
                UnknownUnit => ParseErrorKind::UnknownUnit,
                Comma
                | StrayNumber
                | TenStar
                | ProductAfterSlash
                | Underscore
                | Parts
                | Qualifier
                | Compass
                | Gauge { .. }
                | Remark
                | NormalVolume
                | TwoReadings(_) => ParseErrorKind::Ambiguous,
                Fault(fault) => ParseErrorKind::Invalid(Error::from_fault(fault)),
            },
        }
    }

    /// The offending bytes of the input.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The offending text, up to its first 40 bytes.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "column {}: ", self.column)?;
        match self.cause {
            Cause::Syntax(problem, hints) => problem.describe(self.text(), hints, f),
            Cause::Rule((_, words)) => match self.text() {
                "" => write!(f, "the end of the text {words}"),
                text => write!(f, "`{}` {words}", text.escape_debug()),
            },
            Cause::NotIn(unit, _) => {
                write!(f, "expected a unit that converts to `{unit}`, found `{}`", self.text().escape_debug())
            }
            Cause::Value(error) => write!(f, "in `{}`, {error}", self.text().escape_debug()),
        }
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParseError({self})")
    }
}

impl core::error::Error for ParseError {}
