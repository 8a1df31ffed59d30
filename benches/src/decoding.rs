//! Parsing text beside uom, and reading a TEDS beside a bare checksum.

use std::hint::black_box;
use std::str::FromStr;

use dimwire::prelude::*;
use dimwire::teds::{Builder, DataModel, Edition, Error, SamplingModes, Teds};
use uom::si::f64 as theirs;

use crate::timing::race;

/// The nanoseconds that we and uom take for each of `texts`.
fn both<D: Measure, U: FromStr>(texts: &[&'static str]) -> Vec<(&'static str, [f64; 3])> {
    let time = |text: &'static str| {
        assert!(text.parse::<Quantity<f64, D>>().is_ok() && text.parse::<U>().is_ok(), "{text}");
        let mut typed = || _ = black_box(black_box(text).parse::<Quantity<f64, D>>().ok());
        let mut any = || _ = black_box(black_box(text).parse::<AnyQuantity>());
        (text, race([&mut typed, &mut any, &mut || _ = black_box(black_box(text).parse::<U>().ok())]))
    };
    texts.iter().copied().map(time).collect()
}

pub fn parse() {
    let short = [
        both::<Length, theirs::Length>(&["1.5 km", "42 mm", "3 m", "5280 ft", "2 kilometers"]),
        both::<Mass, theirs::Mass>(&["3 kg", "0.25 lb", "5 pounds"]),
        both::<Time, theirs::Time>(&["250 ms", "1.5 h"]),
        both::<Pressure, theirs::Pressure>(&["101.325 kPa", "14.7 psi", "2 atm"]),
        both::<Voltage, theirs::ElectricPotential>(&["3.3 V"]),
        both::<Velocity, theirs::Velocity>(&["100 km/h"]),
        both::<Acceleration, theirs::Acceleration>(&["9.81 m/s²"]),
        both::<Density, theirs::MassDensity>(&["1.2 kg/m³"]),
        both::<VolumeRate, theirs::VolumeRate>(&["40 L/min"]),
        both::<TemperaturePoint, theirs::ThermodynamicTemperature>(&["25 °C"]),
    ]
    .concat();
    report(&short);
    // The typed parse has no short cut for these.
    let long = [
        both::<Length, theirs::Length>(&["3 nautical miles"]),
        both::<Velocity, theirs::Velocity>(&["100 kilometers per hour"]),
        both::<Acceleration, theirs::Acceleration>(&["9.81 meters per second squared"]),
        both::<Energy, theirs::Energy>(&["12 kW · h"]),
        both::<ThermalConductivity, theirs::ThermalConductivity>(&["0.6 W/(m · K)"]),
        both::<TemperaturePoint, theirs::ThermodynamicTemperature>(&["25 degrees Celsius"]),
    ]
    .concat();
    report(&long);
}

fn report(all: &[(&str, [f64; 3])]) {
    for (text, [ours, any, uom]) in all {
        println!(
            "parse {text:?}: {:.2}x uom, {:.2}x as an AnyQuantity ({ours:.0} ns, {any:.0} ns, {uom:.0} ns)",
            ours / uom,
            any / uom
        );
    }
    let [typed, any, uom] = [0, 1, 2].map(|i| all.iter().map(|(_, times)| times[i]).sum::<f64>());
    println!(
        "parse, all {}: {:.2}x uom as a Quantity, {:.2}x as an AnyQuantity",
        all.len(),
        typed / uom,
        any / uom
    );
}

fn open(bytes: &[u8]) -> Result<PhysicalUnits, Error> {
    Teds::from_bytes(bytes)?.units()
}

fn range(bytes: &[u8]) -> Result<[Quantity<f32, Pressure>; 3], Error> {
    let channel = Teds::from_bytes(bytes)?.channel::<Pressure>()?;
    Ok([channel.low_limit()?, channel.high_limit()?, channel.uncertainty()?])
}

fn every_field(bytes: &[u8]) -> Result<(), Error> {
    let channel = Teds::from_bytes(bytes)?.channel::<Pressure>()?;
    black_box((channel.low_limit()?, channel.high_limit()?, channel.uncertainty()?));
    black_box((channel.calibration()?, channel.channel_type()?, channel.has_self_test()?));
    black_box((
        channel.data_model()?,
        channel.sample_octets()?,
        channel.significant_bits()?,
        channel.sampling_modes()?,
    ));
    black_box([
        channel.update_time()?,
        channel.read_setup_time()?,
        channel.sampling_period()?,
        channel.warm_up_time()?,
    ]);
    black_box([channel.read_delay()?, channel.self_test_time()?]);
    Ok(())
}

pub fn teds() {
    let time = qty!(10 ms);
    let builder = Builder::channel(Edition::Ieee2007, qty!(0 bar), qty!(10 bar), qty!(1 mbar))
        .data_model(DataModel::Single)
        .sample_octets(4)
        .significant_bits(32)
        .sampling_modes(SamplingModes::IMMEDIATE)
        .update_time(time)
        .read_setup_time(time)
        .sampling_period(time)
        .warm_up_time(time)
        .read_delay(time)
        .self_test_time(time);
    let mut buffer = [0; 128];
    let bytes = builder.write_to(&mut buffer).unwrap();
    let [checksum, open, range, every] = race([
        &mut || {
            _ = black_box(!black_box(bytes).iter().fold(0_u16, |sum, &octet| sum.wrapping_add(octet.into())))
        },
        &mut || _ = black_box(open(black_box(bytes)).unwrap()),
        &mut || _ = black_box(range(black_box(bytes)).unwrap()),
        &mut || every_field(black_box(bytes)).unwrap(),
    ]);
    for (what, time) in [("units", open), ("units, limits and uncertainty", range), ("every field", every)] {
        println!(
            "TEDS of {} octets, {what}: {:.2}x a checksum ({time:.0} ns, {checksum:.1} ns)",
            bytes.len(),
            time / checksum
        );
    }
}
