//! Writing TEDS. The expected octets are written out from the standard's tables.

use dimwire::prelude::*;
use dimwire::teds::Edition::{Ieee2007, Ieee2024};
use dimwire::teds::{
    Builder, Calibration, Channel, ChannelType, Class, DataModel, Error, SamplingModes, Teds, Tuple,
    UnitsForm,
};

use crate::support::{Random, any, frame, hex, message};

const PROBE: Builder<Channel<TemperaturePoint>> =
    Builder::channel(Ieee2007, qty!(-40 degC), qty!(125 degC), qty!(0.5 K));

fn written<T>(builder: Builder<T>) -> Result<Vec<u8>, Error> {
    builder.write_to(&mut vec![0; builder.encoded_len()]).map(<[u8]>::to_vec)
}

#[test]
fn a_static_channel_in_celsius_holds_kelvins() {
    static TEDS: [u8; PROBE.encoded_len()] = PROBE.to_array();
    // 233.15, 398.15 and 0.5.
    let block = "030400030101 0A0100 0B0100 0C06320100390182 0D0443692666 0E0443C71333 0F043F000000 100100";
    assert_eq!(TEDS[..], frame(&hex(block)));
}

#[test]
fn every_field_of_a_channel_goes_to_its_type_number() {
    let builder = Builder::channel(Ieee2024, qty!(1 V), qty!(2 V), qty!(0.25 V))
        .calibration(Calibration::ModuleSelf)
        .channel_type(ChannelType::Actuator)
        .has_self_test(true)
        .is_multi_range(true)
        .data_model(DataModel::Single)
        .sample_octets(4)
        .significant_bits(32)
        .max_repetitions(258)
        .series(qty!(1 Hz), qty!(2 Hz))
        .max_pre_trigger_samples(3)
        .update_time(qty!(1 s))
        .write_setup_time(qty!(2 s))
        .read_setup_time(qty!(3 s))
        .sampling_period(qty!(4 s))
        .warm_up_time(qty!(5 s))
        .read_delay(qty!(6 s))
        .self_test_time(qty!(7 s))
        .time_source(1)
        .incoming_delay(qty!(8 s))
        .outgoing_delay(qty!(9 s))
        .trigger_uncertainty(qty!(10 s))
        .sampling_modes(SamplingModes::TRIGGERED | SamplingModes::CONTINUOUS)
        .default_sampling_mode(SamplingModes::CONTINUOUS)
        .transmission(2)
        .buffering(3)
        .end_of_data_set(4)
        .edge_reporting(5)
        .actuator_halt(1)
        .event_sensor_options(2)
        .tuples(&[Tuple { number: 128, value: b"hi" }]);
    let block = "030500FF030201 0A0105 0B0101 0C0B00808084827A7E80808000 0D043F800000 0E0440000000 0F043E800000 100101 110101
        120A 280101 290104 2A020020 1321 2B020102 2C043F800000 2D0440000000 2E0B00808080807E8080808000 2F020003
        14043F800000 150440000000 160440400000 170440800000 180440A00000 190440C00000 1A0440E00000 1B0101
        1C0441000000 1D0441100000 1E0441200000 1F06 300109 310108 200102 210103 220104 230105 240101 270102 80026869";
    let bytes = written(builder).unwrap();
    assert_eq!(bytes, frame(&hex(block)));
    let channel = Teds::from_bytes(&bytes).unwrap().channel::<Voltage>().unwrap();
    assert_eq!(
        (channel.calibration(), channel.trigger_uncertainty()),
        (Ok(Calibration::ModuleSelf), Ok(qty!(10_f32 s)))
    );
    assert_eq!((channel.series_step(), channel.max_repetitions()), (Ok(qty!(2 Hz).into()), Ok(258)));
}

#[test]
fn the_writer_chooses_the_form_of_the_units() {
    let forms = [
        (UnitsForm::Nested, "320100390182"),
        (UnitsForm::Flat10, "00808080808080828080"),
        (UnitsForm::Flat11, "0080808080808082808000"),
    ];
    for (form, expected) in forms {
        let bytes = written(PROBE.units_form(form)).unwrap();
        assert!(
            Teds::from_bytes(&bytes)
                .unwrap()
                .tuples()
                .any(|tuple| tuple == Tuple { number: 12, value: &hex(expected) })
        );
    }
}

#[test]
fn levels_and_digital_data_keep_their_interpretation() {
    let bytes = written(Builder::channel(Ieee2007, qty!(0 dBm), qty!(40 dBm), qty!(5 dB))).unwrap();
    let channel = Teds::from_bytes(&bytes).unwrap().channel::<PowerLevel>().unwrap();
    assert_eq!([channel.low_limit(), channel.high_limit()].map(|limit| limit.unwrap().value()), [-3.0, 1.0]);
    let [off, on] = [0.0, 1.0].map(Quantity::<f64, DigitalData>::new);
    let bytes = written(Builder::channel(Ieee2024, off, on, off)).unwrap();
    assert_eq!(
        Teds::from_bytes(&bytes).unwrap().units().unwrap().to_bytes()[..],
        hex("04808080808080808080")
    );
}

#[test]
fn limits_known_at_run_time_are_checked_against_each_other() {
    let channel =
        |texts: [&str; 3]| Builder::any_channel(Ieee2007, any(texts[0]), any(texts[1]), any(texts[2]));
    assert_eq!(written(channel(["-40 °F", "125 °C", "0.5 K"]).unwrap()), written(PROBE));
    let level = Builder::channel(Ieee2007, qty!(0 dBV), qty!(20 dBV), qty!(2 dB).to_amplitude_gain());
    assert_eq!(written(channel(["0 dBV", "10 V", "2 dB"]).unwrap()), written(level));
    assert_eq!(message(channel(["0 Pa", "1 N", "1 Pa"])), "expected pressure (Pa), found force (N)");
    assert!(message(channel(["0 K", "9 K", "0.5 °C"])).contains("expected temperature difference"));
}

#[test]
fn a_meta_teds_matches_a_published_one() {
    // From the IEEE 1451.0 TEDS editor of DIGI2-FEUP (MIT).
    let published = "030400010101040ACCA00283857147558ED10A043F99999A0B043F99999A0C04412000000D020002";
    let uuid = hex("CCA00283857147558ED1");
    let builder = Builder::meta(Ieee2007, &uuid, 2, qty!(1.2 s))
        .slow_access_timeout(qty!(1.2 s))
        .self_test_time(qty!(10 s));
    assert_eq!(written(builder), Ok(frame(&hex(published))));
    assert_eq!(
        message(written(Builder::meta(Ieee2024, &uuid, 2, qty!(1 s)))),
        "offset 11: UUID has size 10, but needs 16 octets"
    );
    let bytes = written(Builder::meta(Ieee2024, &[7; 16], 3, qty!(1 s))).unwrap();
    let meta = Teds::from_bytes(&bytes).unwrap().meta().unwrap();
    assert_eq!(
        (meta.uuid(), meta.channel_count(), meta.timeout()),
        (Ok(&[7; 16][..]), Ok(3), Ok(qty!(1_f32 s)))
    );
}

#[test]
fn names_and_other_classes() {
    assert_eq!(
        written(Builder::transducer_name(Ieee2007, "ab")),
        Ok(frame(&hex("0304000C0101 040100 05026162")))
    );
    let long = written(Builder::transducer_name(Ieee2024, &"a".repeat(256))).unwrap();
    assert_eq!(long, frame(&hex(&format!("030500FF0C0202 04000100 050100 {}", "61".repeat(256)))));
    let raw = Builder::raw(Ieee2007, Class(5)).tuples(&[Tuple { number: 10, value: &[1, 2] }]);
    assert_eq!(written(raw), Ok(frame(&hex("030400050101 0A020102"))));
}

#[test]
fn what_cannot_be_written_is_an_error() {
    let limits =
        |low: f64, high: f64| written(Builder::channel(Ieee2007, qty!(low m), qty!(high m), qty!(0 m)));
    assert_eq!(message(limits(2.0, 1.0)), "the low limit 2 is above the high limit 1");
    for high in [1e39, 1e-60, f64::INFINITY, f64::NAN] {
        assert!(
            matches!(limits(0.0, high), Err(Error::InvalidValue { field: "HiLimit", offset: 30, .. })),
            "{high}"
        );
    }
    assert!(message(written(PROBE.warm_up_time(qty!(-1 s)))).contains("in WarmUpT, a time is negative"));
    assert!(message(written(PROBE.uncertainty(qty!(-1 K)))).contains("an uncertainty is negative"));
    assert!(matches!(
        written(PROBE.tuples(&[Tuple { number: 12, value: &[] }])),
        Err(Error::Duplicate { field: "PhyUnits", .. })
    ));
    for available in 0..47 {
        assert_eq!(
            PROBE.write_to(&mut vec![0; available]),
            Err(Error::BufferTooSmall { needed: 47, available })
        );
    }
}

#[test]
fn an_edit_changes_only_what_is_set() {
    let with = |middle: &str| hex(&format!("C801AB 030463030001 0C0B0080808080808082808080 {middle}"));
    let before = with("0E0440000000 1206 290102 7F0100 0D043F800000 300101");
    let channel = Teds::from_block(&before).unwrap().channel::<Temperature>().unwrap();
    let edit = channel
        .edit()
        .limits(qty!(2 K), qty!(4 K))
        .sample_octets(3)
        .significant_bits(20)
        .warm_up_time(qty!(1 s));
    let after = with("0E0440800000 120A 290103 7F0100 2A020014 0D0440000000 300102 18043F800000");
    assert_eq!(written(edit.sampling_modes(SamplingModes::FREE_RUNNING)), Ok(frame(&after)));

    let replaced = written(channel.edit().tuples(&[Tuple { number: 200, value: &[1] }])).unwrap();
    assert_eq!(replaced, frame(&[&before[3..], &[200, 1, 1]].concat()));
    let too_long = written(channel.edit().tuples(&[Tuple { number: 201, value: &[0; 256] }]));
    assert!(matches!(too_long, Err(Error::TupleTooLong { number: 201, .. })));
}

#[test]
fn an_edit_reaches_into_a_flat_container() {
    let before = hex("030400030101 0C03320100 12040002000C 1F021210");
    let channel = Teds::from_block(&before).unwrap().channel::<Dimensionless>().unwrap();
    let after =
        written(channel.edit().significant_bits(16).default_sampling_mode(SamplingModes::FREE_RUNNING));
    assert_eq!(after, Ok(frame(&hex("030400030101 0C03320100 120400020010 1F021202"))));
}

#[test]
fn random_channels_read_back() {
    let mut random = Random(13);
    for _ in 0..1000 {
        let [a, b, time] = [(); 3].map(|()| Quantity::<f64, VoltageNoiseDensity>::new(random.float(25)));
        let builder = Builder::channel(random.pick(&[Ieee2007, Ieee2024]), a.min(b), a.max(b), a.abs())
            .units_form(random.pick(&[UnitsForm::Nested, UnitsForm::Flat10, UnitsForm::Flat11]))
            .update_time(Quantity::new(time.value().abs()));
        let bytes = written(builder).unwrap();
        let channel = Teds::from_bytes(&bytes).unwrap().channel::<VoltageNoiseDensity>().unwrap();
        assert_eq!(
            (channel.low_limit().ok(), channel.high_limit().ok()),
            (a.min(b).cast().ok(), a.max(b).cast().ok())
        );
        assert_eq!(channel.update_time().map(Quantity::value), Ok(time.value().abs() as f32));
    }
}
