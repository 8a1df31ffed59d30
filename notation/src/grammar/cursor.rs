//! A position in the text, and the tokens that start there.

use super::problem::Missing;
use super::{MAX_LENGTH, Result};
use crate::number::decimal;
use crate::{Decimal, Fault, Number, Problem, SyntaxError};

/// Whether a character can be part of a unit's symbol or name.
#[inline]
pub(super) fn is_letter(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '_' || c == '%';
    }
    let operator = matches!(c, '·' | '⋅' | '∙' | '×' | '∕' | '⁄' | '√' | '−' | '–' | '⁻' | '⁺');
    !operator && !c.is_whitespace() && superscript_digit(c).is_none()
}

pub(super) fn superscript_digit(c: char) -> Option<u32> {
    match c {
        '¹' => Some(1),
        '²' | '³' => Some(c as u32 - 0xB0),
        '⁰' | '⁴'..='⁹' => Some(c as u32 - 0x2070),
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
    #[inline]
    pub(super) fn new(text: &'a str) -> Result<Self> {
        if text.len() > MAX_LENGTH {
            let start = (0..=MAX_LENGTH).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            return Err(SyntaxError { problem: Problem::TooLong, start: start as u16, end: u16::MAX });
        }
        if matches!(text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']) {
            return Ok(Self { text, at: 0 });
        }
        let text = text.trim_end();
        let rest = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
        Ok(Self { text, at: text.len() - rest.len() })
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
    #[inline]
    pub(super) fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub(super) fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<char> {
        match self.byte(self.at)? {
            byte @ 0..=127 => Some(byte.into()),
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

    #[inline]
    pub(super) fn skip(&mut self, c: char) -> bool {
        self.peek() == Some(c) && self.take(c, true)
    }

    /// Steps over spaces of any width, but not over the end of a line.
    #[inline]
    pub(super) fn skip_spaces(&mut self) {
        loop {
            match self.byte(self.at) {
                Some(b' ' | b'\t') => self.at += 1,
                // The lead bytes of the wide spaces.
                Some(0xC2 | 0xE1..=0xE3) if self.skip_wide_space() => {}
                _ => return,
            }
        }
    }

    #[inline(never)]
    fn skip_wide_space(&mut self) -> bool {
        let is_space = |c: &char| {
            matches!(
                c,
                '\u{A0}' | '\u{1680}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}'
            )
        };
        self.peek_wide().filter(is_space).is_some_and(|space| self.take(space, true))
    }

    /// The word after any spaces, and the cursor after it.
    pub(super) fn next_word(&self) -> (&'a str, Self) {
        let mut ahead = *self;
        ahead.skip_spaces();
        (ahead.word(), ahead)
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

    pub(super) fn skip_per(&mut self) -> bool {
        let found = matches!(self.rest(), [b'p' | b'P', b'e' | b'E', b'r' | b'R', ..])
            && self.next_word().0.len() == 3;
        self.at += if found { 3 } else { 0 };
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

    /// Reads a symbol or name. The only digit that one holds is that of `H2O`.
    #[inline]
    pub(super) fn word(&mut self) -> &'a str {
        let start = self.at;
        loop {
            self.at += match self.byte(self.at) {
                Some(b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'%') => 1,
                Some(b'2')
                    if matches!(self.byte(self.at + 1), Some(b'O' | b'o'))
                        && self.at > start
                        && self.all()[self.at - 1] | 0x20 == b'h' =>
                {
                    1
                }
                Some(0x80..) => match self.peek_wide().filter(|&c| is_letter(c)) {
                    Some(letter) => letter.len_utf8(),
                    None => return self.since(start),
                },
                _ => return self.since(start),
            };
        }
    }

    #[inline]
    pub(super) fn decimal(&mut self) -> Result<Decimal> {
        let start = self.at;
        let Some((decimal, end)) = Decimal::scan(self.text.as_bytes(), start) else {
            return Err(self.expected(Missing::Number));
        };
        self.at = end;
        if self.byte(end) == Some(b',') && self.digit_at(end + 1) {
            while matches!(self.byte(self.at), Some(b'0'..=b'9' | b',' | b'.')) {
                self.at += 1;
            }
            return Err(self.error(Problem::Comma, start));
        }
        Ok(decimal)
    }

    /// Reads the number of a quantity.
    #[inline]
    pub(super) fn number(&mut self) -> Result<Number> {
        self.decimal().map(Number::Finite).or_else(|error| self.not_finite().ok_or(error))
    }

    #[cold]
    fn not_finite(&mut self) -> Option<Number> {
        let negative = self.skip_sign();
        let rest = self.text.get(self.at..)?;
        let (_, magnitude) = [("inf", f64::INFINITY), ("NaN", f64::NAN)].into_iter().find(|(name, _)| {
            rest.strip_prefix(name)
                .is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphanumeric()))
        })?;
        self.at += 3;
        Some(Number::NotFinite(if negative { -magnitude } else { magnitude }))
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
    pub(super) fn expected(&self, what: Missing) -> SyntaxError {
        let mut ahead = *self;
        if ahead.word().is_empty() {
            ahead.at += ahead.peek().map_or(0, char::len_utf8);
        }
        ahead.error(Problem::Expected(what), self.at)
    }
}
