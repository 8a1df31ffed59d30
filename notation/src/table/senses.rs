//! The customary senses of words, and the endings that a unit may have.
//!
//! Each table is a list of rows, and a text that holds the words of every row. There a space parts two words, and a `|`
//! two rows.

#[rustfmt::skip]
mod generated;

use generated::{ALWAYS, ENDINGS, HEADS, KNOWN, SCOPES, SQUARED, WANTED};

use crate::{Code, Kind, Symbol, Term};

/// What a row says about its words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// A word is the row's term.
    Is,
    /// It is the row's term times that of the next, which has no words.
    Times,
    /// It could be the row's unit or that of the next, which has no words.
    Either,
    /// Its first letter is the row's unit, and the rest is another.
    Starts,
}

/// What an ending does to the unit before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Effect {
    /// It touches the unit, and multiplies it.
    Factor,
    /// The same, if an exponent follows.
    RaisedFactor,
    /// It changes no number.
    Mark,
}

/// Where a sense applies: a bit for each code of `WANTED`, and these.
struct Scope(u64);

impl Scope {
    const ANY: u64 = 1 << 63;
    /// In a dimension that has a kelvin in it.
    const HEAT: u64 = 1 << 62;
    const DIVISOR: u64 = 1 << 61;
}

/// A sense and its place in `SCOPES`, in four bytes.
#[derive(Clone, Copy)]
struct Row {
    /// The unit in the low ten bits, and the place of the scope above them.
    unit_and_scope: u16,
    prefix: i8,
    /// Twice the exponent in the high six bits, and the role below them.
    halves_and_role: i8,
}

impl Row {
    const fn new(term: Term, role: Role, scope: u16) -> Self {
        assert!(term.unit >> 10 == 0 && scope >> 6 == 0);
        Self {
            unit_and_scope: scope << 10 | term.unit,
            prefix: term.prefix,
            halves_and_role: term.halves << 2 | role as i8,
        }
    }

    fn term(self) -> Term {
        Term { unit: self.unit_and_scope & 0x3FF, prefix: self.prefix, halves: self.halves_and_role >> 2 }
    }

    fn role(self) -> Role {
        [Role::Is, Role::Times, Role::Either, Role::Starts][(self.halves_and_role & 3) as usize]
    }

    fn scope(self) -> Option<&'static Scope> {
        SCOPES.get(usize::from(self.unit_and_scope >> 10))
    }
}

struct Table<R: 'static> {
    rows: &'static [R],
    words: &'static [u8],
}

impl<R> Table<R> {
    /// Each word, with the rows from its own on.
    fn entries(&self) -> impl Iterator<Item = (&'static [u8], &'static [R])> {
        let (mut words, mut rows) = (self.words, self.rows);
        core::iter::from_fn(move || {
            let (word, rest) = words.split_at(words.iter().position(|&byte| byte == b' ' || byte == b'|')?);
            let entry = (word, rows);
            (words, rows) = (rest.get(1..)?, rows.get(usize::from(rest.first() == Some(&b'|'))..)?);
            Some(entry)
        })
    }
}

/// What a word stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sense {
    pub(crate) role: Role,
    /// The second has the exponent 0 unless the role has two.
    pub(crate) terms: [Term; 2],
}

/// Whether a byte may stand between the words of a name.
pub(crate) fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'-' | b'_')
}

/// How much of `text` is left without `word` at its end. A `_` of the word is any gap, or none.
#[inline(never)]
fn strip(mut text: &[u8], word: &[u8], any_case: bool) -> Option<usize> {
    for &letter in word.iter().rev() {
        match text {
            [before @ .., last] if *last == letter || (letter == b'_' && is_gap(*last)) => text = before,
            [before @ .., last] if any_case && last.eq_ignore_ascii_case(&letter) => text = before,
            _ if letter == b'_' => {}
            _ => return None,
        }
    }
    Some(text.len())
}

#[inline(never)]
fn find(table: &Table<Row>, text: &[u8], applies: &dyn Fn(&Row) -> bool) -> Option<Sense> {
    let is_text = |word: &[u8]| !word.is_empty() && strip(text, word, false) == Some(0);
    let (_, rows) =
        table.entries().find(|(word, rows)| is_text(word) && rows.first().is_some_and(applies))?;
    let (row, rest) = rows.split_first()?;
    let (first, role) = (row.term(), row.role());
    let second = rest.first().filter(|_| matches!(role, Role::Times | Role::Either));
    Some(Sense { role, terms: [first, second.map_or(Term { halves: 0, ..first }, |row| row.term())] })
}

/// The sense that a word has whatever its dimension.
pub(crate) fn always(word: &str) -> Option<Sense> {
    // Unicode's squared forms all start with this byte, which their table leaves out.
    let (table, word) = match word.as_bytes() {
        [0xE3, rest @ ..] => (&SQUARED, rest),
        word => (&ALWAYS, word),
    };
    find(table, word, &|_| true)
}

/// The sense that a word has in a unit of this code. It is information only if `bits` allows that.
#[inline(never)]
pub(crate) fn known(word: &str, code: Code, bits: bool, in_divisor: bool) -> Option<Sense> {
    const KELVIN: usize = 6;
    let own = WANTED.iter().position(|wanted| wanted.equals(code)).map_or(0, |place| 1 << place);
    let heat = if code.halves[KELVIN] != 0 { Scope::HEAT } else { 0 };
    let here = own | Scope::ANY | heat | if in_divisor { Scope::DIVISOR } else { 0 };
    find(&KNOWN, word.as_bytes(), &|row| {
        row.scope().is_some_and(|scope| scope.0 & here != 0)
            && (bits || row.term().symbol().traits().kind != Kind::Information)
    })
}

/// An ending, and the place in `HEADS` and the number of the units that it may follow.
#[derive(Clone, Copy)]
pub(crate) struct Ending(pub(crate) Effect, u8, u8);

impl Ending {
    pub(crate) fn may_follow(self, symbol: Symbol) -> bool {
        let heads = HEADS.get(self.1.into()..(self.1 + self.2).into()).unwrap_or_default();
        heads.contains(&symbol.unit) && symbol.prefix.abs() <= 9
    }
}

/// Each ending that a phrase has, with what stands before it.
pub(crate) fn endings(phrase: &str) -> impl Iterator<Item = (&str, Ending)> {
    ENDINGS.entries().filter_map(|(word, rows)| {
        let ending = *rows.first()?;
        Some((phrase.get(..strip(phrase.as_bytes(), word, ending.0 == Effect::Mark)?)?, ending))
    })
}
