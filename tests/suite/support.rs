//! What several tests need.

use std::fmt::{Debug, Display};

use dimwire::prelude::*;

/// SplitMix64, so that property tests are seeded.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.bits() % u64::from(high.abs_diff(low) + 1)) as i32
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.bits() as usize % items.len()]
    }

    /// A number of either sign, from 10^-`decades` to 10^`decades`.
    pub fn float(&mut self, decades: i32) -> f64 {
        (self.bits() as i64 as f64 / i64::MAX as f64) * 10_f64.powi(self.between(-decades, decades))
    }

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
