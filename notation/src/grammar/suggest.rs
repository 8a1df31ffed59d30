//! The unit that an unknown word was probably meant to be.
//!
//! The searches are plain loops: iterator chains here would lengthen every user's cold build.

use crate::Buffer;
use crate::table::lookup::by_symbol;
use crate::table::{NAMES, PREFIXES, SYMBOLS, UNITS};

const LONGEST: usize = 40;

/// Abbreviations whose nearest spelling is another unit. A gauge pressure has none, since its zero is the weather's.
#[rustfmt::skip]
const CUSTOMARY: [(&str, Option<&str>); 13] = [
    ("kph", Some("km/h")), ("kmh", Some("km/h")), ("gpm", Some("gal/min")), ("cfm", Some("ft^3/min")),
    ("bps", Some("bit/s")), ("kbps", Some("kbit/s")), ("Mbps", Some("Mbit/s")), ("psia", Some("psi")),
    ("Bps", Some("byte/s")), ("kBps", Some("kB/s")), ("MBps", Some("MB/s")), ("psig", None), ("barg", None),
];

type Text = Buffer<LONGEST>;

/// The cheapest spelling so far, in two parts.
struct Best(Option<(usize, [&'static str; 2])>);

impl Best {
    fn offer(&mut self, cost: usize, parts: [&'static str; 2]) {
        if !matches!(self.0, Some((least, _)) if least <= cost) {
            self.0 = Some((cost, parts));
        }
    }

    fn text(self) -> Option<Text> {
        let (_, [prefix, unit]) = self.0?;
        Text::format(format_args!("{prefix}{unit}"))
    }
}

/// A known spelling close to `word`.
pub fn suggest(word: &str) -> Option<Text> {
    if word.len() >= LONGEST {
        return None;
    }
    // The case of the `B` is what tells bytes from bits.
    let is_word =
        |short: &str| short.eq_ignore_ascii_case(word) && short.ends_with("Bps") == word.ends_with("Bps");
    if let Some((_, meant)) = CUSTOMARY.iter().find(|(short, _)| is_word(short)) {
        return Text::format(format_args!("{}", (*meant)?));
    }
    singular(word).or_else(|| other_case(word)).or_else(|| two_symbols(word)).or_else(|| misspelt(word))
}

fn is_symbol(word: &str) -> bool {
    by_symbol(word.as_bytes()).is_some()
}

fn takes(unit: u16, power: i8) -> bool {
    UNITS[usize::from(unit)].prefixes.allow(power)
}

/// `kgs`, `lbs`, `hrs`: a symbol takes no plural.
fn singular(word: &str) -> Option<Text> {
    let stem = word.strip_suffix('s')?;
    if stem.len() > 1 && is_symbol(stem) { Text::format(format_args!("{stem}")) } else { None }
}

/// `KPA`, `mhz`: of the symbols that differ only in case, the one that differs least.
fn other_case(word: &str) -> Option<Text> {
    // `Nm`, `Vs`: two symbols that lack a dot, rather than the nanometre.
    if matches!(word.as_bytes(), [b'N' | b'V' | b'A' | b'W' | b'J', b'm' | b's']) {
        return None;
    }
    let mut best = Best(None);
    for &(power, prefix, _) in [(0, "", ""), (-6, "u", "")].iter().chain(&PREFIXES) {
        let Some((head, tail)) = word.split_at_checked(prefix.len()) else { continue };
        for &(_, unit, symbol) in &SYMBOLS {
            if head.eq_ignore_ascii_case(prefix) && tail.eq_ignore_ascii_case(symbol) && takes(unit, power) {
                // The far prefixes are rare enough that one more wrong letter is the better guess.
                let wrong = changes(head, prefix) + changes(tail, symbol) + 2 * usize::from(power.abs() > 12);
                best.offer(100 * wrong + usize::from(power.unsigned_abs()), [prefix, symbol]);
            }
        }
    }
    best.text()
}

/// In how many places two words of one length differ.
fn changes(typed: &str, known: &str) -> usize {
    let mut count = 0;
    for i in 0..typed.len() {
        count += usize::from(typed.as_bytes()[i] != known.as_bytes()[i]);
    }
    count
}

/// `Nm`, `kgm`, `Pas`: a product that lacks its dot.
fn two_symbols(word: &str) -> Option<Text> {
    for at in [2, 1] {
        match word.split_at_checked(at) {
            Some((left, right)) if right.len() <= 2 && left != "%" && is_symbol(left) && is_symbol(right) => {
                return Text::format(format_args!("{left}*{right}"));
            }
            _ => {}
        }
    }
    None
}

/// `metrs`, `kilgram`, `pssi`: the nearest name or symbol by edit distance.
fn misspelt(word: &str) -> Option<Text> {
    let allowed = if word.len() > 6 { 2 } else { usize::from(word.len() > 1) };
    let mut best = Best(None);
    let mut consider = |prefix: &'static str, unit: &'static str| {
        let longer = (prefix.len() + unit.len()).abs_diff(word.len());
        let edits = if longer <= allowed { distance(word.as_bytes(), [prefix, unit]) } else { longer };
        if edits <= allowed {
            best.offer(100 * edits + longer, [prefix, unit]);
        }
    };
    for &(name, unit) in &NAMES {
        consider("", name);
        for &(power, _, prefix) in &PREFIXES {
            if power.abs() <= 12 && takes(unit, power) {
                consider(prefix, name);
            }
        }
    }
    for &(_, _, symbol) in &SYMBOLS {
        consider("", symbol);
    }
    best.text()
}

/// The Levenshtein distance, whatever the case.
fn distance(word: &[u8], candidate: [&str; 2]) -> usize {
    let mut row: [usize; LONGEST] = core::array::from_fn(|i| i);
    for part in &candidate {
        for letter in part.as_bytes() {
            let mut diagonal = row[0];
            row[0] += 1;
            for i in 0..word.len() {
                let replaced = diagonal + usize::from(!word[i].eq_ignore_ascii_case(letter));
                diagonal = row[i + 1];
                row[i + 1] = replaced.min(diagonal + 1).min(row[i] + 1);
            }
        }
    }
    row[word.len()]
}
