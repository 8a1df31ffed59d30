//! An RC low-pass filter: its cut-off, its response, and its thermal noise, which integrates to √(kT/C).

use std::f64::consts::TAU;

use dimwire::constants::BOLTZMANN;
use dimwire::prelude::*;

struct LowPass {
    resistance: Quantity<f64, Resistance>,
    capacitance: Quantity<f64, Capacitance>,
}

impl LowPass {
    fn cutoff(&self) -> Quantity<f64, Frequency> {
        1.0 / (TAU * self.resistance * self.capacitance)
    }

    /// Output voltage over input voltage.
    fn response(&self, frequency: Quantity<f64, Frequency>) -> Quantity<f64, Dimensionless> {
        1.0 / (1.0 + (frequency / self.cutoff()).powi::<2>()).sqrt()
    }

    fn noise(
        &self,
        frequency: Quantity<f64, Frequency>,
        at: Quantity<f64, Temperature>,
    ) -> Quantity<f64, VoltageNoiseDensity> {
        (4.0 * BOLTZMANN * at * self.resistance).sqrt() * self.response(frequency)
    }
}

fn main() {
    let filter = LowPass { resistance: qty!(10 kohm), capacitance: qty!(1 nF) };
    let (room, input) = (qty!(25 degC).to_absolute(), qty!(1 V));
    println!("cut-off: {:.2}\n", filter.cutoff().display_prefixed());

    for frequency in [qty!(1 kHz), filter.cutoff(), qty!(100 kHz), qty!(1 MHz)] {
        let gain = (input * filter.response(frequency)).gain_over(input).to_power_gain();
        let phase = -(frequency / filter.cutoff()).atan();
        println!(
            "{:>10.1} {:>10.2} {:>7.1} {:>14.2}",
            frequency.display_prefixed(),
            gain.display_in(unit!(dB)),
            phase.display_in(unit!(deg)),
            filter.noise(frequency, room).display_prefixed(),
        );
    }

    let band = qty!(100 Hz);
    let bands = (0..1_000_000).map(|i| filter.noise(band * (f64::from(i) + 0.5), room).powi::<2>() * band);
    let total: Quantity<f64, Voltage> = bands.sum::<Quantity<f64, _>>().sqrt();
    let theory: Quantity<f64, Voltage> = (BOLTZMANN * room / filter.capacitance).sqrt();
    println!("\nnoise up to 100 MHz: {:.3}", total.display_prefixed());
    println!("√(kT/C):             {:.3}", theory.display_prefixed());
}
