//! The shortest decimal for an ordinary `f64`, by one multiplication.
//!
//! This is the method of Giulietti's Schubfach, without its hard cases. The reals that round to the float are scaled by a
//! power of ten to an interval from 1 to 10 wide. If a multiple of ten is in it, that is the answer, and otherwise the
//! nearest whole number is. The fractions have 59 bits and are wrong by less than [`DOUBT`]. Where that could change the
//! answer, there is none, and the caller takes the general way.

use super::float::Format;
use super::powers::{LOG10_2, LOG10_2_PLACES};
use super::wide::Wide;

/// How many bits a fraction has, which leaves room for a sum below 32.
const PLACES: u32 = 59;
const ONE: u64 = 1 << PLACES;

/// More than a fraction is wrong by. Each of the two that are compared is cut once, and its noise is far smaller.
const DOUBT: u64 = 4;

/// The digits and the power of ten of a finite number's magnitude, unless it is a hard case.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn quick_shortest(number: f64) -> Option<(u64, i32)> {
    let (whole, twos) = Format::Double.split(number.to_bits());
    // Below a power of two, floats are twice as close. A microcontroller has no room for a second way.
    if whole <= 1 << Format::Double.places() || !cfg!(target_pointer_width = "64") {
        return None;
    }
    let tens = ((twos as i64 * LOG10_2) >> LOG10_2_PLACES) as i32;
    // The step between floats, scaled, is `step.mantissa × 2^(lift − 127)`, and `lift` is from 0 to 3.
    let step = Wide::ten_to(-tens);
    let lift = (step.top() + twos) as u32;
    let (high, low, whole) =
        (step.mantissa >> 64, step.mantissa as u64 as u128, (whole << (lift + 1)) as u128);
    let centre = whole * high + ((whole * low) >> 64);
    let (floor, fraction) = ((centre >> 64) as u64, centre as u64 >> (64 - PLACES));
    let reach = high as u64 >> (64 - PLACES - lift);

    let last = floor % 10;
    let above_ten = last << PLACES | fraction;
    let below_ten = 10 * ONE - above_ten;
    if is_near(above_ten, reach) || is_near(below_ten, reach) || is_near(fraction, ONE / 2) {
        return None;
    }
    let nearest = floor + fraction / (ONE / 2);
    let nearest = if above_ten < reach { floor - last } else { nearest };
    Some((if below_ten < reach { floor - last + 10 } else { nearest }, tens))
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn is_near(a: u64, b: u64) -> bool {
    (a + DOUBT).wrapping_sub(b) <= 2 * DOUBT
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::format;

    use super::quick_shortest;
    use crate::Format;
    use crate::number::exact::Random;

    /// Whether there is an answer, which must be the number that the standard library prints.
    fn answers(number: f64) -> bool {
        let Some((digits, tens)) = quick_shortest(number) else { return false };
        let printed = format!("{:e}", number.abs()).replace('.', "");
        let (theirs, power) = printed.split_once('e').unwrap();
        let ours = format!("{digits}");
        assert_eq!(
            (ours.trim_end_matches('0'), tens + ours.len() as i32 - 1),
            (theirs, power.parse().unwrap())
        );
        true
    }

    #[test]
    fn it_agrees_with_the_standard_library_at_every_exponent() {
        let mut random = Random(21);
        let numbers =
            (0..2047_u64).flat_map(|biased| [0, 1, 2, (1 << 52) - 1].map(|fraction| biased << 52 | fraction));
        let ends = numbers.filter(|&bits| answers(f64::from_bits(bits))).count();
        let others = (0..200_000).filter(|_| answers(f64::from_bits(random.float(Format::Double)))).count();
        assert!(ends > 6_000 && others > 150_000, "{ends} {others}");
    }

    #[test]
    fn it_finds_the_decimals_that_people_type() {
        let mut random = Random(22);
        let mut typed = || format!("-{}e{}", random.integer(57), random.between(-30, 25)).parse().unwrap();
        assert!((0..200_000).filter(|_| answers(typed())).count() > 170_000);
    }
}
