//! Floating point with a 128-bit mantissa, in integers only.
//!
//! Each operation is right to a few units in the last place. The lowest [`NOISE`] bits absorb that, and leave 112 bits
//! that can be trusted: enough to round to `f64` as exact arithmetic would.

use super::integer::div_rem;

/// How many of a mantissa's lowest bits may be wrong.
pub(crate) const NOISE: u32 = 16;

/// The 256-bit product, as its high and low halves.
pub const fn wide_mul(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let low = (a & LOW) * (b & LOW);
    let cross = (a >> 64) * (b & LOW) + (low >> 64);
    let middle = (a & LOW) * (b >> 64) + (cross & LOW);
    ((a >> 64) * (b >> 64) + (cross >> 64) + (middle >> 64), (middle << 64) | (low & LOW))
}

/// `±mantissa × 2^exponent`. The mantissa's top bit is set, unless it is zero.
#[derive(Clone, Copy, Debug)]
pub struct Wide {
    /// The mantissa.
    pub mantissa: u128,
    /// The power of two.
    pub exponent: i32,
    /// The sign.
    pub negative: bool,
}

impl Wide {
    pub(crate) const ZERO: Self = Self::normal(0, 0);
    pub(crate) const ONE: Self = Self::normal(1 << 127, -127);
    pub(crate) const PI: Self = Self::normal(0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, -126);

    /// From a mantissa whose top bit is set.
    #[inline(always)]
    pub(crate) const fn normal(mantissa: u128, exponent: i32) -> Self {
        Self { mantissa, exponent, negative: false }
    }

    /// `integer × 2^exponent`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn new(integer: u128, exponent: i32) -> Self {
        let shift = integer.leading_zeros() & 127;
        Self::normal(integer << shift, exponent - shift as i32)
    }

    #[inline(always)]
    pub(crate) const fn signed(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    /// The power of two of the leading bit.
    #[inline(always)]
    pub(crate) const fn top(self) -> i32 {
        self.exponent + 127
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn mul(self, other: Self) -> Self {
        let (a, b) = (self.mantissa, other.mantissa);
        let product = (a >> 64) * (b >> 64)
            + (((a >> 64) * (b as u64 as u128)) >> 64)
            + (((b >> 64) * (a as u64 as u128)) >> 64);
        let short = (product >> 127) as u32 ^ 1;
        Self {
            mantissa: if short == 1 { product << 1 } else { product },
            exponent: self.exponent + other.exponent + 128 - short as i32,
            negative: self.negative != other.negative,
        }
    }

    /// The reciprocal of a number above zero: 63 bits by division, and the rest by a step of Newton's method.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn recip(self) -> Self {
        let (high, low) = (self.mantissa >> 64, self.mantissa as u64 as u128);
        // Just under 2¹⁹¹ / mantissa, so that what is missing is positive.
        let guess = (div_rem(u128::MAX >> 1, high).0 - 2) as u64 as u128;
        let missing = (1 << 127) - high * guess - ((low * guess) >> 64);
        let correction = (guess * ((missing >> 3) as u64 as u128)) >> 61;
        Self::new((guess << 63) + correction, -254 - self.exponent)
    }

    /// The sum. Terms that cancel down to their noise give zero.
    pub(crate) const fn add(self, other: Self) -> Self {
        if self.mantissa == 0 || other.mantissa == 0 {
            return if self.mantissa == 0 { other } else { self };
        }
        let first = self.exponent > other.exponent
            || (self.exponent == other.exponent && self.mantissa >= other.mantissa);
        let (large, small) = if first { (self, other) } else { (other, self) };
        let shift = (large.exponent - small.exponent + 1) as u32;
        let (a, b) = (large.mantissa >> 1, if shift < 128 { small.mantissa >> shift } else { 0 });
        let sum = if large.negative == small.negative { a + b } else { a - b };
        if sum >> NOISE == 0 { Self::ZERO } else { Self::new(sum, large.exponent + 1).signed(large.negative) }
    }

    /// The square root of a number above zero.
    pub(crate) const fn sqrt(self) -> Self {
        let odd = self.exponent & 1;
        let (square, mut root, mut bit) = (Self::normal(self.mantissa, -odd), 0, 1 << 127);
        while bit != 0 {
            let trial = Self::normal(root | bit, -64).mul(Self::normal(root | bit, -64));
            if trial.exponent < square.exponent
                || (trial.exponent == square.exponent && trial.mantissa <= square.mantissa)
                || root == 0
            {
                root |= bit;
            }
            bit >>= 1;
        }
        Self::normal(root, (self.exponent + odd - 128) / 2)
    }

    /// Whether the magnitudes agree to about 31 digits.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn is_near(self, other: Self) -> bool {
        let (a, b) = match self.exponent - other.exponent {
            0 => (self.mantissa, other.mantissa),
            1 => (self.mantissa, other.mantissa >> 1),
            -1 => (self.mantissa >> 1, other.mantissa),
            _ => return false,
        };
        a.abs_diff(b) >> (NOISE + 8) == 0
    }

    /// The magnitude times 2^`places`, cut to a whole number, which must be below 2¹²⁸.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn fixed(self, places: i32) -> u128 {
        match self.mantissa.checked_shr((-self.exponent - places) as u32) {
            Some(whole) => whole,
            None => 0,
        }
    }
}
