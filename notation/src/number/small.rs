//! Fractions that are small enough for one division to round them correctly.

/// Integers up to here are exact in an `f64`.
const EXACT: u64 = 1 << 53;

static POWERS_OF_FIVE: [u64; 23] = {
    let mut powers = [1; 23];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 5;
        i += 1;
    }
    powers
};

/// `above / below × 2^twos × 5^fives`. Both sides saturate, and are then too large to be rounded.
#[derive(Clone, Copy)]
pub(crate) struct Small {
    pub(crate) above: u64,
    pub(crate) below: u64,
    pub(crate) twos: i32,
    pub(crate) fives: i32,
}

impl Small {
    #[inline]
    pub(crate) const fn decimal(digits: u64, tens: i32) -> Self {
        Self { above: digits, below: 1, twos: tens, fives: tens }
    }

    #[inline]
    pub(crate) const fn recip(self) -> Self {
        Self { above: self.below, below: self.above, twos: -self.twos, fives: -self.fives }
    }

    #[inline]
    pub(crate) const fn times(self, other: Self) -> Self {
        let (above, below) = (self.above.saturating_mul(other.above), self.below.saturating_mul(other.below));
        Self { above, below, twos: self.twos + other.twos, fives: self.fives + other.fives }
    }

    /// The nearest `f64`, if both sides are exact in one.
    #[inline]
    pub(crate) const fn round(self) -> Option<f64> {
        if self.fives.unsigned_abs() as usize >= POWERS_OF_FIVE.len() || self.twos.unsigned_abs() > 900 {
            return None;
        }
        let power = POWERS_OF_FIVE[self.fives.unsigned_abs() as usize];
        let (above, below) = match self.fives {
            ..0 => (self.above, self.below.saturating_mul(power)),
            _ => (self.above.saturating_mul(power), self.below),
        };
        if above | below >= EXACT {
            return None;
        }
        Some(above as i64 as f64 / below as i64 as f64 * f64::from_bits(((1023 + self.twos) as u64) << 52))
    }
}
