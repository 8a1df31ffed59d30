//! Names in camel case, as in `metrePerSecondSquared`.

use crate::table::lookup::by_symbol;

/// Whether each capital in `word` starts a word of three letters or more that is no symbol.
///
/// Camel case gives a capital to each word, so the `Ml` of `gramPerMl` may well be millilitres, and `Ns` nanoseconds.
#[inline(never)]
pub(super) fn is_camel_case(word: &[u8]) -> bool {
    let mut end = word.len();
    while let Some(start) = word.get(..end).and_then(|head| head.iter().rposition(u8::is_ascii_uppercase)) {
        if word.get(start..end).is_none_or(|hump| hump.len() < 3 || by_symbol(hump).is_some()) {
            return false;
        }
        end = start;
    }
    true
}

/// Where the first `Per` is in a word in camel case, or the `Squared` that is its second word and its last.
///
/// `newtonMetreSquared` has none, because its power may belong to one word or to both.
pub(super) fn first_operator(word: &[u8]) -> Option<usize> {
    let mut words =
        (1..word.len()).filter(|&at| word.get(at).is_some_and(u8::is_ascii_uppercase)).enumerate();
    let (_, at) = words.find(|&(later, at)| match word.get(at..) {
        Some([b'P', b'e', b'r', b'A'..=b'Z', ..]) => true,
        rest => later == 0 && rest == Some(b"Squared"),
    })?;
    is_camel_case(word).then_some(at)
}
