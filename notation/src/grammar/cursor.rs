//! A position in the text, and the tokens that start there.

use super::camel::is_camel_case;
use super::problem::Missing;
use super::{MAX_LENGTH, Result};
use crate::number::decimal;
use crate::table::names::is_space;
use crate::{Fault, Number, Problem, Size, SyntaxError};

/// Whether a character can be part of a unit's symbol or name.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn is_letter(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '%' || c == '$';
    }
    let operator = matches!(c, '·' | '⋅' | '∙' | '×' | '∕' | '⁄' | '√' | '−' | '–' | '⁻' | '⁺');
    !operator && !is_space(c) && superscript_digit(c).is_none()
}

/// Whether a word is one of these, which have spaces between them.
#[inline(never)]
pub(super) fn is_one_of(word: &str, words: &str) -> bool {
    words.as_bytes().split(|&byte| byte == b' ').any(|other| other == word.as_bytes())
}

/// The same, in any case.
#[inline(never)]
pub(super) fn is_any(word: &str, words: &str) -> bool {
    words.as_bytes().split(|&byte| byte == b' ').any(|other| other.eq_ignore_ascii_case(word.as_bytes()))
}

/// Where the text is, without a byte-order mark and the space around it.
#[inline(never)]
pub fn content(text: &str) -> core::ops::Range<usize> {
    let (mut start, mut end) = (None, 0);
    for (at, c) in text.char_indices().filter(|&(_, c)| !is_space(c)) {
        start = start.or(Some(at).filter(|_| c != '\u{FEFF}'));
        end = at + c.len_utf8();
    }
    start.unwrap_or(end)..end
}

pub(super) fn superscript_digit(c: char) -> Option<u32> {
    match c {
        '¹' => Some(1),
        '²' | '³' => Some(c as u32 - 0xB0),
        '⁰' | '⁴'..='⁹' => Some(c as u32 - 0x2070),
        _ => None,
    }
}

/// The numerator and the denominator of a fraction that is one character.
#[inline(never)]
pub(super) fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    match c {
        '¼'..='¾' => Some((c as u32 - '¼' as u32 + 1, 4)),
        '⅓' | '⅔' => Some((c as u32 - '⅓' as u32 + 1, 3)),
        '⅛'..='⅞' => Some((2 * (c as u32 - '⅛' as u32) + 1, 8)),
        _ => None,
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<'a> {
    /// The text, less what trails it.
    pub(super) text: &'a str,
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    /// A cursor past any byte-order mark and leading space.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(text: &'a str) -> Result<Self> {
        match text.as_bytes() {
            [b'!'..=b'~', .., b'!'..=b'~' | 0xB2 | 0xB3] | [b'!'..=b'~'] if text.len() <= MAX_LENGTH => {
                Ok(Self { text, at: 0 })
            }
            _ => Self::trimmed(text),
        }
    }

    #[inline(never)]
    fn trimmed(text: &'a str) -> Result<Self> {
        if text.len() > MAX_LENGTH {
            let start = (0..=MAX_LENGTH).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            return Err(SyntaxError { problem: Problem::TooLong, start: start as u16, end: u16::MAX });
        }
        let span = content(text);
        Ok(Self { text: text.get(..span.end).unwrap_or_default(), at: span.start })
    }

    #[inline]
    pub(super) fn is_done(&self) -> bool {
        self.at == self.text.len()
    }

    #[inline]
    pub(super) fn all(&self) -> &'a [u8] {
        self.text.as_bytes()
    }

    #[inline]
    pub(super) fn rest(&self) -> &'a [u8] {
        self.all().get(self.at..).unwrap_or_default()
    }

    /// The text from `start` to here.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub(super) fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn peek(&self) -> Option<char> {
        match self.byte(self.at)? {
            byte @ 0..=127 => Some(byte.into()),
            0xC2 => self.byte(self.at + 1).map(char::from),
            _ => self.peek_wide(),
        }
    }

    #[inline(never)]
    fn peek_wide(&self) -> Option<char> {
        self.text.get(self.at..)?.chars().next()
    }

    /// Steps over `c`, which `peek` has just given, and passes `result` on.
    #[inline]
    pub(super) fn take<T>(&mut self, c: char, result: T) -> T {
        self.at += c.len_utf8();
        result
    }

    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn skip(&mut self, c: char) -> bool {
        self.peek() == Some(c) && self.take(c, true)
    }

    /// Steps over spaces of any width, but not over the end of a line.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn skip_spaces(&mut self) {
        loop {
            self.at += match self.rest() {
                [b' ' | b'\t', ..] => 1,
                [..0xC2, ..] => return,
                // U+00A0; then U+1680, U+2000 to U+200A, U+202F, U+205F and U+3000.
                [0xC2, 0xA0, ..] => 2,
                [0xE1, 0x9A, 0x80, ..]
                | [0xE2, 0x80, 0x80..=0x8A | 0xAF, ..]
                | [0xE2, 0x81, 0x9F, ..]
                | [0xE3, 0x80, 0x80, ..] => 3,
                _ => return,
            };
        }
    }

    /// The word after any spaces, and the cursor after it.
    #[inline(never)]
    pub(super) fn next_word(&self) -> (&'a str, Self) {
        let mut ahead = *self;
        ahead.skip_spaces();
        (ahead.word(), ahead)
    }

    /// Steps over what stands between the words of a name: a dot, a hyphen or a `_`, and spaces.
    #[inline(never)]
    pub(super) fn skip_gap(&mut self) {
        self.at += usize::from(matches!(self.byte(self.at), Some(b'.' | b'-' | b'_')));
        self.skip_spaces();
    }

    /// The piece after any gap, and the cursor after it.
    #[inline(never)]
    pub(super) fn next_piece(&self) -> (&'a str, Self) {
        let mut ahead = *self;
        ahead.skip_gap();
        (ahead.piece(), ahead)
    }

    /// Steps over a sign, and says whether it was a minus.
    pub(super) fn skip_sign(&mut self) -> bool {
        let (negative, end) = decimal::sign(self.text.as_bytes(), self.at);
        self.at = end;
        negative
    }

    /// Whether `/` or `1/` comes next. Steps over the `1`.
    #[inline]
    pub(super) fn skip_one_before_slash(&mut self) -> bool {
        let mut ahead = *self;
        if ahead.skip('1') {
            ahead.skip_spaces();
        }
        let found = ahead.peek() == Some('/');
        if found {
            *self = ahead;
        }
        found
    }

    /// Steps over the word `per`, unless it starts a name such as `per cent`.
    #[inline]
    pub(super) fn skip_per(&mut self) -> bool {
        matches!(self.rest(), [b'p' | b'P', b'e' | b'E', b'r' | b'R', ..]) && self.skip_whole_per()
    }

    #[inline(never)]
    pub(super) fn skip_whole_per(&mut self) -> bool {
        let (per, mut after) = self.next_piece();
        // The divisor is part of the word in `PerSecond`.
        let joined = match per.as_bytes() {
            [b'P', b'e', b'r', rest @ ..] if matches!(rest, [b'A'..=b'Z', ..]) && is_camel_case(rest) => {
                rest.len()
            }
            _ => 0,
        };
        after.at -= joined;
        let (next, _) = after.next_piece();
        let found = per.len() == 3 + joined && !is_any(next, "cent mil mille");
        if found {
            after.at += usize::from(matches!(after.byte(after.at), Some(b'-' | b'_')) && !next.is_empty());
            *self = after;
        }
        found
    }

    pub(super) fn letter_follows(&self) -> bool {
        Self { at: self.at + 1, ..*self }.peek().is_some_and(is_letter)
    }

    #[inline]
    pub(super) fn digit_at(&self, at: usize) -> bool {
        self.byte(at).is_some_and(|byte| byte.is_ascii_digit())
    }

    #[inline]
    pub(super) fn ends_group(&self) -> bool {
        let mut ahead = *self;
        ahead.skip_spaces();
        matches!(ahead.peek(), None | Some(')'))
    }

    /// Reads a symbol or a name, with any `_` in it.
    #[inline(never)]
    pub(super) fn word(&mut self) -> &'a str {
        let start = self.at;
        self.piece();
        while self.skip('_') {
            self.piece();
        }
        self.since(start)
    }

    /// Reads a word up to its first `_`. The only digit that one holds is that of `H2O`.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn piece(&mut self) -> &'a str {
        let start = self.at;
        loop {
            self.at += match self.byte(self.at) {
                Some(b'a'..=b'z' | b'A'..=b'Z' | b'%' | b'$' | b'\'' | b'"') => 1,
                Some(b'2')
                    if matches!(self.byte(self.at + 1), Some(b'O' | b'o'))
                        && self.at > start
                        && self.all()[self.at - 1] | 0x20 == b'h' =>
                {
                    1
                }
                // ², ³ and the middle dot.
                Some(0xC2) if matches!(self.byte(self.at + 1), Some(0xB2 | 0xB3 | 0xB7)) => {
                    return self.since(start);
                }
                Some(0x80..) => match self.peek_wide().filter(|&c| is_letter(c)) {
                    Some(letter) => letter.len_utf8(),
                    None => return self.since(start),
                },
                _ => return self.since(start),
            };
        }
    }

    /// Reads a numeral as a size. `None` is zero.
    #[inline(never)]
    pub(super) fn numeral(&mut self) -> Result<Option<Size>> {
        let mut number = Number::ZERO;
        self.number(&mut number).map(|()| number.decimal.to_size())
    }

    /// Reads a number into a zero.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn number(&mut self, number: &mut Number) -> Result<()> {
        match number.decimal.read(self.all(), self.at) {
            Some(end) if self.byte(end) != Some(b',') || !self.digit_at(end + 1) => self.at = end,
            Some(_) => return Err(self.comma()),
            None => return self.without_digits(number),
        }
        Ok(())
    }

    /// `inf` or `NaN`, or the zero that stands before a fraction such as `½`.
    #[cold]
    fn without_digits(&mut self, number: &mut Number) -> Result<()> {
        let mut ahead = *self;
        ahead.skip_sign();
        (number.not_finite, self.at) = match ahead.peek().and_then(vulgar_fraction) {
            Some(_) => (None, ahead.at),
            None => self.not_finite().ok_or_else(|| self.expected(Missing::Number))?,
        };
        Ok(())
    }

    #[cold]
    fn comma(mut self) -> SyntaxError {
        let start = self.at;
        self.skip_sign();
        while matches!(self.byte(self.at), Some(b'0'..=b'9' | b',' | b'.')) {
            self.at += 1;
        }
        self.error(Problem::Comma, start)
    }

    #[cold]
    fn not_finite(mut self) -> Option<(Option<f64>, usize)> {
        let negative = self.skip_sign();
        let (name, after) = self.rest().split_first_chunk()?;
        let magnitude = match name {
            _ if after.first().is_some_and(u8::is_ascii_alphanumeric) => return None,
            b"inf" => f64::INFINITY,
            b"NaN" => f64::NAN,
            _ => return None,
        };
        Some((Some(if negative { -magnitude } else { magnitude }), self.at + 3))
    }

    /// An error about the text from `start` to here.
    #[cold]
    pub(super) fn error(&self, problem: Problem, start: usize) -> SyntaxError {
        SyntaxError { problem, start: start as u16, end: self.at as u16 }
    }

    #[cold]
    pub(super) fn fault(&self, fault: Fault, start: usize) -> SyntaxError {
        self.error(Problem::Fault(fault), start)
    }

    /// An error about the word or character that comes next.
    #[cold]
    pub(super) fn expected(self, what: Missing) -> SyntaxError {
        let mut ahead = self;
        if ahead.word().is_empty() {
            ahead.at += ahead.peek().map_or(0, char::len_utf8);
        }
        ahead.error(Problem::Expected(what), self.at)
    }
}
