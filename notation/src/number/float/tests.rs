use std::format;

use super::{Format, antilog};
use crate::number::exact::{self, Exact, Random, float, nearly_rounds_to, rounds_to, ten_to, two_to, whole};
use crate::{Decimal, Wide};

/// Each format, and the power of two of its noise in last places.
const FORMATS: [(Format, i32); 2] = [(Format::Single, -88), (Format::Double, -59)];

/// The leading 128 bits of a number that is from half to twice the float.
fn cut(number: &Exact, bits: u64, format: Format) -> Wide {
    let value =
        if format == Format::Single { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) };
    let exponent = value.log2() as i32 - 140;
    let scaled = (number * two_to(-exponent)).trunc();
    let spare = scaled.bits() as i32 - 128;
    Wide { mantissa: (scaled >> spare).try_into().unwrap(), exponent: exponent + spare, negative: false }
}

fn tie_above(bits: u64, format: Format) -> Exact {
    (float(bits, format) + float(bits + 1, format)) / whole(2)
}

#[test]
fn a_float_is_widened_exactly_and_rounds_to_itself() {
    let mut random = Random(1);
    for (format, _) in FORMATS {
        for bits in (0..500).map(|_| random.float(format)).chain([0]) {
            assert_eq!(Exact::from(format.wide(bits)), float(bits, format));
            for bits in [bits, bits | format.sign()] {
                assert_eq!(format.checked(format.wide(bits), None), Some(bits));
            }
        }
    }
}

#[test]
fn rounding_is_to_nearest_outside_the_noise_and_to_even_inside() {
    let mut random = Random(2);
    for (format, noise) in FORMATS {
        for _ in 0..150 {
            let bits = random.float(format);
            let (tie, gap) = (tie_above(bits, format), float(bits + 1, format) - float(bits, format));
            let (even, far) = (bits + (bits & 1), random.between(noise + 1, -2));
            for (side, power, expected) in [
                (0, 0, even),
                (1, noise - 1, even),
                (-1, noise - 1, even),
                (1, noise, bits + 1),
                (-1, noise + 1, bits),
                (1, far, bits + 1),
                (-1, far, bits),
            ] {
                let number = cut(&(&tie + whole(side) * two_to(power) * &gap), bits, format);
                assert_eq!(format.round(number, None), expected, "{number:?}");
            }
        }
    }
}

#[test]
fn written_digits_decide_within_the_noise() {
    let mut random = Random(3);
    for (format, _) in FORMATS {
        for _ in 0..150 {
            let bits = random.float(format);
            let tie = tie_above(bits, format);
            // This leaves 37 or 38 digits.
            let tens =
                (f64::from(cut(&tie, bits, format).exponent + 127) * 2_f64.log10()).floor() as i32 - 36;
            let below = u128::try_from((tie * ten_to(-tens)).trunc()).unwrap();
            for digits in [below - 1, below, below + 1] {
                let written = Decimal { negative: false, digits, tens, truncated: false };
                let found = format.round(cut(&written.into(), bits, format), Some((&written, tens)));
                assert!(rounds_to(&written.into(), found, format), "{written:?}");
            }
        }
    }
}

#[test]
fn digits_that_were_cut_off_break_a_tie_upward() {
    let digits = (1 << 53) + 1;
    for (truncated, expected) in [(false, digits - 1), (true, digits + 1)] {
        let written = Decimal { negative: false, digits, tens: 0, truncated };
        assert_eq!(
            Format::Double.round(Wide::new(digits, 0), Some((&written, 0))),
            (expected as f64).to_bits()
        );
    }
}

#[test]
fn numbers_out_of_range_become_zero_or_infinity() {
    for (format, least, past, infinity) in [
        (Format::Single, -149, 128, f32::INFINITY.to_bits().into()),
        (Format::Double, -1074, 1024, f64::INFINITY.to_bits()),
    ] {
        for (power, expected) in [(least - 1, 0), (least - 200, 0), (past, infinity), (past + 4096, infinity)]
        {
            assert_eq!(format.round(Wide::new(1, power), None), expected);
            assert_eq!(format.checked(Wide::new(1, power), None), None);
        }
        assert_eq!(format.checked(Wide::new(3, least - 2), None), Some(1));
        assert_eq!(format.sign_and_nan(infinity | format.sign()), (true, false));
        assert_eq!(format.sign_and_nan(infinity + 1), (false, true));
    }
}

#[test]
fn an_antilog_is_within_its_bound() {
    let mut random = Random(4);
    for _ in 0..300 {
        // The series is at its worst where the fraction is nearly 1.
        let small = random.integer(53) as f64 / (1_u64 << 53) as f64;
        let fraction = if random.flip() { small } else { 1.0 - small };
        let magnitude = f64::from(random.between(0, 1) * random.between(0, 306)) + fraction;
        let sign = if random.flip() { -1 } else { 1 };
        let exact = exact::antilog(&(whole(sign) * float(magnitude.to_bits(), Format::Double)));
        let found = antilog(f64::from(sign) * magnitude).unwrap();
        assert!(nearly_rounds_to(&exact, found.to_bits(), Format::Double, -38), "{sign} {magnitude}");
    }
}

#[test]
fn the_antilog_of_a_whole_number_is_the_parsed_power_if_that_is_normal() {
    for level in -1100..=1100 {
        let power: f64 = format!("1e{level}").parse().unwrap();
        assert_eq!(antilog(level.into()), Some(power).filter(|power| power.is_normal()), "{level}");
    }
}
