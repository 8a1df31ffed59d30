//! The fast arithmetic, beside unbounded fractions and the standard library.

use dimwire::Conversion;
use dimwire::prelude::*;
use dimwire_notation::Wide;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::support::{Random, any, message, unit};

fn ratio(text: &str) -> BigRational {
    text.parse().unwrap()
}

#[test]
fn every_power_of_ten_is_right_to_120_bits() {
    for power in (-500..=500).chain([-3000, 3000]) {
        let Wide { mantissa, exponent, .. } = Wide::ten_to(power);
        let found = ratio(&mantissa.to_string()) * ratio("2").pow(exponent) / ratio("10").pow(power);
        assert!((found - ratio("1")).abs() < ratio("2").pow(-120), "{power}");
    }
}

#[test]
fn a_reading_with_an_offset_is_rounded_once() {
    assert_eq!((qty!(19.016 degC).value(), any("19.016 °C").value()), (292.166, 292.166));
    // Each scale's step and zero in kelvins.
    let scales = [
        ("°C", "1", "27315/100"),
        ("°F", "5/9", "45967/180"),
        ("K", "1", "0"),
        ("m°C", "1/1000", "27315/100"),
    ];
    let mut random = Random(22);
    for _ in 0..5000 {
        let (from, to, thousandths) =
            (random.pick(&scales), random.pick(&scales), random.between(-300_000, 900_000));
        let kelvins = ratio(&format!("{thousandths}/1000")) * ratio(from.1) + ratio(from.2);
        let expected = ((kelvins.clone() - ratio(to.2)) / ratio(to.1)).to_f64().unwrap();
        let text = format!("{thousandths}e-3 {}", from.0);
        let made = AnyQuantity::new(f64::from(thousandths) / 1000.0, unit(from.0)).unwrap();
        assert_eq!(
            [any(&text).value_in(unit(to.0)), made.value_in(unit(to.0))],
            [Ok(expected); 2],
            "{text} in {}",
            to.0
        );
        assert_eq!(
            text.parse::<Quantity<f32, TemperaturePoint>>().ok().map(Quantity::value),
            kelvins.to_f32(),
            "{text}"
        );
    }
}

#[test]
fn a_converted_number_counts_as_the_decimal_that_it_prints_as() {
    let sizes =
        [("psi", "8896443230521/1290320000"), ("kPa", "1000"), ("Torr", "101325/760"), ("nbar", "1/10000")];
    let mut random = Random(23);
    for _ in 0..3000 {
        let (from, to, number) = (random.pick(&sizes), random.pick(&sizes), random.float(40));
        let number = format!("{number:.*e}", random.between(0, 17) as usize).parse::<f64>().unwrap();
        let printed = format!("{number:e}");
        let (digits, tens) = printed.split_once('e').unwrap();
        let places = digits.split_once('.').map_or(0, |(_, places)| places.len() as i32);
        let exact = ratio(&digits.replace('.', "")) * ratio("10").pow(tens.parse::<i32>().unwrap() - places);
        let found = AnyQuantity::new(number, unit(from.0)).unwrap().value_in(unit(to.0));
        assert_eq!(
            found.ok(),
            (exact * ratio(from.1) / ratio(to.1)).to_f64(),
            "{number} {} in {}",
            from.0,
            to.0
        );
    }
}

#[test]
fn decimals_next_to_a_tie_round_as_the_standard_library_rounds_them() {
    // From Vern Paxson, "A Program for Testing IEEE Decimal-Binary Conversion", and the ends of the range.
    let hard = "5e125 69e267 999e-26 7861e-34 75569e-254 928609e-261 9210917e80 84863171e114 653777767e273 \
        5232604057e-298 27235667517e-109 653532977297e-123 3142213164987e-294 46202199371337e-72 231010996856685e-73 \
        9324754620109615e212 78459735791271921e49 272104041512242479e200 6802601037806061975e198 \
        20505426358836677347e-221 836168422905420598437e-234 4891559871276714924261e222 9007199254740993 \
        9007199254740993.0000000000000000000001 9007199254740993.000000000000000000000000000000001 \
        9007199254740994.9999999999999999999999 2.4703282292062328e-324 2.2250738585072011e-308 1.7976931348623158e308";
    for number in hard.split_whitespace() {
        assert_eq!(Ok(any(&format!("{number} m")).value()), number.parse(), "{number}");
    }
}

#[test]
fn printed_digits_are_those_of_the_standard_library() {
    fn digits(text: &str) -> String {
        text.split(['e', ' ']).next().unwrap().replace(['.', '-'], "").trim_matches('0').into()
    }
    let mut random = Random(24);
    let powers_of_two = (0..2046).map(|exponent| f64::from_bits(exponent << 52));
    let others = (0..30_000).map(|i| {
        if i % 2 == 0 {
            f64::from_bits(random.bits() % (2047 << 52))
        } else {
            (random.bits() >> (i % 64)) as f64 / 8.0
        }
    });
    for number in powers_of_two.chain(others).chain([5e-324, 1e23, f64::MAX]) {
        let text = qty!(number m).display_in(unit!(m)).to_string();
        assert_eq!(
            (digits(&text), text.parse()),
            (digits(&format!("{number:e}")), Ok(qty!(number m))),
            "{number:e}"
        );
        let narrow = f32::from_bits((number.to_bits() >> 29) as u32 % (255 << 23));
        let text = qty!(narrow m).display_in(unit!(m)).to_string();
        assert_eq!(
            (digits(&text), text.parse()),
            (digits(&format!("{narrow:e}")), Ok(qty!(narrow m))),
            "{narrow:e}"
        );
    }
}

#[test]
fn a_precision_rounds_as_the_standard_library_does() {
    let mut random = Random(28);
    for _ in 0..20_000 {
        let short = f64::from(random.between(-9999, 9999)) / random.pick(&[8.0, 1000.0, 1e6, 0.01]);
        let (number, places) =
            (if random.bits() % 2 == 0 { short } else { random.float(6) }, random.between(0, 6) as usize);
        let shown = qty!(number m).display_in(unit!(m));
        assert_eq!(
            format!("{shown:.places$}|{shown:+018.places$}"),
            format!("{number:.places$} m|{number:+016.places$} m")
        );
    }
    assert_eq!(format!("{:>7.1}|{:+}", any("-inf m"), any("inf m")), " -inf m|+inf m");
}

#[test]
fn a_short_number_prints_as_it_was_written_in_any_unit() {
    let mut random = Random(25);
    for _ in 0..5000 {
        let number = f64::from(random.between(-200_000, 900_000)) / 10_f64.powi(random.between(0, 5));
        let text =
            format!("{number} {}", random.pick(&["psi", "°F", "°C", "dBm", "dBSPL", "rpm", "km/h", "µin"]));
        assert_eq!(any(&text).to_string(), text);
    }
}

#[test]
fn a_level_becomes_the_power_of_ten_of_the_standard_library() {
    let mut random = Random(26);
    for _ in 0..2000 {
        let level = random.float(2);
        let found = AnyQuantity::new(level, unit("log10(W)")).unwrap().value_in(unit("W")).unwrap();
        assert!(found.to_bits().abs_diff(10_f64.powf(level).to_bits()) <= 1, "{level}");
    }
    assert_eq!(
        [any("-90 dBm"), any("-inf dBm")].map(|level| level.value_in(unit("W"))),
        [Ok(1e-12), Ok(0.0)]
    );
}

#[test]
fn a_prepared_conversion_is_within_a_bit_of_the_exact_one() {
    let mut random = Random(27);
    for (from, to) in [("psi", "kPa"), ("km/h", "kn"), ("log10(V/V)", "dB"), ("Qm", "nm"), ("N·m", "lbft")] {
        let conversion = Conversion::new(unit(from), unit(to)).unwrap();
        let numbers: Vec<_> = (0..500).map(|_| random.float(9)).collect();
        let mut converted = numbers.clone();
        conversion.apply_to_slice(&mut converted);
        for (number, found) in numbers.into_iter().zip(converted) {
            let exact = AnyQuantity::new(number, unit(from)).unwrap().value_in(unit(to)).unwrap();
            assert!(found.to_bits().abs_diff(exact.to_bits()) <= 2, "{number} {from}");
        }
    }
    assert_eq!(Conversion::new(unit("Qm"), unit("nm")).unwrap().apply(2e-30_f32), 2e9);
    assert_eq!(
        Conversion::new(unit("dBW"), unit("dBm")).map(|it| (it.scale(), it.offset())),
        Ok((1.0, 30.0))
    );
    assert!(message(Conversion::new(unit("dBm"), unit("W"))).contains("not proportional"));
    assert!(
        Conversion::new(unit("Gy"), unit("Sv")).is_err()
            && Conversion::new(unit("Qm^9"), unit("qm^9")).is_err()
    );
}

#[test]
fn a_unit_is_small() {
    assert!(size_of::<AnyUnit>() <= 128);
}

#[test]
fn zeros_at_the_end_of_a_text_do_not_make_it_inexact() {
    let whole = |text: &str| Quantity::<i128, Length>::try_from(text.parse::<AnyQuantity>().unwrap());
    assert_eq!(whole("1000000000000000000 m").map(Quantity::value), Ok(10_i128.pow(18)));
    assert_eq!(whole("12300000000000000000000 km").map(Quantity::value), Ok(123 * 10_i128.pow(23)));
    assert_eq!(whole("1000000000000000001 m"), Err(dimwire::Error::Inexact));
}
