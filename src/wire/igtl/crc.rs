//! CRC-64/ECMA-182.

const POLYNOMIAL: u64 = 0x42F0_E1EB_A9EA_3693;

/// It goes bit by bit: a SENSOR body is short, and a table would take 2 KiB of flash.
#[inline]
pub(super) fn crc64(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |crc, &byte| {
        (0..8).fold(crc ^ u64::from(byte) << 56, |crc, _| (crc << 1) ^ ((crc >> 63) * POLYNOMIAL))
    })
}

#[test]
fn gives_the_published_check_value() {
    assert_eq!(crc64(b"123456789"), 0x6C40_DF5F_0B49_7347);
}
