//! Numbers as they are written, before any rounding.

use core::fmt;
use core::str::FromStr;

use crate::number::wide::Wide;
use crate::{Buffer, Factor};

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
    pub const fn whole(digits: u128) -> Self {
        Self { negative: false, digits, tens: 0, truncated: false }
    }

    /// The number that `text` formats to, if that is one.
    pub fn formatted(text: fmt::Arguments<'_>) -> Option<Self> {
        Self::scan(Buffer::<48>::format(text)?.as_str().as_bytes(), 0).map(|(number, _)| number)
    }

    /// The shortest decimal that reads back as a finite float: what a person would have typed for it.
    pub fn shortest(number: impl fmt::LowerExp) -> Option<Self> {
        Self::formatted(format_args!("{number:e}"))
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

    /// The float nearest to `self × 10^tens`.
    pub fn round<F: FromStr>(self, tens: i32) -> Option<F> {
        // A last digit of 1 stands for what was truncated, so that it still breaks a tie.
        let (sign, sticky) = (if self.negative { "-" } else { "" }, u8::from(self.truncated));
        let text = Buffer::<64>::format(format_args!("{sign}{}.{sticky}e{}", self.digits, self.tens + tens))?;
        text.as_str().parse().ok()
    }

    /// `self × factor`, rounded once. It may be infinity or zero.
    #[inline]
    pub fn times(self, factor: &Factor) -> f64 {
        let magnitude =
            factor.apply_small(self.digits, self.tens).unwrap_or_else(|| self.times_large(factor));
        if self.negative { -magnitude } else { magnitude }
    }

    fn times_large(self, factor: &Factor) -> f64 {
        if self.digits == 0 {
            return 0.0;
        }
        match factor.power_of_ten().and_then(|tens| self.round::<f64>(tens)) {
            Some(product) => product.abs(),
            None => factor.shifted(self.tens).wide().mul(Wide::new(self.digits, 0)).round(),
        }
    }
}

/// Plain digits for moderate sizes, and an exponent beyond them. Precision is ignored.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = Buffer::<40>::format(format_args!("{}", self.digits)).ok_or(fmt::Error)?;
        let digits = all.as_str().trim_end_matches('0');
        let point = all.as_str().len() as i32 + self.tens;
        let places = point.unsigned_abs() as usize;
        let text = match point {
            _ if digits.is_empty() => Buffer::<64>::format(format_args!("0")),
            1..=16 if places >= digits.len() => Buffer::format(format_args!("{digits:0<places$}")),
            1..=16 => Buffer::format(format_args!("{}.{}", &digits[..places], &digits[places..])),
            -5..=0 => Buffer::format(format_args!("0.{:0<places$}{digits}", "")),
            _ if digits.len() == 1 => Buffer::format(format_args!("{digits}e{}", point - 1)),
            _ => Buffer::format(format_args!("{}.{}e{}", &digits[..1], &digits[1..], point - 1)),
        };
        f.pad_integral(!self.negative, "", text.ok_or(fmt::Error)?.as_str())
    }
}
