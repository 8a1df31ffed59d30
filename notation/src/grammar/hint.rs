//! What an unknown word was probably meant to be. No hint is better than a wrong one, so each rule is narrow.

use core::fmt::{self, Write};

use super::cursor::is_any;
use super::words::PASCAL;
use crate::table::PREFIXES;
use crate::table::lookup::{by_symbol, in_any_case};
use crate::table::names::{Name, lookup, stem};
use crate::{Code, Spelled, Symbol};

/// Words that stand for two units, or for none that a rule would find.
#[rustfmt::skip]
const CUSTOMARY: [(&str, &[&str]); 17] = [
    ("grad", &["gon", "deg"]), ("ppt", &["1e-12", "‰"]), ("KB", &["kB", "KiB"]), ("nM", &["nmol/L", "Nm"]),
    ("M", &["mol/L", "m"]), ("ton", &["t", "short_ton"]), ("tons", &["t", "short_ton"]), ("fps", &["ft/s", "Hz"]),
    ("w", &["W", "wk"]), ("y", &["yr"]), ("vars", &["var", "VAs"]), ("MBtu", &["kBtu", "MMBtu"]),
    ("MBTU", &["kBtu", "MMBtu"]), ("mb", &["mbar"]), ("KBps", &["kB/s"]), ("'", &["ft", "arcmin"]), ("\"", &["in", "arcsec"]),
];

/// Words that say which of several values is meant, and are written after its unit or joined to it.
const QUALIFIERS: [&str; 9] = ["ac", "dc", "rms", "pp", "pk", "peak", "max", "typ", "nom"];

pub(super) const GAUGE: &str = "it marks a gauge pressure, whose zero is the pressure of the air around; state the absolute pressure or a difference, or read it as a `GaugePressure`";
const QUALIFIER: &str = "a qualifier such as `peak` or `max` is no part of a unit; leave it out";
pub(super) const COMPASS: &str =
    "a compass direction is no part of a unit; give the latitude or longitude a sign";
const WEIGHTED: &str = "a weighted sound level cannot be converted to a pressure; write `dBSPL` if the weighting does not matter to you";
const MONTH: &str = "a month may be 28 to 31 days, 30 days, or a twelfth of a year; write the one that you mean, such as `(30 d)` or `(a/12)`";

/// What is known of the unit that a hint must fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hints {
    /// Nothing.
    Any,
    /// The word is the whole unit, and has this code.
    Of(Code),
    /// The word is part of a unit of a known dimension, which another case did not give.
    NotCase,
}

impl Hints {
    fn admit(self, code: Code) -> bool {
        !matches!(self, Self::Of(wanted) if wanted.halves != code.halves)
    }

    /// Writes what follows "unknown unit `word`", if anything does.
    pub(super) fn write(self, word: &str, out: &mut dyn Write) -> fmt::Result {
        if let Some(cause) = cause(word) {
            return write!(out, ": {cause}");
        }
        if let Some((_, meant)) = CUSTOMARY.iter().find(|(known, _)| *known == word) {
            let code = |text: &str| {
                Some(crate::Reading::unit(text).ok()?.spelled(&crate::Words::default()).ok()?.meaning.code)
            };
            let mut meant = meant
                .iter()
                .filter(|text| self != Self::NotCase && code(text).is_some_and(|code| self.admit(code)));
            return ask(out, meant.next(), meant.next());
        }
        let (mut found, mut count) = ([None; 2], 0);
        if self == Self::Any {
            in_any_case(word, &mut |symbol| {
                let is_new = !found.contains(&Some(symbol));
                if is_new && !symbol.traits().rare {
                    found[count % 2] = Some(symbol);
                    count += 1;
                }
            });
        }
        match (count, singular(word).filter(|symbol| self.admit(symbol.code()))) {
            (0, Some(symbol)) => ask(out, Some(Spelled::of(symbol)), None),
            (0, None) => ask(out, misspelt(word).filter(|name| self.admit(name.symbol.code())), None),
            (1 | 2, None) => ask(out, found[0].map(Spelled::of), found[1].map(Spelled::of)),
            _ => Ok(()),
        }
    }
}

fn ask<T: fmt::Display>(out: &mut dyn Write, first: Option<T>, second: Option<T>) -> fmt::Result {
    match (first, second) {
        (Some(first), Some(second)) => write!(out, "; did you mean `{first}` or `{second}`?"),
        (Some(only), None) => write!(out, "; did you mean `{only}`?"),
        _ => Ok(()),
    }
}

/// Why a word that is a unit with a mark on it is not read: `psig`, `Vpp`, `°N`.
fn cause(word: &str) -> Option<&'static str> {
    let has_qualifier = |qualifier: &&str| {
        let split = word.len().checked_sub(qualifier.len()).and_then(|at| word.split_at_checked(at));
        split.is_some_and(|(unit, end)| {
            let unit = unit.trim_end_matches('_');
            end.eq_ignore_ascii_case(qualifier)
                && (unit.is_empty() || (unit.ends_with(['V', 'A', 'W']) && lookup(unit).is_some()))
        })
    };
    let bearing = word.trim_start_matches(['°', 'º']);
    if stem(word, ["g", "G"]).is_some_and(|symbol| symbol.measures(PASCAL)) {
        Some(GAUGE)
    } else if QUALIFIERS.iter().any(has_qualifier) {
        Some(QUALIFIER)
    } else if word == "from" {
        Some("it starts the name of an origin, and a point is no difference")
    } else if is_any(word, "mo month months") {
        Some(MONTH)
    } else if matches!(word, "dBA" | "dBC") {
        Some(WEIGHTED)
    } else {
        matches!(bearing, "N" | "S" | "E" | "W").then_some(COMPASS)
    }
}

/// `kgs`, `kms`: a symbol takes no plural. After a capital, the `s` is more likely a second.
fn singular(word: &str) -> Option<Symbol> {
    let stem = word
        .strip_suffix('s')
        .filter(|stem| stem.len() > 1 && stem.bytes().all(|byte| byte.is_ascii_lowercase()))?;
    by_symbol(stem.as_bytes()).filter(|symbol| (-6..=3).contains(&symbol.prefix) && !symbol.traits().rare)
}

/// A name with a prefix, as it is spelled out.
#[derive(Clone, Copy)]
struct Spelling {
    prefix: &'static str,
    name: &'static [u8],
    symbol: Symbol,
}

impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.prefix, core::str::from_utf8(self.name).unwrap_or_default())
    }
}

/// `metrs`, `kilgram`: the name that is one slip away, if all that are name the same unit.
fn misspelt(word: &str) -> Option<Spelling> {
    let mut found: Option<Spelling> = None;
    for name in Name::all().filter(|name| word.len() >= 5 && name.text.len() >= 3) {
        for &(power, _, prefix) in [(0, "", "")].iter().chain(&PREFIXES[6..18]) {
            let Some(symbol) = Symbol::new(name.unit, power) else { continue };
            let mut known = [0; 40];
            let letters = prefix.bytes().chain(name.text.iter().copied());
            let len = known.iter_mut().zip(letters).map(|(place, letter)| *place = letter).count();
            let typed = word.as_bytes();
            if len < 5
                || !(one_slip(typed, &known[..len])
                    || typed
                        .strip_suffix(b"s")
                        .is_some_and(|typed| typed.len() >= 5 && one_slip(typed, &known[..len])))
            {
                continue;
            }
            match found {
                Some(other) if other.symbol != symbol => return None,
                Some(other)
                    if other.name.len().abs_diff(word.len()) <= name.text.len().abs_diff(word.len())
                        && !one_wrong_end(typed, &known[..len]) => {}
                _ => found = Some(Spelling { prefix, name: name.text, symbol }),
            }
        }
    }
    found
}

fn one_wrong_end(typed: &[u8], known: &[u8]) -> bool {
    typed.len() == known.len() && typed[..typed.len() - 1].eq_ignore_ascii_case(&known[..known.len() - 1])
}

/// Whether one letter is wrong, missing, added or swapped with the next. The first must be right.
fn one_slip(typed: &[u8], known: &[u8]) -> bool {
    let same = typed.iter().zip(known).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count();
    let (typed, known) = (&typed[same..], &known[same..]);
    let agree = |a: usize, b: usize| {
        typed.get(a..).zip(known.get(b..)).is_some_and(|(a, b)| a.eq_ignore_ascii_case(b))
    };
    let swapped =
        matches!((typed, known), ([a, b, ..], [c, d, ..]) if a | 0x20 == *d && b | 0x20 == *c) && agree(2, 2);
    same > 0 && (agree(1, 1) || agree(1, 0) || agree(0, 1) || swapped)
}
