//! Explains a unit code, a TEDS, a SENSOR message or a report descriptor, and shows the unit in the other encodings.

mod explain;
mod hex;
#[path = "../common/text.rs"]
mod text;

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "usage: cargo run --example inspect -- FORMAT HEX|FILE

FORMAT  what it takes
units   the ten octets of IEEE 21450
teds    a TEDS, or its data block without length and checksum
igtl    an OpenIGTLink unit field, or a whole SENSOR message
hid     Unit and Unit Exponent items, or a whole report descriptor
pnpsa   the same two items, under the PnPSA extension
df      a df code

A FILE holds hex, or the bytes themselves.";

fn input(arguments: &[String]) -> Result<Vec<u8>, Box<dyn Error>> {
    let path = Path::new(&arguments[0]);
    if arguments.len() > 1 || !path.exists() {
        let hint = if arguments.len() == 1 { ", and no file has that name" } else { "" };
        return Ok(hex::parse(&arguments.join(" ")).map_err(|error| format!("{error}{hint}"))?);
    }
    let file = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    match text::decode(&file) {
        Ok(text) if !text.contains(|c: char| c.is_control() && !c.is_whitespace()) => Ok(hex::parse(&text)?),
        _ => Ok(file),
    }
}

fn run(out: &mut String) -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned()).collect();
    let [format, rest @ ..] = &arguments[..] else { return Err(USAGE.into()) };
    let explain = match format.to_lowercase().as_str() {
        _ if rest.is_empty() => return Err(USAGE.into()),
        "units" | "21450" | "ieee21450" => explain::units,
        "teds" => explain::teds,
        "igtl" | "openigtlink" => explain::igtl,
        "hid" => explain::hid,
        "pnpsa" => explain::pnpsa,
        "df" => explain::df,
        _ => return Err(format!("there is no format `{format}`\n\n{USAGE}").into()),
    };
    explain(&input(rest)?, out)
}

fn main() -> ExitCode {
    let mut explanation = String::new();
    let result = run(&mut explanation);
    match result.and(std::io::stdout().write_all(explanation.as_bytes()).map_err(Into::into)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
