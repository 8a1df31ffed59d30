//! Words that follow a unit and say something about the value, but happen to spell another unit.
//!
//! Only a space or a hyphen is doubted. `*`, `·` and `.` always multiply.

use super::Result;
use super::cursor::Cursor;
use super::exponent::Style;
use super::parser::Part;
use super::words::{LENGTH, PRESSURE};
use crate::{Problem, Spaces, Symbol};

/// Whether `symbol` is one of the units, with no prefix.
macro_rules! is {
    ($symbol:expr, $($text:literal)|+) => { const { &[$(Symbol::of($text)),+] }.contains(&$symbol) };
}

/// Why `right`, whose text is `written`, is no factor after the unit `left` and a space.
pub(super) fn doubt(
    left: Symbol,
    right: &Part,
    written: &str,
    nested: bool,
    spaces: Spaces,
) -> Option<Problem> {
    let next = right.word.filter(|_| !right.inverse && spaces != Spaces::Certain)?;
    let plain = right.style == Style::Absent;
    let is_angle = is!(left, "deg" | "arcmin" | "arcsec");
    if plain && is_angle && is!(next, "N" | "S" | "W") {
        return Some(Problem::Compass);
    }
    if plain
        && (matches!(written, "ac" | "pk") || (is!(left, "oz" | "lb") && written == "t"))
        && !is!(left, "ft" | "in")
    {
        return Some(Problem::Qualifier);
    }
    if spaces == Spaces::Trusted {
        return None;
    }
    // The mass or the amount of an element, as in `kg C`.
    let of_element = [const { Symbol::of("g").code() }, const { Symbol::of("mol").code() }]
        .contains(&left.code())
        && is!(next, "C" | "N" | "S");
    // A phase or a gas, as in `V L2` and `bar N2`.
    let numbered = right.style == Style::Bare && is!(next, "L" | "N" | "H");
    let of_ratio = (plain || right.style == Style::Bare)
        && [left, next].into_iter().any(|symbol| is!(symbol, "%" | "permille" | "ppm" | "ppb"));
    let abbreviated = next.row().rare && next.prefix == 0
        || !(-12..=12).contains(&next.prefix)
        || matches!(written, "min" | "pm")
        // An input, unless the unit before it is one that inches go with.
        || (written == "in" && left.meaning().size.is_decimal() && !is!(left, "N" | "kN" | "g" | "kg"))
        || (written == "m" && is!(left, "lb"))
        || (left.code() == PRESSURE && matches!(written, "A" | "d"));
    (numbered || (plain && of_element) || (!nested && (of_ratio || (plain && (is_angle || abbreviated)))))
        .then_some(Problem::Qualifier)
}

/// The force that `lb` or `oz` stands for in `lb-ft` and `in-oz`.
pub(super) fn weight(symbol: Symbol) -> Option<Symbol> {
    const WEIGHTS: [(Symbol, Symbol); 2] =
        [(Symbol::of("lb"), Symbol::of("lbf")), (Symbol::of("oz"), Symbol::of("ozf"))];
    WEIGHTS.iter().find(|weight| weight.0 == symbol).map(|weight| weight.1)
}

impl Cursor<'_> {
    /// After a pressure, steps over a mark that it is absolute, and refuses one that it is a gauge pressure.
    #[inline(never)]
    pub(super) fn pressure_mark(&mut self) -> Result<()> {
        let mut ahead = *self;
        ahead.skip_spaces();
        let (start, closing) =
            (ahead.at, if ahead.skip('(') { Some(')') } else { ahead.skip('[').then_some(']') });
        if closing.is_none() {
            ahead.skip('-');
        }
        let word = ahead.word();
        if closing.is_some_and(|closing| !ahead.skip(closing))
            || !matches!({ ahead }.exponent(true), Ok((_, Style::Absent)))
        {
            return Ok(());
        }
        let is_any = |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        if is_any(&["g", "ga", "gauge", "gage"]) {
            return Err(ahead.error(Problem::Gauge { touching: start == self.at }, start));
        }
        if is_any(&["a", "abs", "absolute"]) && (word != "A" || closing.is_some()) {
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
    symbol.code() != LENGTH || is!(symbol, "ft")
}
