//! Whatever is read as a TEDS lists without a panic, is written back whole, and can be edited.

#![no_main]

use dimwire::prelude::*;
use dimwire::teds::Teds;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut buffer = vec![0; bytes.len() + 100];
    if let Ok(teds) = Teds::from_bytes(bytes) {
        assert!(bytes.starts_with(teds.edit().write_to(&mut buffer).unwrap()));
    }
    // A checksum would keep the fuzzer out, so the input is also taken as a data block.
    let Ok(teds) = Teds::from_block(bytes) else { return };
    let framed = teds.edit().write_to(&mut buffer).unwrap();
    assert_eq!(&framed[4..framed.len() - 2], bytes);
    assert!(Teds::from_bytes(framed).unwrap().tuples().eq(teds.tuples()));
    assert!(teds.to_string().lines().count() > teds.tuples().count());
    if let Ok(name) = teds.transducer_name().and_then(|name| name.text()) {
        assert!(bytes.as_ptr_range().contains(&name.as_ptr()) || name.is_empty());
    }

    let Ok(channel) = teds.channel::<Dimensionless>() else { return };
    let before = (channel.low_limit().ok(), channel.series_step().ok(), channel.sampling_modes().ok());
    if let Ok(edited) = channel.edit().significant_bits(12).write_to(&mut buffer) {
        let after = Teds::from_bytes(edited).unwrap().channel::<Dimensionless>().unwrap();
        assert_eq!((after.low_limit().ok(), after.series_step().ok(), after.sampling_modes().ok()), before);
        assert!(after.significant_bits().ok().is_none_or(|bits| bits == 12));
    }
});
