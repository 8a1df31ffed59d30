//! Words in the wrong case.
//!
//! A word that is no symbol may be read in another case. The wanted dimension has no say in which, so `KG` is never the
//! kilogauss. A prefix m, p or n is never changed.

use super::found::Found;
use crate::table::is;
use crate::table::lookup::in_any_case;
use crate::{Kind, Symbol};

#[inline(never)]
pub(super) fn has_lower_case(text: &[u8]) -> bool {
    text.iter().any(u8::is_ascii_lowercase)
}

#[inline(never)]
pub(super) fn has_upper_case(text: &[u8]) -> bool {
    text.iter().any(u8::is_ascii_uppercase)
}

/// The unit with milli and with mega, or with pico and with peta, if it has one of these and takes both.
#[inline(never)]
pub(super) fn both_cases(symbol: Symbol) -> Option<[Symbol; 2]> {
    let (small, large) = match symbol.prefix {
        -3 | 6 => (-3, 6),
        -12 | 15 => (-12, 15),
        _ => return None,
    };
    Some([Symbol::new(symbol.unit, small)?, Symbol::new(symbol.unit, large)?])
}

/// Whether people write this symbol in the wrong case. A `b` and a `B` differ by a factor of 8, and `tn`, `gs` and `DC`
/// are not a teranewton, a gigasecond and a decicoulomb.
fn is_miscased(symbol: Symbol) -> bool {
    let (traits, plain) = (symbol.traits(), Symbol { prefix: 0, ..symbol });
    let suits_prefix = match symbol.prefix {
        9.. => is!(plain, "Hz" | "W" | "Wh" | "J" | "Pa" | "ohm" | "eV"),
        -2 | -1 | 1 | 2 => is!(plain, "m" | "L" | "Pa" | "bar"),
        _ => true,
    };
    suits_prefix && !traits.rare && traits.kind != Kind::Information
}

/// What a word that is no unit stands for in another case. A single letter says too little.
#[inline(never)]
pub(super) fn recased(word: &str) -> Found {
    let &[first, _, ..] = word.as_bytes() else { return Found::Nothing };
    let mut found = None;
    in_any_case(word, &mut |symbol| found = found.or(Some(symbol).filter(|&symbol| is_miscased(symbol))));
    let Some(symbol) = found else { return Found::Nothing };
    // Whoever wrote `mBar` could have written an `M`, and did not.
    let is_meant_small = first.is_ascii_lowercase() && has_upper_case(word.as_bytes());
    match symbol.prefix {
        -12 | -9 | -3 if is_meant_small => Found::Symbol(symbol),
        -12 | -9 | -3 | 6 => both_cases(symbol).map_or(Found::Nothing, Found::Either),
        _ => Found::Symbol(symbol),
    }
}
