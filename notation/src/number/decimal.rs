//! Numbers as they are written, before any rounding.

use super::factor::Factor;
use super::float::Format;
use super::size::Size;
use super::wide::Wide;

/// Exponents of ten saturate here, far outside what any unit can bring back into range.
const MAX_TENS: i32 = 30_000;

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
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    /// A number in digits.
    Finite(Decimal),
    /// `inf`, `-inf` or `NaN`, as Rust prints them.
    NotFinite(f64),
}

/// Reads a sign, if there is one: whether it is a minus, and where it ends.
#[inline]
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
    #[inline]
    pub fn scan(bytes: &[u8], at: usize) -> Option<(Self, usize)> {
        let (negative, start) = sign(bytes, at);
        let (mut at, mut small, mut point) = (start, 0_u64, None);
        while let Some(&byte) = bytes.get(at) {
            match byte {
                b'0'..=b'9' => small = small.wrapping_mul(10).wrapping_add(u64::from(byte - b'0')),
                b'.' if point.is_none() => point = Some(at),
                _ => break,
            }
            at += 1;
        }
        let count = at - start - usize::from(point.is_some());
        if count == 0 {
            return None;
        }
        let tens = point.map_or(0, |point| -((at - point - 1) as i32));
        let mut decimal = Self { negative, digits: small.into(), tens, truncated: false };
        if count > 19 {
            decimal.keep_leading(&bytes[start..at]);
        }
        if let Some(b'e' | b'E') = bytes.get(at) {
            let (negative, first) = sign(bytes, at + 1);
            let mut power = 0;
            for (i, digit) in bytes[first..].iter().take_while(|byte| byte.is_ascii_digit()).enumerate() {
                power = (power * 10 + i32::from(digit - b'0')).min(MAX_TENS);
                at = first + i + 1;
            }
            decimal.tens += if negative { -power } else { power };
        }
        Some((decimal, at))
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

    /// The magnitude as an exact factor, unless it is zero or out of range.
    pub fn to_factor(self) -> Option<Factor> {
        let factor = Factor::decimal(self.digits, self.tens)?;
        Some(Factor { rounded: self.truncated, ..factor })
    }

    /// The digits and their sign, without the power of ten.
    #[inline(always)]
    pub(crate) const fn leading(&self) -> Wide {
        Wide::new(self.digits, 0).signed(self.negative)
    }

    /// The magnitude as a size, unless it is zero.
    pub(crate) fn to_size(self) -> Option<Size> {
        (self.digits != 0).then(|| {
            // A number such as 1000 is a power of ten, which keeps the rest at 1.
            let zeros = self.digits.trailing_zeros() as i32;
            let is_decimal = self.leading().is_near(Wide::ten_to(zeros));
            if is_decimal { Size::ten_to(self.tens + zeros) } else { Size::new(self.leading(), self.tens) }
        })
    }

    /// The nearest `f64`, unless it is outside the range of that type.
    #[inline]
    pub const fn to_f64(&self) -> Option<f64> {
        match Size::ONE.apply(self, Format::Double) {
            Some(bits) => Some(f64::from_bits(bits)),
            None => None,
        }
    }
}
