//! Decimals as text, without `core::fmt`'s number formatting.
//!
//! The method is repeated division, which gives four digits at a time from the right, into a buffer that is full of
//! zeros. It is exact: every digit is printed, and nothing is rounded.

use super::decimal::{Decimal, U64_DIGITS};

/// Room for a sign, 39 digits, a point and an exponent.
const ROOM: usize = 64;

/// Where the digits end before a point, zeros or an exponent are put in.
const END: usize = 46;

/// A number with more digits than this before its point gets an exponent.
const MAX_POINT: i32 = 16;

/// So does one whose point is further left than this, which is five zeros before the first digit.
const MIN_POINT: i32 = -5;

/// The room that a sign, a zero and a point take.
const LEAD_IN: usize = "-0.".len();

/// A number in ASCII.
#[derive(Debug)]
pub struct Digits {
    bytes: [u8; ROOM],
    start: usize,
    end: usize,
}

impl Digits {
    /// A whole number, with all its digits.
    #[inline]
    pub const fn whole(negative: bool, magnitude: u64) -> Self {
        let mut text = Self { bytes: [b'0'; ROOM], start: END, end: END };
        text.prepend(magnitude);
        text.sign(negative);
        text
    }

    /// `magnitude × 10^tens`, in plain digits for moderate sizes and with an exponent beyond them.
    #[inline]
    pub const fn decimal(negative: bool, mut magnitude: u64, mut tens: i32) -> Self {
        // The shortest decimal of a round number comes with many zeros, which are quicker to drop than to print.
        while cfg!(target_pointer_width = "64") && magnitude != 0 && magnitude % 10_000 == 0 {
            (magnitude, tens) = (magnitude / 10_000, tens + 4);
        }
        let mut text = Self::whole(false, magnitude);
        text.place_point(if magnitude == 0 { 0 } else { tens });
        text.sign(negative);
        text
    }

    /// As [`decimal`](Self::decimal), for any number of digits.
    pub const fn long(number: &Decimal) -> Self {
        const GROUP: u128 = 10_u128.pow(U64_DIGITS as u32);
        let (mut text, mut left) = (Self { bytes: [b'0'; ROOM], start: END, end: END }, number.digits);
        while left >= GROUP {
            let start = text.start - U64_DIGITS;
            text.prepend((left % GROUP) as u64);
            (text.start, left) = (start, left / GROUP);
        }
        text.prepend(left as u64);
        text.place_point(if number.digits == 0 { 0 } else { number.tens });
        text.sign(number.negative);
        text
    }

    /// Adds text at the end, if there is room.
    #[inline]
    pub fn append(&mut self, text: &str) -> bool {
        let Some(room) = self.bytes.get_mut(self.end..self.end + text.len()) else { return false };
        room.copy_from_slice(text.as_bytes());
        self.end += text.len();
        true
    }

    /// The text.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.end).0.split_at(self.start).1
    }

    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        // Only whole characters are ever put in.
        core::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    #[inline(always)]
    const fn put(&mut self, at: usize, byte: u8) {
        self.bytes[at % ROOM] = byte;
    }

    #[inline(always)]
    const fn sign(&mut self, negative: bool) {
        if negative {
            self.start -= 1;
            self.put(self.start, b'-');
        }
    }

    #[inline]
    const fn prepend(&mut self, mut number: u64) {
        while number >= 10_000 {
            let (high, low) = ((number % 10_000) as u32 / 100, (number % 10_000) as u32 % 100);
            (number, self.start) = (number / 10_000, self.start - 4);
            self.put(self.start, b'0' + (high / 10) as u8);
            self.put(self.start + 1, b'0' + (high % 10) as u8);
            self.put(self.start + 2, b'0' + (low / 10) as u8);
            self.put(self.start + 3, b'0' + (low % 10) as u8);
        }
        let mut number = number as u32;
        loop {
            self.start -= 1;
            self.put(self.start, b'0' + (number % 10) as u8);
            number /= 10;
            if number == 0 {
                break;
            }
        }
    }

    /// Moves the first `count` digits one place to the left, and puts a point after them.
    #[inline]
    const fn insert_point(&mut self, count: usize) {
        let mut at = self.start;
        while at < self.start + count {
            self.put(at - 1, self.bytes[at % ROOM]);
            at += 1;
        }
        self.put(at - 1, b'.');
        self.start -= 1;
    }

    /// The bytes on either side of the digits are already zeros.
    #[inline]
    const fn place_point(&mut self, tens: i32) {
        let point = (self.end - self.start) as i32 + tens;
        while self.end > self.start + 1 && self.bytes[(self.end - 1) % ROOM] == b'0' {
            self.end -= 1;
        }
        let (count, places) = (self.end - self.start, point.unsigned_abs() as usize);
        match point {
            1..=MAX_POINT if places >= count => self.end = self.start + places,
            1..=MAX_POINT => self.insert_point(places),
            MIN_POINT..=0 if self.start >= places + LEAD_IN => {
                self.start -= places + 2;
                self.put(self.start + 1, b'.');
            }
            _ => {
                if count > 1 {
                    self.insert_point(1);
                }
                let mut power = (point - 1).unsigned_abs();
                self.put(self.end, b'e');
                self.put(self.end + 1, b'-');
                self.end += 2 + (point < 1) as usize + power.ilog10() as usize;
                let mut at = self.end;
                while power != 0 {
                    at -= 1;
                    self.put(at, b'0' + (power % 10) as u8);
                    power /= 10;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests;
