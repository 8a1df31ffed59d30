use std::format;

use super::{EXACT_POWERS, NORMAL_TENS, NORMAL_TWOS, Size};
use crate::number::exact::{Exact, Random, epsilons, float, nearly_rounds_to, ten_to, two_to, whole};
use crate::{Decimal, Format, Wide};

/// A size whose rest is from 4 to 2²¹, so that no product or root of such rests is near 1.
fn size(random: &mut Random) -> Size {
    let mantissa = random.wide().mantissa;
    let (exponent, tens) = (random.between(-125, -107), random.between(-9, 9));
    Size { high: (mantissa >> 64) as u64, low: mantissa as u64, exponent, tens }
}

fn decimal(digits: u128, tens: i32) -> Decimal {
    Decimal { negative: false, digits, tens, truncated: false }
}

#[test]
fn the_powers_of_the_fast_path_are_exact() {
    for (power, tens) in EXACT_POWERS.iter().zip(0..) {
        assert_eq!(float(power.to_bits(), Format::Double), ten_to(tens));
    }
}

#[test]
fn decimal_sizes_stay_exact() {
    for (a, b) in (-9..=9).flat_map(|a| (-9..=9).map(move |b| (a, b))) {
        assert_eq!(Exact::from(Size::ten_to(a).times(&Size::ten_to(b).recip())), ten_to(a - b));
        assert_eq!(Exact::from(Size::ten_to(a).power(2 * b).unwrap()), ten_to(a * b));
        assert_eq!(Exact::from(Size::ten_to(2 * a).power(b).unwrap()), ten_to(a * b));
    }
    assert!(Size::ten_to(3).power(i32::MAX).is_none());
}

#[test]
fn arithmetic_is_within_its_bounds() {
    let mut random = Random(1);
    for _ in 0..300 {
        let (a, b, number, tens) =
            (size(&mut random), size(&mut random), random.wide(), random.between(-400, 400));
        let exact = Exact::from(a);
        assert!(Exact::from(a.times(&b)).is_within(&epsilons(6), &(&exact * Exact::from(b))), "{a:?} {b:?}");
        assert!(Exact::from(a.recip()).is_within(&epsilons(27), &exact.pow(-1)), "{a:?}");
        assert!(Exact::from(a.sqrt()).is_within(&epsilons(7), &exact.sqrt()), "{a:?}");
        let product = &exact * Exact::from(number) * ten_to(tens);
        assert!(
            Exact::from(a.of(number, tens)).is_within(&epsilons(20), &product),
            "{a:?} {number:?} {tens}"
        );
        let halves = random.between(-12, 12);
        let bound = epsilons(13 * halves.unsigned_abs() + 27);
        assert!(
            Exact::from(a.power(halves).unwrap()).is_within(&bound, &exact.sqrt().pow(halves)),
            "{a:?} {halves}"
        );
    }
}

#[test]
fn only_a_rest_within_103_bits_of_one_is_taken_for_one() {
    let mut random = Random(2);
    for _ in 0..300 {
        let (size, gap) = (size(&mut random), random.integer(40));
        assert_eq!(Exact::from(size.times(&size.recip())), whole(1));
        for rest in [Wide::normal((1 << 127) + gap, -127), Wide::normal(gap.wrapping_neg(), -128)] {
            assert!((Exact::from(Size::new(rest, 0)) - Exact::from(rest)).abs() < two_to(-103), "{rest:?}");
        }
    }
}

#[test]
fn a_decimal_size_rounds_as_the_standard_library_parses() {
    let mut random = Random(3);
    // The first two are ties, and the others are at the ends of the range.
    let hard = [
        (1, 23),
        ((1 << 53) + 1, 0),
        (24703282292062327, -340),
        (24703282292062328, -340),
        (17976931348623158, 292),
        (17976931348623159, 292),
    ];
    let numbers = (0..6000)
        .map(|case| (random.integer(128), [random.between(-30, 30), random.between(-370, 320)][case % 2]));
    for (digits, tens) in numbers.chain(hard) {
        let text = format!("-{digits}e{tens}");
        let double = text.parse::<f64>().ok().filter(|number| number.is_finite() && *number != 0.0);
        let single = text.parse::<f32>().ok().filter(|number| number.is_finite() && *number != 0.0);
        let (size, number) = (Size::ten_to(3), Decimal { negative: true, ..decimal(digits, tens - 3) });
        assert_eq!(size.apply(&number, Format::Double), double.map(f64::to_bits), "{text}");
        assert_eq!(
            size.apply(&number, Format::Single),
            single.map(|single| single.to_bits().into()),
            "{text}"
        );
        assert_eq!(Decimal { tens, ..number }.to_f64(), double, "{text}");
    }
}

#[test]
fn any_other_product_is_within_its_bound() {
    let mut random = Random(4);
    for _ in 0..300 {
        let (size, number) = (size(&mut random), decimal(random.integer(40), random.between(-20, 5)));
        for format in [Format::Single, Format::Double] {
            let exact = Exact::from(size) * Exact::from(number);
            assert!(
                nearly_rounds_to(&exact, size.apply(&number, format).unwrap(), format, -58),
                "{size:?} {number:?}"
            );
        }
        let factor = random.integer(64) as f64;
        let exact = Exact::from(size) * whole(factor as u128);
        assert!(
            nearly_rounds_to(&exact, size.times_f64(factor).to_bits(), Format::Double, -58),
            "{size:?} {factor}"
        );
    }
}

#[test]
fn a_decimal_becomes_a_size_exactly() {
    let mut random = Random(5);
    for _ in 0..300 {
        let number = decimal(random.integer(128), random.between(-30, 30));
        assert_eq!(Exact::from(number.to_size().unwrap()), number.into());
    }
    for zeros in 0..=38 {
        let size = decimal(10_u128.pow(zeros), -2).to_size().unwrap();
        assert!(size.is_decimal() && size.tens == zeros as i32 - 2, "{zeros}");
    }
    assert!(decimal(0, 0).to_size().is_none());
}

#[test]
fn the_quick_test_for_a_normal_size_admits_only_normal_floats() {
    let (tens, twos) = (NORMAL_TENS as i32 - 1, NORMAL_TWOS as i32 - 1);
    assert!(two_to(127 - twos) * ten_to(-tens) > two_to(-694));
    assert!(two_to(128 + twos) * ten_to(tens) < two_to(949));
    assert_eq!([-308, -307, 308, 309].map(|tens| Size::ten_to(tens).is_normal()), [false, true, true, false]);
}
