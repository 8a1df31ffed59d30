//! Floating point with a 128-bit mantissa, in integers only.
//!
//! | Operation | Method | Error, in ε = 2⁻¹²⁷ |
//! |---|---|---|
//! | [`wide_mul`] | Schoolbook multiplication of 64-bit halves | None |
//! | `mul` | The same, without the low halves of the partial products | Under 6, toward zero |
//! | `recip` | A division to 63 bits, and one step of Newton's method | Under 27 |
//! | `add` | Alignment and truncation, with one bit spare for the carry | Under 3, of the larger term |
//! | `sqrt` | Bisection, one bit at a time | Under 4 |
//!
//! The lowest [`NOISE`] bits absorb a long chain of such errors, and leave 112 bits that can be trusted.

use super::integer::div_rem;

/// How many of a mantissa's lowest bits may be wrong.
pub(crate) const NOISE: u32 = 16;

/// How many of the lowest bits may differ between two numbers that are taken to be the same.
const NEAR: u32 = NOISE + 8;

/// The place of a mantissa's leading bit.
pub(super) const TOP_BIT: i32 = 127;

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
    pub(crate) const ONE: Self = Self::normal(1 << TOP_BIT, -TOP_BIT);
    /// The nearest to π.
    pub(crate) const PI: Self = Self::normal(0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, 1 - TOP_BIT);

    /// From a mantissa whose top bit is set.
    #[inline(always)]
    pub(crate) const fn normal(mantissa: u128, exponent: i32) -> Self {
        Self { mantissa, exponent, negative: false }
    }

    /// `integer × 2^exponent`.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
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
        self.exponent + TOP_BIT
    }

    /// The product. Three parts are dropped, each less than 1, from a sum of at least 2¹²⁶, which makes 6 ε.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn mul(self, other: Self) -> Self {
        let (a, b) = (self.mantissa, other.mantissa);
        let product = (a >> 64) * (b >> 64)
            + (((a >> 64) * (b as u64 as u128)) >> 64)
            + (((b >> 64) * (a as u64 as u128)) >> 64);
        let short = (product >> TOP_BIT) as u32 ^ 1;
        Self {
            mantissa: if short == 1 { product << 1 } else { product },
            exponent: self.exponent + other.exponent + 128 - short as i32,
            negative: self.negative != other.negative,
        }
    }

    /// The reciprocal of a number above zero: 63 bits by division, and the rest by a step of Newton's method.
    ///
    /// The guess is above 2⁶³ − 3 and at most 3 short. The step squares that error, which leaves 18 ε. The bits that
    /// `missing` sheds cost 7 ε, and the last shift 2 ε.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn recip(self) -> Self {
        /// The most that the quotient gains by leaving out the low half of the mantissa.
        const OVERSHOOT: u128 = 2;
        /// How many bits `missing` sheds to fit in 64.
        const SHED: u32 = 3;
        let (high, low) = (self.mantissa >> 64, self.mantissa as u64 as u128);
        // Just under 2¹⁹¹ / mantissa, so that what is missing is positive.
        let guess = (div_rem(u128::MAX >> 1, high).0 - OVERSHOOT) as u64 as u128;
        let missing = (1 << 127) - high * guess - ((low * guess) >> 64);
        let correction = (guess * ((missing >> SHED) as u64 as u128)) >> (64 - SHED);
        Self::new((guess << 63) + correction, -2 * TOP_BIT - self.exponent)
    }

    /// The sum. Terms that cancel down to their noise give zero, which is then wrong by under 2⁻¹⁰⁹ of the larger.
    ///
    /// Otherwise the larger term loses up to one of its last places, and the smaller less than two of those.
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

    /// The square root of a number above zero. A trial square may be 6 ε short, so the root may be 3 ε over.
    pub(crate) const fn sqrt(self) -> Self {
        let odd = self.exponent & 1;
        let (square, mut root, mut bit) = (Self::normal(self.mantissa, -odd), 0, 1 << TOP_BIT);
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

    /// Whether the magnitudes agree to about 31 digits: always within 2⁻¹⁰⁵ of the larger, and never beyond 2⁻¹⁰³.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn is_near(self, other: Self) -> bool {
        let (a, b) = match self.exponent - other.exponent {
            0 => (self.mantissa, other.mantissa),
            1 => (self.mantissa, other.mantissa >> 1),
            -1 => (self.mantissa >> 1, other.mantissa),
            _ => return false,
        };
        a.abs_diff(b) >> NEAR == 0
    }

    /// The magnitude times 2^`places`, cut to a whole number, which must be below 2¹²⁸.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn fixed(self, places: i32) -> u128 {
        match self.mantissa.checked_shr((-self.exponent - places) as u32) {
            Some(whole) => whole,
            None => 0,
        }
    }
}

#[cfg(test)]
mod tests;
