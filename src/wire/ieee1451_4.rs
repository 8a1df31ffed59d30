#![doc = include_str!("../../docs/ieee1451_4.md")]

mod accessors;
mod builder;
mod coding;
mod container;
mod date;
mod error;
mod field;
mod linear;
mod measurand;
mod teds;
mod templates;
mod walk;
mod write;

pub use accessors::{BridgeType, Direction};
pub use builder::{Builder, VoltsPer};
pub use container::Container;
pub use date::Date;
pub use error::Error;
pub use field::{Field, Text, Value};
pub use linear::Reader;
pub use teds::Teds;
