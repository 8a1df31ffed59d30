//! The ten octets.

use std::collections::HashSet;

use dimwire::prelude::*;
use dimwire::{EncodeError, Error, Interpretation};

use crate::support::{Random, hex, message};

#[test]
fn all_six_interpretations_come_from_typed_values() {
    let codes = [
        (qty!(4 nV) / qty!(1 Hz).sqrt()).to_units(),
        qty!(1 mm).ratio_to(qty!(1 m)).to_units(),
        qty!(0 dBm).to_units(),
        qty!(3 dB).to_units(),
        Quantity::<u8, DigitalData>::new(1).to_units(),
        Quantity::<f32, ArbitraryScale>::new(7.0).to_units(),
    ];
    let expected = "00808084827B7E808080 01808082808080808080 02808084827A80808080 \
                    03808084827A80808080 04808080808080808080 05808080808080808080";
    assert_eq!(codes.map(PhysicalUnits::to_bytes).concat(), hex(expected));
    assert_eq!(codes.map(|code| code.interpretation() as u8), [0, 1, 2, 3, 4, 5]);
    assert_eq!(codes[2].interpretation(), Interpretation::Log);
    assert_eq!(HashSet::from(codes).len(), 6);
}

#[test]
fn the_code_is_a_constant() {
    static VOLT: [u8; 10] = Voltage::UNITS.to_bytes();
    const DECODED: Result<PhysicalUnits, Error> = PhysicalUnits::from_bytes(Voltage::UNITS.to_bytes());
    assert_eq!(VOLT[..], hex("00808084827A7E808080"));
    assert_eq!(DECODED.unwrap().to_generic_array()[..], VOLT);
}

#[test]
fn bad_octets_are_clear_errors() {
    let decode = |text| message(PhysicalUnits::try_from(&hex(text)[..]));
    assert!(decode("06808080808080808080").contains("reserved interpretation 6"));
    assert_eq!(
        decode("04808082808080808080"),
        "octet 3 of the unit code (m) is 130, but digital data and arbitrary scales need 128"
    );
    assert!(decode("05808080808080808081").starts_with("octet 9"));
    assert_eq!(decode("008080808080808080"), "a unit code has 10 octets, not 9");
}

#[test]
fn codes_have_names_or_base_units() {
    assert_eq!((Temperature::UNITS.name(), Temperature::UNITS.symbol()), (Some("temperature"), Some("K")));
    assert_eq!(qty!(25 degC).to_units().to_string(), "K");
    let odd = <dim!(kg^2 m/s^2.5)>::UNITS;
    assert_eq!(
        (odd.name(), odd.to_string(), format!("{odd:#}")),
        (None, "m·kg²/s^(5/2)".into(), "m*kg^2/s^(5/2)".into())
    );
}

#[test]
fn received_octets_become_a_typed_quantity_or_name_both_dimensions() {
    assert_eq!(Quantity::<f64, Force>::from_units(2.0, Force::UNITS), Ok(qty!(2 N)));
    let wrong = Quantity::<f64, Force>::from_units(2.0, Pressure::UNITS);
    assert_eq!(wrong, Err(Error::Mismatch { expected: Force::UNITS, found: Pressure::UNITS }));
    assert_eq!(message(wrong), "expected force (N), found pressure (Pa)");
    assert!(Quantity::<f64, Power>::from_units(2.0, PowerLevel::UNITS).is_err());
    assert!(Quantity::<f64, Strain>::from_units(2.0, MassFraction::UNITS).is_err());
}

#[test]
fn checked_algebra_adds_the_octets() {
    let mut random = Random(2);
    for _ in 0..2000 {
        let (a, b) = (random.units(100, 1), random.units(100, 1));
        let sum = |sign: i32| {
            let sums = a.doubled_exponents().into_iter().zip(b.doubled_exponents());
            sums.map(|(x, y)| i8::try_from(i32::from(x) + sign * i32::from(y)).ok())
                .collect::<Option<Vec<_>>>()
        };
        assert_eq!(a.checked_mul(b).ok().map(|code| code.doubled_exponents().to_vec()), sum(1));
        assert_eq!(a.checked_div(b).ok().map(|code| code.doubled_exponents().to_vec()), sum(-1));
    }
    assert_eq!(Length::UNITS.checked_powi(64), Err(Error::ExponentRange));
    assert_eq!(Length::UNITS.checked_powi(i32::MIN), Err(Error::ExponentRange));
    assert_eq!(Area::UNITS.checked_sqrt(), Ok(Length::UNITS));
    assert_eq!(VoltageNoiseDensity::UNITS.checked_sqrt(), Err(Error::ExponentFraction));
    assert!(matches!(DigitalData::UNITS.checked_mul(Length::UNITS), Err(Error::NotMultiplicative { .. })));
}

#[test]
fn only_a_coherent_unit_is_a_code() {
    assert_eq!(PhysicalUnits::from_unit(unit!(kg)), Ok(Mass::UNITS));
    assert_eq!(PhysicalUnits::from_unit(unit!(g)), Err(EncodeError::Scale));
    assert_eq!(PhysicalUnits::from_unit(unit!(degC)), Err(EncodeError::Offset));
}
