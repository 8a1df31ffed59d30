#![no_std]
mod compatibility;
pub mod dimension;
mod error;
mod pad;
mod physical_units;
mod quantity;
mod unit;
mod macros;
pub use macros::__private;
pub use unit::{Prefix, Unit};
pub mod prelude { pub use crate::dimension::generated::named::*; pub use crate::*; }
pub use dimension::{Dimension, Measure, Prod, Quot};
pub use error::Error;
pub use physical_units::{Interpretation, PhysicalUnits};
pub use quantity::{Quantity, Real};
