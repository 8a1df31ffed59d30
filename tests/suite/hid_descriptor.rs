//! Walking report descriptors.

use dimwire::hid::{Error, Field, ReportKind, fields};
use dimwire::prelude::*;

use crate::support::{hex, message};

fn walk(descriptor: &[u8]) -> Result<Vec<Field<'_>>, Error> {
    fields(descriptor).collect()
}

#[test]
fn the_specifications_mouse_has_400_counts_to_the_inch() {
    let descriptor = hex("0501 0930 0931 1581 257F 3699F3 46670C 6513 550C 7508 9502 8106");
    let mouse = walk(&descriptor).unwrap()[0];
    assert_eq!([mouse.usage(0), mouse.usage(1)], [Some(0x1_0030), Some(0x1_0031)]);
    assert_eq!([0, 1].map(|index| mouse.logical_value(&[100, 0xFF], index)), [Ok(100), Ok(-1)]);
    assert_eq!(mouse.quantity(100), Ok(qty!(0.25 in)));
    assert_eq!(
        mouse.quantity::<Length>(-128),
        Err(Error::OutsideLogicalRange { value: -128, minimum: -127, maximum: 127 })
    );
    assert_eq!(message(mouse.quantity::<Time>(1)), "expected time (s), found length (m)");
}

#[test]
fn units_stay_in_force_and_pop_restores_them() {
    let descriptor = hex("7508 9501 6511 550F 8102 A4 660110 8102 A4 550D 9102 B4 B102 B4 8102 64 8102");
    let units: Vec<_> = walk(&descriptor)
        .unwrap()
        .iter()
        .map(|field| (field.kind(), field.bit_offset(), field.unit().unwrap().to_string()))
        .collect();
    use ReportKind::{Feature, Input, Output};
    let expected = [
        (Input, 0, "mm"),
        (Input, 8, "ds"),
        (Output, 0, "ms"),
        (Feature, 0, "ds"),
        (Input, 16, "mm"),
        (Input, 24, "0.1"),
    ];
    assert_eq!(units, expected.map(|(kind, offset, unit)| (kind, offset, unit.to_string())));
}

#[test]
fn a_wrong_unit_can_be_overridden() {
    let descriptor = hex("1500 26FF7F 3500 46E803 6533 550D 7510 9501 8102");
    let pen = walk(&descriptor).unwrap()[0];
    assert_eq!(message(pen.quantity::<Length>(32767)), "expected length (m), found volume (m³)");
    assert_eq!(pen.with_unit(unit!(0.001 in)).quantity(32767), Ok(qty!(1 in)));
}

#[test]
fn values_are_cut_from_their_own_report() {
    let descriptor = hex(
        "8501 7503 9501 8101 8502 7508 8102 8501 1500 25FF 750C 9502 FE02AB6565 8102 27FFFFFFFF 7520 9501 8102",
    );
    let [padding, _, pair, wide] = walk(&descriptor).unwrap()[..] else { panic!("expected four fields") };
    assert!(padding.is_constant() && pair.is_variable());
    assert_eq!((pair.report_id(), pair.bit_offset(), pair.logical_range()), (Some(1), 3, 0..=255));
    let report = [&[1], &(0xFFFF_FFFE_u64 << 27 | 0x123 << 15 | 0xABC << 3 | 7).to_le_bytes()[..]].concat();
    assert_eq!(
        [pair.logical_value(&report, 0), pair.logical_value(&report, 1), wide.logical_value(&report, 0)],
        [Ok(0xABC), Ok(0x123), Ok(0xFFFF_FFFE)]
    );
    assert!(message(pair.logical_value(&report, 2)).contains("count"));
    assert!(message(pair.logical_value(&report[..3], 1)).contains("too short"));
    assert!(message(pair.logical_value(&[2, 0, 0, 0, 0], 0)).contains("ID"));
}

#[test]
fn usages_come_from_lists_ranges_and_wide_items() {
    let descriptor = hex("0501 0902 A101 0509 1901 2903 0B30008400 7501 9506 8102 8101 C0");
    let [buttons, padding] = walk(&descriptor).unwrap()[..] else { panic!("expected two fields") };
    assert_eq!(
        [0, 2, 3, 5].map(|index| buttons.usage(index)),
        [0x9_0001, 0x9_0003, 0x84_0030, 0x84_0030].map(Some)
    );
    assert_eq!(padding.usage(0), None);
}

#[test]
fn a_broken_descriptor_ends_with_its_error() {
    assert_eq!(message(walk(&hex("7508 B4"))), "offset 2: Pop has no Push before it");
    assert_eq!(message(walk(&[0xA4; 17])), "offset 16: Push nests more than 16 deep");
    assert_eq!(message(walk(&hex("8102 FE05AB00"))), "offset 2: the item is truncated");
    assert!(message(walk(&hex("77FFFFFFFF 9502 8102"))).contains("2³² bits"));
    assert_eq!(fields(&hex("8102 B4 8102")).map(|field| field.is_ok()).collect::<Vec<_>>(), [true, false]);
    assert!(message(walk(&hex("4505 8102")).unwrap()[0].any_quantity(0)).contains("one point"));
}
