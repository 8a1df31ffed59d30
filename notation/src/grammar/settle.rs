//! Reading a unit whose dimension is known.
//!
//! If the text has that dimension as it stands, it keeps its meaning. Otherwise each word is also tried in any case
//! and in its customary senses, and the fewest valid words are changed that will do. That must leave one reading.

use super::cursor::Cursor;
use super::qualifier::weight;
use crate::table::MOLAR;
use crate::table::lookup::{in_any_case, lookup};
use crate::{Meaning, Parsed, Problem, Reading, Spaces, Symbol, SyntaxError, Words};

/// Longer or deeper text is not settled, and nor are its later words. That keeps the search short and its stack small.
const MAX_TEXT: usize = 64;
const MAX_BRACKETS: usize = 6;
const MAX_WORDS: usize = 5;

/// What these words also stand for, in some trade.
#[rustfmt::skip]
const SENSES: [(&str, Symbol); 30] = [
    ("C", Symbol::of("degC")), ("c", Symbol::of("degC")), ("oC", Symbol::of("degC")),
    ("F", Symbol::of("degF")), ("f", Symbol::of("degF")), ("oF", Symbol::of("degF")),
    ("g", Symbol::of("gn")), ("G", Symbol::of("gn")), ("mg", Symbol::of("mgn")), ("mG", Symbol::of("mgn")),
    ("ug", Symbol::of("ugn")), ("µg", Symbol::of("ugn")), ("μg", Symbol::of("ugn")),
    ("R", Symbol::of("rev")), ("U", Symbol::of("rev")), ("kt", Symbol::of("kn")),
    ("w", Symbol::of("wk")), ("y", Symbol::of("yr")), ("grad", Symbol::of("gon")), ("grad", Symbol::of("deg")),
    ("mb", Symbol::of("mbar")), ("Gs", Symbol::of("G")), ("gm", Symbol::of("g")),
    ("B", Symbol::of("byte")), ("b", Symbol::of("bit")), ("Nm", Symbol::of("J")),
    ("mS", Symbol::of("ms")), ("uS", Symbol::of("us")), ("µS", Symbol::of("us")), ("nS", Symbol::of("ns")),
];

/// What a unit must measure.
pub struct Wanted<'a> {
    /// Whether a unit measures it.
    pub fits: &'a dyn Fn(&Meaning) -> bool,
    /// Whether it may be information. A plain number or a frequency has the same code, but `3 B` of it is not 24.
    pub bits: bool,
}

impl core::fmt::Debug for Wanted<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Wanted").finish_non_exhaustive()
    }
}

/// A word of the text, and what else it could be.
#[derive(Clone, Copy)]
struct Word {
    start: u16,
    end: u16,
    is_valid: bool,
    others: [Symbol; 5],
    count: u8,
}

impl Word {
    const NONE: Self = Self { start: 0, end: 0, is_valid: false, others: [Symbol::of("m"); 5], count: 0 };

    fn new(text: &str, end: usize, in_compound: bool, bits: bool) -> Self {
        let own = lookup(text).filter(|symbol| symbol.unit != MOLAR || text.len() > 2 || text == "mM");
        let mut word =
            Self { start: (end - text.len()) as u16, end: end as u16, is_valid: own.is_some(), ..Self::NONE };
        let mut offer = |symbol: Symbol| {
            let is_new = Some(symbol) != own && !word.others[..word.count.into()].contains(&symbol);
            let suits = bits || symbol.row().kind != crate::Kind::Information;
            if let (true, Some(place)) = (is_new && suits, word.others.get_mut(usize::from(word.count))) {
                (*place, word.count) = (symbol, word.count + 1);
            }
        };
        SENSES.iter().filter(|sense| sense.0 == text).for_each(|sense| offer(sense.1));
        own.and_then(weight).filter(|_| in_compound).into_iter().for_each(&mut offer);
        // Whoever wrote a valid symbol in mixed case minded the case, so `Pa` is never the picoampere.
        let has = |case: fn(&u8) -> bool| text.as_bytes().iter().any(case);
        if own.is_none() || !has(u8::is_ascii_lowercase) || !has(u8::is_ascii_uppercase) {
            in_any_case(text, &mut offer);
        }
        word
    }
}

impl Reading<'_> {
    /// Finds the one other reading that fits, for text that does not as it stands. It leaves that in `parsed`, and says
    /// whether there is one.
    ///
    /// # Errors
    ///
    /// There are two.
    #[cold]
    #[inline(never)]
    pub fn settle(&self, wanted: &Wanted<'_>, parsed: &mut Parsed) -> Result<bool, SyntaxError> {
        *parsed = Parsed::EMPTY;
        let as_product = self.parse(&Words { spaces: Spaces::Certain, ..Words::default() }, parsed);
        if as_product.is_ok() && (wanted.fits)(&parsed.meaning) {
            return Ok(true);
        }
        let mut words = [Word::NONE; MAX_WORDS];
        let words = doubtful_words(self.text, wanted.bits, &mut words);

        // Each trial is a number whose digits choose among the words' readings, with 0 for a word as it stands.
        let mut attempt = |trial: u32| {
            let (mut chosen, mut len) = ([(0, Word::NONE.others[0]); MAX_WORDS], 0);
            for (word, symbol) in choices(words, trial) {
                if let Some(symbol) = symbol {
                    (chosen[len], len) = ((word.start, symbol), len + 1);
                }
            }
            *parsed = Parsed::EMPTY;
            let read = self.parse(&Words { chosen: &chosen[..len], ..Words::default() }, parsed);
            (read.is_ok() && (wanted.fits)(&parsed.meaning)).then_some(parsed.meaning)
        };
        let trials = words.iter().map(|word| u32::from(word.count) + 1).product();
        for changes in 0..=words.len() {
            let mut found: Option<(u32, Meaning)> = None;
            for trial in 1..trials {
                if choices(words, trial).filter(|(word, symbol)| word.is_valid && symbol.is_some()).count()
                    != changes
                {
                    continue;
                }
                match (found, attempt(trial)) {
                    (None, Some(meaning)) => found = Some((trial, meaning)),
                    (Some((first, meaning)), Some(other)) if !meaning.scale().same(&other.scale()) => {
                        return Err(two_readings(self.text, words, [first, trial]));
                    }
                    _ => {}
                }
            }
            if let Some((trial, _)) = found {
                return Ok(attempt(trial).is_some());
            }
        }
        Ok(false)
    }
}

/// The words that could also be something else.
#[inline(never)]
fn doubtful_words<'a>(mut text: Cursor<'_>, bits: bool, words: &'a mut [Word; MAX_WORDS]) -> &'a [Word] {
    let (length, mut count) = (text.rest().len(), 0);
    // The second pair of bytes ends a `√`.
    let brackets = text.rest().windows(2).filter(|pair| matches!(pair, [b'(', _] | [0x88, 0x9A])).count();
    while length <= MAX_TEXT && brackets <= MAX_BRACKETS && count < MAX_WORDS && !text.is_done() {
        match text.word() {
            "" => text.at += text.peek().map_or(1, char::len_utf8),
            word => {
                words[count] = Word::new(word, text.at, word.len() != length, bits);
                count += usize::from(words[count].count != 0);
            }
        }
    }
    &words[..count]
}

fn choices(words: &[Word], mut trial: u32) -> impl Iterator<Item = (&Word, Option<Symbol>)> {
    words.iter().map(move |word| {
        let digit = trial % (u32::from(word.count) + 1);
        trial /= u32::from(word.count) + 1;
        (word, word.others.get((digit as usize).wrapping_sub(1)).copied())
    })
}

/// The error about the first word in which two trials differ.
#[inline(never)]
fn two_readings(text: Cursor<'_>, words: &[Word], [first, second]: [u32; 2]) -> SyntaxError {
    let mut error = text.error(Problem::UnknownUnit, text.at);
    if let Some(((word, a), (_, b))) =
        choices(words, first).zip(choices(words, second)).find(|(a, b)| a.1 != b.1)
    {
        let own =
            lookup(Cursor { at: word.end.into(), ..text }.since(word.start.into())).unwrap_or(word.others[0]);
        error = SyntaxError {
            problem: Problem::TwoReadings([a.unwrap_or(own), b.unwrap_or(own)]),
            start: word.start,
            end: word.end,
        };
    }
    error
}
