//! Messages exchanged with the openigtlink-rust crate.

use openigtlink_rust::protocol::message::IgtlMessage;
use openigtlink_rust::protocol::types::SensorMessage;
use physics::igtl::{Builder, Metadata, Sensor, Timestamp};
use physics::prelude::*;

const NEWTON: u64 = 0x02C4 << 48;
const MILLINEWTON: u64 = 0xB2C4 << 48;

#[test]
fn it_reads_ours() {
    let first = Builder::sensor("Wrist").timestamp(Timestamp { seconds: 5, fraction: 6 }).status(1);
    let second = first.message_id(9).metadata(&[Metadata { key: b"Tool", encoding: 3, value: b"Probe" }]);
    for (builder, id) in [(first, None), (second, Some(9))] {
        let mut buffer = [0; 256];
        let bytes = builder.write_to(&[qty!(1.5 N), qty!(-2 kN)], &mut buffer).unwrap();
        let theirs = IgtlMessage::<SensorMessage>::decode(bytes).unwrap();
        assert_eq!(
            (theirs.content.unit, theirs.content.status, &theirs.content.data[..]),
            (NEWTON, 1, &[1.5, -2000.0][..])
        );
        assert_eq!(
            (theirs.header.device_name.as_str().unwrap(), theirs.header.timestamp.to_u64()),
            ("Wrist", 5 << 32 | 6)
        );
        assert_eq!(theirs.get_message_id(), id);
        assert_eq!(theirs.get_metadata().map(|metadata| metadata["Tool"].as_str()), id.map(|_| "Probe"));
    }
}

#[test]
fn we_read_its() {
    let plain = || {
        IgtlMessage::new(SensorMessage::with_unit(0, MILLINEWTON, vec![1500.0]).unwrap(), "Wrist").unwrap()
    };
    let (mut numbered, mut annotated) = (plain(), plain());
    numbered.set_message_id(9);
    annotated.add_metadata("Tool".into(), "Probe".into());
    for (message, entries) in [(plain(), 0), (numbered, 0), (annotated, 1)] {
        let bytes = message.encode().unwrap();
        let ours = Sensor::from_bytes(&bytes).unwrap_or_else(|error| panic!("{error} in {bytes:02X?}"));
        assert_eq!(ours.device_name(), Ok("Wrist"));
        assert!(ours.values().unwrap().eq([qty!(1.5 N)]));
        assert_eq!(
            ours.metadata().filter(|entry| (entry.key, entry.value) == (b"Tool", b"Probe")).count(),
            entries
        );
    }
}
