//! Items, descriptors, reports and unit strings give errors or values that keep their meaning.

#![no_main]

use dimwire::hid::pnpsa::{Parts, UnitString};
use dimwire::hid::{UnitCode, fields, find};
use dimwire::prelude::*;

fn check(code: UnitCode) {
    assert_eq!(UnitCode::from_items(&code.to_items()), Ok(code));
    if let Ok(unit) = code.to_unit() {
        assert!(UnitCode::from_unit(unit).ok().is_none_or(|code| code.to_unit() == Ok(unit)));
    }
    if let Ok(parts) = Parts::from_code(code) {
        assert_eq!(Parts::from_code(parts.to_code().unwrap()), Ok(parts));
        assert!(
            parts.to_unit().ok().is_none_or(|unit| Parts::from_unit(unit).unwrap().to_unit() == Ok(unit))
        );
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    UnitCode::from_items(bytes).into_iter().for_each(check);
    for field in fields(bytes).flatten().take(8) {
        for index in [0, field.count().wrapping_sub(1)] {
            let quantity = field.logical_value(bytes, index).and_then(|logical| field.any_quantity(logical));
            assert!(quantity.ok().is_none_or(|quantity| quantity.value().is_finite()));
            assert_eq!(field.usage(index).is_some(), field.usage(0).is_some());
            let prepared = field.reader::<Length>(index).and_then(|reader| reader.read(bytes));
            assert!(prepared.ok().is_none_or(|length| length.is_finite()));
        }
        // With any ranges that a user supplies, the ends of the logical one stand for those of the physical one.
        let mut ends = bytes.rchunks_exact(8).map(|end| i64::from_le_bytes(end.try_into().unwrap()));
        let [minimum, maximum, low, high] = [(); 4].map(|()| ends.next().unwrap_or(1));
        let corrected =
            field.with_logical_range(minimum..=maximum).with_physical_range(low..=high).with_unit(unit!(m));
        let _ = corrected.reader::<Length>(0).and_then(|reader| reader.read(bytes));
        if minimum < maximum && (low, high) != (0, 0) {
            for (logical, physical) in [(minimum, low as f64), (maximum, high as f64)] {
                let value = corrected.any_quantity(logical).unwrap().value();
                assert!((value - physical).abs() <= 1e-15 * physical.abs());
            }
        }
        if let Some((usage, Ok(found))) = field.usage(0).map(|usage| (usage, find(bytes, usage).field())) {
            assert_eq!((found.usage(0), found.count()), (Some(usage), 1));
        }
    }
    if let Ok(string) = UnitString::from_descriptor(bytes, &mut [0; 378]) {
        assert_eq!(
            UnitString::from_descriptor(string.write_to(&mut [0; 254]).unwrap(), &mut [0; 378]),
            Ok(string)
        );
    }
});
