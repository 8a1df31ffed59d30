//! One function for each format.

use std::error::Error;
use std::fmt::{Display, Write};

use dimwire::hid::pnpsa::Parts;
use dimwire::prelude::*;
use dimwire::teds::{Class, Teds};
use dimwire::{df, hid, igtl};

pub type Outcome = Result<(), Box<dyn Error>>;

fn spaced(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

pub fn or_why(result: Result<impl Display, impl Display>) -> String {
    result.map_or_else(|error| format!("none: {error}"), |value| value.to_string())
}

fn translations(unit: AnyUnit, out: &mut String) -> Outcome {
    let units = unit.to_units();
    writeln!(out, "\nunit   {unit}, which is {:?} times {units:?}", unit.scale())?;
    if unit.offset() != 0.0 {
        writeln!(out, "       with its zero at {}", unit.offset())?;
    }
    let extended =
        Parts::from_unit(unit).map(|parts| or_why(parts.to_code().map(|code| spaced(&code.to_items()))));
    let encodings = [
        ("units", PhysicalUnits::from_unit(unit).map(|code| spaced(&code.to_bytes()))),
        ("igtl", igtl::UnitCode::from_unit(unit).map(|code| format!("{:#018X}", code.to_bits()))),
        ("hid", hid::UnitCode::from_unit(unit).map(|code| spaced(&code.to_items()))),
        ("pnpsa", extended),
        ("df", df::UnitCode::from_unit(unit).map(|code| format!("{:#010X}", code.to_bits()))),
    ];
    Ok(encodings.into_iter().try_for_each(|(format, code)| writeln!(out, "{format:6} {}", or_why(code)))?)
}

pub fn units(bytes: &[u8], out: &mut String) -> Outcome {
    let units = PhysicalUnits::try_from(bytes)?;
    writeln!(out, "{:02X}  interpretation: {:?}", bytes[0], units.interpretation())?;
    let bases = ["rad", "sr", "m", "kg", "s", "A", "K", "mol", "cd"];
    for ((octet, base), doubled) in bytes[1..].iter().zip(bases).zip(units.doubled_exponents()) {
        writeln!(out, "{octet:02X}  {base}^{}", f32::from(doubled) / 2.0)?;
    }
    translations(units.into(), out)
}

pub fn teds(bytes: &[u8], out: &mut String) -> Outcome {
    // No tuple has type 0, and a length under 16 MiB starts with 0.
    let teds = if bytes.first() == Some(&0) {
        let (teds, rest) = Teds::from_prefix(bytes)?;
        writeln!(out, "The length and the checksum hold, and {} more octets follow.", rest.len())?;
        teds
    } else {
        writeln!(out, "This is a data block, without length and checksum.")?;
        Teds::from_block(bytes)?
    };
    write!(out, "{teds}")?;
    if teds.header().is_ok_and(|header| header.class == Class::CHANNEL) {
        translations(teds.units()?.into(), out)?;
    }
    Ok(())
}

#[cfg(feature = "ieee1451-4")]
pub fn ieee1451_4(container: &str, bytes: &[u8], out: &mut String) -> Outcome {
    use dimwire::ieee1451_4::Teds;

    let teds = match container {
        "ds2430a" => Teds::from_ds2430a(bytes),
        "ds2431" => Teds::from_ds2431(bytes),
        "ted" => Teds::from_ted(bytes),
        _ => Teds::from_stream(bytes),
    }?;
    Ok(writeln!(out, "{teds}\nsensitivity: {}", or_why(teds.sensitivity()))?)
}

#[cfg(not(feature = "ieee1451-4"))]
pub fn ieee1451_4(container: &str, _: &[u8], _: &mut String) -> Outcome {
    Err(format!("the format `{container}` needs `--features ieee1451-4`").into())
}

pub fn igtl(bytes: &[u8], out: &mut String) -> Outcome {
    let code = match bytes.try_into() {
        Ok(field) => igtl::UnitCode::from_bits(u64::from_be_bytes(field)),
        Err(_) if bytes.len() < igtl::Sensor::HEADER_LEN => {
            return Err(
                format!("a unit field has 8 bytes and a message 68 or more, not {}", bytes.len()).into()
            );
        }
        Err(_) => {
            let sensor = igtl::Sensor::from_bytes(bytes)?;
            writeln!(out, "device {}\ntime   {:?}", or_why(sensor.device_name()), sensor.timestamp())?;
            writeln!(out, "id     {:?}\nstatus {}", sensor.message_id(), sensor.status())?;
            for entry in sensor.metadata() {
                writeln!(out, "meta   {} = {}", entry.key.escape_ascii(), entry.value.escape_ascii())?;
            }
            writeln!(out, "values {:?}", sensor.numbers().collect::<Vec<_>>())?;
            sensor.unit_code()
        }
    };
    writeln!(out, "field  {code}")?;
    if code.to_bits() == 0 {
        writeln!(out, "       Zero is also what a peer sends that states no unit.")?;
    } else if code.has_ambiguous_prefix() {
        writeln!(out, "       A peer that raises the prefix with the first unit reads another scale.")?;
    }
    translations(code.to_unit()?, out)
}

pub fn hid(bytes: &[u8], out: &mut String) -> Outcome {
    if hid::fields(bytes).next().is_some() {
        return crate::descriptor::list(bytes, out);
    }
    let code = hid::UnitCode::from_items(bytes)?;
    let meanings = [
        "system",
        "length or angle",
        "mass",
        "time",
        "temperature",
        "current",
        "luminous intensity",
        "reserved",
    ];
    for (i, meaning) in meanings.into_iter().enumerate() {
        let nibble = (code.unit_bits() >> (4 * i) & 0xF) as i8;
        writeln!(out, "nibble {i}, {meaning}: {}", if i > 0 && nibble > 7 { nibble - 16 } else { nibble })?;
    }
    writeln!(out, "power of ten: {}", code.exponent())?;
    if !code.has_unit() {
        writeln!(out, "No unit is stated, which need not mean a plain number.")?;
    }
    translations(code.to_unit()?, out)
}

pub fn pnpsa(bytes: &[u8], out: &mut String) -> Outcome {
    let parts = Parts::from_code(hid::UnitCode::from_items(bytes)?)?;
    writeln!(out, "system: {:?}\nexponents: {:?} / {}", parts.system, parts.exponents, parts.divisor as u8)?;
    writeln!(out, "powers of 10, 2, 3 and 5: {:?}", parts.powers)?;
    translations(parts.to_unit()?, out)
}

pub fn df(bytes: &[u8], out: &mut String) -> Outcome {
    let word = bytes.try_into().map_err(|_| format!("a df code has 4 bytes, not {}", bytes.len()))?;
    let code = df::UnitCode::from_bits(u32::from_be_bytes(word));
    writeln!(out, "form {}: {:?}", code.form(), code.to_parts()?)?;
    if let (Ok(units), 3 | 4) = (code.to_units(), code.form()) {
        writeln!(out, "By an inferred layout, the exponents are those of {units:?}.")?;
    }
    translations(code.to_unit()?, out)
}

#[test]
fn a_unit_is_shown_in_every_encoding_that_holds_it() {
    let mut out = String::new();
    hid(&[0x67, 0x21, 0xD1, 0xF0, 0x00, 0x55, 0x07], &mut out).unwrap();
    for line in [
        "nibble 3, time: -3",
        "units  00 80 80 84 82 7A 7E 80 80 80",
        "igtl   0x0404000000000000",
        "df     none: ",
    ] {
        assert!(out.contains(line), "{out}");
    }
}
