#![doc = include_str!("../../docs/senml.md")]

use dimwire_notation::{Code, Kind, Spelled, Symbol, content};

use super::encode_error::EncodeError;
use crate::any::{AnyQuantity, AnyUnit};
use crate::text::{ParseError, ParseErrorKind};
use crate::unit;

macro_rules! written {
    ($($name:literal $(= $ours:literal)?),*) => { [$(($name, written!(@unit $name $($ours)?))),*] };
    (@unit $name:tt) => { &unit!($name).spelled };
    (@unit $name:tt $ours:tt) => { &unit!($ours).spelled };
}

/// The primary units that are written. Of two that suit a value, the first is taken.
#[rustfmt::skip]
#[allow(unused_imports, reason = "`unit!` imports a trait for the kelvin")]
static WRITTEN: [(&str, &Spelled); 48] = written![
    "m", "kg", "s", "A", "K", "cd", "mol", "Hz", "rad", "sr", "N", "Pa", "J", "W", "C", "V", "F", "Ohm", "S", "Wb", "T",
    "H", "lm", "lx", "Bq", "Gy", "Sv", "kat", "m2", "m3", "m/s", "m/s2", "m3/s", "W/m2", "cd/m2", "/" = "1", "bit",
    "bit/s", "dB", "dBW", "Bspl" = "10 dBSPL", "S/m", "kg/m3", "Cel", "VA", "VAs", "var", "vars" = "var*s"
];

/// The other units whose names mean in our own grammar what they do in SenML.
const READ: &str = "g l l/s 1/s 1/min J/m deg ms min h MHz kW kVA kvar Ah Wh kWh varh kvarh kVAh Wh/km \
    KiB GB Mbit/s B/s MB/s mV mA dBm ug/m3 mm/h m/h ppm /100 /1000 hPa mm cm km km/h";

/// The units whose names do not, each with our text for it.
#[rustfmt::skip]
const TRANSLATED: [(&str, &str); 10] = [
    ("%", "1"), ("count", "1"), ("beats", "1"), ("%RH", "%"), ("%EL", "%"), ("EL", "s"), ("lat", "deg"),
    ("lon", "deg"), ("beat/min", "1/min"), ("B", "byte"),
];

/// The unit that a name of RFC 8428 or RFC 8798 stands for.
///
/// # Errors
///
/// The text is no such name, or is `pH`.
pub fn parse(text: &str) -> Result<AnyUnit, ParseError> {
    let name = text.get(content(text)).unwrap_or_default();
    if let Some((_, unit)) = WRITTEN.iter().find(|unit| unit.0 == name) {
        return Ok(AnyUnit(**unit));
    }
    let translated = TRANSLATED.iter().find(|unit| unit.0 == name).map(|unit| unit.1);
    match translated.or_else(|| READ.split(' ').find(|&unit| unit == name)) {
        Some(ours) => ours.parse(),
        None if name == "pH" => Err(ParseError::refused(
            &(ParseErrorKind::UnknownUnit, "is an acidity, which is no multiple of an SI unit"),
            text,
            content(text),
        )),
        None => Err(ParseError::refused(
            &(ParseErrorKind::UnknownUnit, "is not a unit of SenML"),
            text,
            content(text),
        )),
    }
}

/// The value of a quantity in SenML's primary unit for it, and that unit's name: the `v` and the `u` of a record.
///
/// # Errors
///
/// SenML has no unit for the quantity, or the value is outside the range of `f64` in that unit.
pub fn encode(quantity: impl Into<AnyQuantity>) -> Result<(f64, &'static str), EncodeError> {
    let quantity = quantity.into();
    let (name, unit) =
        primary(&quantity.unit()).ok_or(EncodeError::Unlisted { units: quantity.to_units() })?;
    Ok((quantity.value_in(unit).map_err(EncodeError::Value)?, name))
}

fn primary(unit: &AnyUnit) -> Option<(&'static str, AnyUnit)> {
    /// Apparent and reactive power and energy have units of their own, and only the symbol tells them from watts.
    const ELECTRICAL: [(Symbol, [&str; 2]); 5] = [
        (Symbol::of("VA"), ["VA", "VAs"]),
        (Symbol::of("VAh"), ["VA", "VAs"]),
        (Symbol::of("VAs"), ["VA", "VAs"]),
        (Symbol::of("var"), ["var", "vars"]),
        (Symbol::of("varh"), ["var", "vars"]),
    ];
    let (meaning, first) = (unit.0.meaning, unit.0.spelling.terms.as_slice().first());
    let code = if meaning.code.interpretation == Code::RATIO { Code::ONE } else { meaning.code };
    let preferred =
        match ELECTRICAL.iter().find(|(symbol, _)| first.is_some_and(|first| first.unit == symbol.unit)) {
            Some((_, names)) => &names[..],
            None if meaning.kind == Kind::Point => &["Cel"],
            None => &[],
        };
    let suits = |(name, listed): &&(&str, &Spelled)| {
        // A code from a sensor has no kind. It may be taken for a frequency or an energy, but not for a dose.
        let (own, theirs) = (meaning.kind, listed.meaning.kind);
        let is_plain =
            !own.conflicts_with(theirs) && matches!(theirs, Kind::Any | Kind::Energy | Kind::Frequency);
        listed.meaning.code == code
            && (own == theirs || (is_plain && (own != Kind::Information || *name != "/")))
    };
    let found = WRITTEN.iter().filter(suits).min_by_key(|(name, _)| !preferred.contains(name));
    found.map(|&(name, unit)| (name, AnyUnit(*unit)))
}
