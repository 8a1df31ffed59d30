//! From a symbol in text to a unit and its prefix.

use super::generated::{LONG_BUCKETS, LONG_KEYS, LONG_UNITS, SHORT_BUCKETS, SHORT_KEYS, SHORT_UNITS};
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
#[cfg_attr(not(debug_assertions), inline(always))]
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

/// How many lists hold the symbols of up to four bytes, whose keys take half the room.
pub const SHORT_LISTS: usize = 128;

/// How many lists hold the longer ones.
pub const LONG_LISTS: usize = 16;

/// Which of so many lists, a power of two, holds a symbol.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn symbol_bucket(key: u64, lists: usize) -> usize {
    ((key as u32 ^ (key >> 32) as u32).wrapping_mul(0x9E37_79B9) >> (u32::BITS - lists.ilog2())) as usize
}

/// The unit whose symbol is the whole word.
#[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) const fn unit_of(word: &[u8]) -> Option<u16> {
    let Some(key) = symbol_key(word) else { return None };
    macro_rules! search {
        ($lists:ident, $buckets:ident, $keys:ident, $units:ident) => {{
            let bucket = symbol_bucket(key, $lists);
            let (mut at, end) = ($buckets[bucket] as usize, $buckets[bucket + 1] as usize);
            while at < end && $keys[at] as u64 != key {
                at += 1;
            }
            if at < end { $units[at] } else { return None }
        }};
    }
    Some(if word.len() <= 4 {
        search!(SHORT_LISTS, SHORT_BUCKETS, SHORT_KEYS, SHORT_UNITS)
    } else {
        search!(LONG_LISTS, LONG_BUCKETS, LONG_KEYS, LONG_UNITS)
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_whole_symbol(word: &[u8], prefix: i8) -> Option<Symbol> {
    match unit_of(word) {
        Some(unit) => Symbol::new(unit, prefix),
        None => None,
    }
}

/// The power of ten of the prefix that a word could start with, or else 0, and the rest of the word.
#[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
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
#[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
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

/// Offers each symbol that `word` would be in some case, those without a prefix first. The far prefixes, which few have
/// heard of, are left out.
pub(crate) fn in_any_case(word: &str, offer: &mut dyn FnMut(Symbol)) {
    let word = word.as_bytes();
    whole_in_any_case(word, 0, offer);
    let Some((&first, after)) = word.split_first() else { return };
    let is_letter = first.is_ascii_alphabetic();
    let prefixes = match split_prefix(word) {
        _ if is_letter => {
            [first | 0x20, first & !0x20].map(|letter| (LETTER_PREFIXES[usize::from(letter % 64)], after))
        }
        micro => [micro, (0, word)],
    };
    for (power, rest) in prefixes {
        if let -12..=-1 | 1..=12 = power {
            whole_in_any_case(rest, power, offer);
        }
    }
}

#[inline(never)]
fn whole_in_any_case(word: &[u8], prefix: i8, offer: &mut dyn FnMut(Symbol)) {
    let is_short = word.len() <= 4;
    for (at, &unit) in if is_short { &SHORT_UNITS[..] } else { &LONG_UNITS }.iter().enumerate() {
        let key =
            if is_short { SHORT_KEYS.get(at).copied().map(u64::from) } else { LONG_KEYS.get(at).copied() };
        let bytes = key.unwrap_or(0).to_le_bytes();
        let is_word = |(symbol, rest): (&[u8], &[u8])| {
            symbol.eq_ignore_ascii_case(word) && matches!(rest, [] | [0, ..])
        };
        if bytes.split_at_checked(word.len()).is_some_and(is_word) {
            Symbol::new(unit, prefix).into_iter().for_each(&mut *offer);
        }
    }
}
