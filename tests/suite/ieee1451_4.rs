//! The TEDS of IEEE 1451.4. Streams are laid out here field by field, from the templates.

use dimwire::ieee1451_4::{BridgeType, Builder, Container, Date, Direction, Error, Teds, Value};
use dimwire::prelude::*;

use crate::support::{Random, assert_close, message};

/// A Basic TEDS of model 70 and serial number 514, then a template's number, and then its values and their sizes.
fn stream(template: u32, fields: &[&[(u32, u32)]]) -> Vec<u8> {
    let start = [(61, 14), (70, 15), (1, 5), (2, 6), (514, 24), (0, 2), (template, 8)];
    let all = start.iter().chain(fields.iter().copied().flatten());
    let bits: Vec<_> =
        all.flat_map(|&(value, size)| (0..size).map(move |bit| (value >> bit & 1) as u8)).collect();
    bits.chunks(8).map(|octet| octet.iter().rev().fold(0, |octet, bit| octet << 1 | bit)).collect()
}

const TAIL: &[(u32, u32)] = &[(0, 16), (0, 15), (365, 12), (2, 11), (3, 2), (0, 1)];

fn singles(low: f32, high: f32) -> [(u32, u32); 2] {
    [(low.to_bits(), 32), (high.to_bits(), 32)]
}

fn accelerometer() -> Builder<'static> {
    Builder::accelerometer(qty!(100 mV/gn))
}

fn reread<T>(builder: &Builder, read: impl Fn(Teds) -> T) -> Result<T, Error> {
    Ok(read(Teds::from_stream(builder.write_to(Container::Stream, &mut [0; 128])?)?))
}

#[test]
fn volts_and_milliamperes_become_the_measurand() {
    // ±100 g gives ±10 V.
    let bytes =
        stream(30, &[&[(8, 6)], &singles(-100.0, 100.0), &[(1, 2), (0, 1), (0, 12), (63, 6), (0, 1)], TAIL]);
    let teds = Teds::from_stream(&bytes).unwrap();
    assert_eq!((teds.model(), teds.serial_number(), teds.version_letter()), (70, 514, 'A'));
    assert_close(teds.reader::<Voltage, Acceleration>().unwrap().read(qty!(0.5 V)).value(), 49.03325, 1e-15);
    assert_close(teds.sensitivity().unwrap().value_in(unit!(mV / gn).into()).unwrap(), 100.0, 1e-15);
    assert_eq!(
        message(teds.reader::<Voltage, Force>()),
        "in the measurand, expected force (N), found acceleration (m/s²)"
    );
    assert!(teds.reader::<Current, Acceleration>().is_err());

    // −50 °C to 150 °C gives 4 mA to 20 mA.
    let bytes =
        stream(31, &[&[(1, 6)], &singles(-50.0, 150.0), &[(0, 1), (63, 6), (0, 1), (0, 9), (0, 9)], TAIL]);
    let teds = Teds::from_stream(&bytes).unwrap();
    let reading = teds.reader::<Current, TemperaturePoint>().unwrap().read(qty!(12 mA));
    assert_close(reading.value(), 323.15, 1e-15);
    assert_close(teds.sensitivity().unwrap().value(), 80e-6, 1e-15);
}

#[test]
fn a_load_cell_is_written_as_template_33() {
    let cell = Builder::bridge([qty!(0 N), qty!(500 N)], [qty!(0 mV/V), qty!(2 mV/V)])
        .bridge_type(BridgeType::Full)
        .impedance(qty!(350 ohm))
        .excitation(qty!(10 V));
    let cell = cell.manufacturer(61).model(70).version_letter('A').version_number(2).serial_number(514);
    let rest = [
        (2, 2),
        (3490, 18),
        (63, 6),
        (99, 9),
        (511, 9),
        (511, 9),
        (65535, 16),
        (0, 15),
        (4095, 12),
        (2047, 11),
    ];
    let expected = stream(
        33,
        &[&[(4, 6)], &singles(0.0, 500.0), &[(2, 2)], &singles(0.0, 0.002), &rest, &[(3, 2), (1, 1)]],
    );
    assert_eq!(cell.write_to(Container::Stream, &mut [0; 64]), Ok(&expected[..]));

    let teds = Teds::from_stream(&expected).unwrap();
    assert_eq!(teds.reader::<_, Force>().unwrap().read(qty!(1 mV/V)), qty!(250 N));
    assert_eq!((teds.max_excitation(), teds.calibration_date()), (None, None));
    assert!(matches!(
        cell.write_to(Container::Ds2430a, &mut [0; 40]),
        Err(Error::ChipTooSmall { available: 312, .. })
    ));
}

#[test]
fn every_container_holds_the_same_teds() {
    let date = Date { year: 2024, month: 2, day: 29 };
    let sensor = accelerometer().direction(Direction::Y).calibration_date(date).user_text("left wing");
    type Open = for<'a> fn(&'a [u8]) -> Result<Teds<'a>, Error>;
    let containers: [(_, Open); 4] = [
        (Container::Stream, |bytes| Teds::from_stream(bytes)),
        (Container::Ds2430a, |bytes| Teds::from_ds2430a(bytes)),
        (Container::Ds2431, |bytes| Teds::from_ds2431(bytes)),
        (Container::Ted, |bytes| Teds::from_ted(bytes)),
    ];
    for (container, open) in containers {
        let bytes = sensor.write_to(container, &mut [0; 512]).unwrap().to_vec();
        let teds = open(&bytes).unwrap();
        assert_eq!((teds.direction(), teds.calibration_date()), (Some(Direction::Y), Some(date)));
        assert_eq!(teds.user_text().unwrap(), "left wing");
        assert_eq!(teds.edit().write_to(container, &mut [0; 512]), Ok(&bytes[..]));
    }
}

#[test]
fn damage_is_named() {
    let mut chip = accelerometer().write_to(Container::Ds2431, &mut [0; 128]).unwrap().to_vec();
    let right = chip[0];
    chip[0] ^= 1;
    assert_eq!(
        message(Teds::from_ds2431(&chip)),
        format!("page 0: the checksum is {:02X}, but the octets give {right:02X}", chip[0])
    );
    assert_eq!(Teds::from_ds2431(&[0xFF; 128]).err(), Some(Error::Blank));
    assert_eq!(Teds::from_ds2430a(&[0; 40]).err(), Some(Error::Blank));
    assert_eq!(
        message(Teds::from_stream(&stream(25, &[&[(0, 2)]]))),
        "the stream is too short: it ends after 80 bits, and Sens@Ref needs 92"
    );
}

#[test]
fn what_is_unknown_is_kept_and_gives_no_quantity() {
    let bytes = stream(40, &[&[(0x2A5, 14)]]);
    let teds = Teds::from_stream(&bytes).unwrap();
    assert_eq!((teds.is_complete(), teds.rest().len(), teds.model()), (false, 14, 70));
    assert_eq!(
        teds.edit().serial_number(7).write_to(Container::Stream, &mut [0; 11]).unwrap()[8..],
        bytes[8..]
    );

    // Sources disagree on the scale of this electrical range.
    let coarse = [(2, 2), (5, 11), (9, 11), (0, 1), (0, 12), (63, 6), (0, 1)];
    let bytes = stream(30, &[&[(4, 6)], &singles(0.0, 1.0), &coarse, TAIL]);
    let teds = Teds::from_stream(&bytes).unwrap();
    let field = teds.field("MaxElecVal").unwrap();
    assert_eq!((field.raw(), field.value()), (9, Some(Value::Unconfirmed)));
    assert!(message(teds.sensitivity()).starts_with("MinElecVal has a scale that our sources do not settle"));
}

#[test]
fn values_are_rounded_as_the_manual_says_or_refused() {
    let mut random = Random(25);
    for _ in 0..200 {
        let [volts, grams] = [(-6, 1), (-1, 2)]
            .map(|(low, high)| (1.0 + 9.0 * random.float(0).abs()) * 10_f64.powi(random.between(low, high)));
        let sensor = Builder::force_transducer(qty!((-volts) V/N)).weight(qty!(grams g));
        let (sensitivity, weight) = reread(&sensor, |teds| (teds.sensitivity(), teds.weight())).unwrap();
        assert_close(sensitivity.unwrap().value(), -volts, 0.00015);
        assert_close(weight.unwrap().value_in(unit!(g)), grams, 0.1);
    }
    let last = Date { year: 2177, month: 6, day: 5 };
    assert_eq!(
        reread(&accelerometer().calibration_date(last), |teds| teds.calibration_date()),
        Ok(Some(last))
    );
    for (sensor, start) in [
        (Builder::accelerometer(qty!(200 V/(m/s^2))), "Sens@Ref is outside its range"),
        (Builder::accelerometer(qty!(1 mV/gn) * f64::NAN), "Sens@Ref is outside its range"),
        (accelerometer().serial_number(1 << 24), "Serial is outside its range"),
        (accelerometer().reference_temperature(qty!(40 degC)), "RefTemp is outside its range"),
        (accelerometer().calibration_date(Date { day: 6, ..last }), "CalDate is no date"),
        (accelerometer().calibration_date(Date { year: 2023, month: 2, day: 29 }), "CalDate is no date"),
        (accelerometer().calibration_initials("abc"), "CalInitials takes only capital letters"),
        (accelerometer().impedance(qty!(350 ohm)), "SensorImped is not in this template"),
        (accelerometer().force_sensitivity(qty!(1 V/N)), "in Sens@Ref, expected"),
    ] {
        let said = message(reread(&sensor, |_| ()));
        assert!(said.starts_with(start), "{said}");
    }
}

fn chip(builder: &Builder) -> Vec<u8> {
    builder.write_to(Container::Ds2431, &mut [0; 128]).unwrap().to_vec()
}

#[test]
fn only_the_pages_that_a_teds_reaches_need_a_right_checksum() {
    let bridge = Builder::bridge([qty!(0 N), qty!(500 N)], [qty!(0 mV/V), qty!(2 mV/V)]);
    let letters = "x".repeat(90);
    for (builder, length) in [accelerometer(), bridge].iter().flat_map(|it| (0..=90).map(move |n| (it, n))) {
        let builder = builder.clone().user_text(&letters[..length]);
        let Ok(whole) = builder.write_to(Container::Ds2431, &mut [0; 128]).map(<[u8]>::to_vec) else {
            continue;
        };
        // A `.ted` file has a header of 40 bits, and no padding. A page has 248 bits, and a NUL ends the text.
        let reach = builder.write_to(Container::Ted, &mut [0; 2048]).unwrap().len() - 40 + 7;
        for page in 0..4 {
            let mut damaged = whole.clone();
            damaged[32 * page + 6] ^= 0x10;
            match Teds::from_ds2431(&damaged) {
                Ok(teds) => {
                    assert!(reach <= 248 * page, "{length} {page}");
                    assert_eq!(teds.user_text().unwrap(), &letters[..length]);
                    assert_eq!(chip(&teds.edit()), damaged);
                }
                Err(error) => {
                    assert!(reach > 248 * page, "{length} {page}");
                    assert!(matches!(error, Error::WrongChecksum { page: named, .. } if named == page));
                }
            }
        }
    }
}

#[test]
fn a_text_that_grows_does_not_run_into_what_lies_beyond() {
    let letters = "x".repeat(90);
    let mut reused = chip(&accelerometer().user_text(&letters));
    reused[..32].copy_from_slice(&chip(&accelerometer())[..32]);
    reused[40] ^= 1;
    let teds = Teds::from_ds2431(&reused).unwrap();
    assert_eq!(chip(&teds.edit().serial_number(7))[32..], reused[32..]);
    for length in 0..=90 {
        let edited = chip(&teds.edit().user_text(&letters[..length]));
        assert_eq!(Teds::from_ds2431(&edited).unwrap().user_text().unwrap(), &letters[..length]);
    }
}

#[test]
fn an_unknown_template_before_a_damaged_page_is_read_but_not_moved() {
    let mut damaged = chip(&Teds::from_stream(&stream(40, &[&[(0x2A5, 14)]])).unwrap().edit());
    damaged[40] ^= 1;
    let teds = Teds::from_ds2431(&damaged).unwrap();
    assert_eq!((teds.model(), teds.is_complete(), chip(&teds.edit())), (70, false, damaged.clone()));
    let moved = teds.edit().write_to(Container::Stream, &mut [0; 128]).err();
    assert!(matches!(moved, Some(Error::WrongChecksum { page: 1, .. })));
}
