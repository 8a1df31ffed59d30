//! Parsing and printing.

mod display;
pub(crate) mod formatted;
mod pad;
mod parse;
pub(crate) mod parse_error;
pub(crate) mod primitive;

pub use formatted::Formatted;
pub use parse_error::{ParseError, ParseErrorKind};
pub use primitive::Primitive;
