//! A whole number times two factors, in 64 bits, which nearly always shows how the exact product rounds to `f64`.
//!
//! This is Ziv's strategy: work in little precision, and give up where the error could change the rounding. Each product
//! cuts its factor and its result to 64 bits, and so falls short by less than two units. After two, the estimate is
//! short by less than four units, and its top two bits may be zero. So it is short by less than [`SHORTFALL`] units when
//! those are shifted out. That is 1 in 128 of the step between two floats.

use super::wide::Wide;

/// More than the estimate falls short by, in the last place of 64 bits.
const SHORTFALL: u64 = 16;

/// How many of 64 bits an `f64` has no room for.
const DROPPED: u32 = u64::BITS - f64::MANTISSA_DIGITS;

/// `mantissa × 2^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    mantissa: u64,
    exponent: i32,
}

impl Estimate {
    /// A whole number, exactly, unless it is zero or has more than 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn of(whole: u128) -> Option<Self> {
        if whole == 0 || whole > u64::MAX as u128 {
            return None;
        }
        let shift = (whole as u64).leading_zeros();
        Some(Self { mantissa: (whole as u64) << shift, exponent: -(shift as i32) })
    }

    /// The product with a number above zero. The bound holds for no more than two of these.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn times(self, factor: Wide) -> Self {
        let product = self.mantissa as u128 * (factor.mantissa >> 64);
        Self { mantissa: (product >> 64) as u64, exponent: self.exponent + factor.exponent + 128 }
    }

    /// The bits of the nearest `f64`, unless the product is too near a tie, or near either end of the normal range.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn rounded(self, negative: bool) -> Option<u64> {
        const HALF: u64 = 1 << (DROPPED - 1);
        // Some processors count leading zeros slowly.
        let shift = (self.mantissa < 1 << 63) as u32 + (self.mantissa < 1 << 62) as u32;
        let mantissa = self.mantissa << shift;
        // The float lies between two to this power and half of that.
        let power = self.exponent + (u64::BITS - shift) as i32;
        // The margin of one unit on either side is for the factors' own noise.
        let rest = mantissa % (1 << DROPPED);
        let is_near_tie = rest.wrapping_sub(HALF - SHORTFALL - 1) <= SHORTFALL + 2;
        if is_near_tie || power <= f64::MIN_EXP || power >= f64::MAX_EXP {
            return None;
        }
        // The leading bit, and any carry out of the mantissa, add into the exponent.
        let exponent = ((power - f64::MIN_EXP) as u64) << (f64::MANTISSA_DIGITS - 1);
        Some((exponent + (mantissa >> DROPPED) + rest / HALF) | (negative as u64) << 63)
    }
}

#[cfg(test)]
mod tests {
    use super::Estimate;
    use crate::number::exact::{Exact, Random, rounds_to, two_to, whole};
    use crate::{Format, Wide};

    fn rounded(digits: u128, [a, b]: [Wide; 2]) -> Option<u64> {
        Estimate::of(digits)?.times(a).times(b).rounded(false)
    }

    #[test]
    fn it_falls_short_by_less_than_four_units_and_rounds_as_the_exact_product_does() {
        let (mut random, mut answers) = (Random(20), 0);
        for _ in 0..10_000 {
            let (digits, [a, b]) = (random.integer(64), [random.wide(), random.wide()]);
            let exact = whole(digits) * Exact::from(a) * Exact::from(b);
            let estimate = Estimate::of(digits).unwrap().times(a).times(b);
            let shortfall = &exact / two_to(estimate.exponent) - whole(estimate.mantissa);
            assert!(whole(0) <= shortfall && shortfall < whole(4), "{digits} {a:?} {b:?}");
            if let Some(bits) = estimate.rounded(false) {
                assert!(rounds_to(&exact, bits, Format::Double), "{digits} {a:?} {b:?}");
                assert_eq!(estimate.rounded(true), Some((-f64::from_bits(bits)).to_bits()));
                answers += 1;
            }
        }
        assert!(answers > 9_000, "{answers}");
    }

    #[test]
    fn it_gives_up_at_a_tie_and_outside_the_normal_range() {
        assert_eq!(rounded((1 << 53) + 1, [Wide::ONE; 2]), None);
        assert_eq!(rounded((1 << 53) + 2, [Wide::ONE; 2]), Some(9_007_199_254_740_994.0_f64.to_bits()));
        assert_eq!([0, 1 << 64].map(|digits| rounded(digits, [Wide::ONE; 2])), [None; 2]);
        for power in -1200..1200 {
            let found = rounded(u64::MAX.into(), [Wide::new(1, power - 64), Wide::ONE]).map(f64::from_bits);
            assert!(found.is_none_or(|found| found.is_normal() && found == 2.0_f64.powi(power)), "{power}");
        }
    }
}
