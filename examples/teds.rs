//! From checked physics to the octets of a sensor's TEDS.

use std::error::Error;

use dimwire::constants::BOLTZMANN;
use dimwire::prelude::*;
use dimwire::teds::{Builder, DataModel, Edition, SamplingModes, Teds};

fn show<D: Measure>(what: &str, quantity: Quantity<f64, D>) {
    let (value, units) = (quantity.display_prefixed(), quantity.to_units());
    println!("{what:<15} {value:>13.2}  {:02X?}  {units:?}", units.to_bytes());
}

fn main() -> Result<(), Box<dyn Error>> {
    // A diaphragm that takes 50 N.
    let (force, area) = (qty!(50 N), qty!(2 cm^2));
    let range: Quantity<f64, Pressure> = force / area;

    // The thermal noise of its 1 kΩ bridge, together with the amplifier's own.
    let bridge = (4.0 * BOLTZMANN * qty!(25 degC).to_absolute() * qty!(1 kohm)).sqrt();
    let noise: Quantity<f64, dim!("V/√Hz")> = bridge.hypot(qty!(3 "nV/√Hz"));

    show("force", force);
    show("area", area);
    show("pressure range", range);
    show("amplifier noise", noise);

    let channel = Builder::channel(Edition::Ieee2007, qty!(0 Pa), range, range * 0.001)
        .data_model(DataModel::Single)
        .sample_octets(4)
        .significant_bits(32)
        .update_time(qty!(10 ms))
        .read_setup_time(qty!(25 us))
        .sampling_period(qty!(10 ms))
        .warm_up_time(qty!(0.5 s))
        .read_delay(qty!(1 ms))
        .sampling_modes(SamplingModes::FREE_RUNNING | SamplingModes::IMMEDIATE)
        .default_sampling_mode(SamplingModes::IMMEDIATE);
    let mut buffer = [0; 128];
    let octets = channel.write_to(&mut buffer)?;

    println!("\nTEDS of {} octets, with the length first and the checksum last:", octets.len());
    for line in octets.chunks(16) {
        println!("  {line:02X?}");
    }

    let teds = Teds::from_bytes(octets)?;
    println!("\n{teds}");
    println!(
        "Read back, the range is {:.2}.",
        teds.channel::<Pressure>()?.high_limit()?.display_in(unit!(psi))
    );
    Ok(())
}
