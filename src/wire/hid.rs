#![doc = include_str!("../../docs/hid.md")]

mod code;
mod descriptor;
mod error;
mod field;
mod item;
pub mod pnpsa;
mod system;

pub use code::{Items, UnitCode};
pub use descriptor::{Fields, fields};
pub use error::Error;
pub use field::{Field, ReportKind};
pub use system::System;
