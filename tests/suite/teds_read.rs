//! Reading TEDS. The octets are written out from the standard's tables.

use dimwire::prelude::*;
use dimwire::teds::{Class, DataModel, Edition, Error, SamplingModes, Teds, Tuple};

use crate::support::{Random, frame, hex, message};

const HEADER: &str = "03 04 00 03 01 01";
const KELVIN: &str = "0C 06 32 01 00 39 01 82";
/// 1.0 and 100.0.
const LIMITS: &str = "0D 04 3F800000 0E 04 42C80000";

fn channel(tuples: &str) -> Vec<u8> {
    frame(&hex(&format!("{HEADER} {tuples}")))
}

fn units(bytes: &[u8]) -> Result<PhysicalUnits, Error> {
    Teds::from_bytes(bytes)?.units()
}

#[test]
fn all_three_forms_of_the_units() {
    for form in [
        KELVIN,
        "0C 0A 00808080808080828080",
        "0C 0B 00808080808080828080 00",
        "0C 0B 00808080808080828080 80",
        "0C 06 39 01 82 32 01 00",
    ] {
        assert_eq!(units(&channel(form)), Ok(Temperature::UNITS), "{form}");
    }
}

#[test]
fn malformed_units_are_never_guessed_at() {
    let cases = [
        ("0C 09 008080808080808280", "offset 10: PhyUnits has size 9, but needs 10 or 11 octets"),
        ("0C 00", "offset 10: PhyUnits has size 0, but needs 10 or 11 octets"),
        ("0C 03 39 01 82", "offset 10: in PhyUnits, the nested tuples lack UnitType"),
        ("0C 06 32 01 00 32 01 00", "offset 15: in PhyUnits, a nested tuple occurs a second time"),
        ("0C 06 32 01 00 3D 01 82", "offset 15: in PhyUnits, a nested tuple's type is outside 50 to 60"),
        ("0C 07 32 01 00 39 02 8282", "offset 15: PhyUnits has size 2, but needs 1 octet"),
        ("0C 05 32 01 00 39 01", "offset 15: the tuple of type 57 is truncated"),
        ("0C 03 32 01 00 0C 03 32 01 00", "offset 15: PhyUnits occurs a second time"),
        ("", "the TEDS has no PhyUnits field"),
    ];
    for (tuples, expected) in cases {
        assert_eq!(message(units(&channel(tuples))), expected);
    }
    assert!(message(units(&channel("0C 0A 06808080808080828080"))).contains("reserved interpretation 6"));
    let meta = frame(&hex("03 04 00 01 01 01 0C 04 41200000"));
    assert_eq!(message(units(&meta)), "expected a TEDS of class 3 (TransducerChannel), found class 1 (Meta)");
}

#[test]
fn every_length_width_with_the_header_first_or_last() {
    for width in 1..=4 {
        let tuple = |number: u8, value: &[u8]| {
            [&[number], &(value.len() as u32).to_be_bytes()[4 - width..], value].concat()
        };
        let nested = tuple(12, &[tuple(50, &[0]), tuple(57, &[0x82])].concat());
        for header in [vec![3, 4, 0, 3, 1, width as u8], vec![3, 5, 0, 0xFF, 3, 2, width as u8]] {
            for bytes in [frame(&[&header[..], &nested].concat()), frame(&[&nested[..], &header].concat())] {
                assert_eq!(units(&bytes), Ok(Temperature::UNITS), "{bytes:02X?}");
                assert_eq!(Teds::from_bytes(&bytes).unwrap().edit().write_to(&mut [0; 64]), Ok(&bytes[..]));
            }
        }
    }
    let no_lengths = hex("03 04 00 07 01 00 80 81");
    assert_eq!(
        Teds::from_block(&no_lengths).unwrap().tuples().last(),
        Some(Tuple { number: 0x81, value: &[] })
    );
    assert!(message(Teds::from_block(&hex("03 04 00 07 01 00 80 03"))).contains("truncated"));
    assert!(message(Teds::from_block(&hex("03 04 00 03 01 05"))).contains("wider than 4"));
}

#[test]
fn the_header_tells_the_editions_apart() {
    let bytes = hex("03 05 00 FF 03 02 01");
    let header = Teds::from_block(&bytes).unwrap().header().unwrap();
    assert_eq!(
        (header.edition, header.sub_member, header.class, header.version),
        (Edition::Ieee2024, Some(255), Class::CHANNEL, 2)
    );
}

#[test]
fn padding_may_follow_and_anything_else_is_handed_back() {
    let bytes = channel(KELVIN);
    for padding in [0x00, 0xFF] {
        assert_eq!(units(&[&bytes[..], &[padding; 100]].concat()), Ok(Temperature::UNITS));
    }
    let two = [&bytes[..], &bytes].concat();
    assert_eq!(units(&two), Err(Error::WrongLength { stated: 16, found: 36 }));
    assert_eq!(Teds::from_prefix(&two).unwrap().1, bytes);
}

#[test]
fn faults_of_framing_say_where_and_what() {
    let mut bytes = channel(KELVIN);
    assert_eq!(message(units(&bytes[..19])), "offset 0: the length field says 16 octets, but 15 follow it");
    assert_eq!(units(&bytes[..5]), Err(Error::TooShort { found: 5 }));
    assert_eq!(units(&[0xFF; 64]), Err(Error::WrongLength { stated: u32::MAX, found: 60 }));
    assert_eq!(units(&[0; 64]), Err(Error::WrongLength { stated: 0, found: 60 }));
    bytes[17] = 0x84;
    assert_eq!(message(units(&bytes)), "offset 18: the checksum is FEE2, but the octets give FEE0");
    assert_eq!(
        units(&channel(&format!("{KELVIN} 0D 04 3F"))),
        Err(Error::TruncatedTuple { offset: 18, number: 13 })
    );
}

#[test]
fn a_field_past_64_kib_is_found_and_the_checksum_wraps() {
    let long =
        [hex("03 04 00 03 01 03 80 012000"), vec![0xFF; 0x12000], hex("0C 00000A 00808080808080828080")]
            .concat();
    assert_eq!(units(&frame(&long)), Ok(Temperature::UNITS));
}

#[test]
fn a_channel_is_asked_for_as_a_dimension() {
    let bytes = channel(&format!("{KELVIN} {LIMITS} 0F 04 3DCCCCCD"));
    let teds = Teds::from_bytes(&bytes).unwrap();
    let typed = teds.channel::<TemperaturePoint>().unwrap();
    assert_eq!(
        (typed.high_limit(), typed.uncertainty()),
        (Ok(qty!(100_f32 K).to_point()), Ok(qty!(0.1_f32 K)))
    );
    assert_eq!(teds.any_channel().unwrap().uncertainty().unwrap().to_string(), "0.1 K");
    assert_eq!(
        message(teds.channel::<Pressure>()),
        "offset 10: in the units, expected pressure (Pa), found temperature (K)"
    );
}

#[test]
fn one_bad_field_leaves_the_others_readable() {
    let bytes = channel(&format!(
        "0B 01 09 {KELVIN} 0D 01 00 0E 04 42C80000 0F 04 7FC00000 14 04 BF800000 18 04 3F800000"
    ));
    let channel = Teds::from_bytes(&bytes).unwrap().channel::<Temperature>().unwrap();
    assert_eq!(message(channel.low_limit()), "offset 21: LowLimit has size 1, but needs 4 octets");
    assert!(message(channel.uncertainty()).contains("not finite"));
    assert!(message(channel.update_time()).contains("negative"));
    assert!(message(channel.channel_type()).contains("reserved"));
    assert_eq!(channel.read_delay(), Err(Error::Missing { field: "RDelayT" }));
    assert_eq!((channel.high_limit(), channel.warm_up_time()), (Ok(qty!(100_f32 K)), Ok(qty!(1_f32 s))));
}

#[test]
fn inverted_limits_are_an_error() {
    let bytes = channel(&format!("{KELVIN} 0E 04 3F800000 0D 04 42C80000"));
    let channel = Teds::from_bytes(&bytes).unwrap().any_channel().unwrap();
    assert_eq!(channel.low_limit(), Err(Error::InvertedLimits { low: 100.0, high: 1.0 }));
}

#[test]
fn children_are_found_nested_flat_or_at_the_top() {
    for tuples in [
        "12 0A 280100 290102 2A02000C 1F 06 300112 310110",
        "12 04 0002000C 1F 02 1210",
        "280100 290102 2A02000C 300112 310110",
    ] {
        let bytes = channel(tuples);
        let channel = Teds::from_bytes(&bytes).unwrap().any_channel().unwrap();
        assert_eq!(
            (channel.data_model(), channel.sample_octets(), channel.significant_bits()),
            (Ok(DataModel::Integer), Ok(2), Ok(12))
        );
        assert_eq!(channel.sampling_modes(), Ok(SamplingModes::IMMEDIATE | SamplingModes::FREE_RUNNING));
        assert_eq!(channel.default_sampling_mode(), Ok(SamplingModes::IMMEDIATE));
    }
}

#[test]
fn a_name_is_read_with_or_without_its_tuple() {
    for tail in ["05 05 70726F6265", "70726F6265"] {
        let bytes = frame(&hex(&format!("03 04 00 0C 01 01 04 01 00 {tail}")));
        let teds = Teds::from_bytes(&bytes).unwrap();
        assert_eq!(teds.transducer_name().unwrap().text(), Ok("probe"));
        assert_eq!(teds.edit().write_to(&mut [0; 64]), Ok(&bytes[..]));
    }
    let binary = hex("03 04 00 0C 01 01 04 01 00 05 01 FF");
    assert!(
        message(Teds::from_block(&binary).unwrap().transducer_name().unwrap().text()).contains("not UTF-8")
    );
}

#[test]
fn the_listing_explains_each_field() {
    let bytes = channel(&format!("{KELVIN} 0D 04 3F800000 0E 01 00 12 03 290102 C8 01 AB"));
    let expected = "\
offset  type  field       value [octets]
     4     3  TEDSID      class 3 (TransducerChannel), Ieee2007 layout, version 1 [00 03 01 01]
    10    12  PhyUnits    temperature (K) [32 01 00 39 01 82]
    18    13  LowLimit    1 K [3F 80 00 00]
    24    14  HiLimit     error: offset 24: HiLimit has size 1, but needs 4 octets [00]
    27    18  Sample      [29 01 02]
    29    41    ModLenth  2 [02]
    32   200  (maker's)   [AB]
";
    assert_eq!(Teds::from_bytes(&bytes).unwrap().to_string(), expected);
}

#[test]
fn whatever_is_read_is_written_back_whole() {
    let (mut random, mut read) = (Random(12), 0);
    for _ in 0..5000 {
        let mut block = hex(&format!("{HEADER} {KELVIN} {LIMITS} 12 03 290102 C8 01 AB"));
        for _ in 0..random.between(1, 3) {
            let at = random.bits() as usize % block.len();
            block[at] = random.between(0, 64) as u8;
        }
        if let Ok(teds) = Teds::from_block(&block) {
            assert_eq!(teds.edit().write_to(&mut [0; 64]), Ok(&frame(&block)[..]));
            assert!(teds.to_string().lines().count() > teds.tuples().count());
            read += 1;
        }
    }
    assert!(read > 1000);
}
