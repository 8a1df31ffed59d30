//! The PnPSA extension: half and third exponents, the mole, the factors 2, 3 and 5, and a unit string.
//!
//! It is an unfinished proposal that gives some valid HID items another meaning, so nothing reads it unasked.
//!
//! ```
//! use dimwire::hid::{UnitCode, pnpsa};
//! use dimwire::prelude::*;
//!
//! let items = pnpsa::Parts::from_unit(unit!(m^3/h))?.to_code()?.to_items();
//! assert_eq!(*items, [0x66, 0x31, 0xF0, 0x57, 0x04, 0xFE, 0xFE, 0x00]);
//!
//! let received = pnpsa::Parts::from_code(UnitCode::from_items(&items)?)?;
//! assert_eq!(received.to_unit()?, unit!(m^3/h).into());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod parts;
mod string;

pub use parts::{Divisor, Parts};
pub use string::UnitString;
