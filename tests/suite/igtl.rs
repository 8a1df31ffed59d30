//! OpenIGTLink. The codes are those of the reference C packer.

use std::time::Duration;

use dimwire::EncodeError;
use dimwire::igtl::{Builder, Error, Metadata, Sensor, Timestamp, UnitCode};
use dimwire::prelude::*;

use crate::support::{Random, hex, message, unit};

/// The test message of OpenIGTLink's `igtl_test_data_sensor.h` (BSD-3-Clause).
const UPSTREAM: &str = "
    000153454e534f520000000000004465766963654e616d650000000000000000000000000000499602d4000000000000003a637b8008662020e7
    060000443e000000000040fe240c7ae147ae40c81cd6c8b4395840934a456d5cfaad405edd3be22e5de14028b0fcb4f1e4b43ff3c0ca2a5b1d5d";

const VALUES: [f64; 6] = [123456.78, 12345.678, 1234.5678, 123.45678, 12.345678, 1.2345678];

#[test]
fn units_get_the_customary_codes() {
    let cases = [
        ("m/s²", 0x0044_3E00),
        ("kg", 0x3084_0000),
        ("g", 0x0084_0000),
        ("N·m", 0x02C4_1100),
        ("J", 0x0344_0000),
        ("mN·m", 0xB2C4_1100),
        ("kPa", 0x3304_0000),
        ("mm/s", 0xB044_3F00),
        ("kg/m³", 0x3084_1D00),
        ("Hz", 0x0284_0000),
        ("Bq", 0x0644_0000),
        ("Sv", 0x06C4_0000),
        ("1/s", 0x00FC_0000),
        ("lx", 0x0604_0000),
        ("m/m", 0x0044_1F00),
        ("1", 0),
    ];
    for (text, high) in cases {
        assert_eq!(UnitCode::from_unit(unit(text)), Ok(UnitCode::from_bits(high << 32)), "{text}");
    }
    const VOLT: UnitCode = UnitCode::of::<Voltage>();
    assert_eq!(VOLT.to_bits(), 0x0404 << 48);
}

#[test]
fn a_prefix_goes_on_an_exponent_of_one() {
    for text in ["mm²", "cm³", "1/ms", "%", "kg²", "1/kg", "J/(kg·K)", "µε", "1e4 Pa"] {
        let code = UnitCode::from_unit(unit(text)).unwrap();
        assert!(!code.has_ambiguous_prefix(), "{text}: {code}");
        assert_eq!(code.to_unit().unwrap().scale(), unit(text).scale(), "{text}");
    }
    assert!(UnitCode::from_bits(0xB048 << 48).has_ambiguous_prefix());
}

#[test]
fn what_does_not_fit_says_why() {
    let refusal = |text| UnitCode::from_unit(unit(text)).unwrap_err();
    assert_eq!(refusal("V/√Hz").to_string(), "the format cannot hold s to the power -2.5");
    assert_eq!(
        [refusal("psi"), refusal("°"), refusal("°C")],
        [EncodeError::Scale, EncodeError::Scale, EncodeError::Offset]
    );
    assert!(matches!(refusal("dB"), EncodeError::Interpretation { .. }));
    assert!(refusal("m^50 s^50").to_string().contains("six slots"));
    assert_eq!(
        message(UnitCode::from_bits(0x0044_0000_0000_01C1).to_unit()),
        "slot 5: the unit code 0x1C is unassigned"
    );
    let farads = (0..6).fold(0, |bits, _| bits << 10 | 0x117);
    assert_eq!(UnitCode::from_bits(farads).to_unit(), Err(Error::Unit(dimwire::Error::ExponentRange)));
}

#[test]
fn codes_round_trip_by_meaning() {
    let (mut random, mut encoded) = (Random(14), 0);
    for _ in 0..1500 {
        let slots = (0..6).map(|slot| {
            if slot < random.between(1, 6) {
                random.between(1, 27) << 4 | random.between(-3, 3) & 15
            } else {
                0
            }
        });
        let bits = slots
            .collect::<Vec<_>>()
            .into_iter()
            .fold(random.pick(&[0, 3, 11, 15]), |bits, slot| bits << 10 | slot as u64);
        let decoded = UnitCode::from_bits(bits).to_unit().unwrap();
        assert_eq!(unit(&decoded.to_string()), decoded, "{bits:016X}");
        if let Ok(code) = UnitCode::from_unit(decoded) {
            assert_eq!(code.to_unit(), Ok(decoded), "{bits:016X}");
            encoded += 1;
        }
    }
    assert!(encoded > 1400, "{encoded}");
}

#[test]
fn the_upstream_message_is_reproduced_and_read() {
    let (values, timestamp) =
        (VALUES.map(Quantity::<f64, Acceleration>::new), Timestamp { seconds: 0, fraction: 1234567892 });
    let bytes = hex(UPSTREAM);
    assert_eq!(
        Builder::sensor("DeviceName").timestamp(timestamp).write_to(&values, &mut [0xAA; 200]),
        Ok(&bytes[..])
    );
    let sensor = Sensor::from_bytes(&bytes).unwrap();
    assert_eq!(
        (sensor.device_name(), sensor.timestamp(), sensor.message_id()),
        (Ok("DeviceName"), timestamp, None)
    );
    assert!(sensor.values::<Acceleration>().unwrap().eq(values));
    assert_eq!(
        message(sensor.values::<Force>().map(Iterator::count)),
        "expected force (N), found acceleration (m/s²)"
    );
    assert_eq!(Sensor::message_len(bytes.first_chunk().unwrap()), 116);
}

#[test]
fn version_two_has_an_identifier_and_metadata() {
    let metadata = [Metadata { key: b"k", encoding: 3, value: b"vv" }];
    let mut buffer = [0; 128];
    let builder = Builder::sensor("twenty-byte-long-nam").message_id(7).metadata(&metadata).status(1);
    let bytes =
        builder.write_numbers_to(&[1500.0], UnitCode::from_unit(unit!(mm)).unwrap(), &mut buffer).unwrap();
    let body = "000C 000A 00000003 00000007  01 01 B044000000000000 4097700000000000  0001 0001 0003 00000002 6B7676";
    assert_eq!((&bytes[..2], &bytes[58..]), (&[0, 2][..], &hex(body)[..]));
    let sensor = Sensor::from_bytes(bytes).unwrap();
    assert_eq!(
        (sensor.device_name(), sensor.message_id(), sensor.status()),
        (Ok("twenty-byte-long-nam"), Some(7), 1)
    );
    assert!(sensor.metadata().eq(metadata) && sensor.values().unwrap().eq([qty!(1.5 m)]));
}

#[test]
fn damage_to_a_message_is_found() {
    let damaged = |at: usize, byte| {
        let mut bytes = hex(UPSTREAM);
        bytes[at] = byte;
        message(Sensor::from_bytes(&bytes))
    };
    assert_eq!(damaged(1, 4), "offset 0: the header version is 4, not 1 or 2");
    assert_eq!(damaged(8, b'S'), "offset 2: the message type is `SENSORS`, not `SENSOR`");
    assert_eq!(damaged(49, 59), "offset 58: the body should have 59 bytes, but has 58");
    assert_eq!(damaged(57, 0), "offset 50: the CRC is 637B800866202000, but the body gives 637B8008662020E7");
    assert!((0..116).all(|len| Sensor::from_bytes(&hex(UPSTREAM)[..len]).is_err()));
}

#[test]
fn no_size_inside_the_body_is_trusted() {
    let read = |version: u8, body: &str| {
        let body = hex(body);
        let step = |crc: u64, _| if crc >> 63 == 1 { crc << 1 ^ 0x42F0_E1EB_A9EA_3693 } else { crc << 1 };
        let crc = body.iter().fold(0, |crc, &byte| (0..8).fold(crc ^ u64::from(byte) << 56, step));
        let bytes = [
            &[0, version],
            &hex(UPSTREAM)[2..42],
            &(body.len() as u64).to_be_bytes(),
            &crc.to_be_bytes(),
            &body,
        ]
        .concat();
        Sensor::from_bytes(&bytes).map(|sensor| sensor.numbers().len()).map_err(|error| error.to_string())
    };
    let content = "0100 0044000000000000 3FF0000000000000";
    assert_eq!(
        [read(1, content), read(2, content), read(2, &format!("000E 0000 00000000 00000000 FFFF {content}"))],
        [Ok(1), Ok(1), Ok(1)]
    );
    let cases = [
        (
            1,
            "02 00 0044000000000000 3FF0000000000000".into(),
            "offset 68: the array of values should have 16 bytes, but has 8",
        ),
        (
            2,
            format!("0004 0000 00000000 00000000 {content}"),
            "offset 58: the extended header should have 12 bytes, but has 4",
        ),
        (
            2,
            format!("000C 0000 FFFFFFFF 00000000 {content}"),
            "offset 70: the metadata should have 4294967295 bytes, but has 18",
        ),
        (
            2,
            format!("000C 0002 00000000 00000000 {content} 0001"),
            "offset 90: the list of metadata should have 8 bytes, but has 0",
        ),
        (
            2,
            format!("000C 000A 00000001 00000000 {content} 0001 0001 0003 00000009 6B"),
            "offset 98: the metadata should have 10 bytes, but has 1",
        ),
    ];
    for (version, body, expected) in cases {
        assert_eq!(read(version, &body), Err(expected.into()));
    }
}

#[test]
fn the_writer_refuses_what_would_wrap_or_be_cut() {
    let write = |name, count, room| {
        Builder::sensor(name).write_to(&vec![qty!(1_f32 N); count], &mut vec![0; room]).map(<[u8]>::len)
    };
    assert_eq!(write("a", 255, 2108), Ok(2108));
    assert_eq!(message(write("a", 256, 4000)), "the number of values is 256, but at most 255 fits");
    assert_eq!(write("a", 1, 75), Err(Error::BufferTooSmall { needed: 76, available: 75 }));
    assert_eq!([write("é", 1, 99), write("a\0b", 1, 99)], [Err(Error::InvalidName); 2]);
    assert!(matches!(
        write("twenty-one-bytes-long", 1, 99),
        Err(Error::TooLong { limit: 20, found: 21, .. })
    ));
}

#[test]
fn timestamps_keep_every_nanosecond() {
    assert_eq!(
        Timestamp::try_from(Duration::from_millis(1500)),
        Ok(Timestamp { seconds: 1, fraction: 1 << 31 })
    );
    for nanos in [1, 333_333_333, 999_999_999] {
        let time = Duration::new(u32::MAX.into(), nanos);
        assert_eq!(Timestamp::try_from(time).map(Duration::from), Ok(time));
    }
    assert!(Timestamp::try_from(Duration::from_secs(1 << 32)).is_err());
}

#[test]
fn a_crc_of_zero_is_read_only_on_request() {
    let mut bytes = hex(UPSTREAM);
    bytes[50..58].fill(0);
    assert!(matches!(Sensor::from_bytes(&bytes), Err(Error::WrongCrc { stated: 0, .. })));
    assert!(Sensor::from_bytes_ignoring_crc(&bytes).unwrap().numbers().eq(VALUES));
    assert!(Sensor::from_bytes_ignoring_crc(&bytes[..bytes.len() - 1]).is_err());
}

#[test]
fn a_stream_of_mixed_messages_is_read_however_it_is_split() {
    let mut other = hex(UPSTREAM);
    other[2..14].copy_from_slice(b"TRANSFORM\0\0\0");
    let own = Builder::sensor("Wrist").write_to(&[qty!(1.5 N)], &mut [0; 128]).unwrap().to_vec();
    let stream = [hex(UPSTREAM), other.clone(), own, other, hex(UPSTREAM)].concat();

    let mut random = Random(58);
    for _ in 0..200 {
        let (mut unsent, mut pending, mut seen) = (&stream[..], Vec::new(), Vec::new());
        while !unsent.is_empty() {
            let piece;
            (piece, unsent) = unsent.split_at(unsent.len().min(random.between(1, 250) as usize));
            pending.extend(piece);
            while let Some(length) =
                pending.first_chunk().map(Sensor::message_len).filter(|&n| n <= pending.len() as u64)
            {
                let message: Vec<_> = pending.drain(..length as usize).collect();
                seen.push(match Sensor::from_bytes(&message) {
                    Err(Error::NotSensor { .. }) => None,
                    sensor => sensor.unwrap().numbers().next(),
                });
            }
        }
        assert_eq!((seen, pending), (vec![Some(VALUES[0]), None, Some(1.5), None, Some(VALUES[0])], vec![]));
    }
}
