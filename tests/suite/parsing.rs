//! What people type and paste.

use dimwire::prelude::*;
use dimwire::{Error, ParseErrorKind};

use crate::support::{Random, any, message, unit};

#[track_caller]
fn reads<D: Measure>(expected: f64, texts: &[&str]) {
    for text in texts {
        assert_eq!(text.parse::<Quantity<f64, D>>().map(Quantity::value), Ok(expected), "{text:?}");
        assert_eq!(Quantity::<f64, D>::try_from(any(text)).map(Quantity::value), Ok(expected), "{text:?}");
    }
}

#[track_caller]
fn refuses(kind: ParseErrorKind, texts: &[&str]) {
    for text in texts {
        assert_eq!(text.parse::<AnyQuantity>().map_err(|error| error.kind()), Err(kind), "{text:?}");
    }
}

#[test]
fn symbols_and_operators_in_all_their_spellings() {
    reads::<Mass>(3.0, &["3kg", "+3 kg", "3. kg", "3000 g", "3E0 kg"]);
    reads::<Length>(5e-6, &[" 5 um ", "5 \u{B5}m", "5 \u{3BC}m", ".005 mm", "5 microns"]);
    reads::<Resistance>(
        4700.0,
        &[
            "4700 \u{3A9}",
            "4700 \u{2126}",
            "4.7 kohm",
            "4.7k\u{3A9}",
            "4.7 kOhm",
            "4.7 kiloohms",
            "4.7 kilohms",
        ],
    );
    reads::<Acceleration>(
        9.81,
        &["9.81 m/s^2", "9.81 m/s²", "9.81 m/s/s", "9.81 m s^-2", "9.81 m / s ^ 2", "9.81 m.s⁻²"],
    );
    reads::<Force>(1.0, &["1 kg·m·s⁻²", "1 kg*m/s**2", "1 kg⋅m⋅s^(-2)"]);
    reads::<Energy>(1.0, &["1 N m", "1 N·m", "1 W*s"]);
    reads::<MolarHeatCapacity>(8.0, &["8 J/(mol K)", "8 J/mol/K", "8 J/( mol · °C )"]);
    reads::<Velocity>(8e6, &["8 nm/fs", "8e6 metres per second"]);
    reads::<Frequency>(2.0, &["2 1/s", "2/s", "2 s⁻¹", "120 /min"]);
    reads::<VoltageNoiseDensity>(
        4e-9,
        &["4 nV/√Hz", "4e-9 V/sqrt(Hz)", "4 nV/Hz^(1/2)", "4 nV/Hz^0.5", "4 nV/√(Hz)"],
    );
    reads::<dim!(m ^ (1 / 2))>(1.0, &["1 m^(1/2)", "10 √cm"]);
    reads::<TemperaturePoint>(
        298.15,
        &["25 °C", "25°C", "25 degC", "25 ℃", "77 °F", "298.15 K", "25 degrees Celsius"],
    );
    reads::<Dimensionless>(0.5, &["50 %", "50%", "0.5", "500 mm/m"]);
    reads::<PowerLevel>(-3.3, &["-3 dBm", "-33 dBW"]);
    reads::<Length>(2000.0, &["2 kilometres", "2000 meters", "2 KILOMETERS", "2 Kilometre"]);
    reads::<Torque>(12.0, &["12 N·m", "12 J/rad"]);
    reads::<Power>(1.0, &["30 dBm"]);
}

#[test]
fn what_editors_and_the_web_add_is_passed_over() {
    reads::<Length>(
        -5.0,
        &["\u{2212}5 m", "-5\u{A0}m", "-5\u{2009}m", "-5\u{202F}m", "\u{FEFF}-5 m", "-5 m\r\n", "-5\tm\n"],
    );
    reads::<Length>(0.05, &["5e\u{2212}2 m"]);
    assert_eq!(unit("\u{FEFF} m/s\r\n"), unit("m/s"));
}

#[test]
fn an_exponent_or_an_exact_symbol_wins() {
    reads::<Length>(1000.0, &["1e3m"]);
    reads::<Energy>(1.602176634e-19, &["1eV"]);
    reads::<Length>(1e18, &["1Em"]);
    reads::<Time>(60.0, &["1 min"]);
    reads::<LuminousIntensity>(1.0, &["1 cd"]);
    reads::<Pressure>(1.0, &["1 Pa"]);
    reads::<Length>(0.3048, &["1 ft"]);
    assert_eq!((unit("mW").scale(), unit("MW").scale()), (1e-3, 1e6));
}

#[test]
fn near_misses_get_a_suggestion() {
    for (typed, meant) in [("KPA", "kPa"), ("Kg", "kg"), ("metrs", "metre"), ("kgs", "kg"), ("hz", "Hz")] {
        assert_eq!(
            message(typed.parse::<AnyUnit>()),
            format!("column 1: unknown unit `{typed}`; did you mean `{meant}`?")
        );
    }
}

#[test]
fn what_is_ambiguous_is_refused() {
    refuses(
        ParseErrorKind::Ambiguous,
        &[
            "1,500 m",
            "1,5 m",
            "1 500 m",
            "1 J/mol K",
            "1 W/m*K",
            "1 m^1/2",
            "50/60 Hz",
            "5 in 11 ft",
            "1.2.3 m",
        ],
    );
    assert!(message("1,500 m".parse::<AnyQuantity>()).contains("decimals or thousands"));
    assert!(message("J/mol K".parse::<AnyUnit>()).contains("needs brackets"));
}

#[test]
fn errors_give_the_place_and_the_text() {
    let error = "3 µm/fortnite".parse::<AnyQuantity>().unwrap_err();
    assert_eq!(
        (error.span(), error.text(), error.to_string()),
        (6..14, "fortnite", "column 6: unknown unit `fortnite`".into())
    );
    assert_eq!(
        message("2 atm".parse::<Quantity<f64, Length>>()),
        "column 3: in `atm`, expected length (m), found pressure (Pa)"
    );
    refuses(
        ParseErrorKind::Syntax,
        &["", " ", "m", "1 m/", "1 (m", "1 m)", "1 m^", "1 m\ns", "1 bar(g)", "--1 m", "1 m\0"],
    );
    assert!("".parse::<AnyUnit>().is_err() && "42".parse::<Quantity<f64, Length>>().is_err());
}

#[test]
fn kinds_are_checked() {
    assert!("1 Gy".parse::<Quantity<f64, DoseEquivalent>>().is_err());
    assert!("1 Hz".parse::<Quantity<f64, Radioactivity>>().is_err());
    assert!("60 rpm".parse::<Quantity<f64, Frequency>>().is_err());
    assert!("12 J".parse::<Quantity<f64, Torque>>().is_err());
    assert!("5 Δ°C".parse::<Quantity<f64, TemperaturePoint>>().is_err());
    reads::<Radioactivity>(1.0, &["1 1/s"]);
}

#[test]
fn nothing_becomes_infinity_or_zero() {
    refuses(
        ParseErrorKind::Invalid(Error::OutOfRange),
        &["1e309 m", "1e-400 m", "1e300 Qm", "1e-300 qm", "1e99999999999 m"],
    );
    refuses(ParseErrorKind::Invalid(Error::ScaleRange), &["1 Qm^11", "1 qm^11"]);
    refuses(
        ParseErrorKind::Invalid(Error::ExponentRange),
        &["1 m^64", "1 m^99999999999999999999", "1 m^60 m^60"],
    );
    refuses(ParseErrorKind::Invalid(Error::ExponentFraction), &["1 m^(1/3)", "1 √√m", "1 m^(1/0)"]);
    // An `AnyQuantity` also keeps the number as it was written, so that has to fit too.
    refuses(ParseErrorKind::Invalid(Error::OutOfRange), &["4e308 mm"]);
    assert_eq!("4e308 mm".parse(), Ok(qty!(4e305 m)));
    assert!("1e39 m".parse::<Quantity<f32, Length>>().is_err());
    assert!(
        "1 km".parse::<Quantity<u8, Length>>().is_err() && "-1 m".parse::<Quantity<u8, Length>>().is_err()
    );
    assert_eq!(
        "18446744073709551.615 km".parse::<Quantity<u64, Length>>().map(Quantity::value),
        Ok(u64::MAX)
    );
}

#[test]
fn limits_are_well_above_real_use() {
    let nested = |depth| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth));
    reads::<Length>(1.0, &[&nested(16), &format!("1.{} m", "0".repeat(1020))]);
    refuses(
        ParseErrorKind::Limit,
        &[&nested(17), &nested(100_000), &"1".repeat(1025), &format!("1 {}m", "√".repeat(17))],
    );
}

#[test]
fn numbers_round_as_the_standard_library_rounds_them() {
    let mut random = Random(6);
    for _ in 0..5000 {
        let number = format!(
            "{}.{}{}e{}",
            random.bits() % 1000,
            random.bits(),
            random.bits(),
            random.between(-30, 30)
        );
        let short = format!("{:.*}", random.between(0, 9) as usize, random.float(6));
        for number in [number, short] {
            assert_eq!(any(&format!("{number} m")).value(), number.parse::<f64>().unwrap(), "{number}");
            assert_eq!(
                format!("{number} m").parse::<Quantity<f32, Length>>().unwrap().value(),
                number.parse::<f32>().unwrap()
            );
        }
    }
}

#[test]
fn random_tokens_give_a_value_or_a_place_in_the_text() {
    let tokens: Vec<_> =
        "1|0|2.5|e|-|−| |(|)|/|*|^|**|²|⁻|√|sqrt|log10|m|kg|°C|dBm|%|π|per|,|.|Qm|µ|\u{FEFF}|psi"
            .split('|')
            .collect();
    let mut random = Random(7);
    for _ in 0..20_000 {
        let text = (0..random.between(0, 8)).fold(String::from("3"), |text, _| text + random.pick(&tokens));
        match text.parse::<AnyQuantity>() {
            Ok(quantity) => assert_eq!(any(&quantity.to_string()), quantity, "{text}"),
            Err(error) => assert!(text[error.span()].starts_with(error.text()), "{text}"),
        }
    }
}
