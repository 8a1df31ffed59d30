//! Between a channel's samples and quantities. The octets of the floats are those of IEEE 754.

use dimwire::prelude::*;
use dimwire::teds::{Builder, Calibration, Codec, DataModel, Edition, Error, Teds};

use crate::support::{hex, message};

fn codec(
    model: DataModel,
    octets: u8,
    bits: u16,
    calibration: Calibration,
) -> Result<Codec<Pressure>, Error> {
    let channel = Builder::channel(Edition::Ieee2007, qty!(0 bar), qty!(10 bar), qty!(1 mbar));
    let channel =
        channel.data_model(model).sample_octets(octets).significant_bits(bits).calibration(calibration);
    Teds::from_bytes(channel.write_to(&mut [0; 128])?)?.channel()?.codec()
}

#[test]
fn each_model_reads_what_it_writes() {
    for (model, octets, sample) in [
        (DataModel::Single, 4, "47C35000"),
        (DataModel::Double, 8, "40F86A0000000000"),
        (DataModel::Integer, 3, "0186A0"),
    ] {
        let codec = codec(model, octets, 8 * u16::from(octets), Calibration::None).unwrap();
        assert_eq!(codec.read(&hex(sample)), Ok(qty!(1 bar)));
        assert_eq!(codec.write_to(qty!(1 bar), &mut [0; 9]), Ok(&hex(sample)[..]));
        assert_eq!(codec.read(&[0]), Err(Error::SampleSize { expected: octets.into(), found: 1 }));
    }
}

#[test]
fn nothing_is_lost_silently() {
    let twelve_bits = codec(DataModel::Integer, 2, 12, Calibration::None).unwrap();
    assert_eq!(twelve_bits.read(&[0x0F, 0xFF]), Ok(qty!(4095 Pa)));
    assert!(message(twelve_bits.read(&[0x10, 0])).contains("more bits than are significant"));
    for value in [qty!(4096 Pa), qty!(-1 Pa), qty!(0.5 Pa)] {
        assert!(matches!(twelve_bits.write_to(value, &mut [0; 2]), Err(Error::Sample { .. })), "{value}");
    }
    let single = codec(DataModel::Single, 4, 32, Calibration::None).unwrap();
    assert!(single.write_to(qty!(1e39 Pa), &mut [0; 4]).is_err());
    assert!(codec(DataModel::Integer, 8, 64, Calibration::None).unwrap().read(&[0x7F; 8]).is_err());
}

#[test]
fn two_octets_are_read_up_to_their_significant_bits() {
    for bits in 1..=16 {
        let codec = codec(DataModel::Integer, 2, bits, Calibration::None).unwrap();
        for whole in 0..=u16::MAX {
            let expected = (u32::from(whole) >> bits == 0).then_some(f64::from(whole));
            assert_eq!(codec.read(&whole.to_be_bytes()).ok().map(Quantity::value), expected);
        }
        assert_eq!(codec.read(&[0; 4]), Err(Error::SampleSize { expected: 2, found: 4 }));
    }
    for (model, octets) in [(DataModel::Single, 4), (DataModel::Integer, 4), (DataModel::Integer, 1)] {
        let codec = codec(model, octets, 8 * u16::from(octets), Calibration::None).unwrap();
        assert_eq!(codec.read(&[0; 2]), Err(Error::SampleSize { expected: octets.into(), found: 2 }));
    }
    let integer = codec(DataModel::Integer, 4, 32, Calibration::None).unwrap();
    assert_eq!(integer.read(&[0, 0, 1, 0]), Ok(qty!(256 Pa)));
}

#[test]
fn a_channel_without_quantities_says_why() {
    assert!(message(codec(DataModel::Integer, 2, 12, Calibration::Supplied)).contains("Calibration TEDS"));
    assert!(message(codec(DataModel::Fraction, 2, 16, Calibration::None)).contains("fractions"));
    assert!(
        message(codec(DataModel::Single, 2, 16, Calibration::None)).contains("does not suit the data model")
    );
}
