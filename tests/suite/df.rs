//! df. Only the millibar is a published code; the others follow from the standard's layout and examples.

use dimwire::EncodeError;
use dimwire::df::{Error, Parts, UnitCode};
use dimwire::prelude::*;

use crate::support::{Random, message, unit};

const MILLIBAR: UnitCode = UnitCode::from_bits(1_081_593_921);

#[test]
fn form_one_goes_both_ways() {
    let cases = [
        ("m", 0x2298_0000),
        ("cm", 0x2297_E000),
        ("m²", 0x22A8_0000),
        ("cm²", 0x22A7_E000),
        ("kg", 0x2498_3000),
        ("g", 0x2498_0000),
        ("1/s", 0x2678_0000),
        ("K", 0x2898_0000),
        ("mol", 0x2A98_0000),
        ("A", 0x2C98_0000),
        ("sr", 0x3298_0000),
        ("km/cm", 0x2398_3850),
    ];
    for (text, bits) in cases {
        assert_eq!(UnitCode::from_unit(unit(text)), Ok(UnitCode::from_bits(bits)), "{text}");
        assert_eq!(UnitCode::from_bits(bits).to_unit(), Ok(unit(text)), "{text}");
    }
    assert_eq!(UnitCode::from_bits(0x2298_0800).to_unit(), Ok(unit("m")));
    assert_eq!(UnitCode::of::<MassFraction>().to_unit(), Ok(unit("kg/kg")));
}

#[test]
fn no_scale_is_guessed() {
    assert_eq!(MILLIBAR.to_parts(), Ok(Parts::Named { mask: 7, prefix: -3, category: 1, unit: 1 }));
    assert!(message(MILLIBAR.to_unit()).contains("form 2 is in tables that were never published"));
    // Forms 0, 3, 4, 5 and 7; form 1 with a UNIT, with a FAC, and as a scaled ratio of squares.
    for bits in [0, 0x6058_7000, 0x8058_7000, 0xA050_0000, 0xE000_0000, 0x2298_0001, 0x2298_0010, 0x23A8_0850]
    {
        assert!(matches!(UnitCode::from_bits(bits).to_unit(), Err(Error::NeedsTable { .. })), "{bits:08X}");
    }
    assert_eq!(UnitCode::from_bits(0x6058_7000).to_units(), Ok(Velocity::UNITS));
}

#[test]
fn invalid_codes_are_errors() {
    let decode = |bits| UnitCode::from_bits(bits).to_unit();
    assert_eq!(decode(0xC000_0000), Err(Error::UndescribedForm));
    assert_eq!(
        [0x2098_0000, 0x3498_0000, 0x6000_0000].map(|bits| message(decode(bits))),
        ["the field BASE cannot be 0", "the field BASE cannot be 10", "the field MASK cannot be 0"]
    );
    assert_eq!(decode(0x22FF_F000), Err(Error::Unit(dimwire::Error::ScaleRange)));
}

#[test]
fn a_callers_table_gives_the_rest() {
    let speed = UnitCode::from_bits(0x6058_7001);
    let table = [(MILLIBAR, unit("mbar")), (speed, unit("cm/s"))];
    let bar = UnitCode::from_bits(0x4078_0041);
    assert_eq!(
        [MILLIBAR, bar, speed].map(|code| code.to_unit_with(&table)),
        ["hPa", "bar", "cm/s"].map(|text| Ok(unit(text)))
    );
    assert_eq!(
        ["bar", "cm/s", "m"].map(|text| UnitCode::from_unit_with(unit(text), &table)),
        [bar, speed, UnitCode::of::<Length>()].map(Ok)
    );
    for code in [MILLIBAR, speed] {
        assert_eq!(
            code.to_unit_with(&[(code, unit("m/s²"))]),
            Err(Error::TableMismatch { found: Acceleration::UNITS })
        );
    }
}

#[test]
fn what_does_not_fit_says_why() {
    let refusal = |text| UnitCode::from_unit(unit(text)).unwrap_err();
    assert!(["m/s", "1"].iter().all(|text| refusal(text).to_string().contains("unpublished tables")));
    assert_eq!(["ft", "10 m²", "Qm", "cm²/m²"].map(refusal), [EncodeError::Scale; 4]);
    assert_eq!(
        (refusal("°C"), refusal("m^8")),
        (EncodeError::Offset, EncodeError::Exponent { base: "m", doubled: 16 })
    );
}

#[test]
fn fields_that_do_not_fit_are_refused() {
    let product = |exponents, category| {
        UnitCode::from_parts(Parts::Product { non_si: false, exponents, category, unit: 0 })
    };
    assert_eq!(product([16, 0, 0, 0, 0, 0, 0, 0, 0], 0), Ok(UnitCode::from_bits(0x601F_8000)));
    assert_eq!(
        product([17, 0, 0, 0, 0, 0, 0, 0, 0], 0),
        Err(Error::InvalidField { field: "exponent", value: 17 })
    );
    assert_eq!(
        product([1, 1, -5, 0, 0, 0, 0, 0, 0], 0),
        Err(Error::InvalidField { field: "exponent", value: -5 })
    );
    assert_eq!(product([1; 9], 16), Err(Error::InvalidField { field: "CAT", value: 16 }));
    assert!(
        UnitCode::from_parts(Parts::Base {
            base: 1,
            ratio: false,
            exponent: 127,
            prefix: 0,
            factor: 0,
            unit: 0
        })
        .is_err()
    );
    assert!(UnitCode::from_parts(Parts::Site { bits: 1 << 31 }).is_err());
}

#[test]
fn every_form_unpacks_and_packs_without_loss() {
    let mut random = Random(17);
    for _ in 0..50_000 {
        let code = UnitCode::from_bits(random.bits() as u32);
        match code.to_parts() {
            Ok(fields) => assert_eq!(UnitCode::from_parts(fields), Ok(code)),
            Err(_) => assert!(code.form() == 6 || code.to_bits() >> 20 & 0x1FF == 0),
        }
    }
}
