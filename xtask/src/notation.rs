//! The run-time tables of `dimwire-notation`.

use std::fmt::{Debug, Write};

use dimwire_notation::{
    Factor, LONG_LISTS, SHORT_LISTS, TAKES_PLURAL, WORD_LISTS, name_bucket, symbol_bucket, symbol_key,
};

use crate::Result;
use crate::tables::{Dimension, Units};

/// The entries are plain structs and enums, so their `Debug` form is the Rust expression that builds them.
pub fn array<T: Debug>(
    out: &mut String,
    about: &str,
    name: &str,
    of: &str,
    entries: &[T],
    in_line: usize,
) -> Result<()> {
    writeln!(out, "\n/// {about}\npub(super) static {name}: [{of}; {}] = [", entries.len())?;
    for line in entries.chunks(in_line) {
        writeln!(
            out,
            "    {},",
            line.iter().map(|entry| format!("{entry:?}")).collect::<Vec<_>>().join(", ")
        )?;
    }
    Ok(writeln!(out, "];")?)
}

/// Code that is written as it is.
#[derive(PartialEq)]
pub struct Verbatim(pub String);

impl Debug for Verbatim {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

/// The place of `entry` in a list of distinct ones.
pub fn intern<T: PartialEq>(list: &mut Vec<T>, entry: T) -> Result<u8> {
    if !list.contains(&entry) {
        list.push(entry);
        return Ok((list.len() - 1).try_into()?);
    }
    Ok(list.iter().take_while(|other| **other != entry).count().try_into()?)
}

/// Where each of `count` lists starts and the last ends, given the list and the length of each entry in order.
fn starts(count: usize, entries: &[(usize, usize)]) -> Result<Vec<u16>> {
    let before = |bucket| entries.iter().filter(|entry| entry.0 < bucket).map(|entry| entry.1).sum::<usize>();
    (0..=count).map(|bucket| Ok(before(bucket).try_into()?)).collect()
}

pub fn tables(units: &Units, dimensions: &[Dimension]) -> Result<String> {
    let mut out = String::from(
        "use super::{Prefixes::*, Row, Traits};\nuse crate::{Code, Kind, Kind::*, Term, Zero};\n",
    );
    rows(&mut out, units)?;
    spellings(&mut out, units)?;
    named_dimensions(&mut out, dimensions)?;
    Ok(out)
}

fn rows(out: &mut String, units: &Units) -> Result<()> {
    let (mut codes, mut fractions, mut traits, mut rows) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let size = |&(numerator, denominator, pis): &(u128, u128, i32)| {
        Factor { pis, ..Factor::rational(numerator, denominator, 0, 0) }.size()
    };
    // The fractions whose mantissas have a low half come first, so that the others need no room for one.
    for Factor { numerator, denominator, pis, .. } in units.rows.iter().map(|unit| unit.factor) {
        if size(&(numerator, denominator, pis)).low != 0 {
            intern(&mut fractions, (numerator, denominator, pis))?;
        }
    }
    let with_low = fractions.len();
    for unit in &units.rows {
        let (meaning, Factor { numerator, denominator, twos, fives, pis, .. }) = (unit.meaning, unit.factor);
        let (code, fraction) =
            (intern(&mut codes, meaning.code)?, intern(&mut fractions, (numerator, denominator, pis))?);
        let own = format!(
            "Traits {{ kind: {:?}, zero: {:?}, prefixes: {:?}, rare: {} }}",
            meaning.kind, meaning.zero, unit.prefixes, unit.rare
        );
        let (own, twos, symbol) = (intern(&mut traits, Verbatim(own))?, twos - fives, &unit.symbols[0]);
        rows.push(Verbatim(format!(
            "Row {{ code: {code}, fraction: {fraction}, twos: {twos}, tens: {fives}, traits: {own} }} /* {symbol} */"
        )));
    }
    let sizes: Vec<_> = fractions.iter().map(size).collect();
    let hex = |half: u64| Verbatim(format!("{half:#018X}"));
    let highs: Vec<_> = sizes.iter().map(|size| hex(size.high)).collect();
    let lows: Vec<_> = sizes[..with_low].iter().map(|size| hex(size.low)).collect();
    array(out, "Every unit.", "ROWS", "Row", &rows, 1)?;
    array(out, "The units' distinct traits.", "TRAITS", "Traits", &traits, 1)?;
    array(out, "The units' distinct codes.", "CODES", "Code", &codes, 1)?;
    array(
        out,
        "Their distinct fractions, each with a power of π.",
        "FRACTIONS",
        "(u128, u64, i8)",
        &fractions,
        1,
    )?;
    array(out, "The leading 64 bits of each fraction.", "HIGHS", "u64", &highs, 4)?;
    array(out, "The next 64, up to the last fraction in which they are not zero.", "LOWS", "u64", &lows, 4)?;
    array(
        out,
        "The power of two of each mantissa.",
        "POWERS",
        "i16",
        &sizes.iter().map(|size| size.exponent).collect::<Vec<_>>(),
        16,
    )
}

fn spellings(out: &mut String, units: &Units) -> Result<()> {
    let (mut printed, mut ends) = (String::new(), vec![0]);
    for unit in &units.rows {
        let ascii = unit.symbols.iter().find(|symbol| symbol.is_ascii()).ok_or("no ASCII symbol")?;
        for symbol in [unit.symbols[0].as_str(), if unit.symbols[0].is_ascii() { "" } else { ascii }] {
            printed += symbol;
            ends.push(printed.len());
        }
    }
    writeln!(
        out,
        "\n/// Each unit's symbol, and then its symbol in ASCII if that is another.\npub(super) static PRINTED: &str = {printed:?};"
    )?;
    array(out, "Where each of those starts.", "PRINTED_AT", "u16", &ends, 16)?;

    let symbols = || units.symbols.iter().map(|(symbol, &unit)| (symbol, unit));
    keys(out, "SHORT", "u32", SHORT_LISTS, symbols().filter(|symbol| symbol.0.len() <= 4))?;
    keys(out, "LONG", "u64", LONG_LISTS, symbols().filter(|symbol| symbol.0.len() > 4))?;
    let words = units.names.iter().filter(|(name, _)| name.bytes().all(|byte| byte.is_ascii_lowercase()));
    let plural = |name| if takes_plural(name) { TAKES_PLURAL.into() } else { 0 };
    keys(out, "WORD", "u64", WORD_LISTS, words.map(|(name, unit)| (name, unit | plural(name))))?;

    let mut names: Vec<_> =
        units.names.iter().map(|(name, unit)| (name_bucket(name.as_bytes()), *unit, name)).collect();
    names.sort();
    writeln!(out, "\n/// The names, list by list.\npub(super) static NAMES: &[u8] = b\"\\")?;
    for (_, unit, name) in &names {
        let plural = u8::from(takes_plural(name));
        let ([low, high @ 0..2], length @ 0..64) = (u16::try_from(*unit)?.to_le_bytes(), name.len() as u8)
        else {
            return Err(format!("there is no room for `{name}`").into());
        };
        let first = length << 2 | plural << 1 | high;
        writeln!(out, "    \\x{first:02x}\\x{low:02x}{}\\", name.as_bytes().escape_ascii())?;
    }
    writeln!(out, "\";")?;
    let lengths: Vec<_> = names.iter().map(|name| (name.0, name.2.len() + 2)).collect();
    array(out, "Where each list of names starts.", "NAME_BUCKETS", "u16", &starts(128, &lengths)?, 16)
}

fn takes_plural(name: &str) -> bool {
    !name.ends_with(['s', 'x', 'z']) && name.rsplit('_').next().is_some_and(|tail| tail.len() >= 3)
}

/// The table of those words that have a key, which is of the type `key`, in so many lists.
fn keys<'a>(
    out: &mut String,
    name: &str,
    key: &str,
    lists: usize,
    words: impl Iterator<Item = (&'a String, usize)>,
) -> Result<()> {
    let keyed = |(word, unit): (&String, usize)| {
        symbol_key(word.as_bytes()).map(|key| (symbol_bucket(key, lists), unit, key))
    };
    let mut symbols: Vec<_> = words.filter_map(keyed).collect();
    // SI units come first in the table, and so in their lists.
    symbols.sort();
    let keys: Vec<_> = symbols.iter().map(|symbol| Verbatim(format!("{:#x}", symbol.2))).collect();
    array(out, "The key of each word, list by list.", &format!("{name}_KEYS"), key, &keys, 8)?;
    let places: Vec<_> = symbols.iter().map(|symbol| symbol.1).collect();
    array(out, "The unit of each word.", &format!("{name}_UNITS"), "u16", &places, 16)?;
    let lengths: Vec<_> = symbols.iter().map(|symbol| (symbol.0, 1)).collect();
    array(
        out,
        "Where each list of words starts.",
        &format!("{name}_BUCKETS"),
        "u16",
        &starts(lists, &lengths)?,
        16,
    )
}

fn named_dimensions(out: &mut String, dimensions: &[Dimension]) -> Result<()> {
    let mut sorted: Vec<_> = dimensions.iter().collect();
    sorted.sort_by_key(|row| row.code().key());
    let (mut terms, mut rows) = (Vec::new(), Vec::new());
    for row in &sorted {
        rows.push((row.code(), row.meaning.kind, terms.len(), row.terms.len()));
        terms.extend(&row.terms);
    }
    let names: Vec<_> = sorted.iter().map(|row| (&row.type_name, row.words(), &row.symbol)).collect();
    array(
        out,
        "The named dimensions in the order of their keys, each with the place and count of its terms.",
        "DIMENSIONS",
        "(Code, Kind, u16, u8)",
        &rows,
        1,
    )?;
    array::<&dimwire_notation::Term>(
        out,
        "The terms of their coherent units.",
        "DIMENSION_TERMS",
        "Term",
        &terms,
        2,
    )?;
    array(
        out,
        "The name of each one's type, its name in words, and its symbol.",
        "DIMENSION_NAMES",
        "(&str, &str, &str)",
        &names,
        1,
    )
}
