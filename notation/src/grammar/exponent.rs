//! Exponents in all their spellings: `^2`, `**-1`, `^0.5`, `^(1/2)`, `⁻²`.

use super::Result;
use super::cursor::Cursor;
use crate::number::factor::MAX_POWER;
use crate::spelling::print::SUPERSCRIPTS;
use crate::{Factor, Fault};

/// A numeral may be raised as far as any factor goes, so that every factor reads back.
const MAX_HALVES: u128 = 2 * MAX_POWER as u128;

impl Cursor<'_> {
    /// Reads the exponent that follows, and gives it doubled. Where there is none, that is 2.
    #[inline]
    pub(super) fn exponent(&mut self) -> Result<i32> {
        match self.peek() {
            None | Some('/' | ')' | '·') => Ok(2),
            Some(c) if !c.is_ascii() && (c == '⁻' || c == '⁺' || SUPERSCRIPTS.contains(&c)) => {
                self.superscript()
            }
            Some(_) => {
                let mut ahead = *self;
                ahead.skip_spaces();
                if ahead.skip('^') || (ahead.skip('*') && ahead.skip('*')) {
                    *self = ahead;
                    self.after_caret()
                } else {
                    Ok(2)
                }
            }
        }
    }

    fn superscript(&mut self) -> Result<i32> {
        let start = self.at;
        let negative = !self.skip('⁺') && self.skip('⁻');
        let mut whole = None;
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&digit| self.peek() == Some(digit)) {
            whole = self
                .take(SUPERSCRIPTS[digit], Some((whole.unwrap_or(0) * 10 + digit as u128).min(MAX_HALVES)));
        }
        let Some(whole) = whole else { return Err(self.expected("a superscript digit")) };
        self.exponent_end = Some(self.at);
        self.checked_halves(negative, Some((2 * whole, 1)), start)
    }

    fn after_caret(&mut self) -> Result<i32> {
        self.skip_spaces();
        let start = self.at;
        let bracket = self.skip('(');
        self.skip_spaces();
        let negative = self.skip_sign();
        self.skip_spaces();
        let above = self.unsigned()?;
        let mut below = Some(Factor::ONE);
        if bracket {
            self.skip_spaces();
            if self.skip('/') {
                self.skip_spaces();
                below = self.unsigned()?;
                self.skip_spaces();
            }
            if !self.skip(')') {
                return Err(self.expected("`)`"));
            }
        } else {
            self.exponent_end = Some(self.at);
        }
        let halves = match (above, below) {
            (_, None) => return Err(self.fault(Fault::ExponentFraction, start)),
            (None, _) => Some((0, 1)),
            (Some(above), Some(below)) => above
                .times(Factor { twos: below.twos - 1, ..below }.recip())
                .and_then(|halves| halves.fraction()),
        };
        self.checked_halves(negative, halves, start)
    }

    /// A number without a sign. `None` is zero.
    fn unsigned(&mut self) -> Result<Option<Factor>> {
        if !matches!(self.peek(), Some('0'..='9' | '.')) {
            return Err(self.expected("an exponent"));
        }
        Ok(self.decimal()?.to_factor())
    }

    fn checked_halves(&self, negative: bool, halves: Option<(u128, u128)>, start: usize) -> Result<i32> {
        match halves {
            Some((halves @ 0..=MAX_HALVES, 1)) => Ok(if negative { -(halves as i32) } else { halves as i32 }),
            Some((_, 2..)) => Err(self.fault(Fault::ExponentFraction, start)),
            _ => Err(self.fault(Fault::ExponentRange, start)),
        }
    }
}
