//! What a word, or a phrase of two, stands for.

use super::cursor::Cursor;
use crate::table::MOLAR;
use crate::table::lookup::lookup;
use crate::table::names::{by_name, stem};
use crate::{Code, Source, Spelled, Symbol};

pub(super) const PRESSURE: Code = Symbol::of("Pa").code();
pub(super) const LENGTH: Code = Symbol::of("m").code();

/// A caller's own units.
pub trait Own {
    /// The place of the unit that has this symbol. `words` are its parts, if it has a `_` that was typed as a space.
    fn find(&self, words: &[&str]) -> Option<u16>;
    /// The unit at a place that `find` gave.
    fn unit(&self, index: u16) -> Spelled;
}

/// How far a space between two units is trusted to multiply them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Spaces {
    /// Not where it more often comes before a qualifier, as in `kW min`.
    #[default]
    Doubted,
    /// Unless the second word is nearly always a qualifier, as in `V ac`. The macros read so, since the compiler checks
    /// the dimension that results.
    Trusted,
    /// Always. This is for text whose product must then have a known dimension.
    Certain,
}

/// How words are read.
#[derive(Clone, Copy, Default)]
pub struct Words<'a> {
    /// Units that take precedence over those of the table.
    pub own: Option<&'a dyn Own>,
    /// How far a space between two units is trusted to multiply them.
    pub spaces: Spaces,
    /// What the words that start at these places are taken for.
    pub chosen: &'a [(u16, Symbol)],
}

impl core::fmt::Debug for Words<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Words").field("spaces", &self.spaces).finish_non_exhaustive()
    }
}

impl Words<'_> {
    /// What `word` stands for. It has just been read, and the cursor moves on if the next word belongs to it.
    #[inline]
    pub(super) fn resolve(&self, word: &str, text: &mut Cursor<'_>, is_first: bool) -> Option<Source> {
        let start = text.at - word.len();
        if let Some(&(_, symbol)) = self.chosen.iter().find(|chosen| usize::from(chosen.0) == start) {
            return Some(Source::Table(symbol));
        }
        if matches!(text.rest(), [b' ' | b'\t' | b'.' | b'-' | 0xE1.., ..] | [0xC2, 0xA0, ..]) {
            if let Some(source) = self.phrase(word, text) {
                return Some(source);
            }
        }
        if let Some(index) = self.own.and_then(|own| own.find(&[word])) {
            return Some(Source::Own(index));
        }
        match lookup(word) {
            Some(symbol) if symbol.unit == MOLAR || word == "B" => in_context(symbol, word, text, is_first),
            // An absolute pressure is a plain one.
            None => stem(word, ["a", "A"]).filter(|symbol| symbol.code() == PRESSURE),
            symbol => symbol,
        }
        .map(Source::Table)
    }

    /// Two words that name one unit, such as `fl. oz` or `degrees Celsius`, are never a product.
    #[inline(never)]
    fn phrase(&self, first: &str, text: &mut Cursor<'_>) -> Option<Source> {
        let mut ahead = *text;
        let marked = ahead.skip('.') || ahead.skip('-');
        let (second, after) = ahead.next_word();
        if second.is_empty() {
            return None;
        }
        let own = self.own.filter(|_| !marked).and_then(|own| own.find(&[first, second]));
        let source = own
            .map(Source::Own)
            .or_else(|| by_name(after.since(text.at - first.len())).map(Source::Table))?;
        *text = after;
        Some(source)
    }
}

/// The two symbols that depend on what is around them.
#[cold]
fn in_context(symbol: Symbol, word: &str, text: &Cursor<'_>, is_first: bool) -> Option<Symbol> {
    let (next, after) = text.next_word();
    let is_divided = matches!(next, "per" | "s") || (next.is_empty() && after.rest().starts_with(b"/"));
    match word {
        // Bels for each second are written in dB.
        "B" if is_divided => Some(const { Symbol::of("byte") }),
        // These are as often a newton metre, a nanometre or a metre in the wrong case.
        "nM" => None,
        "M" => Some(symbol).filter(|_| is_first && matches!(text.peek(), None | Some('^' | '⁻' | '-'))),
        _ => Some(symbol),
    }
}

/// Twice the exponent that a word such as `square` gives to the unit after it.
pub(super) fn power_word(word: &str) -> Option<i32> {
    let powers = [("sq", 4), ("square", 4), ("cu", 6), ("cubic", 6)];
    powers.into_iter().find(|(name, _)| word.eq_ignore_ascii_case(name)).map(|(_, halves)| halves)
}

/// The length and twice its exponent in a word such as `sqft` or `cubic_metres`.
pub(super) fn joined_power(word: &str) -> Option<(Symbol, i32)> {
    [6, 5, 2].into_iter().find_map(|at| {
        let (power, length) = word.split_at_checked(at)?;
        let halves = power_word(power)?;
        Some((
            lookup(length.strip_prefix('_').unwrap_or(length)).filter(|symbol| symbol.code() == LENGTH)?,
            halves,
        ))
    })
}
