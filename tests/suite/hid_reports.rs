//! From a HID device's reports to quantities.

use std::ops::RangeInclusive;

use dimwire::hid::{Error, Field, ReportKind, fields, find};
use dimwire::prelude::*;

use crate::support::{Random, assert_close, hex, message, unit};

fn first(descriptor: &[u8]) -> Field<'_> {
    fields(descriptor).next().unwrap().unwrap()
}

#[test]
fn a_default_unit_keeps_the_exponent_and_the_offset() {
    let accelerometer = hex("05 20 0A 53 04 16 01 80 26 FF 7F 75 10 95 01 55 0D 81 02");
    assert_eq!(first(&accelerometer).with_default_unit(unit!(gn)).quantity(1000), Ok(qty!(9.80665 m/s^2)));
    assert_eq!(first(&accelerometer).quantity(1000), Ok(qty!(9.80665 m/s^2)));

    let thermometer = hex("16 01 80 26 FF 7F 75 10 95 01 55 0E 81 02");
    let field = first(&thermometer).with_default_unit(unit!(degC));
    assert_eq!(field.quantity::<TemperaturePoint>(2500).unwrap().value(), 298.15);
    let reader = field.reader::<TemperaturePoint>(0).unwrap();
    assert_close(reader.read(&2500_i16.to_le_bytes()).unwrap().value(), 298.15, 1e-15);
}

#[test]
fn a_stated_unit_beats_a_default_and_yields_to_a_correction() {
    // Thousandths of a cubic inch.
    let pen = hex("15 00 26 FF 7F 65 33 55 0D 75 10 95 01 81 02");
    assert!(first(&pen).with_default_unit(unit!(in)).quantity::<Volume>(1).is_ok());
    assert_eq!(first(&pen).with_base_unit(unit!(in)).quantity(2000), Ok(qty!(2 in)));
    assert_eq!(message(first(&pen).reader::<Length>(0)), "expected length (m), found volume (m³)");
}

#[test]
fn a_late_usage_page_applies() {
    let keys = hex("05 08 15 00 26 FF 00 19 00 2A FF 00 05 07 75 08 95 06 81 00");
    assert_eq!(first(&keys).usage(4), Some(0x0007_0004));
}

#[test]
fn a_wrong_logical_range_can_be_replaced() {
    let supply = hex("05 84 85 0F 09 30 15 00 25 46 67 21 D1 F0 00 55 07 75 10 95 01 B1 02");
    let read = |field: Field| field.reader::<Voltage>(0).unwrap().read(&[0x0F, 0xE1, 0x00]);
    assert_eq!(read(first(&supply)), Err(Error::OutsideLogicalRange { value: 225, minimum: 0, maximum: 70 }));
    assert_eq!(read(first(&supply).with_logical_range(0..=65535)), Ok(qty!(225 V)));

    let reader = first(&supply).reader::<Voltage>(0).unwrap();
    assert!(message(reader.read(&[0x0E, 1, 0])).contains("does not start with this field's ID"));
    assert!(message(reader.read(&[0x0F, 1])).contains("too short"));
}

#[test]
fn flags_are_exposed() {
    let descriptor = hex("7508 9501 8102 8106 8142");
    let flags: Vec<_> =
        fields(&descriptor).flatten().map(|it| (it.is_relative(), it.has_null_state())).collect();
    assert_eq!(flags, [(false, false), (true, false), (false, true)]);
}

#[test]
fn values_of_every_size_are_read_at_every_shift() {
    let mut random = Random(64);
    for (size, shift) in (1..=64_u8).flat_map(|size| (0..8_u8).map(move |shift| (size, shift))) {
        let descriptor = [0x75, shift, 0x95, 1, 0x81, 1, 0x75, size, 0x15, 0xFF, 0x25, 1, 0x81, 2];
        let field = fields(&descriptor).last().unwrap().unwrap();
        let bits = u128::from(random.bits()) << 64 | u128::from(random.bits());
        let unsigned = bits >> shift & ((1 << size) - 1);
        let signed = unsigned as i128 - ((unsigned as i128 >> (size - 1)) << size);
        assert_eq!(field.logical_value(&bits.to_le_bytes(), 0), Ok(signed as i64));
        let widened = field.with_logical_range(0..=i64::MAX).logical_value(&bits.to_le_bytes(), 0);
        assert_eq!(widened.ok(), i64::try_from(unsigned).ok());

        // A reader accepts the ends of a range, and nothing beyond them.
        let report = &bits.to_le_bytes()[..usize::from((size + shift).div_ceil(8) + size % 2)];
        let read = |range| field.with_logical_range(range).reader::<Dimensionless>(0).unwrap().read(report);
        let (value, other) = (signed as i64, unsigned as i64);
        assert_eq!(read(value.min(-1)..=value).map(Quantity::value), Ok(value as f64));
        assert!(read(i64::MIN..=value - 1).is_err() && (value >= -1 || read(value + 1..=0).is_err()));
        assert!(other < 0 || read(other..=other).map(Quantity::value) == Ok(other as f64));
    }
}

#[test]
fn a_reader_agrees_with_the_logical_value_in_every_layout() {
    let mut random = Random(20);
    for (size, before) in (1..=40_u8).flat_map(|size| (0..=40_u8).map(move |before| (size, before))) {
        for id in [&[][..], &[0x85, 7]] {
            let items = [0x75, before, 0x95, 1, 0x81, 1, 0x75, size, 0x15, 0xFF, 0x25, 1, 0x81, 2];
            let descriptor = [id, &items].concat();
            let field = fields(&descriptor).last().unwrap().unwrap();
            let half = 1_i64 << (size - 1);
            for range in [-half..=half - 1, 0..=2 * half - 1, -half / 2..=half / 3, half / 2..=3 * half] {
                let field = field.with_logical_range(range.clone());
                let reader = field.reader::<Dimensionless>(0).unwrap();
                for length in 0..=12 {
                    let mut report: Vec<_> = (0..length).map(|_| random.bits() as u8).collect();
                    if let (Some(first), 1..) = (report.first_mut(), random.bits() % 4) {
                        *first = 7;
                    }
                    let expected = field.logical_value(&report, 0).ok().filter(|value| range.contains(value));
                    let found = reader.read(&report).ok().map(Quantity::value);
                    assert_eq!(
                        found,
                        expected.map(|value| value as f64),
                        "{descriptor:X?} {range:?} {report:X?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_value_is_found_by_its_collection() {
    // A supply with an input and a battery, each with a voltage.
    let supply = hex(
        "0584 0904 A101 1500 26FF00 6721D1F000 5507 7508 9501 091A A100 0930 B102 C0 0912 A100 0930 B102 C0 C0",
    );
    let voltage = find(&supply, 0x0084_0030);
    assert_eq!(voltage.field().err(), Some(Error::NotUnique { usage: 0x0084_0030, count: 2 }));
    let battery = voltage.within(0x0084_0012).field().unwrap();
    assert_eq!(battery.reader(0).unwrap().read(&[230, 12]), Ok(qty!(12 V)));
    let path: Vec<_> = battery.collections().unwrap().map(|it| (it.usage(), it.kind())).collect();
    assert_eq!(path, [(Some(0x0084_0004), 1), (Some(0x0084_0012), 0)]);
    assert_eq!(
        voltage.kind(ReportKind::Input).field().err(),
        Some(Error::NotUnique { usage: 0x0084_0030, count: 0 })
    );

    // Two fingers, each with X and Y in millimetres.
    let finger = "050D 0922 A102 0501 0930 0931 8102 C0";
    let screen = hex(&format!("050D 0904 A101 1500 257F 6511 550F 7508 9502 {finger} {finger} C0"));
    let read = |usage, nth| {
        find(&screen, usage).within_nth(0x000D_0022, nth).field()?.reader(0)?.read(&[1, 2, 4, 8])
    };
    assert_eq!([read(0x0001_0030, 1), read(0x0001_0031, 0)], [Ok(qty!(4 mm)), Ok(qty!(2 mm))]);
    assert!(read(0x0001_0030, 2).is_err());
}

/// A logical range of ±100 in 8 bits, a physical range of ±2, and one value of X and of Y of an accelerometer.
const LOGICAL: &str = "159C 2564 7508 9501";
const PHYSICAL: &str = "35FE 4502";
const X: &str = "0520 0A5304 8102";
const Y: &str = "0520 0A5404 8102";

fn last(descriptor: &[u8]) -> Field<'_> {
    fields(descriptor).last().unwrap().unwrap()
}

#[test]
fn a_sensor_refuses_a_physical_range_that_is_left_over() {
    let leaks = [
        format!("A101 {PHYSICAL} 0501 0930 8102 C0 A101 {X}"),
        format!("{PHYSICAL} 050D 093F 8102 {X}"),
        format!("{PHYSICAL} 050D 093F 8102 {X} {Y}"),
        format!("A101 {PHYSICAL} C0 A101 {X}"),
        // From a gyroscope, from another logical range and from another exponent.
        format!("{PHYSICAL} 0520 0A5704 8102 {X}"),
        format!("{PHYSICAL} 2532 {X} 2564 {Y}"),
        format!("{PHYSICAL} 550F {X} 5500 {Y}"),
        // Only one end is stated again, or Pop brings the range back.
        format!("{PHYSICAL} 0501 0930 8102 4504 {X}"),
        format!("{PHYSICAL} 0501 0930 8102 A4 3500 4500 {X} B4 {Y}"),
    ];
    for items in leaks {
        let descriptor = hex(&format!("{LOGICAL} {items}"));
        let field = last(&descriptor);
        assert!(message(field.any_quantity(0)).contains("`with_physical_range`"), "{items}");
        assert_eq!(field.reader::<Acceleration>(0).err(), field.any_quantity(0).err(), "{items}");
        assert!(field.with_unit(unit!(gn)).any_quantity(0).is_err(), "{items}");
        assert_eq!(field.with_physical_range(0..=0).quantity(1), Ok(qty!(1 gn)), "{items}");
        assert_eq!(field.with_physical_range(-4..=4).quantity(50), Ok(qty!(2 gn)), "{items}");
    }
}

#[test]
fn a_sensor_applies_a_physical_range_that_was_meant_for_it() {
    let meant = [
        format!("{PHYSICAL} {X}"),
        format!("{PHYSICAL} A101 8101 {X} {Y}"),
        format!("A101 {PHYSICAL} {X} C0 A101 {X}"),
        format!("3500 4509 0501 0930 8102 {PHYSICAL} {X}"),
        format!("{PHYSICAL} {X} A4 4509 0501 0930 8102 B4 {Y}"),
        format!("1500 3500 4509 0501 0930 8102 4502 {X}"),
    ];
    for items in meant {
        assert_eq!(last(&hex(&format!("{LOGICAL} {items}"))).quantity(50), Ok(qty!(1 gn)), "{items}");
    }
}

#[test]
fn the_widest_ranges_do_not_overflow() {
    let descriptor = hex("7540 9501 8102");
    let field = first(&descriptor).with_logical_range(i64::MIN..=i64::MAX);
    let mirrored = field.with_physical_range(RangeInclusive::new(i64::MAX, i64::MIN));
    for (logical, physical) in [(i64::MIN, i64::MAX), (0, -1), (i64::MAX, i64::MIN)] {
        assert_eq!(mirrored.any_quantity(logical).unwrap().value(), physical as f64);
    }
}

#[test]
fn whole_vectors_headings_and_modifiers_have_default_units() {
    let default = |usage: u16| {
        let [low, high] = usage.to_le_bytes();
        first(&[0x05, 0x20, 0x0A, low, high, 0x75, 8, 0x95, 1, 0xB1, 2]).unit().unwrap()
    };
    let defaults = [
        (&[0x0452, 0x1452, 0x2453, 0x3455][..], "gn"),
        (&[0x0456, 0x1456], "deg/s"),
        (&[0x0471, 0x0475, 0x0476, 0x0478, 0x047E, 0x1471, 0x147E], "deg"),
        (&[0x0479, 0x047C], "m"),
        (&[0x0484, 0x5484], "mG"),
        (&[0x0304, 0x030E, 0x031B], "ms"),
        (&[0x0310, 0x0311, 0xD434, 0xE4D1, 0xE483], "%"),
        (&[0x0434, 0x2434, 0x3434, 0x6434, 0x7434], "degC"),
        (&[0x1434, 0x4434, 0x5434, 0x8434], "delta_degC"),
        (&[0x0451, 0x047D, 0x0483, 0x1483, 0x130E, 0x9452, 0xF452], "1"),
    ];
    for (usages, text) in defaults {
        usages.iter().for_each(|&usage| assert_eq!(default(usage), unit(text), "{usage:04X}"));
    }
}
