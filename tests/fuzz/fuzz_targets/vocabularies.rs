//! Whatever is written in UCUM or SenML reads back, and a known dimension never changes a text that already has it.

#![no_main]

use dimwire::prelude::*;
use dimwire::{senml, ucum};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let own = text.parse::<AnyUnit>().ok();
    for unit in [own, ucum::parse(text).ok(), senml::parse(text).ok()].into_iter().flatten() {
        for number in [1.0, f64::MAX, f64::NAN, f64::NEG_INFINITY] {
            let Ok(quantity) = AnyQuantity::new(number, unit) else { continue };
            if let Ok((value, name)) = senml::encode(quantity) {
                assert!(value.is_finite() && number.is_finite(), "{name}");
                assert_eq!(quantity.value_in(senml::parse(name).unwrap()), Ok(value), "{name}");
            }
        }
        if let Ok(code) = ucum::encode(unit) {
            let back = ucum::parse(&code.to_string()).unwrap();
            // UCUM has no ratios that remember their unit.
            let plain = |unit: AnyUnit| Some(unit.to_units()).filter(|units| units.to_bytes()[0] != 1);
            assert!(
                plain(unit).is_none() || plain(back).unwrap_or(Dimensionless::UNITS) == unit.to_units(),
                "{code}"
            );
            assert!(
                back.scale() == unit.scale() || (back.scale() / unit.scale() - 1.0).abs() < 1e-14,
                "{code}"
            );
        }
    }
    for units in [Torque::UNITS, Temperature::UNITS, Acceleration::UNITS, Frequency::UNITS] {
        match AnyUnit::parse_as(text, units) {
            Ok(unit) => assert!(own.is_none_or(|own| own.to_units() != units || own.scale() == unit.scale())),
            Err(error) => assert!(own.is_none_or(|own| own.to_units() != units), "{error}"),
        }
    }
});
