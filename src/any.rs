//! Units and quantities whose dimension is known only at run time.

mod arithmetic;
pub(crate) mod compatibility;
mod conversion;
mod quantity;
mod unit;
pub(crate) mod whole;

pub use conversion::Conversion;
pub use quantity::AnyQuantity;
pub use unit::AnyUnit;
