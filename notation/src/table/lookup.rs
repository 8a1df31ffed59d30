//! From one word of text to a unit and its prefix.

use super::generated::{SYMBOL_BUCKETS, SYMBOL_KEYS, SYMBOL_UNITS};
use super::names::by_name;
use super::{PREFIXES, Symbol};

/// The power of ten of each prefix that is one ASCII letter, by that letter's place after `@`, and otherwise 0.
static LETTER_PREFIXES: [i8; 64] = {
    let mut powers = [0; 64];
    let mut i = 0;
    while i < PREFIXES.len() {
        if let (power, &[letter]) = (PREFIXES[i].0, PREFIXES[i].1.as_bytes()) {
            powers[letter as usize - 64] = power;
        }
        i += 1;
    }
    powers[b'u' as usize - 64] = -6;
    powers
};

/// A word of one to eight bytes, packed into an integer.
#[inline(always)]
pub const fn symbol_key(word: &[u8]) -> Option<u64> {
    let len = word.len();
    // The reads overlap, which spares a loop.
    match (word.first_chunk(), word.last_chunk(), len) {
        (Some(&first), Some(&last), ..=8) => {
            Some(u32::from_le_bytes(first) as u64 | (u32::from_le_bytes(last) as u64) << (8 * (len - 4)))
        }
        (_, _, 1..=3) => Some(
            (word[0] as u32
                | (word[len / 2] as u32) << (8 * (len / 2))
                | (word[len - 1] as u32) << (8 * (len - 1))) as u64,
        ),
        _ => None,
    }
}

/// Which of 256 lists holds a symbol.
#[inline]
pub const fn symbol_bucket(key: u64) -> usize {
    ((key as u32 ^ (key >> 32) as u32).wrapping_mul(0x9E37_79B9) >> 24) as usize
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
const fn by_whole_symbol(word: &[u8], prefix: i8) -> Option<Symbol> {
    let Some(key) = symbol_key(word) else { return None };
    let (mut at, end) =
        (SYMBOL_BUCKETS[symbol_bucket(key)] as usize, SYMBOL_BUCKETS[symbol_bucket(key) + 1] as usize);
    while at < end {
        if SYMBOL_KEYS[at] == key {
            return Symbol::new(SYMBOL_UNITS[at], prefix);
        }
        at += 1;
    }
    None
}

/// The power of ten of the prefix that a word could start with, or else 0, and the rest of the word.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) const fn split_prefix(word: &[u8]) -> (i8, &[u8]) {
    match word {
        // U+00B5 MICRO SIGN and U+03BC GREEK SMALL LETTER MU.
        [0xC2, 0xB5, rest @ ..] | [0xCE, 0xBC, rest @ ..] => (-6, rest),
        // No unit that starts with `a` takes a prefix, so this is never deci.
        [b'd', b'a', rest @ ..] => (1, rest),
        [letter @ 64..=127, rest @ ..] => (LETTER_PREFIXES[*letter as usize - 64], rest),
        _ => (0, word),
    }
}

/// An exact symbol, or else a prefix and a symbol. Case matters.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) const fn by_symbol(word: &[u8]) -> Option<Symbol> {
    match (by_whole_symbol(word, 0), split_prefix(word)) {
        (None, (power, rest)) if power != 0 => by_whole_symbol(rest, power),
        (whole, _) => whole,
    }
}

impl Symbol {
    /// The symbol that `text` is, for a constant.
    pub const fn of(text: &str) -> Self {
        by_symbol(text.as_bytes()).expect("the table has no such symbol")
    }
}

/// The unit that a word stands for, as a symbol or a name.
pub fn lookup(word: &str) -> Option<Symbol> {
    by_symbol(word.as_bytes()).or_else(|| by_name(word))
}

/// Offers each symbol that `word` would be in some case. The far prefixes, which few have heard of, are left out.
pub(crate) fn in_any_case(word: &str, offer: &mut dyn FnMut(Symbol)) {
    let mut with = |prefix: i8, rest: &[u8]| {
        for (key, unit) in SYMBOL_KEYS.iter().zip(&SYMBOL_UNITS) {
            let bytes = key.to_le_bytes();
            let ends_there = bytes.get(rest.len()).is_none_or(|&byte| byte == 0);
            if ends_there && bytes.get(..rest.len()).is_some_and(|symbol| symbol.eq_ignore_ascii_case(rest)) {
                Symbol::new(*unit, prefix).into_iter().for_each(&mut *offer);
            }
        }
    };
    with(0, word.as_bytes());
    match word.as_bytes() {
        [letter @ (b'A'..=b'Z' | b'a'..=b'z'), rest @ ..] => {
            for letter in [letter | 0x20, letter & !0x20] {
                if let power @ (-15..=-1 | 1..=12) = LETTER_PREFIXES[usize::from(letter % 64)] {
                    with(power, rest);
                }
            }
        }
        word => {
            if let (-6, rest) = split_prefix(word) {
                with(-6, rest);
            }
        }
    }
}
