//! The Unit and Unit Exponent items. The codes are those of HID 1.11 and of devices.

use dimwire::EncodeError;
use dimwire::hid::{Error, UnitCode};
use dimwire::prelude::*;

use crate::support::{Random, hex, message, unit};

fn decode(items: &str) -> Result<AnyUnit, Error> {
    UnitCode::from_items(&hex(items))?.to_unit()
}

#[test]
fn all_four_systems_go_both_ways() {
    let cases = [
        ("V", "67 21D1F000 55 07"),
        ("10 mV", "67 21D1F000 55 05"),
        ("N", "66 11E1 55 05"),
        ("Pa", "66 F1E1 55 01"),
        ("F", "67 E14F2000 55 09"),
        ("mm", "65 11 55 0F"),
        ("rad/s", "66 12F0 55 00"),
        ("0.001 in", "65 13 55 0D"),
        ("slug", "66 0301 55 00"),
        ("0.01 deg", "65 14 55 0E"),
        ("K", "67 01000100 55 00"),
        ("°F", "67 03000100 55 00"),
        ("0.1 °F", "67 03000100 55 0F"),
        ("°F/s", "67 03F00100 55 00"),
        ("%", "65 01 55 0E"),
    ];
    for (text, items) in cases {
        assert_eq!(*UnitCode::from_unit(unit(text)).unwrap().to_items(), hex(items), "{text}");
        assert_eq!(decode(items), Ok(unit(text)), "{text}");
    }
    const WATT: &[u8] = UnitCode::of::<Power>().to_items().as_bytes();
    assert_eq!(WATT, hex("66 21D1 55 07"));
}

#[test]
fn items_come_in_either_order_and_any_width() {
    for items in
        ["65 11 55 0D", "55 FD 65 11", "56 FDFF 67 11000000", "57 0D000000 66 1100", "65 11 57 FDFFFFFF"]
    {
        assert_eq!(decode(items), Ok(unit("10 µm")), "{items}");
    }
    assert_eq!((decode("65 11 54"), decode("65 11 55 08")), (Ok(unit("cm")), Ok(unit("Å"))));
    assert!(!UnitCode::from_items(&hex("64 55 0E")).unwrap().has_unit());
}

#[test]
fn bad_items_and_codes_are_errors() {
    assert_eq!(decode("55 00 67 21D1"), Err(Error::TruncatedItem { offset: 2 }));
    assert_eq!(message(decode("65 11 65 13")), "offset 2: the item occurs a second time");
    assert_eq!(message(decode("65 11 05 01")), "offset 2: the item is neither a Unit nor a Unit Exponent");
    assert_eq!(
        (decode("65 15"), decode("65 1F")),
        (Err(Error::ReservedSystem { nibble: 5 }), Err(Error::VendorSystem))
    );
    assert!(
        message(decode("65 10")).contains("no system") && message(decode("67 11000010")).contains("reserved")
    );
    for exponent in ["57 04FEFE00", "57 00000080", "56 9001"] {
        assert_eq!(decode(&format!("65 11 {exponent}")), Err(Error::Unit(dimwire::Error::ScaleRange)));
    }
}

#[test]
fn what_does_not_fit_says_why() {
    let refusal = |text| UnitCode::from_unit(unit(text)).unwrap_err();
    assert_eq!(
        [refusal("kV"), refusal("ft"), refusal("°R"), refusal("°C")],
        [EncodeError::Scale, EncodeError::Scale, EncodeError::Scale, EncodeError::Offset]
    );
    let reasons = ["lx", "mol", "m^8", "V/√Hz", "rad/m", "m/m"].map(|text| refusal(text).to_string());
    assert_eq!(
        reasons,
        [
            "the format cannot hold sr to the power 1",
            "the format cannot hold mol to the power 1",
            "the format cannot hold m to the power 8",
            "the format cannot hold s to the power -2.5",
            "length and angle share one nibble",
            "the format has no code for strain (m/m)",
        ]
    );
}

#[test]
fn every_valid_code_round_trips() {
    let mut random = Random(15);
    for _ in 0..1000 {
        let nibbles =
            random.bits() as u32 & random.pick(&[0x0FFF_FFF0, 0x000F_00F0, 0x000F_0000, 0x0000_FFF0]);
        let items = [
            &[0x67],
            &(nibbles | random.between(1, 4) as u32).to_le_bytes()[..],
            &[0x55, random.between(0, 15) as u8],
        ]
        .concat();
        let decoded = UnitCode::from_items(&items).unwrap().to_unit().unwrap();
        assert_eq!(UnitCode::from_unit(decoded).map(UnitCode::to_unit), Ok(Ok(decoded)), "{items:02X?}");
        assert_eq!(unit(&decoded.to_string()), decoded, "{items:02X?}");
    }
}
