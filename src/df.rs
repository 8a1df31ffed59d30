#![doc = include_str!("../docs/df.md")]

mod code;
mod error;
mod fields;

pub use code::UnitCode;
pub use error::Error;
pub use fields::Fields;
