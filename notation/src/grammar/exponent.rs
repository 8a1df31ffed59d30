//! Exponents in all their spellings: `^2`, `**-1`, `^0.5`, `^(1/2)`, `⁻²`, `2`, `-1`, ` squared`.

use super::Result;
use super::cursor::{Cursor, is_any, is_letter, superscript_digit};
use super::problem::Missing;
use crate::number::factor::MAX_POWER;
use crate::number::wide::Wide;
use crate::{Fault, Size};

/// A numeral may be raised as far as any factor goes, so that every factor reads back.
const MAX_HALVES: u32 = 2 * MAX_POWER as u32;

/// How an exponent is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Style {
    /// It is not.
    Absent,
    /// In brackets, or as a word.
    Closed,
    /// After a caret or as a superscript, so that `/2` could seem to be part of it.
    Open,
    /// As a plain digit.
    Bare,
}

impl Cursor<'_> {
    /// Reads the exponent that follows, and gives it doubled. Only a unit takes a plain digit or a word.
    pub(super) fn exponent(&mut self, of_unit: bool) -> Result<(i32, Style)> {
        match self.byte(self.at) {
            None | Some(b'/' | b')') => Ok((2, Style::Absent)),
            _ => self.any_exponent(of_unit),
        }
    }

    #[inline(never)]
    fn any_exponent(&mut self, of_unit: bool) -> Result<(i32, Style)> {
        if self.peek().is_some_and(|c| c == '⁻' || c == '⁺' || superscript_digit(c).is_some()) {
            return self.superscript().map(|halves| (halves, Style::Open));
        }
        let mut ahead = *self;
        let negative = ahead.skip_sign();
        if let (true, &[digit @ b'1'..=b'9', ref rest @ ..]) = (of_unit, ahead.rest()) {
            // `h30` and `m1.5` are not powers, and nor is `V1`.
            if !matches!(rest, [b'0'..=b'9', ..] | [b'.' | b',', b'0'..=b'9', ..])
                && (negative || digit != b'1')
            {
                self.at = ahead.at + 1;
                return Ok((i32::from(digit - b'0') * if negative { -2 } else { 2 }, Style::Bare));
            }
        }
        ahead = *self;
        ahead.skip_spaces();
        if ahead.skip('^') || (ahead.skip('*') && ahead.skip('*')) {
            *self = ahead;
            return self.after_caret();
        }
        let (word, after) = self.next_piece();
        let halves = match of_unit {
            true if is_any(word, "squared") => 4,
            true if is_any(word, "cubed") => 6,
            _ => return Ok((2, Style::Absent)),
        };
        *self = after;
        Ok((halves, Style::Closed))
    }

    /// Whether a unit that ends here has an exponent.
    #[inline(never)]
    pub(super) fn exponent_follows(mut self) -> bool {
        !matches!(self.exponent(true), Ok((_, Style::Absent)))
    }

    pub(super) fn touches_letter(&self) -> bool {
        self.peek().is_some_and(is_letter)
    }

    fn superscript(&mut self) -> Result<i32> {
        let start = self.at;
        let negative = !self.skip('⁺') && self.skip('⁻');
        let mut whole = None;
        while let Some((c, digit)) = self.peek().and_then(|c| Some((c, superscript_digit(c)?))) {
            whole = self.take(c, Some((whole.unwrap_or(0) * 10 + digit).min(MAX_HALVES)));
        }
        let Some(whole) = whole else { return Err(self.expected(Missing::Superscript)) };
        self.checked_halves(negative, 2 * whole, start)
    }

    #[inline(never)]
    fn after_caret(&mut self) -> Result<(i32, Style)> {
        self.skip_spaces();
        let start = self.at;
        let bracket = self.skip('(');
        self.skip_spaces();
        let negative = self.skip_sign();
        let (above, mut below) = (self.unsigned()?, Some(Size::ONE));
        if bracket {
            self.skip_spaces();
            if self.skip('/') {
                below = self.unsigned()?;
                self.skip_spaces();
            }
            if !self.skip(')') {
                return Err(self.expected(Missing::Closing));
            }
        }
        let halves = match (above, below) {
            (_, None) => None,
            (None, _) => Some(0),
            (Some(above), Some(below)) => doubled(&above.times(&below.recip())),
        };
        let halves = halves.ok_or(self.fault(Fault::ExponentFraction, start))?;
        Ok((self.checked_halves(negative, halves, start)?, if bracket { Style::Closed } else { Style::Open }))
    }

    /// A number without a sign. `None` is zero.
    fn unsigned(&mut self) -> Result<Option<Size>> {
        self.skip_spaces();
        if !matches!(self.byte(self.at), Some(b'0'..=b'9' | b'.')) {
            return Err(self.expected(Missing::Exponent));
        }
        self.numeral()
    }

    fn checked_halves(&self, negative: bool, halves: u32, start: usize) -> Result<i32> {
        match halves {
            0..=MAX_HALVES => Ok(if negative { -(halves as i32) } else { halves as i32 }),
            _ => Err(self.fault(Fault::ExponentRange, start)),
        }
    }
}

/// Twice a number, if that is whole or else too large.
pub(super) fn doubled(number: &Size) -> Option<u32> {
    let number = number.of(Wide::ONE, 0);
    if number.top() > 24 {
        return Some(u32::MAX);
    }
    let halves = (number.fixed(2) as u32).div_ceil(2);
    Wide::new(halves.into(), -1).is_near(number).then_some(halves)
}
