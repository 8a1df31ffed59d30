//! Explains a unit code, a TEDS, a SENSOR message or a report descriptor, and shows the unit in the other encodings.

mod descriptor;
mod explain;
mod hex;
#[path = "../common/text.rs"]
mod text;

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str =
    "usage: cargo run --example inspect --features ieee1451-4 -- FORMAT HEX|FILE [--report HEX|FILE]

FORMAT   what it takes
units    the ten octets of IEEE 21450
teds     a TEDS of IEEE 21450, or its data block without length and checksum
1451.4   a TEDS of IEEE 1451.4, as a bare stream
ds2430a  the same, as the image of a DS2430A
ds2431   the same, as the image of a DS2431
ted      the same, as a .ted file
igtl     an OpenIGTLink unit field, or a whole SENSOR message
hid      Unit and Unit Exponent items, or a report descriptor, with a report if you have one
pnpsa    the same two items, under the PnPSA extension
df       a df code

A FILE holds hex, or the bytes themselves, as /sys/class/hidraw/hidraw0/device/report_descriptor does.";

fn input(arguments: &[String]) -> Result<Vec<u8>, Box<dyn Error>> {
    let path = Path::new(arguments.first().ok_or(USAGE)?);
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
    let format = format.to_lowercase();
    if let Some(at) = rest.iter().position(|argument| argument == "--report") {
        if format != "hid" {
            return Err("only the format `hid` takes a report".into());
        }
        return descriptor::read(&input(&rest[..at])?, &input(&rest[at + 1..])?, out);
    }
    let explain = match format.as_str() {
        "1451.4" | "ds2430a" | "ds2431" | "ted" => return explain::ieee1451_4(&format, &input(rest)?, out),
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
