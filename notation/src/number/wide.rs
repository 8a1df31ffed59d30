//! Positive floating point with a 128-bit mantissa: the step between an exact factor and an `f64`.

/// The 256-bit product, as its high and low halves.
pub const fn wide_mul(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let low = (a & LOW) * (b & LOW);
    let cross = (a >> 64) * (b & LOW) + (low >> 64);
    let middle = (a & LOW) * (b >> 64) + (cross & LOW);
    ((a >> 64) * (b >> 64) + (cross >> 64) + (middle >> 64), (middle << 64) | (low & LOW))
}

/// `mantissa × 2^exponent`, with the mantissa's top bit set. Operations truncate.
#[derive(Clone, Copy)]
pub(crate) struct Wide {
    pub(crate) mantissa: u128,
    pub(crate) exponent: i32,
}

impl Wide {
    pub(crate) const PI: Self = Self { mantissa: 0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, exponent: -126 };

    /// `integer × 2^exponent`, for an integer other than zero.
    pub(crate) const fn new(integer: u128, exponent: i32) -> Self {
        let shift = integer.leading_zeros();
        Self { mantissa: integer << shift, exponent: exponent - shift as i32 }
    }

    /// The magnitude of a finite number other than zero.
    pub(crate) const fn from_f64(number: f64) -> Self {
        let bits = number.abs().to_bits();
        let (biased, fraction) = ((bits >> 52) as i32, (bits & ((1 << 52) - 1)) as u128);
        if biased == 0 { Self::new(fraction, -1074) } else { Self::new(fraction | 1 << 52, biased - 1075) }
    }

    pub(crate) const fn mul(self, other: Self) -> Self {
        let (high, low) = wide_mul(self.mantissa, other.mantissa);
        let exponent = self.exponent + other.exponent + 128;
        if high >> 127 == 1 {
            Self { mantissa: high, exponent }
        } else {
            Self { mantissa: high << 1 | low >> 127, exponent: exponent - 1 }
        }
    }

    pub(crate) const fn div(self, other: Self) -> Self {
        let (mut remainder, mut carry) = (self.mantissa, false);
        let (mut mantissa, mut exponent) = (0_u128, self.exponent - other.exponent + 1);
        while mantissa >> 127 == 0 {
            let fits = carry || remainder >= other.mantissa;
            if fits {
                remainder = remainder.wrapping_sub(other.mantissa);
            }
            mantissa = mantissa << 1 | fits as u128;
            exponent -= 1;
            carry = remainder >> 127 == 1;
            remainder <<= 1;
        }
        Self { mantissa, exponent }
    }

    /// `self × base^power`.
    pub(crate) const fn times_power(self, mut base: Self, power: i32) -> Self {
        let (mut product, mut left) = (Self::new(1, 0), power.unsigned_abs());
        while left != 0 {
            if left & 1 == 1 {
                product = product.mul(base);
            }
            base = base.mul(base);
            left >>= 1;
        }
        if power < 0 { self.div(product) } else { self.mul(product) }
    }

    pub(crate) const fn sqrt(self) -> Self {
        let odd = self.exponent & 1;
        let (high, low) =
            if odd == 1 { (self.mantissa >> 1, self.mantissa << 127) } else { (self.mantissa, 0) };
        let (mut root, mut bit) = (0, 1 << 127);
        while bit != 0 {
            let (square_high, square_low) = wide_mul(root | bit, root | bit);
            if square_high < high || (square_high == high && square_low <= low) {
                root |= bit;
            }
            bit >>= 1;
        }
        Self { mantissa: root, exponent: (self.exponent + odd - 128) / 2 }
    }

    /// The nearest `f64`, ties to even. It may be infinity or zero.
    pub(crate) const fn round(self) -> f64 {
        // The lowest 16 bits are truncation noise. Rounding them off first puts an exact tie back on the tie.
        let clean = ((self.mantissa >> 15) + 1) >> 1;
        let top = self.exponent + 127;
        if top > 1023 {
            return f64::INFINITY;
        }
        if top < -1076 {
            return 0.0;
        }
        let (dropped, biased) = if top < -1022 { (59 - 1022 - top, 0) } else { (59, top + 1022) };
        let (kept, rest, half) =
            ((clean >> dropped) as u64, clean & ((1 << dropped) - 1), 1 << (dropped - 1));
        let up = rest > half || (rest == half && kept & 1 == 1);
        // The mantissa's leading bit, and any carry out of it, add into the exponent field.
        f64::from_bits(((biased as u64) << 52) + kept + up as u64)
    }
}
