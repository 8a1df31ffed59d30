//! The unit that an unknown word was probably meant to be.

use crate::Buffer;
use crate::lookup::by_symbol;
use crate::table::{NAMES, PREFIXES, SYMBOLS, UNITS};

const LONGEST: usize = 40;

type Text = Buffer<LONGEST>;

/// A known spelling close to `word`.
#[inline]
pub fn suggest(word: &str) -> Option<Text> {
    if word.len() >= LONGEST {
        return None;
    }
    singular(word).or_else(|| other_case(word)).or_else(|| two_symbols(word)).or_else(|| misspelt(word))
}

/// `kgs`, `lbs`, `hrs`: a symbol takes no plural.
#[inline]
fn singular(word: &str) -> Option<Text> {
    let stem = word.strip_suffix('s').filter(|stem| stem.len() > 1)?;
    by_symbol(stem.as_bytes())?;
    Text::format(format_args!("{stem}"))
}

/// `KPA`, `mhz`: of the symbols that differ only in case, the one that differs least.
#[inline]
fn other_case(word: &str) -> Option<Text> {
    // `Nm`, `Vs`: two symbols that lack a dot, rather than the nanometre.
    if matches!(word.as_bytes(), [b'N' | b'V' | b'A' | b'W' | b'J', b'm' | b's']) {
        return None;
    }
    let prefixes = PREFIXES.iter().map(|&(power, symbol, _)| (power, symbol)).chain([(-6, "u"), (0, "")]);
    let pairs =
        prefixes.flat_map(|prefix| SYMBOLS.iter().map(move |&(_, unit, symbol)| (prefix, unit, symbol)));
    let (_, prefix, symbol) = pairs
        .filter_map(|((power, prefix), unit, symbol)| {
            let (head, tail) = word.split_at_checked(prefix.len())?;
            let same = head.eq_ignore_ascii_case(prefix) && tail.eq_ignore_ascii_case(symbol);
            let changes =
                prefix.bytes().chain(symbol.bytes()).zip(word.bytes()).filter(|(a, b)| a != b).count();
            // The far prefixes are rare enough that one more wrong letter is the better guess.
            let cost = (changes + 2 * usize::from(power.abs() > 12), power.abs());
            (same && UNITS[usize::from(unit)].prefixes.allow(power)).then_some((cost, prefix, symbol))
        })
        .min()?;
    Text::format(format_args!("{prefix}{symbol}"))
}

/// `Nm`, `kgm`, `Pas`: a product that lacks its dot.
#[inline]
fn two_symbols(word: &str) -> Option<Text> {
    let splits = (1..word.len()).rev().filter_map(|at| word.split_at_checked(at)).filter(|_| word.len() <= 4);
    let (left, right) = splits.into_iter().find(|(left, right)| {
        by_symbol(left.as_bytes()).is_some() && by_symbol(right.as_bytes()).is_some()
    })?;
    Text::format(format_args!("{left}*{right}"))
}

/// `metrs`, `kilgram`, `pssi`: the nearest name or symbol by edit distance.
#[inline]
fn misspelt(word: &str) -> Option<Text> {
    let allowed = if word.len() > 6 { 2 } else { usize::from(word.len() > 1) };
    let prefixes =
        PREFIXES.iter().map(|&(power, _, name)| (power, name)).filter(|prefix| prefix.0.abs() <= 12);
    let names = [(0, "")].into_iter().chain(prefixes).flat_map(|(power, prefix)| {
        let takes = move |unit: u16| UNITS[usize::from(unit)].prefixes.allow(power);
        NAMES.iter().filter(move |name| takes(name.1)).map(move |name| (prefix, name.0))
    });
    let (_, prefix, name) = names
        .chain(SYMBOLS.iter().map(|symbol| ("", symbol.2)))
        .filter(|(prefix, name)| (prefix.len() + name.len()).abs_diff(word.len()) <= allowed)
        .map(|(prefix, name)| (distance(word.as_bytes(), prefix.bytes().chain(name.bytes())), prefix, name))
        .filter(|candidate| candidate.0 <= allowed)
        .min_by_key(|&(distance, prefix, name)| {
            (distance, (prefix.len() + name.len()).abs_diff(word.len()))
        })?;
    Text::format(format_args!("{prefix}{name}"))
}

/// The Levenshtein distance, whatever the case.
#[inline]
fn distance(word: &[u8], candidate: impl Iterator<Item = u8>) -> usize {
    let mut row: [usize; LONGEST] = core::array::from_fn(|i| i);
    for letter in candidate {
        let mut diagonal = row[0];
        row[0] += 1;
        for (i, typed) in word.iter().enumerate() {
            let replaced = diagonal + usize::from(!typed.eq_ignore_ascii_case(&letter));
            diagonal = row[i + 1];
            row[i + 1] = replaced.min(diagonal + 1).min(row[i] + 1);
        }
    }
    row[word.len()]
}
