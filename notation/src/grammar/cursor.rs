//! A position in the text, and the tokens that start there.

use super::{MAX_LENGTH, Result};
use crate::number::decimal;
use crate::spelling::print::SUPERSCRIPTS;
use crate::{Decimal, Fault, Number, Problem, SyntaxError};

/// Whether a character can be part of a unit's symbol or name.
#[inline]
pub(super) fn is_letter(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '_' || c == '%';
    }
    let operator = matches!(c, '·' | '⋅' | '∙' | '×' | '∕' | '⁄' | '√' | '−' | '–' | '⁻' | '⁺');
    !operator && !c.is_whitespace() && !SUPERSCRIPTS.contains(&c)
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    /// The text, less what trails it.
    text: &'a str,
    pub(super) at: usize,
    /// Where the last exponent without brackets ended.
    pub(super) exponent_end: Option<usize>,
}

impl<'a> Cursor<'a> {
    /// A cursor past any byte-order mark and leading space.
    #[inline]
    pub(super) fn new(text: &'a str) -> Result<Self> {
        if text.len() > MAX_LENGTH {
            let start = (0..=MAX_LENGTH).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            return Err(SyntaxError { problem: Problem::TooLong, start, end: text.len() });
        }
        if matches!(text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']) {
            return Ok(Self { text, at: 0, exponent_end: None });
        }
        let text = text.trim_end();
        let rest = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
        Ok(Self { text, at: text.len() - rest.len(), exponent_end: None })
    }

    #[inline]
    pub(super) fn is_done(&self) -> bool {
        self.at == self.text.len()
    }

    #[inline]
    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<char> {
        match self.byte(self.at)? {
            byte @ 0..=127 => Some(byte.into()),
            _ => self.text.get(self.at..)?.chars().next(),
        }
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
        let is_space = |c: &char| match c {
            ' ' | '\t' => true,
            '\0'..='\u{9F}' | '\u{2028}' | '\u{2029}' => false,
            _ => c.is_whitespace(),
        };
        while let Some(space) = self.peek().filter(is_space) {
            self.at += space.len_utf8();
        }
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
        let mut ahead = *self;
        let found = ahead.word().eq_ignore_ascii_case("per");
        if found {
            *self = ahead;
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
    pub(super) fn follows_exponent(&self) -> bool {
        self.exponent_end == Some(self.at)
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
        while let Some(c) = self.peek() {
            let water = c == '2' && self.byte(self.at + 1) == Some(b'O');
            if !is_letter(c) && !water {
                break;
            }
            self.at += c.len_utf8();
        }
        &self.text[start..self.at]
    }

    /// The rest of the text, if it is one word.
    #[inline]
    pub(super) fn lone_word(&self) -> Option<&'a str> {
        let mut ahead = *self;
        Some(ahead.word()).filter(|word| ahead.is_done() && !word.is_empty())
    }

    #[inline]
    pub(super) fn decimal(&mut self) -> Result<Decimal> {
        let start = self.at;
        let Some((decimal, end)) = Decimal::scan(self.text.as_bytes(), start) else {
            return Err(self.expected("a number"));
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
        SyntaxError { problem, start, end: self.at }
    }

    #[cold]
    pub(super) fn fault(&self, fault: Fault, start: usize) -> SyntaxError {
        self.error(Problem::Fault(fault), start)
    }

    /// An error about the word or character that comes next.
    #[cold]
    pub(super) fn expected(&self, what: &'static str) -> SyntaxError {
        let mut ahead = *self;
        if ahead.word().is_empty() {
            ahead.at += ahead.peek().map_or(0, char::len_utf8);
        }
        ahead.error(Problem::Expected(what), self.at)
    }
}
