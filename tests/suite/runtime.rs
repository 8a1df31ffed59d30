//! `AnyUnit` and `AnyQuantity`.

use dimwire::prelude::*;
use dimwire::{Error, Prefix};

use crate::support::{any, assert_close, message, unit};

#[test]
fn converts_to_any_compatible_unit() {
    let cases = [
        ("2 atm", "kPa", 202.65),
        ("100 °C", "°F", 212.0),
        ("-40 °F", "°C", -40.0),
        ("0 K", "°C", -273.15),
        ("1.1 km", "m", 1100.0),
        ("30 dBm", "W", 1.0),
        ("1 W", "dBm", 30.0),
        ("0 dBW", "dBm", 30.0),
        ("20 dBV", "V", 10.0),
        ("50 %", "ppm", 5e5),
        ("1000 µε", "%", 0.1),
        ("10 Δ°C", "Δ°F", 18.0),
        ("1 W/(m·°C)", "W/(m·K)", 1.0),
    ];
    for (from, to, expected) in cases {
        assert_eq!(any(from).value_in(unit(to)), Ok(expected), "{from} in {to}");
    }
    assert_eq!(any("2 atm").convert_to(unit("kPa")).unwrap().to_string(), "202.65 kPa");
    assert_eq!((unit("°C").scale(), unit("°C").offset()), (1.0, 273.15));
}

#[test]
fn a_mismatch_holds_both_dimensions() {
    let wrong = any("2 atm").value_in(unit("km"));
    assert_eq!(wrong, Err(Error::Mismatch { expected: Length::UNITS, found: Pressure::UNITS }));
    assert_eq!(message(wrong), "expected length (m), found pressure (Pa)");
    assert!(
        message(any("1 Gy").value_in(unit("Sv"))).contains("expected dose equivalent, found absorbed dose")
    );
    assert!(any("0 dBm").value_in(unit("dBV")).is_err() && any("-1 W").value_in(unit("dBm")).is_err());
}

#[test]
fn crosses_to_typed_code_and_back() {
    let reading = AnyQuantity::from_reading(10.0, Prefix::Milli, Length::UNITS).unwrap();
    assert_eq!((reading.value(), reading.number(), reading.unit()), (0.01, 10.0, unit("mm")));
    assert_eq!(Quantity::<f64, Length>::try_from(reading), Ok(qty!(1 cm)));
    assert_eq!(Quantity::<i32, Length>::try_from(reading), Err(Error::Inexact));
    assert!(Quantity::<f64, Time>::try_from(reading).is_err());
    assert_eq!(AnyQuantity::from(qty!(1 cm)), reading);
    assert_eq!(Unit::<Length>::try_from(unit("ft")), Ok(unit!(ft)));
    assert!(Unit::<Temperature>::try_from(unit("°C")).is_err());
}

#[test]
fn arithmetic_keeps_the_units() {
    let results = [
        any("1 km").checked_add(any("500 m")),
        any("1 ft").checked_sub(any("6 in")),
        any("2 A").checked_mul(any("3 h")),
        any("100 km").checked_div(any("2 h")),
        any("3 cm").checked_powi(2),
        any("9 cm²").checked_sqrt(),
        any("3 dB").checked_scale(2.0),
        any("30 °C").checked_sub(any("20 °C")),
        any("20 °C").checked_add(any("9 Δ°F")),
        any("10 dBm").checked_add(any("3 dB")),
        any("10 dBm").checked_sub(any("4 dBm")),
        any("0 dBV").checked_add(any("6 dB")),
    ];
    let expected = [
        "1.5 km", "0.5 ft", "6 A·h", "50 km/h", "9 cm²", "3 cm", "6 dB", "10 Δ°C", "25 °C", "13 dBm", "6 dB",
        "6 dBV",
    ];
    assert_eq!(results.map(|result| result.unwrap().to_string()), expected);
    assert_close(any("6 dBV").checked_sub(any("0 dBV")).unwrap().value_in(unit("dB")).unwrap(), 6.0, 1e-15);
}

#[test]
fn what_would_not_compile_is_an_error() {
    let results = [
        any("1 m").checked_add(any("1 s")),
        any("1 Hz").checked_add(any("1 Bq")),
        any("20 °C").checked_add(any("20 °C")),
        any("0 dBm").checked_add(any("0 dBm")),
        any("0 dBm").checked_add(any("1 W")),
        any("20 °C").checked_mul(any("2 m")),
        any("1 digital").checked_mul(any("2 m")),
        any("1 m").checked_div(any("0 s")),
        any("1e200 m").checked_mul(any("1e200 m")),
        any("1e-200 m").checked_mul(any("1e-200 m")),
        any("-4 m²").checked_sqrt(),
        any("1 m").checked_powi(i32::MAX),
    ];
    for (i, result) in results.iter().enumerate() {
        assert!(result.is_err(), "case {i}: {result:?}");
    }
    assert!(any("1 km") > any("999 m") && any("1 m").partial_cmp(&any("1 s")).is_none());
}
