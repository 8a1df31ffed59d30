//! The size of a unit, in the form that conversions use.
//!
//! The power of ten is kept apart from the rest, so products and whole powers of decimal sizes are exact. The other
//! bounds are sums of those of [`Wide`], in ε = 2⁻¹²⁷.
//!
//! | Operation | Method | Error |
//! |---|---|---|
//! | `times`, `recip` | One operation on the rests | 6 ε and 27 ε |
//! | `sqrt` | An odd ten goes into the rest | 7 ε |
//! | `power` | Binary exponentiation | 13 ε for each half in the exponent, and 27 ε more |
//! | `of` | A power of ten and two products | 20 ε, up to 10^±412 |
//! | `apply` | Clinger's fast path, or else `of` and one rounding | See below |
//!
//! A rest that comes within 2⁻¹⁰³ of 1 may be taken to be 1, so that a size times its reciprocal is decimal again. If it
//! was not truly 1, that is a further error.
//!
//! A decimal size times a number that has kept all its digits is rounded correctly. Any other product is within
//! 1/2 + 2⁻⁵⁸ of the float's last place: the noise of a tie, and the far smaller error of `of`.

use super::decimal::Decimal;
use super::estimate::Estimate;
use super::float::Format;
use super::wide::{TOP_BIT, Wide};

/// The largest power of two or ten that a size holds: far outside `f64`, and far inside `i32`.
const MAX_POWER: u32 = 1 << 17;

/// The largest power of ten that [`Size::power`] gives without checking its bounds at each step.
const MAX_QUICK_TENS: i32 = 1000;
const MIN_QUICK_TENS: i32 = -MAX_QUICK_TENS;

/// A size whose powers of ten and of two are both below these is from 2⁻⁶⁹⁴ to 2⁹⁴⁹, and so is a normal `f64`.
const NORMAL_TENS: u32 = 128;
const NORMAL_TWOS: u32 = 400;

/// How many powers of ten an `f64` holds exactly, counting from 10⁰.
const EXACT_TENS: u32 = 23;

/// The powers of ten that an `f64` holds exactly.
pub(crate) static EXACT_POWERS: [f64; EXACT_TENS as usize] = {
    let (mut powers, mut i) = ([1.0; EXACT_TENS as usize], 1);
    while i < powers.len() {
        (powers[i], i) = (10.0 * powers[i - 1], i + 1);
    }
    powers
};

/// A power of ten times a [`Wide`] rest. For most units the rest is 1, and costs nothing.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    /// The high half of the rest's mantissa.
    pub high: u64,
    /// Its low half.
    pub low: u64,
    /// The rest's power of two.
    pub exponent: i32,
    /// The power of ten.
    pub tens: i32,
}

impl Size {
    /// 1.
    pub const ONE: Self = Self::ten_to(0);

    /// A power of ten.
    #[inline(always)]
    pub const fn ten_to(tens: i32) -> Self {
        Self { high: 1 << 63, low: 0, exponent: -TOP_BIT, tens }
    }

    /// A rest that is 1 but for its noise becomes just 1.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn new(rest: Wide, tens: i32) -> Self {
        if rest.is_near(Wide::ONE) {
            return Self::ten_to(tens);
        }
        Self { high: (rest.mantissa >> 64) as u64, low: rest.mantissa as u64, exponent: rest.exponent, tens }
    }

    #[inline(always)]
    pub(crate) const fn rest(&self) -> Wide {
        Wide::normal((self.high as u128) << 64 | self.low as u128, self.exponent)
    }

    /// Whether the rest is 1.
    #[inline(always)]
    pub(crate) const fn is_decimal(&self) -> bool {
        self.high == 1 << 63 && self.low == 0 && self.exponent == -TOP_BIT
    }

    /// `number × 10^tens × self`.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn of(&self, number: Wide, tens: i32) -> Wide {
        let number = if tens + self.tens == 0 { number } else { number.mul(Wide::ten_to(tens + self.tens)) };
        if self.is_decimal() { number } else { number.mul(self.rest()) }
    }

    /// A written number times the size, rounded once, unless it leaves the range of the format.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn apply(&self, number: &Decimal, format: Format) -> Option<u64> {
        let written = (number, number.tens + self.tens);
        // Where both are exact floats, the hardware rounds once. A microcontroller has no such hardware.
        let has_hardware = cfg!(target_pointer_width = "64") && matches!(format, Format::Double);
        if has_hardware
            && self.is_decimal()
            && number.digits < 1 << f64::MANTISSA_DIGITS
            && written.1.unsigned_abs() < EXACT_TENS
        {
            let (digits, power) =
                (number.digits as i64 as f64, EXACT_POWERS[written.1.unsigned_abs() as usize]);
            let magnitude = if written.1 < 0 { digits / power } else { digits * power };
            return Some(magnitude.to_bits() | (number.negative as u64) << 63);
        }
        if has_hardware {
            if let Some(bits) = self.apply_by_estimate(number) {
                return Some(bits);
            }
        }
        format.checked(
            self.of(number.leading(), number.tens),
            if self.is_decimal() { Some(written) } else { None },
        )
    }

    /// What [`apply`](Self::apply) gives for `f64`, if 64 bits are enough to tell.
    #[inline(always)]
    const fn apply_by_estimate(&self, number: &Decimal) -> Option<u64> {
        let Some(digits) = Estimate::of(number.digits) else { return None };
        digits.times(Wide::ten_to(number.tens + self.tens)).times(self.rest()).rounded(number.negative)
    }

    /// The size times a power of ten.
    #[inline(always)]
    pub const fn shifted(self, tens: i32) -> Self {
        Self { tens: self.tens + tens, ..self }
    }

    /// The product.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn times(&self, other: &Self) -> Self {
        match (self.is_decimal(), other.is_decimal()) {
            (_, true) => self.shifted(other.tens),
            (true, _) => other.shifted(self.tens),
            _ => Self::new(self.rest().mul(other.rest()), self.tens + other.tens),
        }
    }

    /// The reciprocal.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn recip(&self) -> Self {
        if self.is_decimal() { Self::ten_to(-self.tens) } else { Self::new(self.rest().recip(), -self.tens) }
    }

    /// Whether a few more products cannot overflow the powers.
    #[inline]
    pub(crate) const fn is_bounded(&self) -> bool {
        self.exponent.unsigned_abs() | self.tens.unsigned_abs() < MAX_POWER
    }

    /// The size to the power `halves / 2`, unless that is out of bounds.
    pub(crate) const fn power(&self, halves: i32) -> Option<Self> {
        if let (true, 0, Some(tens @ MIN_QUICK_TENS..=MAX_QUICK_TENS)) =
            (self.is_decimal(), halves & 1, self.tens.checked_mul(halves / 2))
        {
            return Some(Self::ten_to(tens));
        }
        let (mut base, mut left) = match halves & 1 {
            0 => (*self, halves.unsigned_abs() / 2),
            _ => (self.sqrt(), halves.unsigned_abs()),
        };
        let mut product = Self::ONE;
        while left != 0 {
            if left & 1 == 1 {
                product = product.times(&base);
            }
            if !product.is_bounded() || !base.is_bounded() {
                return None;
            }
            (base, left) = (base.times(&base), left >> 1);
        }
        Some(if halves < 0 { product.recip() } else { product })
    }

    pub(crate) const fn sqrt(&self) -> Self {
        if self.is_decimal() && self.tens & 1 == 0 {
            return Self::ten_to(self.tens / 2);
        }
        Self::new(self.rest().mul(Wide::ten_to(self.tens & 1)).sqrt(), self.tens >> 1)
    }

    /// Whether the two agree to about 31 digits.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn is_near(&self, other: &Self) -> bool {
        match (self.is_decimal() && other.is_decimal(), self.tens == other.tens) {
            (true, same) => same,
            (_, true) => self.rest().is_near(other.rest()),
            _ => self.of(Wide::ONE, -other.tens).is_near(other.rest()),
        }
    }

    /// The nearest `f64`. It may be infinity or zero.
    pub const fn to_f64(&self) -> f64 {
        self.times_f64(1.0)
    }

    /// `number × self`, rounded once. It may be infinity or zero.
    pub const fn times_f64(&self, number: f64) -> f64 {
        if !number.is_finite() {
            return number;
        }
        f64::from_bits(Format::Double.round(self.of(Format::Double.wide(number.to_bits()), 0), None))
    }

    /// Whether the size is a normal `f64`.
    #[inline]
    pub const fn is_normal(&self) -> bool {
        (self.tens.unsigned_abs() < NORMAL_TENS && self.exponent.unsigned_abs() < NORMAL_TWOS)
            || self.to_f64().is_normal()
    }
}

impl Decimal {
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
    #[inline(always)]
    pub const fn to_f64(&self) -> Option<f64> {
        match Size::ONE.apply(self, Format::Double) {
            Some(bits) => Some(f64::from_bits(bits)),
            None => None,
        }
    }
}

#[cfg(test)]
mod tests;
