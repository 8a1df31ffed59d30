//! What is special to the second release: the types and formats that it added.

use std::fmt::Debug;

use dimwire::prelude::*;
use dimwire_notation::Symbol;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{load, units};

/// Every symbol of its table.
pub fn symbols() -> Vec<&'static str> {
    let texts = Symbol::all().flat_map(|unit| [unit.text(false), unit.text(true)]);
    texts.map(|text| std::str::from_utf8(text).unwrap()).collect()
}

#[track_caller]
fn assert_loads<New: DeserializeOwned + Debug + PartialEq + Copy>(stored: &impl Serialize, expected: New) {
    assert_eq!(load::<New>(stored), [expected; 2]);
}

#[test]
fn its_measures_load() {
    use old::prelude as then;
    let step = then::Quantity::<f64, then::TemperatureDifference>::new(2.5);
    assert_loads(&step, Quantity::<f64, TemperatureDifference>::new(2.5));
    assert_loads(&old::qty!(0.2 dB/km), qty!(0.2 dB/km));
    assert_loads(&old::qty!(-174 dBm/Hz), qty!(-174 dBm/Hz));
}

#[cfg(all(feature = "later", feature = "nalgebra"))]
#[test]
fn its_vectors_and_matrices_load() {
    macro_rules! check {
        ($($value:expr),*) => {$({
            let stored = old::Quantity::<_, old::prelude::Force>::new($value);
            assert_loads(&stored, Quantity::<_, Force>::new($value));
        })*};
    }
    check!(glam::Vec2::new(0.1, -2.0), glam::Vec3::new(0.1, -2.0, 3e20), glam::DVec3::new(0.1, -2.0, 3e200));
    check!(
        nalgebra::Vector3::new(0.1, -2.0, 3e200),
        nalgebra::Matrix2x3::new(1.0_f32, 2.0, 3.0, 4.0, 5.0, 6.0)
    );
}

#[cfg(feature = "later")]
#[test]
fn its_ucum_codes_and_senml_names_keep_their_meaning() {
    let mut checked = 0;
    for (text, unit) in units() {
        let Ok(code) = old::ucum::encode(unit) else { continue };
        let (then, now) = (old::ucum::parse(code.as_str()).unwrap(), dimwire::ucum::parse(code.as_str()));
        let now = now.map(|unit| (unit.scale(), unit.offset(), unit.to_units().to_bytes()));
        assert_eq!(now, Ok((then.scale(), then.offset(), then.to_units().to_bytes())), "{text}");
        checked += 1;
    }
    for (text, unit) in units() {
        let Ok(Ok((_, name))) = old::AnyQuantity::new(1.0, unit).map(old::senml::encode) else { continue };
        let (then, now) = (old::senml::parse(name).unwrap(), dimwire::senml::parse(name).unwrap());
        let now = (now.scale(), now.offset(), now.to_units().to_bytes());
        assert_eq!(now, (then.scale(), then.offset(), then.to_units().to_bytes()), "{text}");
        checked += 1;
    }
    assert!(checked > 10_000, "{checked}");
}
