//! Units and quantities whose dimension is known only at run time.

mod arithmetic;
pub(crate) mod compatibility;
mod quantity;
mod unit;

pub use quantity::AnyQuantity;
pub use unit::AnyUnit;
