//! Words that follow a unit and say something about the value, but happen to spell another unit.

use super::Result;
use super::cursor::{Cursor, is_any, is_letter};
use super::words::METRE;
use crate::table::is;
use crate::table::names::{is_space, lookup};
use crate::{Problem, Symbol};

/// The force that `lb` or `oz` stands for in `lb-ft` and `in-oz`.
#[inline(never)]
pub(super) fn weight(symbol: Symbol) -> Option<Symbol> {
    const WEIGHTS: [(Symbol, Symbol); 2] =
        [(Symbol::of("lb"), Symbol::of("lbf")), (Symbol::of("oz"), Symbol::of("ozf"))];
    WEIGHTS.iter().find(|weight| weight.0 == symbol).map(|weight| weight.1)
}

/// What marks a gauge pressure, in any case.
const GAUGE_MARKS: &str = "g ga gauge gage";

/// The text before the mark of a gauge pressure, if it ends in one: `2 bar` of `2 barg` or of `2 bar (g)`.
pub fn without_gauge_mark(text: &str) -> Option<&str> {
    let in_brackets = |open, close| text.strip_suffix(close)?.rsplit_once(open);
    let apart = in_brackets('(', ')')
        .or(in_brackets('[', ']'))
        .or(text.rsplit_once(|c| is_space(c) || c == '-' || c == '_'));
    if let Some((before, _)) = apart.filter(|(_, mark)| is_any(mark, GAUGE_MARKS)) {
        return Some(before.trim_end_matches(is_space));
    }
    // The `g` of `mmHg` is no mark.
    let last = text.rsplit(|c: char| !is_letter(c)).next()?;
    let before = text.get(..text.len() - last.len())?;
    let is_after_unit = last.len() > 1 || before.ends_with(['2', '²', ')']);
    let is_part_of_unit = (last.len() > 1 && lookup(last).is_some())
        || !is_after_unit
        || matches!(last.as_bytes(), [.., b'H' | b'h', _]);
    text.strip_suffix(['g', 'G']).filter(|_| !is_part_of_unit)
}

impl Cursor<'_> {
    /// After a pressure, steps over a mark that it is absolute, and refuses one that it is a gauge pressure.
    #[inline(never)]
    pub(super) fn pressure_mark(&mut self) -> Result<()> {
        let mut ahead = *self;
        ahead.skip_spaces();
        let (start, closing) =
            (ahead.at, if ahead.skip('(') { Some(')') } else { ahead.skip('[').then_some(']') });
        if closing.is_none() && !ahead.skip('-') {
            ahead.skip('_');
        }
        let word = ahead.piece();
        if closing.is_some_and(|closing| !ahead.skip(closing)) || ahead.exponent_follows() {
            return Ok(());
        }
        if is_any(word, GAUGE_MARKS) {
            return Err(ahead.error(Problem::Gauge { touching: start == self.at }, start));
        }
        if is_any(word, "a abs absolute") && (word != "A" || closing.is_some()) {
            *self = ahead;
        }
        Ok(())
    }

    /// Moves from an opening bracket past the one that closes it, or to the end.
    #[cold]
    pub(super) fn skip_group(&mut self) {
        let mut depth = 0;
        while let Some(byte) = self.byte(self.at) {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            self.at += 1;
            if depth == 0 {
                return;
            }
        }
    }
}

/// Whether a plain digit after `symbol` may be the second part of the number, as in `3V3` and `5ft6`.
pub(super) fn may_split_number(symbol: Symbol) -> bool {
    !symbol.measures(METRE) || is!(symbol, "ft")
}
