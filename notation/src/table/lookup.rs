//! From one word of text to a unit and its prefix.

use crate::Meaning;
use crate::table::{NAME_SLOTS, NAMES, PREFIXES, SYMBOL_SLOTS, SYMBOLS, UNITS, UnitRow};

/// A unit of the table with a prefix.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    /// The unit.
    pub row: &'static UnitRow,
    /// The prefix's power of ten.
    pub prefix: i8,
}

impl Symbol {
    /// What the two mean together.
    #[inline]
    pub fn meaning(self) -> Meaning {
        Meaning { factor: self.row.meaning.factor.shifted(self.prefix.into()), ..self.row.meaning }
    }

    #[inline]
    fn new(unit: u16, prefix: i8) -> Option<Self> {
        let row = UNITS.get(usize::from(unit))?;
        row.prefixes.allow(prefix).then_some(Self { row, prefix })
    }
}

/// The power of ten of each prefix that is one ASCII letter, and 0 for other bytes.
static LETTER_PREFIXES: [i8; 256] = {
    let mut powers = [0; 256];
    let mut i = 0;
    while i < PREFIXES.len() {
        if let (power, &[letter]) = (PREFIXES[i].0, PREFIXES[i].1.as_bytes()) {
            powers[letter as usize] = power;
        }
        i += 1;
    }
    powers[b'u' as usize] = -6;
    powers
};

/// A symbol of one to eight bytes, packed into an integer.
#[inline(always)]
pub fn short_key(symbol: &[u8]) -> Option<u64> {
    let len = symbol.len();
    // The reads overlap, which spares a loop.
    match (symbol.first_chunk(), symbol.last_chunk()) {
        (Some(&first), Some(&last)) => {
            let [first, last] = [first, last].map(|half| u64::from(u32::from_le_bytes(half)));
            (len <= 8).then(|| first | last << (8 * (len - 4)))
        }
        _ => {
            let at = |i: usize| symbol.get(i).map(|&byte| u64::from(byte) << (8 * i));
            Some(at(0)? | at(len / 2)? | at(len - 1)?)
        }
    }
}

/// A key of a name that is the same in any case.
#[inline]
pub fn name_key(name: &[u8]) -> Option<u64> {
    let end = name.last_chunk::<8>().map_or(name, |end| end);
    Some((short_key(end)? | 0x2020_2020_2020_2020).wrapping_add(name.len() as u64))
}

/// Where the search for a key starts, in a table of 1,024 slots.
#[inline]
pub fn home_slot(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 54) as usize
}

/// The indices in a hash table, from a key's own slot on. An empty slot holds `u16::MAX`, which indexes nothing.
#[inline]
fn probe(slots: &'static [u16; 1024], key: u64) -> impl Iterator<Item = usize> {
    (home_slot(key)..usize::MAX).map(|slot| usize::from(slots[slot % slots.len()]))
}

#[inline(always)]
fn by_whole_symbol(word: &[u8], prefix: i8) -> Option<Symbol> {
    let key = short_key(word)?;
    let (_, unit, symbol) =
        probe(&SYMBOL_SLOTS, key).map_while(|index| SYMBOLS.get(index)).find(|entry| entry.0 == key)?;
    // A key does not show trailing NULs.
    Symbol::new(*unit, prefix).filter(|_| symbol.len() == word.len())
}

/// An exact symbol, or else a prefix and a symbol. Case matters.
#[inline(always)]
pub(crate) fn by_symbol(word: &[u8]) -> Option<Symbol> {
    if let Some(symbol) = by_whole_symbol(word, 0) {
        return Some(symbol);
    }
    let (power, rest) = match word {
        // U+00B5 MICRO SIGN and U+03BC GREEK SMALL LETTER MU.
        [0xC2, 0xB5, rest @ ..] | [0xCE, 0xBC, rest @ ..] => (-6, rest),
        // No unit that starts with `a` takes a prefix, so this is never deci.
        [b'd', b'a', rest @ ..] => (1, rest),
        [letter, rest @ ..] => (LETTER_PREFIXES[usize::from(*letter)], rest),
        [] => return None,
    };
    if power == 0 { None } else { by_whole_symbol(rest, power) }
}

/// For each letter, a bit for each prefix whose name starts with it.
static INITIALS: [u32; 32] = {
    let (mut bits, mut i) = ([0; 32], 0);
    while i < PREFIXES.len() {
        bits[PREFIXES[i].2.as_bytes()[0] as usize % 32] |= 1 << i;
        i += 1;
    }
    bits
};

#[inline]
fn by_whole_name(word: &[u8], prefix: i8) -> Option<Symbol> {
    let entries = probe(&NAME_SLOTS, name_key(word)?).map_while(|index| NAMES.get(index));
    let (_, unit) = entries.into_iter().find(|(name, _)| name.as_bytes().eq_ignore_ascii_case(word))?;
    Symbol::new(*unit, prefix)
}

/// A spelled-out name, singular or plural, with or without a spelled-out prefix. Case does not matter.
fn by_name(word: &[u8]) -> Option<Symbol> {
    let after = |start: &str| {
        word.split_at_checked(start.len())
            .filter(|split| split.0.eq_ignore_ascii_case(start.as_bytes()))
            .map(|split| split.1)
    };
    let prefixed = || {
        let mut candidates = INITIALS[usize::from(*word.first()?) % 32];
        while let Some(&(power, _, name)) = PREFIXES.get(candidates.trailing_zeros() as usize) {
            if let Some(rest) = after(name) {
                return by_whole_name(rest, power);
            }
            candidates &= candidates - 1;
        }
        by_whole_name(after("deka")?, 1)
    };
    // The kilohm and the megohm drop a vowel.
    let elided = || {
        let (power, _) =
            [(3, "kilohm"), (6, "megohm")].into_iter().find(|(_, name)| after(name).is_some())?;
        by_whole_name(&word[3..], power)
    };
    by_whole_name(word, 0).or_else(prefixed).or_else(elided)
}

/// The unit that a word stands for.
#[inline]
pub fn lookup(word: &str) -> Option<Symbol> {
    by_word(word.as_bytes())
}

#[inline(always)]
pub(crate) fn by_word(word: &[u8]) -> Option<Symbol> {
    match by_symbol(word) {
        None => by_name(word),
        symbol => symbol,
    }
}
