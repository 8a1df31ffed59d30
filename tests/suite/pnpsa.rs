//! The PnPSA extension. The codes are the proposal's examples.

use dimwire::hid::pnpsa::{Divisor, Parts, UnitString};
use dimwire::hid::{Error, System, UnitCode};
use dimwire::prelude::*;

use crate::support::{Random, hex, message, unit};

fn parts(items: &str) -> Result<Parts, Error> {
    Parts::from_code(UnitCode::from_items(&hex(items))?)
}

#[test]
fn the_examples_go_both_ways() {
    let cases = [
        ("V", "67 21D1F000 55 07"),
        ("V/√Hz", "67 45B2E000 55 07"),
        ("nV/√Hz", "67 45B2E000 55 0E"),
        ("m³/s", "66 31F0 55 06"),
        ("m³/h", "66 31F0 57 04FEFE00"),
        ("mol", "67 01000010 55 00"),
        ("in", "65 13 55 00"),
        ("°F", "67 03000100 55 00"),
    ];
    for (text, items) in cases {
        assert_eq!(
            *Parts::from_unit(unit(text)).unwrap().to_code().unwrap().to_items(),
            hex(items),
            "{text}"
        );
        assert_eq!(parts(items).unwrap().to_unit(), Ok(unit(text)), "{text}");
    }
    assert_eq!(parts("66 31F0 57 040E0E00"), parts("66 31F0 57 04FEFE00"));
    for text in ["kV", "ft", "km/h", "√g", "rpm", "°R/s"] {
        assert_eq!(Parts::from_unit(unit(text)).map(Parts::to_unit), Ok(Ok(unit(text))), "{text}");
    }
    // A week has the factor 7, and √kg is √1000 times √g.
    assert!(Parts::from_unit(unit!(wk)).is_err() && Parts::from_unit(unit("√kg")).is_err());
}

#[test]
fn it_is_read_only_on_request() {
    assert!(
        message(UnitCode::from_items(&hex("67 45B2E000 55 07")).unwrap().to_unit())
            .contains("only on request")
    );
}

#[test]
fn all_even_halves_are_banned() {
    assert!(message(parts("67 45A2E000 55 07")).contains("bans"));
    let metre = Parts {
        system: System::SiLinear,
        divisor: Divisor::Two,
        exponents: [2, 0, 0, 0, 0, 0, 0],
        powers: [2, 0, 0, 0],
    };
    assert!(
        metre.to_code().is_err()
            && Parts { divisor: Divisor::One, powers: [8, 0, 0, 0], ..metre }.to_code().is_err()
    );
    assert!(parts("65 11 55 10").is_err() && parts("65 1D").is_err());
}

#[test]
fn thirds_are_a_code_but_no_unit() {
    let root = parts("65 19 55 00").unwrap();
    assert_eq!((root.divisor, root.exponents[0]), (Divisor::Three, 1));
    assert_eq!(*root.to_code().unwrap().to_items(), hex("65 19 55 00"));
    assert_eq!(message(root.to_unit()), "an exponent is not a multiple of 1/2");
}

#[test]
fn random_parts_round_trip() {
    let mut random = Random(16);
    for _ in 0..100 {
        let system = random.pick(&[
            System::SiLinear,
            System::SiRotation,
            System::EnglishLinear,
            System::EnglishRotation,
        ]);
        let divisor = random.pick(&[Divisor::One, Divisor::Two]);
        let mut exponents = [(); 7].map(|()| random.between(-8, 7) as i8);
        exponents[2] |= 1;
        let parts =
            Parts { system, divisor, exponents, powers: [(); 4].map(|()| random.between(-8, 7) as i8) };
        assert_eq!(
            Parts::from_code(UnitCode::from_items(&parts.to_code().unwrap().to_items()).unwrap()),
            Ok(parts)
        );
        let unit = parts.to_unit().unwrap();
        assert_eq!(Parts::from_unit(unit).map(Parts::to_unit), Ok(Ok(unit)), "{parts:?}");
    }
}

#[test]
fn unit_strings_hold_their_variants() {
    let ohm = UnitString { unicode: "Ω", ascii: Some("R"), tex: Some("x"), ..UnitString::default() };
    let descriptor = hex("0C 03 A903 0100 5200 0400 7800");
    assert_eq!(ohm.write_to(&mut [0; 20]), Ok(&descriptor[..]));
    assert_eq!(UnitString::from_descriptor(&descriptor, &mut [0; 20]), Ok(ohm));
    assert_eq!(UnitString::parse("Ω\u{4}x\u{1}R"), Ok(ohm));
    assert_eq!((ohm.for_code_page(|c| c < '\u{100}'), ohm.for_code_page(|_| true)), ("R", "Ω"));

    assert_eq!(
        message(UnitString::parse("Nm³/h")),
        "offset 2: this character needs an ASCII variant, and there is none"
    );
    assert!(UnitString::parse("a\u{1}é").is_err() && UnitString::parse("a\u{2}b\u{2}c").is_err());
    assert!(UnitString { html: Some("\u{3}"), ..ohm }.write_to(&mut [0; 40]).is_err());
    assert!(
        UnitString { unicode: &"m".repeat(127), ..UnitString::default() }.write_to(&mut [0; 400]).is_err()
    );
    assert_eq!(
        UnitString::from_descriptor(&descriptor, &mut [0; 5]),
        Err(Error::BufferTooSmall { needed: 6, available: 5 })
    );
    assert!(
        UnitString::from_descriptor(&hex("04 03 00D8"), &mut [0; 9]).is_err()
            && UnitString::from_descriptor(&descriptor[..8], &mut [0; 9]).is_err()
    );
}
