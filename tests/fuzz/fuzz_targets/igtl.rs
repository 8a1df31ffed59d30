//! A unit field keeps its meaning when it is encoded again, and no size in a message is trusted.

#![no_main]

use dimwire::igtl::{Builder, Error, Sensor, UnitCode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(Ok(unit)) =
        bytes.first_chunk().map(|&field| UnitCode::from_bits(u64::from_be_bytes(field)).to_unit())
    {
        assert_eq!(unit.to_string().parse(), Ok(unit));
        assert!(UnitCode::from_unit(unit).ok().is_none_or(|code| code.to_unit() == Ok(unit)));
    }
    std::hint::black_box(Sensor::from_bytes(bytes)).ok();

    // The CRC would keep the fuzzer out, so the input is also taken as the body behind a header that suits it.
    let Some((version, body)) = bytes.split_first() else { return };
    let mut message =
        [&[0, version % 4], &b"SENSOR"[..], &[0; 34], &(body.len() as u64).to_be_bytes(), &[0; 8], body]
            .concat();
    if let Err(Error::WrongCrc { computed, .. }) = Sensor::from_bytes(&message) {
        message[50..58].copy_from_slice(&computed.to_be_bytes());
    }
    let Ok(sensor) = Sensor::from_bytes(&message) else { return };
    let (numbers, metadata) = (Vec::from_iter(sensor.numbers()), Vec::from_iter(sensor.metadata()));
    let mut buffer = vec![0; message.len() + 20];
    if let Ok(again) =
        Builder::sensor("").metadata(&metadata).write_numbers_to(&numbers, sensor.unit_code(), &mut buffer)
    {
        let again = Sensor::from_bytes(again).unwrap();
        assert!(
            again.metadata().eq(sensor.metadata())
                && again.numbers().map(f64::to_bits).eq(sensor.numbers().map(f64::to_bits))
        );
    }
});
