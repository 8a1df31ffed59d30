//! Numbers as they are written, before any rounding.
//!
//! The digits are gathered by Horner's rule, in 64 bits, and again in 128 if there are more than 19. Up to 38
//! significant digits are read exactly. Those that do not fit are cut off, which loses less than one in the last digit
//! kept, or 3 × 10⁻³⁸ of the number. A written exponent is exact up to [`MAX_TENS`].

use super::wide::Wide;

/// Exponents of ten saturate here, far outside what any unit can bring back into range.
const MAX_TENS: i32 = 30_000;

/// So many digits always fit in a `u64`.
pub(super) const U64_DIGITS: usize = 19;

/// `±digits × 10^tens`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    /// The sign.
    pub negative: bool,
    /// The leading digits, 38 or more of them.
    pub digits: u128,
    /// The power of ten.
    pub tens: i32,
    /// Whether digits other than zero follow those kept.
    pub truncated: bool,
}

/// The number of a quantity.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    /// The digits, if it is finite.
    pub decimal: Decimal,
    /// What it is if it is `inf`, `-inf` or `NaN`, as Rust prints them.
    pub not_finite: Option<f64>,
}

impl Number {
    /// Zero.
    pub const ZERO: Self = Self { decimal: Decimal::whole(0), not_finite: None };
}

/// Reads a sign, if there is one: whether it is a minus, and where it ends.
#[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) fn sign(bytes: &[u8], at: usize) -> (bool, usize) {
    match bytes.get(at..) {
        Some([b'-', ..]) => (true, at + 1),
        Some([b'+', ..]) => (false, at + 1),
        // U+2212 MINUS SIGN, and U+2013 EN DASH, which word processors put in its place.
        Some([0xE2, 0x88, 0x92, ..] | [0xE2, 0x80, 0x93, ..]) => (true, at + 3),
        _ => (false, at),
    }
}

impl Decimal {
    /// A whole number.
    #[inline(always)]
    pub const fn whole(digits: u128) -> Self {
        Self { negative: false, digits, tens: 0, truncated: false }
    }

    /// Reads a number that starts at `at`, and says where it ends. An `e` with no digit after it is left unread.
    pub fn scan(bytes: &[u8], at: usize) -> Option<(Self, usize)> {
        let mut decimal = Self::whole(0);
        decimal.read(bytes, at).map(|end| (decimal, end))
    }

    /// As [`scan`](Self::scan), into a zero. Returning the number would take longer than reading it.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) fn read(&mut self, bytes: &[u8], at: usize) -> Option<usize> {
        let (negative, start) = sign(bytes, at);
        let mut digits = 0_u64;
        let mut run = |mut at: usize| {
            while let Some(digit @ 0..10) = bytes.get(at).map(|byte| byte.wrapping_sub(b'0')) {
                (digits, at) = (digits.wrapping_mul(10).wrapping_add(digit.into()), at + 1);
            }
            at
        };
        let point = run(start);
        let end = if bytes.get(point) == Some(&b'.') { run(point + 1) } else { point };
        let places = (end - point).saturating_sub(1);
        (self.negative, self.digits, self.tens) = (negative, digits.into(), -(places as i32));
        match point - start + places {
            0 => return None,
            1..=U64_DIGITS => {}
            _ => self.keep_leading(bytes.get(start..end)?),
        }
        Some(if matches!(bytes.get(end), Some(b'e' | b'E')) { self.read_exponent(bytes, end) } else { end })
    }

    fn read_exponent(&mut self, bytes: &[u8], mut end: usize) -> usize {
        let ((negative, mut at), mut power) = (sign(bytes, end + 1), 0);
        while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
            (power, at, end) = ((power * 10 + i32::from(digit - b'0')).min(MAX_TENS), at + 1, at + 1);
        }
        self.tens += if negative { -power } else { power };
        end
    }

    #[cold]
    fn keep_leading(&mut self, mantissa: &[u8]) {
        self.digits = 0;
        let mut full = false;
        for digit in mantissa.iter().filter(|byte| byte.is_ascii_digit()).map(|byte| byte - b'0') {
            match self.digits.checked_mul(10).and_then(|digits| digits.checked_add(digit.into())) {
                Some(digits) if !full => self.digits = digits,
                _ => {
                    full = true;
                    self.tens += 1;
                    self.truncated |= digit != 0;
                }
            }
        }
    }

    /// The digits and their sign, without the power of ten.
    #[inline(always)]
    pub(crate) const fn leading(&self) -> Wide {
        Wide::new(self.digits, 0).signed(self.negative)
    }
}

#[cfg(test)]
mod tests;
