//! The unit table, grammar and exact factors that `dimwire` and its macros share.
//!
//! A procedural macro cannot call the crate that exports it, so what both need lives here. This crate has no
//! stable interface: `dimwire` pins its exact version.

#![no_std]
#![forbid(unsafe_code)]

mod code;
mod grammar;
mod meaning;
mod number;
mod spelling;
pub mod table;

pub use code::{BASE_SYMBOLS, Code, Fault};
pub use grammar::problem::{Problem, SyntaxError};
pub use grammar::suggest::suggest;
pub use grammar::{MAX_DEPTH, MAX_LENGTH, Operand, parse_quantity, parse_unit, shortcut};
pub use meaning::{Kind, Meaning, OFFSET_DIVISOR};
pub use number::decimal::{Decimal, Number};
pub use number::factor::Factor;
pub use number::wide::wide_mul;
pub use spelling::buffer::Buffer;
pub use spelling::{Spelled, Spelling, Term};
pub use table::lookup::{Symbol, home_slot, lookup, name_key, short_key};
