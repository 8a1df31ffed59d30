use std::format;

use crate::number::exact::{Exact, Random, float, rounds_to, ten_to, two_to, whole};
use crate::{Decimal, Factor, Format, Scale, Zero};

/// The same number, with no zeros at the end of its digits.
fn trimmed(mut number: Decimal) -> Decimal {
    while number.digits != 0 && number.digits % 10 == 0 {
        (number.digits, number.tens) = (number.digits / 10, number.tens + 1);
    }
    number
}

/// The number that the standard library's `{:e}` has printed.
fn printed(text: &str) -> Decimal {
    let (mantissa, power) = text.trim_start_matches('-').split_once('e').unwrap();
    let digits = mantissa.replace('.', "");
    let tens = power.parse::<i32>().unwrap() + 1 - digits.len() as i32;
    Decimal { negative: text.starts_with('-'), digits: digits.parse().unwrap(), tens, truncated: false }
}

#[test]
fn in_si_the_digits_are_those_of_the_standard_library() {
    let mut random = Random(1);
    let powers_of_two = (1..2047).map(|biased| biased << 52).chain(1..100);
    for bits in (0..10_000).map(|_| random.float(Format::Double)).chain(powers_of_two) {
        let number = -f64::from_bits(bits);
        assert_eq!(trimmed(Decimal::shortest(number)), printed(&format!("{number:e}")));
    }
    let powers_of_two = (1..255).map(|biased| biased << 23).chain(1..100);
    for bits in (0..10_000).map(|_| random.float(Format::Single)).chain(powers_of_two) {
        let number = f32::from_bits(bits as u32);
        assert_eq!(Decimal::of_f32(number).map(trimmed), Some(printed(&format!("{number:e}"))));
    }
    assert_eq!(Decimal::of_f64(-0.0), Some(printed("-0e0")));
    assert_eq!([Decimal::of_f64(f64::NAN), Decimal::of_f32(f32::INFINITY)], [None; 2]);
}

/// Checks the number of a unit of this size and zero that stands for a float above zero, and for its negative.
fn check(scale: Scale, size: &Exact, zero: &Exact, bits: u64, format: Format) {
    for sign in [1, -1] {
        check_signed(scale, size, zero, sign, bits, format);
    }
}

fn check_signed(scale: Scale, size: &Exact, zero: &Exact, sign: i32, bits: u64, format: Format) {
    let found = trimmed(scale.shortest(if sign < 0 { bits | format.sign() } else { bits }, format));
    let converts = |number: Exact| rounds_to(&((number * size + zero) * whole(sign)), bits, format);
    let distance = float(bits, format) * whole(sign) - zero;
    let exact = &distance / size;
    if !converts(found.into()) {
        let gap = float(bits, format) - float(bits - 1, format);
        assert!(gap < two_to(-56) * distance.abs(), "{scale:?} {sign} {bits:#x}");
        assert!(Exact::from(found).is_within(&two_to(-56), &exact), "{scale:?} {sign} {bits:#x}");
    } else if found.digits >= 10 {
        // If any number with a digit less converts, then so does one of those on either side of the value.
        let step = ten_to(found.tens + 1);
        let near = (exact / &step).trunc();
        for digits in [&near - 1, near.clone(), &near + 1] {
            assert!(!converts(whole(digits) * &step), "{scale:?} {sign} {bits:#x}");
        }
    }
}

#[test]
fn in_any_unit_no_shorter_number_converts_back() {
    let mut random = Random(2);
    // These are the inch, the knot, the kilometre, and the degrees Celsius and Fahrenheit.
    for (above, below, twos, fives, zero, offset) in [
        (127, 1, -3, -4, Zero::NONE, whole(0)),
        (463, 9, -2, -2, Zero::NONE, whole(0)),
        (1, 1, 3, 3, Zero::NONE, whole(0)),
        (1, 1, 0, 0, Zero::CELSIUS, whole(27_315) / whole(100)),
        (1, 9, 0, 1, Zero::FAHRENHEIT, whole(45_967) / whole(180)),
    ] {
        let scale = Scale { size: Factor::rational(above, below, twos, fives).size(), zero };
        let size = whole(above) / whole(below) * two_to(twos) * whole(5).pow(fives);
        for _ in 0..60 {
            let typed = f64::from(random.between(1, 99_999)) / 100.0;
            let power_of_two = f64::from(1 << random.between(0, 30)) / 1024.0;
            for number in [typed, power_of_two] {
                check(scale, &size, &offset, number.to_bits(), Format::Double);
                check(scale, &size, &offset, (number as f32).to_bits().into(), Format::Single);
            }
            for format in [Format::Single, Format::Double] {
                check(scale, &size, &offset, random.float(format), format);
            }
        }
    }
}

#[test]
fn absolute_zero_is_the_defined_number_of_degrees() {
    let celsius = Scale { zero: Zero::CELSIUS, ..Scale::SI };
    let fahrenheit = Scale { size: Factor::rational(1, 9, 0, 1).size(), zero: Zero::FAHRENHEIT };
    for format in [Format::Single, Format::Double] {
        assert_eq!(trimmed(celsius.shortest(0, format)), printed("-2.7315e2"));
        assert_eq!(trimmed(fahrenheit.shortest(0, format)), printed("-4.5967e2"));
    }
}
