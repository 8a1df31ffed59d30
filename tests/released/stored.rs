//! A release stores a value of every type, in every unit, and today's code loads it.

#![cfg(feature = "serde")]

#[allow(dead_code)]
#[path = "suite/random.rs"]
mod random;
mod release;

use dimwire::prelude::*;
use dimwire_notation::table::PREFIXES;
use random::Random;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// What today's code loads from the release's JSON and from its postcard.
fn load<New: DeserializeOwned>(stored: &impl Serialize) -> [New; 2] {
    let json = serde_json::to_string(stored).unwrap();
    [
        serde_json::from_str(&json).unwrap_or_else(|error| panic!("{json}: {error}")),
        postcard::from_bytes(postcard::to_slice(stored, &mut [0; 1100]).unwrap()).unwrap(),
    ]
}

/// Every symbol with every prefix, and products and quotients of them.
fn units() -> Vec<(String, old::AnyUnit)> {
    let prefixes = || PREFIXES.iter().map(|prefix| prefix.1).chain([""]);
    let symbols = release::symbols().into_iter();
    let mut texts: Vec<_> =
        symbols.flat_map(|unit| prefixes().map(move |prefix| [prefix, unit].concat())).collect();
    texts.retain(|text| text.parse::<old::AnyUnit>().is_ok());
    let (mut random, count) = (Random(1), texts.len());
    let numbers = ["2.54", "10", "100", "0.1", "(1/3)", "pi", "sqrt(10)", "1e10"];
    for _ in 0..20_000 {
        let [a, b, c] = [(); 3].map(|()| texts[random.bits() as usize % count].clone());
        let number = numbers[random.bits() as usize % numbers.len()];
        texts.push(match random.between(0, 7) {
            0 => format!("{a}*{b}"),
            1 => format!("{a}/{b}"),
            2 => format!("{a}·{b}^2/{c}"),
            3 => format!("{a}/({b}*{c})"),
            4 => format!("{a}/sqrt({b})"),
            5 => format!("{number}/{a}"),
            6 => format!("{number}/({a}^2*{b})"),
            _ => format!("{number}*{a}"),
        });
    }
    texts.into_iter().filter_map(|text| text.parse().ok().map(|unit| (text, unit))).collect()
}

#[test]
fn every_unit_keeps_its_meaning() {
    for (text, unit) in units() {
        let expected = (unit.scale(), unit.offset(), unit.to_units().to_bytes());
        let parsed: AnyUnit = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        let printed: AnyUnit = unit.to_string().parse().unwrap_or_else(|error| panic!("{unit}: {error}"));
        let stored = serde_json::to_string(&unit).is_ok().then(|| load::<AnyUnit>(&unit));
        for new in stored.into_iter().flatten().chain([parsed, printed]) {
            assert_eq!((new.scale(), new.offset(), new.to_units().to_bytes()), expected, "{text}");
        }
        for new in load::<PhysicalUnits>(&unit.to_units()) {
            assert_eq!(new.to_bytes(), expected.2, "{text}");
        }
    }
}

#[test]
fn every_quantity_of_any_unit_loads() {
    for (text, unit) in units() {
        let Ok(quantity) = old::AnyQuantity::new(12.5, unit) else { continue };
        for new in load::<AnyQuantity>(&quantity) {
            assert_eq!(new.to_units().to_bytes(), unit.to_units().to_bytes(), "{text}");
            // The first release rounded twice in a unit with an offset.
            let allowed =
                if unit.offset() == 0.0 { 0.0 } else { 1e-15 * unit.offset().abs().max(new.value().abs()) };
            assert!((new.value() - quantity.value()).abs() <= allowed, "{text}");
        }
    }
}

#[test]
fn every_typed_value_loads() {
    macro_rules! check {
        ($($measure:ident)*) => {$(
            check!($measure: 1.0e-7_f64, -0.1_f32, f64::MAX, -7_i8, u64::MAX, i128::MIN);
            for new in load::<dimwire::Scaled<i32, $measure, -3>>(&old::Scaled::<i32, old::prelude::$measure, -3>::new(-42)) {
                assert_eq!(new.count(), -42);
            }
        )*};
        ($measure:ident: $($value:expr),*) => {$(
            let stored = old::Quantity::<_, old::prelude::$measure>::new($value);
            assert_eq!(load::<Quantity<_, $measure>>(&stored), [Quantity::<_, $measure>::new($value); 2]);
        )*};
    }
    check!(Dimensionless Mass Temperature TemperaturePoint Torque Radioactivity VoltageNoiseDensity Strain);
    check!(Information InformationRate PowerLevel PowerGain DigitalData ArbitraryScale MolarHeatCapacity);
}

/// Typed text is read with its dimension known, which must never change what a release wrote.
#[test]
fn every_unit_keeps_its_meaning_when_its_dimension_is_known() {
    for (_, unit) in units() {
        let (text, code) =
            (format!("{unit:#}"), PhysicalUnits::from_bytes(unit.to_units().to_bytes()).unwrap());
        let new = AnyUnit::parse_as(&text, code).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((new.scale(), new.offset()), (unit.scale(), unit.offset()), "{text}");
    }
}
