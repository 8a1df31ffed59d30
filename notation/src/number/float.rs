//! The bits of `f32` and `f64`, and the one place where a number is rounded to them.
//!
//! Rounding is to nearest, with ties to even. The bits below the float's last place decide, unless they are within the
//! noise of a tie, which is 2⁻⁵⁹ of that place in `f64` and 2⁻⁸⁸ in `f32`. There, a written decimal is compared with the
//! tie in big integers, as in Clinger's method, so one that has kept all its digits is rounded correctly. Any other
//! number is taken for the tie, so its error is at most half a place plus that noise.
//!
//! [`antilog`] scales and squares a Taylor series. The first term left out is below 2⁻¹⁰⁰, and eight squarings multiply
//! that by 256, which dwarfs the error of the arithmetic. So the value that is rounded is within 2⁻⁹¹, and the result is
//! within 1/2 + 2⁻³⁸ of a last place.

use super::decimal::Decimal;
use super::wide::{NOISE, Wide};

/// How many bits each format's significand has, with the leading one.
const SINGLE_BITS: u32 = f32::MANTISSA_DIGITS;
const DOUBLE_BITS: u32 = f64::MANTISSA_DIGITS;

/// Half of a float's last place, when the bits below that place are moved to the top of a `u128`.
const HALF: u128 = 1 << 127;

/// The bits above the fraction of an `f64`. Only an exponent that overflows has more.
const EXPONENT_MASK: u64 = 0xFFF;

/// One of the two binary formats. Its values are passed as their bits, so no float arithmetic is linked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `f32`.
    Single,
    /// `f64`.
    Double,
}

impl Format {
    /// How many bits the fraction has.
    #[inline(always)]
    pub(crate) const fn places(self) -> u32 {
        if matches!(self, Self::Single) { SINGLE_BITS - 1 } else { DOUBLE_BITS - 1 }
    }

    #[inline(always)]
    const fn bias(self) -> i32 {
        if matches!(self, Self::Single) { f32::MAX_EXP - 1 } else { f64::MAX_EXP - 1 }
    }

    #[inline(always)]
    const fn infinity(self) -> u64 {
        (2 * self.bias() as u64 + 1) << self.places()
    }

    #[inline(always)]
    pub(crate) const fn sign(self) -> u64 {
        if matches!(self, Self::Single) { 1 << 31 } else { 1 << 63 }
    }

    /// Whether the bits are neither infinity nor NaN.
    #[inline(always)]
    pub const fn is_finite(self, bits: u64) -> bool {
        bits & !self.sign() < self.infinity()
    }

    /// Whether the sign is minus, and whether the bits are a NaN.
    pub const fn sign_and_nan(self, bits: u64) -> (bool, bool) {
        (bits & self.sign() != 0, bits & !self.sign() > self.infinity())
    }

    /// A finite magnitude as a whole number and a power of two.
    #[inline(always)]
    pub(crate) const fn split(self, bits: u64) -> (u64, i32) {
        let (biased, fraction) =
            (((bits & !self.sign()) >> self.places()) as i32, bits & ((1 << self.places()) - 1));
        let least = 1 - self.bias() - self.places() as i32;
        if biased == 0 { (fraction, least) } else { (fraction | 1 << self.places(), least + biased - 1) }
    }

    /// A finite value.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn wide(self, bits: u64) -> Wide {
        let (whole, exponent) = self.split(bits);
        Wide::new(whole as u128, exponent).signed(bits & self.sign() != 0)
    }

    /// The nearest value, which may be infinity or zero. Within the noise of a tie, `written` decides if the number is
    /// just those digits times that power of ten, and otherwise it is taken for a tie and goes to the even value.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn round(self, number: Wide, written: Option<(&Decimal, i32)>) -> u64 {
        let (mut mantissa, mut biased) = (number.mantissa, number.top() + self.bias() - 1);
        if biased < 0 || mantissa == 0 {
            (mantissa, biased) = (if biased > -128 && mantissa != 0 { mantissa >> -biased } else { 0 }, 0);
        }
        let (kept, rest) = match self {
            Self::Single => ((mantissa >> (128 - SINGLE_BITS)) as u64, mantissa << SINGLE_BITS),
            Self::Double => ((mantissa >> (128 - DOUBLE_BITS)) as u64, mantissa << DOUBLE_BITS),
        };
        // The leading bit, and any carry out of the mantissa, add into the exponent.
        let below = ((biased as u64 & EXPONENT_MASK) << self.places()).wrapping_add(kept);
        let noise = if matches!(self, Self::Single) {
            1 << (NOISE + SINGLE_BITS)
        } else {
            1 << (NOISE + DOUBLE_BITS)
        };
        let magnitude = if biased >= 2 * self.bias() {
            self.infinity()
        } else if rest.wrapping_sub(HALF - noise) < 2 * noise {
            below + self.breaks_upward(below, written) as u64
        } else {
            below + (rest >> 127) as u64
        };
        if number.negative { magnitude | self.sign() } else { magnitude }
    }

    #[cold]
    const fn breaks_upward(self, below: u64, written: Option<(&Decimal, i32)>) -> bool {
        let Some((written, tens)) = written else { return below & 1 == 1 };
        let (whole, twos) = self.split(below);
        let (mut number, mut tie) = (Big::new(written.digits), Big::new(2 * whole as u128 + 1));
        // 10 to the power n is 5 to it times 2 to it, and a negative power goes to the other side.
        number.times(5, tens);
        tie.times(5, -tens);
        number.times(2, tens - (twos - 1));
        tie.times(2, twos - 1 - tens);
        let mut i = number.0.len() - 1;
        while i > 0 && number.0[i] == tie.0[i] {
            i -= 1;
        }
        number.0[i] > tie.0[i] || (number.0[i] == tie.0[i] && (written.truncated || below & 1 == 1))
    }

    /// As [`round`](Self::round), unless a number other than zero would become zero, or any become infinity.
    #[inline(always)]
    pub(crate) const fn checked(self, number: Wide, written: Option<(&Decimal, i32)>) -> Option<u64> {
        let bits = self.round(number, written);
        if self.is_finite(bits) && (bits & !self.sign() != 0 || number.mantissa == 0) {
            Some(bits)
        } else {
            None
        }
    }
}

/// 10 to a power, rounded to `f64`, unless that is not a normal number. It links no floating-point library.
pub const fn antilog(level: f64) -> Option<f64> {
    const LN_10: Wide =
        Wide::new(230_258_509_299_404_568_401_799_145_468_436_420_760, 0).mul(Wide::ten_to(-38));
    /// A level with a higher leading bit is 1024 or more, and far out of range.
    const MAX_TOP: i32 = 9;
    /// The highest power in the series.
    const DEGREE: u128 = 10;
    const SQUARINGS: u128 = 8;
    let level = Format::Double.wide(level.to_bits());
    if level.mantissa != 0 && level.top() > MAX_TOP {
        return None;
    }
    // The fraction is cut to a 256th, raised by its series, and squared eight times.
    let whole = Wide::new(level.fixed(0), 0).signed(!level.negative);
    let small = level.add(whole).mul(Wide { exponent: LN_10.exponent - SQUARINGS as i32, ..LN_10 });
    let (mut power, mut step) = (Wide::ONE, DEGREE);
    while step > 0 {
        power = Wide::ONE.add(power.mul(small).mul(Wide::new(step, 0).recip()));
        step -= 1;
    }
    while step < SQUARINGS {
        (power, step) = (power.mul(power), step + 1);
    }
    let tens = level.fixed(0) as i32;
    let value = f64::from_bits(
        Format::Double.round(power.mul(Wide::ten_to(if level.negative { -tens } else { tens })), None),
    );
    if value.is_normal() { Some(value) } else { None }
}

/// A whole number that holds 38 digits times any power of five that `f64` reaches. The lowest word is first.
struct Big([u32; Big::WORDS]);

impl Big {
    /// The largest number compared is a tie of 54 bits times 5³⁶³, which has under 900 bits.
    const WORDS: usize = 32;
    /// The largest power of five that fits in a word.
    const MAX_STEP: i32 = 13;

    const fn new(number: u128) -> Self {
        let (mut words, mut i) = ([0; Self::WORDS], 0);
        while i < 4 {
            words[i] = (number >> (32 * i)) as u32;
            i += 1;
        }
        Self(words)
    }

    /// Multiplies by `base` to the `power`, if that is above zero.
    const fn times(&mut self, base: u32, mut power: i32) {
        while power > 0 {
            let step = if power > Self::MAX_STEP { Self::MAX_STEP } else { power };
            let (factor, mut carry, mut i) = (base.pow(step as u32) as u64, 0, 0);
            while i < self.0.len() {
                carry += self.0[i] as u64 * factor;
                (self.0[i], carry, i) = (carry as u32, carry >> 32, i + 1);
            }
            power -= step;
        }
    }
}

#[cfg(test)]
mod tests;
