//! From a name to a unit: `metres`, `Kilowatt hours`, `mSecs`, `degrees C`.

use super::generated::{NAME_BUCKETS, NAMES};
use super::lookup::{by_symbol, split_prefix};
use super::{PREFIXES, Symbol};
use crate::{Code, Kind};

/// No name with its prefix is longer.
const LONGEST: usize = 40;

/// A name of the table, in lower case, with `_` between its words.
#[derive(Clone, Copy)]
pub(crate) struct Name {
    pub(crate) text: &'static [u8],
    pub(crate) unit: u16,
    takes_plural: bool,
}

/// The names in a stretch of `NAMES`. Each is a length, a unit with the plural in its top bit, and the text.
fn entries(mut bytes: &'static [u8]) -> impl Iterator<Item = Name> {
    core::iter::from_fn(move || {
        let (&[length, low, high], rest) = bytes.split_first_chunk()?;
        let text;
        (text, bytes) = rest.split_at_checked(length.into())?;
        Some(Name { text, unit: u16::from_le_bytes([low, high & 0x7F]), takes_plural: high >> 7 == 1 })
    })
}

impl Name {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        entries(NAMES)
    }

    /// Whether `word` is this name. It may leave out a `_`, but not add one: `m in` is no minute.
    #[inline]
    fn is(&self, mut word: &[u8]) -> bool {
        for &letter in self.text {
            match word {
                [first, rest @ ..] if *first == letter => word = rest,
                _ if letter == b'_' => {}
                _ => return false,
            }
        }
        word.is_empty() || (self.takes_plural && word == b"s")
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

fn after<'a>(name: &'a [u8], start: &str) -> Option<&'a [u8]> {
    name.strip_prefix(start.as_bytes()).map(|rest| rest.strip_prefix(b"_").unwrap_or(rest))
}

/// Any word for a degree, and then a scale of temperature or its initial.
fn temperature(name: &[u8]) -> Option<u16> {
    let scale =
        ["degrees", "degree", "degs", "deg", "°", "º", "˚"].iter().find_map(|degree| after(name, degree))?;
    let unit = match scale {
        b"c" => const { Symbol::of("degC").unit },
        b"f" => const { Symbol::of("degF").unit },
        b"k" => const { Symbol::of("K").unit },
        b"r" => const { Symbol::of("degR").unit },
        _ => listed(scale)?,
    };
    Some(unit).filter(|&unit| Symbol { unit, prefix: 0 }.code() == Code::KELVIN)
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
    /// For each initial, a bit for each prefix that starts with it.
    static INITIALS: [u32; 32] = {
        let (mut bits, mut i) = ([0; 32], 0);
        while i < PREFIXES.len() + OTHERS.len() {
            bits[spelled(i).1.as_bytes()[0] as usize % 32] |= 1 << i;
            i += 1;
        }
        bits
    };
    const fn spelled(i: usize) -> (i8, &'static str) {
        if i < PREFIXES.len() { (PREFIXES[i].0, PREFIXES[i].2) } else { OTHERS[i - PREFIXES.len()] }
    }
    let mut candidates = INITIALS[usize::from(*name.first()?) % 32];
    while candidates != 0 {
        let (power, prefix) = spelled(candidates.trailing_zeros() as usize);
        let rest =
            after(name, prefix).filter(|rest| prefix.len() > 3 || power > 6 || rest.starts_with(b"ohm"));
        if let Some(symbol) = rest.and_then(|rest| whole(rest, power)) {
            return Some(symbol);
        }
        candidates &= candidates - 1;
    }
    None
}

/// A prefix's symbol and a name, as in `mGauss` and `uSec`. `MVOLT` and `Mvolt` could be milli or mega.
fn abbreviated(text: &[u8], name: &[u8]) -> Option<Symbol> {
    let (power, rest) = match text {
        [b'K', rest @ ..] => (3, rest),
        _ => split_prefix(text),
    };
    let rest_of_name = name.get(text.len() - rest.len()..).filter(|rest| rest.first() != Some(&b'_'))?;
    let symbol = whole(rest_of_name, power).filter(|_| matches!(power, -9 | -6 | -3 | -2 | 2 | 3 | 6 | 9))?;
    let is_clear = power != 6
        || matches!(rest, [b'A'..=b'Z', b'a'..=b'z', ..])
        || symbol.row().kind == Kind::Information;
    is_clear.then_some(symbol)
}

/// The unit that a name stands for, in any case. Its words may be apart by `_`, spaces, a dot or a hyphen.
pub(crate) fn by_name(text: &str) -> Option<Symbol> {
    if text.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return by_plain_name(text, text.as_bytes());
    }
    let (mut buffer, mut len) = ([0; LONGEST], 0);
    for (at, byte) in text.bytes().enumerate() {
        let apart = match byte {
            b'a'..=b'z' | b'A'..=b'Z' => false,
            b' ' | b'\t' | b'.' | b'-' => true,
            // The bytes of a wide space.
            0x80.. => (at.saturating_sub(2)..=at)
                .rev()
                .find_map(|at| text.get(at..))
                .is_some_and(|rest| rest.starts_with(char::is_whitespace)),
            _ => false,
        };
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

/// A symbol or a name without the letter that ends it, as `psi` is of `psia`.
pub(crate) fn stem(word: &str, endings: [&str; 2]) -> Option<Symbol> {
    let stem = endings.iter().find_map(|ending| word.strip_suffix(ending))?;
    let stem = stem.strip_suffix('_').unwrap_or(stem);
    by_symbol(stem.as_bytes()).or_else(|| by_name(stem))
}
