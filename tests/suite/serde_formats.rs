//! What users store. The fixtures here must load in every later release.

use std::fmt::Debug;

use dimwire::Scaled;
use dimwire::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::support::{Random, any, hex, message, unit};

#[track_caller]
fn pinned<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str, binary: &str) {
    assert_eq!(serde_json::to_value(&value).unwrap(), text);
    assert_eq!(serde_json::from_value::<T>(text.into()).unwrap(), value);
    assert_eq!(postcard::to_slice(&value, &mut [0; 64]).unwrap(), hex(binary));
    assert_eq!(postcard::from_bytes::<T>(&hex(binary)).unwrap(), value);
}

#[test]
fn the_formats_are_pinned() {
    pinned(qty!(9.5 m/s^2), "9.5 m/s^2", "0000000000002340 00808082807C80808080");
    pinned(qty!(0.5_f32 "V/√Hz"), "0.5 V/sqrt(Hz)", "0000003F 00808084827B7E808080");
    pinned(qty!(-3_i32 ohm), "-3 ohm", "05 00808084827A7C808080");
    pinned(qty!(26.85 degC), "300 K", "0000000000C07240 00808080808080828080");
    pinned(qty!(40 dBm), "1 log10(W)", "000000000000F03F 02808084827A80808080");
    pinned(qty!(50 %), "0.5", "000000000000E03F 00808080808080808080");
    pinned(qty!(1e300 m), "1e300 m", "9C7500883CE4377E 00808082808080808080");
    pinned(Scaled::<u16, Voltage, -3>::new(3300), "3300 mV", "E419 05 00808084827A7E808080");
    pinned(any("2 km"), "2 km", "0000000000409F40 00808082808080808080");
    pinned(unit("km/h"), "km/h", "04 6B6D2F68");
    pinned(Pressure::UNITS, "Pa", "0080807E827C80808080");
}

#[test]
fn text_is_checked_on_load() {
    assert_eq!(serde_json::from_str::<Quantity<f64, Length>>("\"42 mm\"").unwrap(), qty!(42 mm));
    assert!(
        message(serde_json::from_str::<Quantity<f64, Time>>("\"42 mm\""))
            .contains("expected time (s), found length (m)")
    );
    assert!(message(serde_json::from_str::<Quantity<f64, Length>>("42")).contains("a number and its unit"));
    assert_eq!(
        serde_json::from_str::<[Quantity<f64, Strain>; 3]>("[0.5, 1, \"5 %\"]").unwrap().map(Quantity::value),
        [0.5, 1.0, 0.05]
    );
    assert!(serde_json::from_str::<PhysicalUnits>("\"km\"").is_err());
}

#[test]
fn binary_is_checked_on_load() {
    let joule = hex("000000000000F03F 00808084827C80808080");
    assert_eq!(postcard::from_bytes(&joule), Ok(qty!(1 J)));
    assert!(postcard::from_bytes::<Quantity<f64, Torque>>(&joule).is_err());
    assert!(postcard::from_bytes::<Quantity<f32, Energy>>(&joule).is_err());
    assert!(postcard::from_bytes::<AnyQuantity>(&hex("000000000000F03F 06808080808080808080")).is_err());
    assert!(postcard::from_bytes::<Scaled<u16, Voltage, 0>>(&hex("E419 05 00808084827A7E808080")).is_err());
}

#[test]
fn a_users_own_symbol_is_not_stored() {
    let flight_level = AnyUnit::from(unit!(100 ft).named("FL"));
    assert_eq!(serde_json::to_value(AnyQuantity::new(350.0, flight_level).unwrap()).unwrap(), "10668 m");
    assert_eq!(serde_json::to_value(flight_level).unwrap(), "30.48*m");
    assert_eq!(
        serde_json::to_value(AnyQuantity::new(1.0, unit!(2 m).named("ft").into()).unwrap()).unwrap(),
        "2 m"
    );
    assert!(serde_json::to_value(AnyUnit::from(unit!(0.01 degC).named("cC"))).is_err());
}

dimwire::serde_unit!(mod millimetres = mm);
dimwire::serde_unit!(mod celsius = "°C");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Config {
    speed: Quantity<f64, Velocity>,
    #[serde(with = "millimetres")]
    gap_mm: Quantity<f64, Length>,
    #[serde(with = "celsius", default)]
    limit_c: Option<Quantity<f32, TemperaturePoint>>,
}

#[test]
fn a_field_can_be_a_bare_number() {
    let config = Config { speed: qty!(10 m/s), gap_mm: qty!(4.2 cm), limit_c: Some(qty!(85.1_f32 degC)) };
    assert_eq!(toml::from_str("speed = '36 km/h'\ngap_mm = 42\nlimit_c = 85.1").as_ref(), Ok(&config));
    assert_eq!(serde_json::to_string(&config).unwrap(), r#"{"speed":"10 m/s","gap_mm":42.0,"limit_c":85.1}"#);
    assert_eq!(toml::from_str(&toml::to_string(&config).unwrap()).as_ref(), Ok(&config));
    assert_eq!(postcard::from_bytes(postcard::to_slice(&config, &mut [0; 64]).unwrap()), Ok(config));
    assert_eq!(toml::from_str::<Config>("speed = '0 m/s'\ngap_mm = 0").unwrap().limit_c, None);
}

dimwire::serde_unit!(mod kelvins = K);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Log {
    #[serde(with = "millimetres")]
    path: Vec<[Option<Quantity<f64, Length>>; 2]>,
    #[serde(with = "kelvins")]
    readings: [Quantity<f32, TemperaturePoint>; 1],
    #[serde(with = "celsius")]
    hysteresis: Quantity<f64, TemperatureDifference>,
}

#[test]
fn bare_numbers_nest() {
    let log =
        Log { path: vec![[Some(qty!(1 cm)), None]], readings: [qty!(25_f32 degC)], hysteresis: qty!(2 K) };
    let text = r#"{"path":[[10.0,null]],"readings":[298.15],"hysteresis":2.0}"#;
    assert_eq!(
        (serde_json::to_string(&log).unwrap(), &serde_json::from_str(text).unwrap()),
        (text.into(), &log)
    );
    let plain = (vec![[Some(10.0), None]], [298.15_f32], 2.0);
    assert_eq!(postcard::from_bytes(postcard::to_slice(&plain, &mut [0; 64]).unwrap()), Ok(log));
    for (wrong, length) in [("[10.0]", 1), ("[1,2,3]", 3)] {
        let error = message(serde_json::from_str::<Log>(&text.replace("[10.0,null]", wrong)));
        assert!(
            error.starts_with(&format!("invalid length {length}, expected a list of 2 items")),
            "{error}"
        );
    }
}

#[test]
fn every_bit_of_a_number_survives_text() {
    fn survives<V: dimwire::Primitive + Serialize + DeserializeOwned + PartialEq + Debug>(value: V) {
        let quantity = Quantity::<V, MolarHeatCapacity>::new(value);
        assert_eq!(
            serde_json::from_value::<Quantity<V, _>>(serde_json::to_value(quantity).unwrap()).unwrap(),
            quantity
        );
    }
    let mut random = Random(19);
    for _ in 0..2000 {
        survives(f64::from_bits(random.bits() % f64::INFINITY.to_bits()));
        survives(-f32::from_bits(random.bits() as u32 % f32::INFINITY.to_bits()));
        survives(random.bits() as i64);
    }
    survives(f64::NEG_INFINITY);
    survives(5e-324);
    survives(u128::MAX);
    survives(i128::MIN);
}

#[test]
fn an_untagged_enum_keeps_its_variant_where_a_customary_sense_would_fit() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    #[serde(untagged)]
    enum Reading {
        Resistance(Quantity<f64, Resistance>),
        Temperature(Quantity<f64, Temperature>),
        Time(Quantity<f64, Time>),
        Power(Quantity<f64, Power>),
        Charge(Quantity<f64, Charge>),
        Capacitance(Quantity<f64, Capacitance>),
        Conductance(Quantity<f64, Conductance>),
        Level(Quantity<f64, PowerLevel>),
    }
    use Reading as R;
    let readings = [
        R::Temperature(qty!(300 K)),
        R::Charge(qty!(5 C)),
        R::Capacitance(qty!(1 F)),
        R::Conductance(qty!(2 S)),
        R::Level(qty!(30 dBm)),
    ];
    for reading in readings {
        assert_eq!(serde_json::from_str::<R>(&serde_json::to_string(&reading).unwrap()).unwrap(), reading);
    }
    assert_eq!(serde_json::from_str::<R>(r#""4k7""#).unwrap(), R::Resistance(qty!(4.7 kohm)));
}
