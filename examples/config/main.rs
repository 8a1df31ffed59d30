//! Loads a thermometer's limits from TOML and prints its TEDS.
//!
//! `cargo run --example config --features serde -- examples/config/sensor.toml`

#[path = "../common/text.rs"]
mod text;

use std::error::Error;
use std::process::ExitCode;

use dimwire::prelude::*;
use dimwire::teds::{Builder, Edition, Teds};

/// The types state what is measured. So `125 C` is a temperature and not a charge, and `0.5 °C` is half a kelvin.
#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Sensor {
    low: Quantity<f64, TemperaturePoint>,
    high: Quantity<f64, TemperaturePoint>,
    uncertainty: Quantity<f64, TemperatureDifference>,
    warm_up_time: Quantity<f64, Time>,
    sampling_period: Quantity<f64, Time>,
}

fn describe(file: &[u8]) -> Result<String, Box<dyn Error>> {
    let sensor: Sensor = toml::from_str(&text::decode(file)?)?;
    let channel =
        Builder::channel(Edition::Ieee2007, sensor.low, sensor.high, sensor.uncertainty.to_temperature())
            .warm_up_time(sensor.warm_up_time)
            .sampling_period(sensor.sampling_period);
    let mut buffer = vec![0; channel.encoded_len()];
    let octets = channel.write_to(&mut buffer)?;
    Ok(format!("{octets:02X?}\n\n{}", Teds::from_bytes(octets)?))
}

fn main() -> ExitCode {
    let path = std::env::args_os().nth(1).unwrap_or("examples/config/sensor.toml".into());
    match std::fs::read(&path).map_err(Into::into).and_then(|file| describe(&file)) {
        Ok(description) => print!("{description}"),
        Err(error) => {
            eprintln!("{}: {error}", path.to_string_lossy());
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn the_file_loads_as_editors_on_windows_save_it() {
    let plain = include_str!("sensor.toml");
    let expected = describe(plain.as_bytes()).unwrap();
    assert!(expected.contains("233.15 K") && expected.contains("398.15 K"));

    let marked = format!("\u{FEFF}{}", plain.lines().collect::<Vec<_>>().join("\r\n"));
    let wide = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect::<Vec<_>>();
    for file in [marked.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
        assert_eq!(describe(&file).unwrap(), expected);
    }
    let ansi: Vec<_> = plain.chars().map(|c| c as u8).collect();
    assert_eq!(describe(&ansi).unwrap_err().to_string(), "line 2 is not UTF-8; save the file as UTF-8");
}

#[test]
fn the_measurand_settles_what_the_limits_mean() {
    let file = |high| {
        format!(
            "low = '-40 C'\nhigh = '{high}'\nuncertainty = '0.5 C'\nwarm_up_time = '1.5 s'\nsampling_period = '250 us'"
        )
    };
    let described = describe(file("125 C").as_bytes()).unwrap();
    assert!(described.contains("0.5 K") && described == describe(include_bytes!("sensor.toml")).unwrap());
    assert!(
        describe(file("125 V").as_bytes())
            .unwrap_err()
            .to_string()
            .contains("expected temperature (K), found voltage")
    );
}
