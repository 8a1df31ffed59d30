//! What a word, or a phrase of several, stands for.

use super::camel::first_operator;
use super::case::has_lower_case;
use super::cursor::{Cursor, is_any};
use super::found::Found;
use crate::table::MOLAR;
use crate::table::lookup::by_symbol;
use crate::table::names::{by_name, lookup, stem};
use crate::table::senses::{Effect, Role, Sense, always, endings, is_gap};
use crate::{Known, Spelled, Symbol, Term};

pub(super) const PASCAL: Symbol = Symbol::of("Pa");
pub(super) const METRE: Symbol = Symbol::of("m");

/// The most words in a name, as in `kilo-volt-ampere-hours-reactive`.
const MAX_PIECES: usize = 5;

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
    /// With this, a word takes the customary sense that it has in that dimension, and may be in the wrong case.
    pub known: Option<&'a Known>,
}

impl core::fmt::Debug for Words<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Words")
            .field("spaces", &self.spaces)
            .field("known", &self.known)
            .finish_non_exhaustive()
    }
}

/// Where a word stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) start: usize,
    pub(super) is_first: bool,
    pub(super) in_divisor: bool,
}

impl Found {
    /// What a sense says. The cursor goes back to any second unit in the word.
    #[inline(never)]
    fn of(Sense { role, terms }: Sense, text: &mut Cursor<'_>, start: usize) -> Self {
        let [symbol, second] = [terms[0].symbol(), terms[1].symbol()];
        match role {
            Role::Either => return Self::Either([symbol, second]),
            Role::Starts => text.at = start + 1,
            _ if terms[0].halves != 2 || terms[1].halves != 0 => return Self::Terms(terms),
            // The `k` of `1k ohm` is only a prefix.
            _ => {
                let (next, after) = text.next_word();
                if symbol.prefix != 0 && lookup(next) == Some(Symbol { prefix: 0, ..symbol }) {
                    *text = after;
                }
            }
        }
        Self::Symbol(symbol)
    }
}

impl Words<'_> {
    /// How the macros read.
    pub const TRUSTING: Self = Self { own: None, spaces: Spaces::Trusted, known: None };

    /// Whether a word such as `ac` or `g` after a unit is a mark. It is not where each word must be the unit it spells.
    #[inline]
    pub(super) fn reads_marks(&self) -> bool {
        self.spaces != Spaces::Certain || self.known.is_some()
    }

    /// What `piece` stands for. It has just been read. The cursor moves on over any more that belong to it, or back to a
    /// second unit in it.
    #[inline]
    pub(super) fn resolve(&self, piece: &str, text: &mut Cursor<'_>, place: Place) -> Found {
        let has_gap =
            matches!(text.rest(), [b' ' | b'\t' | b'.' | b'-' | b'_' | 0xE1.., ..] | [0xC2, 0xA0, ..]);
        if !has_gap && self.own.is_none() && self.known.is_none() && piece != "B" {
            match by_symbol(piece.as_bytes()) {
                Some(symbol) if symbol.unit != MOLAR => return Found::Symbol(symbol),
                _ => {}
            }
        }
        self.longest(text, place)
    }

    /// Takes the most words that name one unit. So `fl. oz` and `degrees Celsius` are never a product.
    #[inline(never)]
    fn longest(&self, text: &mut Cursor<'_>, place: Place) -> Found {
        let mut word_end = Cursor { at: place.start, ..*text };
        let word = word_end.word();
        let (second, after_second) = word_end.next_word();
        if let Some(index) = self.own.filter(|_| !second.is_empty()).and_then(|own| own.find(&[word, second]))
        {
            *text = after_second;
            return Found::Own(index);
        }
        let own = self.own.and_then(|own| own.find(&[word]));

        let (mut ends, mut count, mut ahead) = ([0; MAX_PIECES], 0, *text);
        while count < MAX_PIECES && ahead.at != place.start {
            (ends[count], count) = (ahead.at as u16, count + 1);
            match ahead.next_piece() {
                ("", _) => break,
                (_, after) => ahead = after,
            }
        }
        for &end in ends.iter().take(count).rev() {
            text.at = end.into();
            if own.is_some() && text.at <= word_end.at {
                break;
            }
            let found = match self.phrase(text, place) {
                Found::Nothing if own.is_none() => self.before_operator(text, place),
                found => found,
            };
            match found {
                Found::Nothing => {}
                Found::Symbol(symbol) => return Found::Symbol(in_country(symbol, text)),
                found => return found,
            }
        }
        own.map_or(Found::Nothing, |index| {
            *text = word_end;
            Found::Own(index)
        })
    }

    /// What stands before the `Per` or `Squared` of a phrase in camel case. The cursor goes back to that word.
    fn before_operator(&self, text: &mut Cursor<'_>, place: Place) -> Found {
        // `mV/inchPerSecond` is not mV/in/s. So in a divisor, the phrase must be the rest of a word that has a `Per`.
        if place.in_divisor && text.byte(place.start.wrapping_sub(1)) != Some(b'r') {
            return Found::Nothing;
        }
        first_operator(text.since(place.start).as_bytes()).map_or(Found::Nothing, |operator| {
            text.at = place.start + operator;
            self.phrase(text, place)
        })
    }

    /// What all of the text from the place to the cursor stands for.
    #[inline(never)]
    pub(super) fn phrase(&self, text: &mut Cursor<'_>, place: Place) -> Found {
        let phrase = text.since(place.start);
        if let Some(sense) = self.known.and_then(|known| known.sense(phrase, place.in_divisor)) {
            return Found::of(sense, text, place.start);
        }
        if let Some(symbol) = by_symbol(phrase.as_bytes()) {
            return in_context(symbol, phrase, text, place.is_first).map_or(Found::Nothing, Found::Symbol);
        }
        // The macros have always read `Calorie` and `degree day` as the words that they are.
        let is_read = |sense: &Sense| sense.role != Role::Either || self.spaces != Spaces::Trusted;
        if let Some(sense) = always(phrase).filter(is_read) {
            return Found::of(sense, text, place.start);
        }
        if let Some(symbol) = by_name(phrase) {
            return Found::Symbol(symbol);
        }
        if let Some(power) = joined_power(phrase) {
            return Found::Terms([power, Term { halves: 0, ..power }]);
        }
        if let Some(symbol) = self.without_ending(phrase, text, place.start) {
            return Found::Symbol(symbol);
        }
        // An absolute pressure is a plain one.
        match stem(phrase, ["a", "A"]).filter(|symbol| symbol.measures(PASCAL)) {
            Some(symbol) => Found::Symbol(symbol),
            None => self.known.map_or(Found::Nothing, |known| (known.recased)(phrase)),
        }
    }

    /// The unit that a phrase starts with, if the rest is an ending that it may have.
    #[inline(never)]
    fn without_ending(&self, phrase: &str, text: &mut Cursor<'_>, start: usize) -> Option<Symbol> {
        endings(phrase).find_map(|(head, ending)| {
            let is_apart = ending.0 == Effect::Mark && head.bytes().next_back().is_some_and(is_gap);
            let head = head.get(..head.len() - usize::from(is_apart))?;
            let symbol = lookup(head).filter(|&symbol| ending.may_follow(symbol))?;
            let is_raised = text.exponent_follows();
            // `W ac-1` is watts for each acre, and `g dry_pt` has a dry pint.
            let is_factor = is_raised || (text.rest().first() == Some(&b'_') && !{ *text }.skip_whole_per());
            match ending.0 {
                // `ADC` may count the steps of a converter.
                Effect::Mark if (is_apart && (is_factor || !self.reads_marks())) || phrase == "ADC" => {
                    return None;
                }
                // `MVDC` shows that its case was lost.
                Effect::Mark if symbol.prefix == 6 && !has_lower_case(phrase.as_bytes()) => return None,
                Effect::Mark => {}
                Effect::RaisedFactor if !is_raised => return None,
                Effect::Factor | Effect::RaisedFactor => text.at = start + head.len(),
            }
            Some(symbol)
        })
    }
}

/// The unit of this name in the country that follows it, as in `gal (UK)`. Ours are those of the US.
#[inline(never)]
fn in_country(symbol: Symbol, text: &mut Cursor<'_>) -> Symbol {
    macro_rules! pairs {
        ($($us:literal $uk:literal),*) => { [$([Symbol::of($us), Symbol::of($uk)]),*] };
    }
    const PAIRS: [[Symbol; 2]; 4] = pairs!("gal" "galUK", "qt" "qtUK", "pt" "ptUK", "floz" "flozUK");
    let Some((mark, pair)) = text.rest().first_chunk().zip(PAIRS.iter().find(|pair| pair[0] == symbol))
    else {
        return symbol;
    };
    let [us, uk] = [*b" (US)", *b" (UK)"].map(|country| *mark == country);
    text.at += if us || uk { mark.len() } else { 0 };
    pair[usize::from(uk)]
}

/// Two symbols depend on what is around them.
#[inline]
fn in_context(symbol: Symbol, word: &str, text: &Cursor<'_>, is_first: bool) -> Option<Symbol> {
    let (next, after) = text.next_piece();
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
    if is_any(word, "sq square") { Some(4) } else { is_any(word, "cu cubic").then_some(6) }
}

/// The power of a length in a word such as `sqft` or `cubicmetres`.
fn joined_power(word: &str) -> Option<Term> {
    [6, 5, 2].into_iter().find_map(|at| {
        let (power, length) = word.split_at_checked(at)?;
        let halves = power_word(power)?;
        Some(Term::new(lookup(length).filter(|symbol| symbol.measures(METRE))?, halves as i8))
    })
}
