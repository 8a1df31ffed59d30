//! From one word of text to a unit and its prefix.

use crate::Meaning;
use crate::table::{NAMES, PREFIXES, SLOTS, SYMBOLS, UNITS, UnitRow};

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
#[inline]
pub fn short_key(symbol: &[u8]) -> Option<u64> {
    let fits = (1..=8).contains(&symbol.len());
    fits.then(|| symbol.iter().rev().fold(0, |key, &byte| key << 8 | u64::from(byte)))
}

/// Where the search for a key starts, in a table of 1,024 slots.
#[inline]
pub fn home_slot(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 54) as usize
}

#[inline]
fn by_key(key: u64, prefix: i8) -> Option<Symbol> {
    let mut slot = home_slot(key);
    loop {
        // An empty slot holds `u16::MAX`, which ends the search.
        let &(found, unit, _) = SYMBOLS.get(usize::from(SLOTS[slot]))?;
        if found == key {
            return Symbol::new(unit, prefix);
        }
        slot = (slot + 1) % SLOTS.len();
    }
}

/// An exact symbol, or else a prefix and a symbol. Case matters.
#[inline]
pub(crate) fn by_symbol(word: &[u8]) -> Option<Symbol> {
    let after = |skip: usize, prefix| by_key(short_key(word.get(skip..)?)?, prefix);
    after(0, 0).or_else(|| match word {
        // U+00B5 MICRO SIGN and U+03BC GREEK SMALL LETTER MU.
        [0xC2, 0xB5, ..] | [0xCE, 0xBC, ..] => after(2, -6),
        [b'd', b'a', ..] => after(2, 1).or_else(|| after(1, -1)),
        [letter, ..] => Some(LETTER_PREFIXES[usize::from(*letter)])
            .filter(|&power| power != 0)
            .and_then(|power| after(1, power)),
        [] => None,
    })
}

/// A spelled-out name, singular or plural, with or without a spelled-out prefix. Case does not matter.
fn by_name(word: &[u8]) -> Option<Symbol> {
    let exact = |word: &[u8], prefix| {
        let lower = || word.iter().map(u8::to_ascii_lowercase);
        let index = NAMES.binary_search_by(|(name, _)| name.bytes().cmp(lower())).ok()?;
        Symbol::new(NAMES[index].1, prefix)
    };
    exact(word, 0).or_else(|| {
        let after = |start: &str| {
            word.split_at_checked(start.len()).filter(|split| split.0.eq_ignore_ascii_case(start.as_bytes()))
        };
        // The kilohm and the megohm drop a vowel.
        let elided = [(3, "kil"), (6, "meg")]
            .into_iter()
            .filter(|_| word.get(3..6).is_some_and(|unit| unit.eq_ignore_ascii_case(b"ohm")));
        let mut names =
            elided.chain(PREFIXES.iter().map(|&(power, _, name)| (power, name))).chain([(1, "deka")]);
        names.find_map(|(power, name)| exact(after(name)?.1, power))
    })
}

/// The unit that a word stands for.
#[inline]
pub fn lookup(word: &str) -> Option<Symbol> {
    by_symbol(word.as_bytes()).or_else(|| by_name(word.as_bytes()))
}
