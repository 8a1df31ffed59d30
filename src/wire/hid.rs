#![doc = include_str!("../../docs/hid.md")]

mod code;
mod collection;
mod descriptor;
mod error;
mod field;
mod find;
mod item;
mod leak;
pub mod pnpsa;
mod reader;
mod sensors;
mod system;
mod usages;
mod value;
mod window;

pub use code::{Items, UnitCode};
pub use collection::Collection;
pub use descriptor::{Fields, fields};
pub use error::Error;
pub use field::{Field, ReportKind};
pub use find::{Query, find};
pub use reader::Reader;
pub use system::System;
