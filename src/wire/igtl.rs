#![doc = include_str!("../../docs/openigtlink.md")]

mod builder;
mod code;
mod crc;
mod encode;
mod error;
mod sensor;
mod table;
mod timestamp;

pub use builder::Builder;
pub use code::UnitCode;
pub use error::Error;
pub use sensor::{Metadata, Sensor};
pub use timestamp::Timestamp;
