//! The unit table, grammar and exact numbers that `dimwire` and its macros share.
//!
//! A procedural macro cannot call the crate that exports it, so what both need lives here. This crate has no
//! stable interface: `dimwire` pins its exact version.
//!
//! `CONTRIBUTING.md` says why each kind of `#[inline]` is here.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(test)]
extern crate std;

mod code;
mod grammar;
mod meaning;
mod number;
mod scale;
mod spelling;
pub mod table;

pub use code::{BASE_SYMBOLS, Code, Fault};
pub use grammar::cursor::content;
pub use grammar::hint::Hints;
pub use grammar::known::Known;
pub use grammar::parsed::{Parsed, Source};
pub use grammar::problem::{Missing, Problem, SyntaxError};
pub use grammar::qualifier::without_gauge_mark;
pub use grammar::quick::{Quick, Wanted};
pub use grammar::words::{Own, Spaces, Words};
pub use grammar::{MAX_DEPTH, MAX_LENGTH, Reading};
pub use meaning::{Kind, Meaning};
pub use number::decimal::{Decimal, Number};
pub use number::digits::Digits;
pub use number::factor::{Factor, Numeral};
pub use number::float::{Format, antilog};
pub use number::integer::div_rem;
pub use number::size::Size;
pub use number::wide::{Wide, wide_mul};
pub use scale::{OFFSET_DIVISOR, Scale, Zero, whole_steps};
pub use spelling::buffer::Buffer;
pub use spelling::print::MAX_TEXT;
pub use spelling::product::same_text;
pub use spelling::terms::Terms;
pub use spelling::{Spelled, Spelling};
pub use table::Symbol;
pub use table::lookup::{LONG_LISTS, SHORT_LISTS, symbol_bucket, symbol_key};
pub use table::names::{TAKES_PLURAL, WORD_LISTS, lookup, name_bucket};
pub use table::term::Term;
