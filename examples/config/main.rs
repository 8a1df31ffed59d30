//! Loads a sensor's limits from TOML and prints its TEDS.
//!
//! `cargo run --example config --features serde -- examples/config/sensor.toml`

#[path = "../common/text.rs"]
mod text;

use std::error::Error;
use std::process::ExitCode;

use dimwire::prelude::*;
use dimwire::teds::{Builder, Edition, Teds};

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Sensor {
    low: AnyQuantity,
    high: AnyQuantity,
    uncertainty: AnyQuantity,
    warm_up_time: Quantity<f64, Time>,
    sampling_period: Quantity<f64, Time>,
}

fn describe(file: &[u8]) -> Result<String, Box<dyn Error>> {
    let sensor: Sensor = toml::from_str(&text::decode(file)?)?;
    let channel = Builder::any_channel(Edition::Ieee2007, sensor.low, sensor.high, sensor.uncertainty)
        .map_err(|error| format!("`high` and `uncertainty` must suit `low`: {error}"))?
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
