//! The prepared readers, beside the shift and multiplication that a user would write for one known device.

use std::hint::black_box;

use dimwire::prelude::*;
use dimwire::teds::{DataModel, Edition};
use dimwire::{hid, ieee1451_4, teds};

use crate::gateway::compare;
use crate::timing::race;

/// Checks that both ways give the same number for each sample, and times them. It is a macro so that each expression
/// stands in its own loop, as it would in a user's program.
macro_rules! agree {
    ($work:expr, $samples:expr, |$sample:ident| $ours:expr, $by_hand:expr $(,)?) => {
        let samples = $samples;
        for $sample in samples {
            let (ours, by_hand): (f64, f64) = ($ours.unwrap(), $by_hand.unwrap());
            assert!((ours - by_hand).abs() <= 1e-9 * by_hand.abs(), "{ours} is not {by_hand}");
        }
        compare(
            $work,
            "hand-written code",
            samples,
            |$sample| _ = black_box($ours),
            |$sample| _ = black_box($by_hand),
        );
        let (mut own, mut other) = (vec![0.0; samples.len()], vec![0.0; samples.len()]);
        let [ours, by_hand] = race([
            &mut || fill(black_box(samples), black_box(&mut own), move |$sample| $ours).unwrap(),
            &mut || fill(black_box(samples), black_box(&mut other), move |$sample| $by_hand).unwrap(),
        ]);
        println!("    into a slice: {:.2}x ({:.1} ns)", ours / by_hand, ours / samples.len() as f64);
    };
}

/// Reads every sample into `values`, and stops at a bad one.
#[inline(never)]
fn fill<T>(samples: &[T], values: &mut [f64], read: impl Fn(&T) -> Option<f64>) -> Option<()> {
    for (sample, value) in samples.iter().zip(values) {
        *value = read(sample)?;
    }
    Some(())
}

fn bytes<const N: usize>(report: &[u8], start: usize) -> Option<[u8; N]> {
    report.get(start..)?.first_chunk().copied()
}

fn reports(numbers: &[u16]) {
    let reports: Vec<_> =
        numbers.iter().map(|number| [&[1][..], &number.to_le_bytes(), &[0; 5]].concat()).collect();
    let reader = |items: &[u8]| {
        let descriptor =
            [&[0x05, 0x20, 0x85, 1, 0x95, 1, 0x55, 0x0D], items, &[0x0A, 0x53, 0x04, 0x81, 2]].concat();
        black_box(hid::find(&descriptor, 0x0020_0453).field().unwrap().reader::<Acceleration>(0).unwrap())
    };
    let aligned = reader(&[0x16, 0x00, 0x80, 0x26, 0xFF, 0x7F, 0x75, 16]);
    for length in [3, 6, 8] {
        agree!(
            &format!("HID, 16 signed bits of {length} bytes"),
            &reports.iter().map(|report| &report[..length]).collect::<Vec<_>>(),
            |report| aligned.read(report).ok().map(Quantity::value),
            bytes(report, 1).map(|bytes| f64::from(i16::from_le_bytes(bytes)) * 9.80665e-3),
        );
    }
    let shifted = reader(&[0x75, 4, 0x81, 1, 0x15, 0, 0x27, 0xFF, 0xFF, 0x0F, 0, 0x75, 20]);
    agree!(
        "HID, 20 bits after 4",
        &reports,
        |report| shifted.read(report).ok().map(Quantity::value),
        bytes(report, 1).map(|bytes| f64::from(u32::from_le_bytes(bytes) >> 4 & 0xF_FFFF) * 9.80665e-3),
    );
    let wide = reader(&[0x75, 4, 0x81, 1, 0x17, 0, 0, 0, 0x80, 0x27, 0xFF, 0xFF, 0xFF, 0x7F, 0x75, 32]);
    agree!(
        "HID, 32 signed bits after 4",
        &reports,
        |report| wide.read(report).ok().map(Quantity::value),
        bytes(report, 0).map(|bytes| f64::from((u64::from_le_bytes(bytes) >> 12) as i32) * 9.80665e-3),
    );
}

fn samples(numbers: &[u16]) {
    let codec = |model, octets| {
        let sheet = teds::Builder::channel(Edition::Ieee2007, qty!(0 bar), qty!(10 bar), qty!(1 mbar));
        let bytes = sheet.data_model(model).sample_octets(octets).write_to(&mut [0; 128]).unwrap().to_vec();
        black_box(teds::Teds::from_bytes(&bytes).unwrap().channel::<Pressure>().unwrap().codec().unwrap())
    };
    let (single, integer) = (codec(DataModel::Single, 4), codec(DataModel::Integer, 2));
    agree!(
        "IEEE 21450, an f32",
        &numbers.iter().map(|&number| f32::from(number).to_be_bytes().to_vec()).collect::<Vec<_>>(),
        |sample| single.read(sample).ok().map(Quantity::value),
        bytes(sample, 0).map(f32::from_be_bytes).map(f64::from),
    );
    agree!(
        "IEEE 21450, an integer",
        &numbers.iter().map(|number| number.to_be_bytes().to_vec()).collect::<Vec<_>>(),
        |sample| integer.read(sample).ok().map(Quantity::value),
        bytes(sample, 0).map(u16::from_be_bytes).map(f64::from),
    );
}

fn volts(numbers: &[u16]) {
    let mut buffer = [0; 40];
    let sensor = ieee1451_4::Builder::accelerometer(qty!(100 mV/gn));
    let bytes = sensor.write_to(ieee1451_4::Container::Stream, &mut buffer).unwrap();
    let teds = ieee1451_4::Teds::from_stream(bytes).unwrap();
    let reader = black_box(teds.reader::<Voltage, Acceleration>().unwrap());
    let slope = 1.0 / teds.sensitivity().unwrap().value();
    agree!(
        "IEEE 1451.4, volts",
        &numbers.iter().map(|&number| f64::from(number) / 6553.6).collect::<Vec<_>>(),
        |volts| Some(reader.read(qty!((*volts) V)).value()),
        Some(volts * slope),
    );
}

pub fn time() {
    let numbers: Vec<_> = (0..1024_u16).map(|i| i.wrapping_mul(40_503)).collect();
    reports(&numbers);
    samples(&numbers);
    volts(&numbers);
}
