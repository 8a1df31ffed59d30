//! What several tests need.

use std::fmt::{Debug, Display};

use dimwire::prelude::*;

pub use crate::random::Random;

impl Random {
    /// A code whose exponents are mostly zero, and otherwise `step` halves times up to ±`most`.
    pub fn units(&mut self, most: i32, step: i32) -> PhysicalUnits {
        let mut octets = [0; 10];
        for octet in &mut octets[1..] {
            *octet = (128 + if self.between(0, 2) == 0 { step * self.between(-most, most) } else { 0 }) as u8;
        }
        PhysicalUnits::from_bytes(octets).unwrap()
    }
}

pub fn hex(text: &str) -> Vec<u8> {
    let digits: String = text.split_whitespace().collect();
    (0..digits.len()).step_by(2).map(|i| u8::from_str_radix(&digits[i..i + 2], 16).unwrap()).collect()
}

#[track_caller]
pub fn unit(text: &str) -> AnyUnit {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn any(text: &str) -> AnyQuantity {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn message<T: Debug, E: Display>(result: Result<T, E>) -> String {
    match result {
        Ok(value) => panic!("expected an error, found {value:?}"),
        Err(error) => error.to_string(),
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!((found - expected).abs() <= relative * expected.abs(), "{found:e} is not {expected:e}");
}

/// A data block with its length and checksum, as the standard defines them.
pub fn frame(block: &[u8]) -> Vec<u8> {
    let mut bytes = [&(block.len() as u32 + 2).to_be_bytes(), block].concat();
    let sum: u64 = bytes.iter().map(|&octet| u64::from(octet)).sum();
    bytes.extend((0xFFFF - (sum % 65536) as u16).to_be_bytes());
    bytes
}

/// A unit of the table.
pub struct Row {
    pub symbol: &'static str,
    pub meaning: dimwire_notation::Meaning,
    pub factor: dimwire_notation::Factor,
}

pub static UNITS: std::sync::LazyLock<Vec<Row>> = std::sync::LazyLock::new(|| {
    let row = |unit: dimwire_notation::Symbol| Row {
        symbol: std::str::from_utf8(unit.text(false)).unwrap(),
        meaning: unit.meaning(),
        factor: unit.factor(),
    };
    dimwire_notation::Symbol::all().map(row).collect()
});

/// What a type loads from the JSON of a value, and from its postcard.
#[cfg(feature = "serde")]
pub fn loads_as<T: serde::de::DeserializeOwned>(stored: &impl serde::Serialize) -> [Option<T>; 2] {
    [
        serde_json::from_str(&serde_json::to_string(stored).unwrap()).ok(),
        postcard::from_bytes(postcard::to_slice(stored, &mut [0; 100]).unwrap()).ok(),
    ]
}

/// The cells of each row of one of the crate's tables.
pub fn table_rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table
        .lines()
        .filter(|line| line.contains('|') && !line.starts_with('#'))
        .map(|line| line.split('|').map(str::trim).collect())
}
