//! A code unpacks and packs without loss, and keeps its meaning when it is encoded again.

#![no_main]

use dimwire::df::UnitCode;
use dimwire::prelude::*;

libfuzzer_sys::fuzz_target!(|words: [u32; 2]| {
    let [code, entry] = words.map(UnitCode::from_bits);
    if let Ok(fields) = code.to_parts() {
        assert_eq!(UnitCode::from_parts(fields), Ok(code));
    }
    let table = [(entry, unit!(bar).into())];
    if let Ok(unit) = code.to_unit_with(&table) {
        assert!(
            UnitCode::from_unit_with(unit, &table)
                .ok()
                .is_none_or(|code| code.to_unit_with(&table) == Ok(unit))
        );
    }
});
