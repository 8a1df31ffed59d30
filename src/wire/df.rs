#![doc = include_str!("../../docs/df.md")]

mod code;
mod error;
mod meaning;
mod parts;

pub use code::UnitCode;
pub use error::Error;
pub use parts::Parts;
