//! From a name to a unit: `metres`, `Kilowatt hours`, `mSecs`, `degrees C`.

use super::generated::{NAME_BUCKETS, NAMES, WORD_BUCKETS, WORD_KEYS, WORD_UNITS};
use super::lookup::{by_symbol, split_prefix, symbol_bucket, symbol_key};
use super::{PREFIXES, Symbol};
use crate::Kind;

/// No name with its prefix is longer.
const LONGEST: usize = 40;

/// A name of the table, in lower case, with `_` between its words.
#[derive(Clone, Copy)]
pub(crate) struct Name {
    pub(crate) text: &'static [u8],
    pub(crate) unit: u16,
    takes_plural: bool,
}

/// The names in a stretch of `NAMES`. Each has six bits for its length, one for its plural and nine for its unit, and then
/// its text.
fn entries(mut bytes: &'static [u8]) -> impl Iterator<Item = Name> {
    core::iter::from_fn(move || {
        let (&[first, low], rest) = bytes.split_first_chunk()?;
        let text;
        (text, bytes) = rest.split_at_checked((first >> 2).into())?;
        Some(Name { text, unit: u16::from_le_bytes([low, first & 1]), takes_plural: first & 2 != 0 })
    })
}

impl Name {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        entries(NAMES)
    }

    /// Whether `word` is this name. It may leave out a `_`, but not add one: `m in` is no minute. A `_` may have a
    /// plural before it and an `of` after it, as in `metres_of_water` and `metresofwater`.
    #[inline]
    fn is(&self, mut word: &[u8]) -> bool {
        for &letter in self.text {
            match word {
                _ if letter == b'_' => word = after_gap(word),
                [first, rest @ ..] if *first == letter => word = rest,
                _ => return false,
            }
        }
        word.is_empty() || (self.takes_plural && word == b"s")
    }
}

/// What follows all that stands for the `_` of a name, which may be nothing.
fn after_gap(word: &[u8]) -> &[u8] {
    let singular = if let [b's', rest @ ..] = word { rest } else { word };
    match singular {
        [b'_', b'o', b'f', b'_', rest @ ..] | [b'_', rest @ ..] | [b'o', b'f', rest @ ..] => rest,
        _ => word,
    }
}

/// Which of 128 lists holds a name. It depends on the first three bytes other than `_`, and so not on a plural.
#[inline]
pub fn name_bucket(name: &[u8]) -> usize {
    let mut hash = 0_u32;
    for &byte in name {
        if byte != b'_' && hash >> 16 == 0 {
            hash = hash << 8 | u32::from(byte);
        } else if byte != b'_' {
            break;
        }
    }
    (hash.wrapping_mul(0x9E37_79B9) >> 25) as usize
}

fn listed(name: &[u8]) -> Option<u16> {
    let bucket = name_bucket(name);
    let list = NAMES.get(NAME_BUCKETS[bucket].into()..NAME_BUCKETS[bucket + 1].into())?;
    entries(list).find(|entry| entry.is(name)).map(|entry| entry.unit)
}

fn after<'a>(name: &'a [u8], start: &[u8]) -> Option<&'a [u8]> {
    name.strip_prefix(start).map(|rest| rest.strip_prefix(b"_").unwrap_or(rest))
}

/// A word for a difference, or for a degree, or both, and then a scale of temperature or its initial.
#[inline(never)]
fn temperature(name: &[u8]) -> Option<u16> {
    let after_any = |name, starts: &str| {
        starts.as_bytes().split(|&byte| byte == b' ').find_map(|start| after(name, start))
    };
    // U+0394 GREEK CAPITAL LETTER DELTA and U+2206 INCREMENT.
    let difference = after_any(name, "delta \u{394} \u{2206}");
    let degrees = "degrees degree degs deg ° º ˚";
    let scale = after_any(difference.unwrap_or(name), degrees).or(difference)?;
    const CELSIUS: u16 = Symbol::of("degC").unit;
    const FAHRENHEIT: u16 = Symbol::of("degF").unit;
    const KELVIN: u16 = Symbol::of("K").unit;
    let unit = match scale {
        b"c" => CELSIUS,
        b"f" => FAHRENHEIT,
        b"k" => KELVIN,
        b"r" => const { Symbol::of("degR").unit },
        _ => listed(scale)?,
    };
    match (unit, difference) {
        (CELSIUS, Some(_)) => Some(const { Symbol::of("Δ°C").unit }),
        (FAHRENHEIT, Some(_)) => Some(const { Symbol::of("Δ°F").unit }),
        (KELVIN, Some(_)) => Some(const { Symbol::of("ΔK").unit }),
        _ => Some(unit).filter(|&unit| Symbol { unit, prefix: 0 }.measures(const { Symbol::of("K") })),
    }
}

fn whole(name: &[u8], prefix: i8) -> Option<Symbol> {
    Symbol::new(
        listed(name).or_else(|| matches!(name, [b'd' | 0xC2.., ..]).then(|| temperature(name))?)?,
        prefix,
    )
}

/// A spelled-out prefix and a name.
fn prefixed(name: &[u8]) -> Option<Symbol> {
    // The kilohm and the megohm drop a vowel.
    const OTHERS: [(i8, &str); 3] = [(1, "deka"), (3, "kil"), (6, "meg")];
    const COUNT: usize = PREFIXES.len() + OTHERS.len();
    const fn spelled(i: usize) -> (i8, &'static str) {
        if i < PREFIXES.len() { (PREFIXES[i].0, PREFIXES[i].2) } else { OTHERS[i - PREFIXES.len()] }
    }
    /// For each initial, a bit for each prefix that starts with it.
    static INITIALS: [u32; 32] = {
        let (mut bits, mut i) = ([0; 32], 0);
        while i < COUNT {
            bits[spelled(i).1.as_bytes()[0] as usize % 32] |= 1 << i;
            i += 1;
        }
        bits
    };
    /// The power, the length and the letters of each, in less than half the room that `PREFIXES` takes.
    static PACKED: [(i8, u8, [u8; 6]); COUNT] = {
        let (mut packed, mut i) = ([(0, 0, [0; 6]); COUNT], 0);
        while i < COUNT {
            let (power, name) = (spelled(i).0, spelled(i).1.as_bytes());
            packed[i].0 = power;
            while (packed[i].1 as usize) < name.len() {
                packed[i].2[packed[i].1 as usize] = name[packed[i].1 as usize];
                packed[i].1 += 1;
            }
            i += 1;
        }
        packed
    };
    let mut candidates = INITIALS[usize::from(*name.first()?) % 32];
    while candidates != 0 {
        let &(power, length, ref letters) = PACKED.get(candidates.trailing_zeros() as usize)?;
        let prefix = letters.get(..length.into())?;
        let rest =
            after(name, prefix).filter(|rest| prefix.len() > 3 || power > 6 || rest.starts_with(b"ohm"));
        if let Some(symbol) = rest.and_then(|rest| whole(rest, power)) {
            return Some(symbol);
        }
        candidates &= candidates - 1;
    }
    None
}

/// A prefix's symbol and a name, as in `mGauss` and `uSec`. `MSec` and `MVOLT` could be milli or mega.
fn abbreviated(text: &[u8], name: &[u8]) -> Option<Symbol> {
    let (power, rest) = match text {
        [b'K', rest @ ..] => (3, rest),
        _ => split_prefix(text),
    };
    let rest_of_name = name.get(text.len() - rest.len()..).filter(|rest| rest.first() != Some(&b'_'))?;
    let symbol = whole(rest_of_name, power).filter(|_| matches!(power, -9 | -6 | -3 | -2 | 2 | 3 | 6 | 9))?;
    const OFTEN_MEGA: [u16; 4] =
        [Symbol::of("ohm").unit, Symbol::of("W").unit, Symbol::of("Hz").unit, Symbol::of("J").unit];
    let is_clear = power != 6
        || (matches!(rest, [b'A'..=b'Z', b'a'..=b'z', ..]) && OFTEN_MEGA.contains(&symbol.unit))
        || symbol.traits().kind == Kind::Information;
    is_clear.then_some(symbol)
}

/// `char::is_whitespace`, without its table.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) fn is_space(c: char) -> bool {
    matches!(c, '\t'..='\r' | ' ' | '\u{85}' | '\u{A0}' | '\u{1680}' | '\u{2000}'..='\u{200A}')
        || matches!(c, '\u{2028}' | '\u{2029}' | '\u{202F}' | '\u{205F}' | '\u{3000}')
}

/// The unit that a word stands for, as a symbol or a name.
pub fn lookup(word: &str) -> Option<Symbol> {
    by_symbol(word.as_bytes()).or_else(|| by_name(word))
}

/// The unit that a name stands for, in any case. Its words may be apart by `_`, spaces, a dot or a hyphen.
pub(crate) fn by_name(text: &str) -> Option<Symbol> {
    if text.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return by_plain_name(text, text.as_bytes());
    }
    // The `S` of `pascalS` is no plural.
    if matches!(text.as_bytes(), [.., b'a'..=b'z', b'S']) {
        return None;
    }
    let (mut buffer, mut len, mut apart) = ([0; LONGEST], 0, false);
    for (at, byte) in text.bytes().enumerate() {
        // The later bytes of a character are what its first is.
        if let Some(c) = text.get(at..).and_then(|rest| rest.chars().next()) {
            apart = matches!(c, '.' | '-') || is_space(c);
        }
        if !apart || len == 0 || buffer[len - 1] != b'_' {
            *buffer.get_mut(len)? = if apart { b'_' } else { byte.to_ascii_lowercase() };
            len += 1;
        }
    }
    by_plain_name(text, &buffer[..len])
}

/// `name` is `text` in lower case, with `_` between its words.
fn by_plain_name(text: &str, name: &[u8]) -> Option<Symbol> {
    whole(name, 0).or_else(|| prefixed(name)).or_else(|| abbreviated(text.as_bytes(), name))
}

/// How many lists hold the names of up to eight small letters, which have keys as symbols do.
pub const WORD_LISTS: usize = 256;

/// Marks the unit of such a name if it takes a plural.
pub const TAKES_PLURAL: u16 = 1 << 15;

#[cfg_attr(not(debug_assertions), inline(always))]
fn short_word(word: &[u8]) -> Option<u16> {
    let find = |word| {
        let key = symbol_key(word)?;
        let bucket = symbol_bucket(key, WORD_LISTS);
        (WORD_BUCKETS[bucket].into()..WORD_BUCKETS[bucket + 1].into())
            .find(|&at: &usize| WORD_KEYS[at] == key)
            .map(|at| WORD_UNITS[at])
    };
    let unit = match word {
        [singular @ .., b'a'..=b'z', b's'] => {
            find(&word[..=singular.len()]).filter(|unit| unit & TAKES_PLURAL != 0).or_else(|| find(word))
        }
        [.., b'a'..=b'z'] => find(word),
        _ => None,
    };
    Some(unit? & !TAKES_PLURAL)
}

/// What [`by_name`] gives for a short name in small letters with a common prefix or none. It gives up on any other, and
/// does not check that the unit takes the prefix.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn by_short_name(name: &[u8]) -> Option<Symbol> {
    let (prefix, rest) = match name {
        [b'k', b'i', b'l', b'o', rest @ ..] => (3, rest),
        [b'm', b'i', b'l', b'l', b'i', rest @ ..] => (-3, rest),
        [b'c', b'e', b'n', b't', b'i', rest @ ..] => (-2, rest),
        [b'm', b'i', b'c', b'r', b'o', rest @ ..] => (-6, rest),
        [b'n', b'a', b'n', b'o', rest @ ..] => (-9, rest),
        [b'm', b'e', b'g', b'a', rest @ ..] => (6, rest),
        [b'g', b'i', b'g', b'a', rest @ ..] => (9, rest),
        _ => (0, name),
    };
    Some(Symbol { unit: short_word(rest)?, prefix })
}

/// A symbol or a name without the letter that ends it, as `psi` is of `psia`.
pub(crate) fn stem(word: &str, endings: [&str; 2]) -> Option<Symbol> {
    let stem = endings.iter().find_map(|ending| word.strip_suffix(ending))?;
    let stem = stem.strip_suffix('_').unwrap_or(stem);
    by_symbol(stem.as_bytes()).or_else(|| by_name(stem))
}

#[test]
fn spaces_are_those_of_unicode() {
    assert!(('\0'..=char::MAX).all(|c| is_space(c) == c.is_whitespace()));
}
