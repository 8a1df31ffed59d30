//! A day's bill for a pump station, from its gauges, its heights and a tariff. No formula leaves the types.
//!
//! `cargo run --features serde --example pump_station [FILE]`

#[path = "../common/text.rs"]
mod text;

use std::error::Error;
use std::process::ExitCode;

use dimwire::constants::STANDARD_GRAVITY;
use dimwire::origin::GaugePressure;
use dimwire::prelude::*;

dimwire::base!(Euro, "EUR");
dimwire::origin!(Sea: Length);

type Q<D> = Quantity<f64, D>;

const WATER: Q<Density> = qty!(998 kg/m^3);
const DAY: Q<Time> = qty!(1 d);

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Station {
    suction: Q<GaugePressure>,
    discharge: Q<GaugePressure>,
    flow: Q<VolumeRate>,
    /// The heights of the two gauges.
    inlet: Q<Sea>,
    outlet: Q<Sea>,
    efficiency: Q<Dimensionless>,
    /// How long the pump runs in a day.
    running: Q<Time>,
    tariff: Q<Quot<Euro, Energy>>,
    standing_charge: Q<Quot<Euro, Time>>,
    water_price: Q<Quot<Euro, Volume>>,
}

impl Station {
    /// Only differences of points go into the product, so the ambient pressure and the sea both drop out.
    fn power(&self) -> Q<Power> {
        let rise = self.discharge - self.suction + WATER * STANDARD_GRAVITY * (self.outlet - self.inlet);
        rise * self.flow / self.efficiency
    }

    fn bill(&self) -> Q<Euro> {
        self.tariff * self.power() * self.running + self.standing_charge * DAY
    }

    fn cost_of_water(&self) -> Q<Quot<Euro, Volume>> {
        self.bill() / (self.flow * self.running)
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let config = match std::env::args().nth(1) {
        Some(path) => text::decode(&std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?)?,
        None => include_str!("station.toml").into(),
    };
    let station: Station = toml::from_str(&config)?;
    println!("power: {:.1}", station.power().display_in(unit!(kW)));
    println!("bill for a day: {:.2}", station.bill());
    println!("pumping costs {:.3}", station.cost_of_water());
    println!(
        "that is {:.1} of the price",
        (station.cost_of_water() / station.water_price).display_in(unit!(%))
    );
    Ok(())
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// The same sum in bare numbers: a psi is 6,894.757 Pa, and a foot 0.3048 m.
#[test]
fn the_bill_is_that_of_the_formula() {
    let station: Station = toml::from_str(include_str!("station.toml")).unwrap();
    let pascals = 75.0 * 6894.757 - 40_000.0 + 998.0 * 9.80665 * (700.0 * 0.3048 - 212.0);
    let kilowatts = pascals * (120.0 / 3600.0) / 0.72 / 1000.0;
    assert!(station.bill().is_close_to(Euro.of(0.25 * kilowatts * 18.0 + 4.8), qty!(0.001 {Euro})));
}

#[test]
fn another_currency_and_an_absolute_pressure_are_refused() {
    for (right, wrong) in [("EUR/kWh", "USD/kWh"), ("0.4 barg", "1.4 bara")] {
        assert!(toml::from_str::<Station>(&include_str!("station.toml").replace(right, wrong)).is_err());
    }
}
