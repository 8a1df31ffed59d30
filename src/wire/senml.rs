#![doc = include_str!("../../docs/senml.md")]

use dimwire_notation::{Code, Kind, Spelled, Symbol, Term, content};

use super::encode_error::EncodeError;
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::{Energy, Force, Measure, Power};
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
static WRITTEN: [(&str, &Spelled); 49] = written![
    "m", "kg", "s", "A", "K", "cd", "mol", "Hz", "rad", "sr", "N", "Pa", "J", "W", "C", "V", "F", "Ohm", "S", "Wb", "T",
    "H", "lm", "lx", "Bq", "Gy", "Sv", "kat", "m2", "m3", "m/s", "m/s2", "m3/s", "W/m2", "cd/m2", "/" = "1", "bit",
    "bit/s", "dB", "dBW", "Bspl" = "10 dBSPL", "S/m", "kg/m3", "Cel", "VA", "VAs", "var", "vars" = "var*s", "J/m"
];

/// The other units whose names mean in our own grammar what they do in SenML.
const READ: &str = "g l l/s 1/s 1/min deg ms min h MHz kW kVA kvar Ah Wh kWh varh kvarh kVAh Wh/km \
    KiB GB Mbit/s B/s MB/s mV mA dBm ug/m3 mm/h m/h ppm /100 /1000 hPa mm cm km km/h ppb VAh mg/l ug/l g/l";

/// The units whose names do not, each with our text for it.
#[rustfmt::skip]
const TRANSLATED: [(&str, &str); 12] = [
    ("%", "1"), ("count", "1"), ("beats", "1"), ("%RH", "%"), ("%EL", "%"), ("EL", "s"), ("lat", "deg"),
    ("lon", "deg"), ("beat/min", "1/min"), ("B", "byte"), ("NTU", "1"), ("ppt", "1e-12"),
];

/// The unit that a name in SenML's registries stands for.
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
/// SenML has no unit for the quantity, or the value is NaN, infinite, or outside the range of `f64` in that unit.
pub fn encode(quantity: impl Into<AnyQuantity>) -> Result<(f64, &'static str), EncodeError> {
    let quantity = quantity.into();
    let (name, unit) =
        primary(&quantity.unit()).ok_or(EncodeError::Unlisted { units: quantity.to_units() })?;
    let value = quantity.value_in(unit).map_err(EncodeError::Value)?;
    if value.is_finite() { Ok((value, name)) } else { Err(EncodeError::NotFinite) }
}

/// The names that go before others of the same dimension. Only its symbols tell a volt-ampere from a watt, or an energy
/// per distance from a force.
fn preferred(unit: &Spelled) -> &'static [&'static str] {
    const APPARENT: &[Symbol] = &[Symbol::of("VA"), Symbol::of("VAh"), Symbol::of("VAs")];
    const REACTIVE: &[Symbol] = &[Symbol::of("var"), Symbol::of("varh")];
    let halves_of = |is_counted: &dyn Fn(&Term) -> bool| -> i32 {
        let terms = unit.spelling.terms.as_slice().iter();
        terms.filter(|term| is_counted(term)).map(|term| i32::from(term.halves)).sum()
    };
    let among = |symbols: &[Symbol]| halves_of(&|term| symbols.iter().any(|symbol| symbol.unit == term.unit));
    let is_energy_or_power = |term: &Term| {
        Symbol::new(term.unit, 0)
            .is_some_and(|symbol| [Energy::UNITS.0, Power::UNITS.0].contains(&symbol.meaning().code))
    };
    match (among(APPARENT), among(REACTIVE)) {
        _ if unit.meaning.kind == Kind::Point => &["Cel"],
        _ if unit.meaning.code == Force::UNITS.0 && halves_of(&is_energy_or_power) > 0 => &["J/m"],
        (1.., 0) => &["VA", "VAs"],
        (0, 1..) => &["var", "vars"],
        _ => &[],
    }
}

fn primary(unit: &AnyUnit) -> Option<(&'static str, AnyUnit)> {
    let (meaning, preferred) = (unit.0.meaning, preferred(&unit.0));
    let code = if meaning.code.interpretation == Code::RATIO { Code::ONE } else { meaning.code };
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
