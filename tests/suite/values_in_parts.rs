//! Values as people type them: in several units, with a fraction or a power of ten, or in the code of electronic parts.

use dimwire::Scaled;
use dimwire::prelude::*;

use crate::support::{Random, any, message};

/// Each text is the plain one, to the bit, if its dimension is known. Unless `needs_dimension`, it is so without.
#[track_caller]
fn assert_read(needs_dimension: bool, values: &[(&str, &str)]) {
    for (plain, others) in values {
        let plain = any(plain);
        for text in others.split('|') {
            let parts = |quantity: AnyQuantity| (quantity.value(), quantity.to_units());
            assert_eq!(AnyQuantity::parse_as(text, plain.to_units()).map(parts), Ok(parts(plain)), "{text}");
            let alone = text.parse::<AnyQuantity>().ok().map(parts);
            assert_eq!(alone, Some(parts(plain)).filter(|_| !needs_dimension), "{text}");
        }
    }
}

#[test]
fn descending_units_add_up_under_one_sign() {
    assert_read(
        false,
        &[
            ("71 in", "5 ft 11 in|5ft 11in|5ft11in|5 feet 11 inches|5 ft. 11 in.|1 yd 2 ft 11 in"),
            ("-71.5 in", "-5 ft 11.5 in|−5 ft 11 1/2 in|-5 ft 11½ in"),
            ("-6 in", "-0 ft 6 in"),
            ("116 oz", "7 lb 4 oz"),
            ("90 min", "1h30m|1 h 30 min|1h 30m|1 hour 30 minutes"),
            ("330 s", "5m30s"),
            ("93784.5 s", "1d2h3m4.5s"),
            ("45015 arcsec", "12°30'15\"|12° 30′ 15″|12°30'15''|12 deg 30 arcmin 15 arcsec"),
            ("-750.5 arcmin", "-12°30.5'"),
        ],
    );
    assert_read(
        true,
        &[("71 in", "5'11\"|5' 11\"|5'-11\"|5’11”"), ("311 arcsec", "5'11\""), ("0.25 in", "1/4\"")],
    );
    assert_eq!("1h30m".parse::<Quantity<u32, Time>>().map(Quantity::value), Ok(5400));
    assert_eq!("5 ft 11 in".parse::<Scaled<i32, Length, -4>>().map(Scaled::count), Ok(18034));
}

#[test]
fn any_time_of_day_is_its_seconds() {
    let mut random = Random(17);
    for _ in 0..2000 {
        let [hours, minutes, millis] = [1000, 60, 60_000].map(|limit| random.bits() % limit);
        let text = format!("-{hours}h{minutes:02}m{}.{:03}s", millis / 1000, millis % 1000);
        let expected = -((hours * 3_600_000 + minutes * 60_000 + millis) as i64);
        assert_eq!(text.parse::<Scaled<i64, Time, -3>>().map(Scaled::count), Ok(expected), "{text}");
    }
}

#[test]
fn parts_that_do_not_descend_are_refused() {
    for text in
        ["11 in 5 ft", "5 ft 5 ft", "5 ft 13 in", "30m1h", "1 h 90 min", "5.5 ft 3 in", "5 m 3 ft", "12°75'"]
    {
        assert!(message(text.parse::<AnyQuantity>()).contains("is not one value"), "{text}");
    }
    for text in [
        "5 ft -11 in",
        "5 ft 11",
        "5'11",
        "1h30",
        "5 ft 2 lb",
        "1y 6m",
        "1yr6m",
        "250 1/10 °C",
        "250 1/1000 s",
        "20 °C 5 K",
        "3 dBm 2 dBm",
        "5 ft 11 in/s",
        "5 m 1e3 mm",
    ] {
        let codes = [Length::UNITS, Time::UNITS, Temperature::UNITS, PowerLevel::UNITS, Velocity::UNITS];
        assert!(text.parse::<AnyQuantity>().is_err(), "{text}");
        assert!(codes.iter().all(|&code| AnyQuantity::parse_as(text, code).is_err()), "{text}");
    }
    // After a space, the digit is an exponent.
    assert_eq!((any("5 m2s"), "5m2s".parse()), (any("5 m^2*s"), Ok(qty!(5 m^2*s))));
    assert!("5 m2 cm".parse::<Quantity<f64, Length>>().is_err());
}

#[test]
fn fractions_are_those_that_people_write() {
    assert_read(
        false,
        &[
            ("0.125 W", "1/8W|1/8 W|⅛ W"),
            ("0.0625 W", "1/16W"),
            ("1.5 in", "1 1/2 in|1-1/2 in|1½ in|1 ½ in"),
            ("-0.75 in", "-3/4 in|-¾ in"),
            ("20 min", "1/3 h"),
            ("0.5 m/s", "1/2 m/s"),
        ],
    );
    assert_read(true, &[("10 ms", "1/100 s")]);
    // Each of these gives two values.
    for (text, code) in [
        ("50/60 Hz", Frequency::UNITS),
        ("50/60 Hz", Time::UNITS),
        ("5/12 V", Voltage::UNITS),
        ("120/80 mmHg", Pressure::UNITS),
        ("3/2 m", Length::UNITS),
        ("1/0 m", Length::UNITS),
    ] {
        assert!(text.parse::<AnyQuantity>().is_err() && AnyQuantity::parse_as(text, code).is_err(), "{text}");
    }
    assert!("1/3 s".parse::<Quantity<i32, Time>>().is_err());
}

#[test]
fn a_power_of_ten_may_be_written_out() {
    assert_read(
        false,
        &[
            ("1500 m", "1.5×10³ m|1.5 × 10^3 m|1.5x10^3m|1.5*10**3 m|1.5·10³ m"),
            ("-0.001 m", "-10⁻³ m|-1×10^-3 m"),
            ("200 °C", "2×10² °C"),
        ],
    );
    assert!(
        ["1.5×103 m", "2×3 m", "1.5×10^0.5 m", "2³ m"]
            .iter()
            .all(|text| text.parse::<AnyQuantity>().is_err())
    );
}

/// The code is that of IEC 60062.
#[test]
fn a_letter_may_stand_for_the_point_of_an_electronic_part() {
    assert_read(false, &[("1.8 V", "1V8"), ("3.3 V", "3V3")]);
    assert_read(
        true,
        &[
            ("4700 ohm", "4k7|4K7|4.7k|4k7 ohm|4k7Ω|4k70"),
            ("2.2 ohm", "2R2"),
            ("1.05 Mohm", "1M05"),
            ("4.7 nF", "4n7|4n7F|4.7n"),
            ("4.7 uH", "4u7|4µ7H"),
        ],
    );
    assert!(
        ["4k7F", "4.5k7", "4k7.5", "4m7", "4k7k"]
            .iter()
            .all(|text| text.parse::<Quantity<f64, Resistance>>().is_err())
    );
    assert!(
        "4k7".parse::<Quantity<f64, Temperature>>().is_err()
            && "4k7".parse::<Quantity<f64, Length>>().is_err()
    );
}
