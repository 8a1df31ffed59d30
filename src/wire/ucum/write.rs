//! From a unit to a UCUM code.

use core::fmt::{self, Write};

use dimwire_notation::{BASE_SYMBOLS, Buffer, Code, Factor, Kind, Spelled, Symbol, Term, Zero};

use super::atoms::{Atom, BINARY_PREFIXES, BINARY_UNITS, PREFIXES};
use crate::any::AnyUnit;
use crate::physical_units::PhysicalUnits;
use crate::wire::encode_error::EncodeError;

/// Room for two numbers of 39 digits, four powers, and nine base units or six terms.
type Text = Buffer<256>;

/// Our symbols that are products or prefixed atoms in UCUM. A prefix goes on the first factor.
#[rustfmt::skip]
const PRODUCTS: [(&str, &str); 28] = [
    ("Wh", "W.h"), ("Ah", "A.h"), ("VA", "V.A"), ("var", "V.A"), ("VAh", "V.A.h"), ("varh", "V.A.h"), ("Nm", "N.m/rad"),
    ("rpm", "circ/min"), ("mph", "[mi_i]/h"), ("kph", "km/h"), ("bps", "bit/s"), ("kB", "kBy"), ("MB", "MBy"),
    ("GB", "GBy"), ("TB", "TBy"), ("PB", "PBy"), ("EB", "EBy"), ("ZB", "ZBy"), ("YB", "YBy"), ("kb", "kbit"),
    ("Mb", "Mbit"), ("Gb", "Gbit"), ("Tb", "Tbit"), ("Kbps", "kbit/s"), ("Bps", "By/s"), ("VAs", "V.A.s"),
    ("As", "A.s"), ("Vs", "V.s"),
];

/// A UCUM code that [`encode`] wrote.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnitCode(Text);

impl UnitCode {
    /// The code, which is ASCII.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl fmt::Display for UnitCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for UnitCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The UCUM code that means just this unit, in the unit's own symbols where UCUM has them.
///
/// # Errors
///
/// The unit has a half exponent, an irrational factor other than π, or a zero that UCUM lacks, as dBm has. Or it is a
/// level, a gain or a scale that UCUM has no atom for.
pub fn encode(unit: impl Into<AnyUnit>) -> Result<UnitCode, EncodeError> {
    let unit = unit.into().0;
    let (meaning, factor) = (unit.meaning, unit.factor());
    let is_plain = meaning.zero == Zero::NONE
        && meaning.code.interpretation <= Code::RATIO
        && meaning.kind != Kind::Gain;
    let half = meaning
        .code
        .halves
        .iter()
        .position(|halves| halves % 2 != 0)
        .filter(|_| meaning.code.interpretation == Code::PRODUCT);
    let text = if is_plain && half.is_none() {
        let si = unit.relabelled(meaning.code, meaning.kind, meaning.zero);
        let as_atom = || factor.power_of_ten().map_or_else(|| one_atom(&unit, false), |_| None);
        let with_number = || by_terms(&unit.resolved(), factor).or_else(|| by_terms(&si.resolved(), factor));
        by_terms(&unit.resolved(), factor)
            .filter(|_| !unit.resolved().has_multiplier())
            .or_else(as_atom)
            .or_else(with_number)
            .or_else(|| by_bases(meaning.code, factor))
    } else {
        one_atom(&unit, false).or_else(|| one_atom(&unit, true).filter(|_| half.is_none() || !is_plain))
    };
    text.map(UnitCode).ok_or(match (half, meaning.zero) {
        (Some(base), _) => EncodeError::exponent(meaning.code, base),
        _ if is_plain || matches!(meaning.zero, Zero::CELSIUS | Zero::FAHRENHEIT) => EncodeError::Scale,
        (_, Zero::NONE) => EncodeError::Interpretation { units: PhysicalUnits(meaning.code) },
        _ => EncodeError::Offset,
    })
}

fn prefix(tens: i32) -> Option<&'static str> {
    PREFIXES.iter().find(|prefix| i32::from(prefix.1) == tens).map(|prefix| prefix.0)
}

/// The unit as one atom with any prefix, or else with a number in front.
fn one_atom(unit: &Spelled, with_number: bool) -> Option<Text> {
    const NEPER: Symbol = Symbol::of("Np");
    let is_in_nepers = unit.spelling.terms.as_slice().iter().any(|term| term.unit == NEPER.unit);
    Atom::all().find_map(|atom| {
        let theirs = atom.unit(0)?;
        let (own, other) = (&unit.meaning, &theirs.meaning);
        if (own.code, own.zero) != (other.code, other.zero) || own.kind.conflicts_with(other.kind) {
            return None;
        }
        // The number 8 is no byte.
        if other.kind == Kind::Information && own.kind != Kind::Information {
            return None;
        }
        // UCUM's neper is half as many bels as ours, so neither is written as a multiple of the other.
        if with_number && (atom.code == "Np") != is_in_nepers {
            return None;
        }
        let ratio = unit.factor().times(theirs.factor().recip())?;
        match ratio.power_of_ten().filter(|&tens| tens == 0 || atom.is_metric).and_then(prefix) {
            Some(prefix) => Text::format(format_args!("{prefix}{}", atom.code)),
            None if with_number => product(ratio, [Ok(("", atom.code, 1))].into_iter()),
            None => None,
        }
    })
}

/// The unit in its own symbols, if UCUM has them all.
fn by_terms(unit: &Spelled, factor: Factor) -> Option<Text> {
    let terms = unit.spelling.terms.as_slice();
    if terms.is_empty()
        || terms.iter().any(|term| term.halves % 2 != 0 || Symbol::new(term.unit, 0).is_none())
    {
        return None;
    }
    let number = terms
        .iter()
        .try_fold(factor, |left, term| left.times(term.symbol().factor().power(-i32::from(term.halves))?))?;
    let mut powers = terms.iter().map(|term| translate(*term).ok_or(fmt::Error));
    match (binary_prefix(number), powers.clone().next()?) {
        (Some(prefix), Ok(("", code @ ("bit" | "By"), 1))) => {
            powers.next();
            product(Factor::ten_to(0), [Ok((prefix, code, 1))].into_iter().chain(powers))
        }
        _ => product(number, powers),
    }
}

fn binary_prefix(number: Factor) -> Option<&'static str> {
    let is_two_to = |twos: i32| {
        number.times(Factor::rational(1, 1, -twos, 0)).is_some_and(|rest| rest.power_of_ten() == Some(0))
    };
    BINARY_PREFIXES.iter().find(|&&(_, twos)| is_two_to(twos)).map(|&(prefix, _)| prefix)
}

/// A term as a prefix, a code and an exponent.
fn translate(term: Term) -> Option<(&'static str, &'static str, i32)> {
    // In a product, a degree of temperature is a step, and UCUM has no other name for that.
    let symbol = match core::str::from_utf8(term.symbol().text(true)).ok()? {
        "degC" | "delta_degC" => "K",
        "degF" | "delta_degF" => "degR",
        symbol => symbol,
    };
    let (prefix, power) = (prefix(term.prefix.into())?, i32::from(term.halves / 2));
    // An exponent would reach only the last factor of a product.
    let listed = PRODUCTS
        .iter()
        .chain(&BINARY_UNITS)
        .find(|(ours, code)| *ours == symbol && (power.abs() == 1 || !code.contains(['.', '/'])))
        .map(|&(_, code)| code);
    let atom = || {
        Atom::all()
            .find(|atom| atom.definition == symbol && (atom.is_metric || prefix.is_empty()))
            .map(|atom| atom.code)
    };
    Some((prefix, listed.or_else(atom)?, power))
}

fn by_bases(code: Code, factor: Factor) -> Option<Text> {
    // A ratio is a plain number in UCUM.
    let halves = if code.interpretation == Code::RATIO { [0; 9] } else { code.halves };
    product(
        factor,
        BASE_SYMBOLS.into_iter().zip(halves).map(|(base, halves)| Ok(("", base, i32::from(halves / 2)))),
    )
}

/// A number times powers, with all that is divided by at the end.
fn product<'a>(
    number: Factor,
    powers: impl Iterator<Item = Result<(&'a str, &'a str, i32), fmt::Error>> + Clone,
) -> Option<Text> {
    if number.root || number.rounded {
        return None;
    }
    let tens = number.twos.min(number.fives);
    let whole = Factor { denominator: 1, pis: 0, ..number }.shifted(-tens).fraction()?.0;
    let mut text = Text::EMPTY;
    let mut times = |factor: fmt::Arguments<'_>| {
        write!(text, "{}{factor}", if text.as_str().is_empty() { "" } else { "." }).ok()
    };
    if whole != 1 {
        times(format_args!("{whole}"))?;
    }
    if tens != 0 {
        times(format_args!("10*{tens}"))?;
    }
    for power in [Ok(("", "[pi]", number.pis))].into_iter().chain(powers.clone()) {
        match power.ok()? {
            (prefix, code, 1) => times(format_args!("{prefix}{code}"))?,
            // The exponent -64 has no positive counterpart to divide by.
            (prefix, code, power @ (-64 | 2..)) => times(format_args!("{prefix}{code}{power}"))?,
            _ => {}
        }
    }
    if text.as_str().is_empty() {
        text.write_str("1").ok()?;
    }
    for power in [Ok(("", "[pi]", number.pis))].into_iter().chain(powers) {
        match power.ok()? {
            (prefix, code, -1) if code.contains(['.', '/']) => write!(text, "/({prefix}{code})").ok()?,
            (prefix, code, -1) => write!(text, "/{prefix}{code}").ok()?,
            (_, _, -64) => {}
            (prefix, code, power @ ..-1) => write!(text, "/{prefix}{code}{}", -power).ok()?,
            _ => {}
        }
    }
    if number.denominator != 1 {
        write!(text, "/{}", number.denominator).ok()?;
    }
    Some(text)
}
