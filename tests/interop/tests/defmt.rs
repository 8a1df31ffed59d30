//! What defmt puts on the wire. Its format strings are interned, so only the arguments show.

use physics::Scaled;
use physics::prelude::*;

#[track_caller]
fn assert_logs(value: impl defmt::Format, parts: &[&[u8]]) {
    defmt::export::fetch_bytes();
    defmt::export::fmt(&value);
    let frame = defmt::export::fetch_bytes();
    let found = parts.iter().try_fold(&frame[..], |rest, part| {
        Some(&rest[rest.windows(part.len()).position(|window| window == *part)? + part.len()..])
    });
    assert!(found.is_some(), "{frame:02X?}");
}

#[test]
fn a_quantity_logs_its_bits_and_its_symbol() {
    assert_logs(qty!(1.5_f32 kPa), &[&1500_f32.to_le_bytes(), b"\x02\0\0\0Pa"]);
    assert_logs(qty!(2 Bq), &[&2_f64.to_le_bytes(), b"Bq"]);
    assert_logs(qty!(7_u8 kg^2 s^-2.5), &[&[7], b"kg\x02", b"s\xFB"]);
    assert_logs(
        Scaled::<i16, Voltage, -3>::new(3300),
        &[&3300_i16.to_le_bytes(), &(-3_i16).to_le_bytes(), b"V"],
    );
    assert_logs(Force::UNITS.checked_powi(64).unwrap_err(), &[b"an exponent leaves the range"]);
}
