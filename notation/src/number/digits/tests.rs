use std::format;

use num_bigint::BigInt;

use super::Digits;
use crate::Decimal;
use crate::number::exact::{Exact, Random, ten_to, whole};

fn value_of(text: &str) -> Exact {
    let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
    let (before, after) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    whole(format!("{before}{after}").parse::<BigInt>().unwrap())
        * ten_to(power.parse::<i32>().unwrap() - after.len() as i32)
}

#[test]
fn whole_numbers_print_as_the_standard_librarys_do() {
    let mut random = Random(1);
    for number in (0..2000).map(|_| random.integer(64) as u64).chain([0, 9999, 10_000, u64::MAX]) {
        assert_eq!(Digits::whole(false, number).as_str(), format!("{number}"));
        assert_eq!(Digits::whole(true, number).as_str(), format!("-{number}"));
    }
}

#[test]
fn the_text_has_the_exact_value() {
    let mut random = Random(2);
    for tens in -120..=40 {
        let ends = [0, u128::MAX, 10_u128.pow(19), 10_u128.pow(38), 10_u128.pow(38) + 1];
        for digits in [(); 10].map(|()| random.integer(128)).into_iter().chain(ends) {
            let number = Decimal { negative: random.flip(), digits, tens, truncated: false };
            assert_eq!(value_of(Digits::long(&number).as_str()), number.into(), "{number:?}");
            if let Ok(digits) = digits.try_into() {
                assert_eq!(value_of(Digits::decimal(number.negative, digits, tens).as_str()), number.into());
            }
        }
    }
}

#[test]
fn only_large_and_small_numbers_get_an_exponent() {
    for (digits, tens, text) in [
        (0, 9, "0"),
        (1500, -3, "1.5"),
        (15, 14, "1500000000000000"),
        (15, 15, "1.5e16"),
        (15, -7, "0.0000015"),
        (15, -8, "1.5e-7"),
        (10, -30_001, "1e-30000"),
    ] {
        assert_eq!(Digits::decimal(false, digits, tens).as_str(), text);
    }
}

#[test]
fn text_is_appended_whole_or_not_at_all() {
    let mut text = Digits::whole(true, 5);
    assert!(text.append(" µm"));
    assert!(!text.append(" in a line that is too long"));
    assert_eq!(text.as_str(), "-5 µm");
}
