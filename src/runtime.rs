//! Units and quantities whose dimension is known only at run time, and text in both directions.

mod any_quantity;
mod any_unit;
mod arithmetic;
mod display;
mod formatted;
mod parse;
mod parse_error;
mod primitive;

pub use any_quantity::AnyQuantity;
pub use any_unit::AnyUnit;
pub(crate) use display::write_quantity;
pub use formatted::Formatted;
pub use parse_error::{ParseError, ParseErrorKind};
pub use primitive::Primitive;
