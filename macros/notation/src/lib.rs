//! The unit table, grammar and exact factors that `dimwire` and its macros share.
//!
//! A procedural macro cannot call the crate that exports it, so what both need lives here. This crate has no
//! stable interface: `dimwire` pins its exact version.

#![no_std]
#![forbid(unsafe_code)]

mod buffer;
mod code;
mod decimal;
mod factor;
mod grammar;
mod lookup;
mod meaning;
mod print;
mod problem;
mod small;
mod spelling;
mod suggest;
pub mod table;
mod wide;

pub use buffer::Buffer;
pub use code::{BASE_SYMBOLS, Code, Fault};
pub use decimal::{Decimal, Number};
pub use factor::Factor;
pub use grammar::{MAX_DEPTH, MAX_LENGTH, Operand, parse_quantity, parse_unit, shortcut};
pub use lookup::{Symbol, home_slot, lookup, name_key, short_key};
pub use meaning::{Kind, Meaning, OFFSET_DIVISOR};
pub use problem::{Problem, SyntaxError};
pub use spelling::{Spelled, Spelling, Term};
pub use suggest::suggest;
pub use wide::wide_mul;
