#![doc = include_str!("../../docs/ucum.md")]

mod atoms;
mod read;
mod write;

pub use read::parse;
pub use write::{UnitCode, encode};
