//! Values that are more than one number: `5 ft 11 in`, `1 1/2 in`, `1.5×10³ m` and `4k7`.
//!
//! Each becomes one decimal number of one unit, so the rest of the parser, and its one rounding, stay as they are.

use super::cursor::{Cursor, vulgar_fraction};
use super::exponent::{Style, doubled};
use super::found::Found;
use super::words::{METRE, Place};
use super::{Before, Reading, Result};
use crate::table::is;
use crate::{Code, Decimal, Known, Number, Own, Problem, Symbol, Words};

/// The units whose symbol may stand in place of the decimal point, as on electronic parts.
const OF_PARTS: [u16; 6] = [
    Symbol::of("V").unit,
    Symbol::of("ohm").unit,
    Symbol::of("F").unit,
    Symbol::of("H").unit,
    Symbol::of("A").unit,
    Symbol::of("W").unit,
];

impl Reading<'_> {
    /// If the value goes on after its first number, reads the whole of it into `number`, and gives its unit's text.
    /// Otherwise it leaves the number as it is.
    pub fn parts(&self, number: &mut Number, words: &Words<'_>) -> Option<Result<Self>> {
        let rest = self.text.rest();
        let may_go_on =
            rest.first().is_some_and(|first| !first.is_ascii()) || rest.iter().any(u8::is_ascii_digit);
        if may_go_on && number.not_finite.is_none() {
            self.read_parts(&mut number.decimal, words)
        } else {
            None
        }
    }

    #[cold]
    #[inline(never)]
    fn read_parts(&self, number: &mut Decimal, words: &Words<'_>) -> Option<Result<Self>> {
        let known = words.known;
        let (mut value, touches) = (*number, self.before == Before::TouchingNumber);
        let mut reading = Self { before: Before::Number, ..*self };
        if let Some(after) = power_of_ten(self.text, &mut value, touches) {
            reading.text = after;
        } else if let Some((fraction, after)) = fraction(self.text, &mut value, touches, known.is_some()) {
            add_fraction(&mut value, fraction);
            reading.text = after;
        } else if words.own.is_some_and(|own| uses_own(self.text, own)) {
            return None;
        } else if let Some(symbol) = coded(self.text, &mut value, known).filter(|_| touches) {
            reading.last_part = Some(symbol);
        } else {
            value = *number;
            match descending(self.text, &mut value, touches, known)? {
                Ok(symbol) => reading.last_part = Some(symbol),
                Err(error) => return Some(Err(error)),
            }
        }
        reading.text.skip_spaces();
        *number = value;
        Some(Ok(reading))
    }
}

/// Whether a word of the text is one of the caller's own, which take no part in a value of several units.
fn uses_own(mut text: Cursor<'_>, own: &dyn Own) -> bool {
    while let Some(next) = text.peek() {
        match text.word() {
            "" => text.at += next.len_utf8(),
            word if own.find(&[word]).is_some() => return true,
            _ => {}
        }
    }
    false
}

/// A number that has no point and no exponent, and is small enough for the arithmetic here.
#[inline(never)]
fn whole(number: &Decimal) -> Option<u32> {
    (number.tens == 0 && number.digits < 100_000_000).then_some(number.digits as u32)
}

impl Cursor<'_> {
    /// Reads a number that starts with a digit.
    #[inline(never)]
    fn unsigned_number(&mut self) -> Option<Decimal> {
        let mut number = Number::ZERO;
        (self.digit_at(self.at) && self.number(&mut number).is_ok()).then_some(number.decimal)
    }

    #[inline(never)]
    fn whole_number(&mut self) -> Option<u32> {
        whole(&self.unsigned_number()?)
    }

    /// Steps over spaces, and says whether there were none.
    #[inline(never)]
    fn touches_next(&mut self) -> bool {
        let end = self.at;
        self.skip_spaces();
        self.at == end
    }

    /// Reads a word. It keeps its meaning if that has the known dimension, and otherwise takes its sense there.
    #[inline(never)]
    fn part_unit(&mut self, known: Option<&Known>) -> Option<Symbol> {
        let (place, mut symbol) = (Place { start: self.at, is_first: false, in_divisor: false }, None);
        self.piece();
        for senses in [None, known] {
            if let Found::Symbol(found) =
                (Words { known: senses, ..Words::default() }).phrase(&mut { *self }, place)
            {
                symbol = Some(found);
                if known.is_none_or(|known| known.code.equals(found.code())) {
                    break;
                }
            }
        }
        symbol
    }
}

/// Reads the `×10³` after a number, or the exponent of a plain `10³`.
fn power_of_ten<'a>(mut text: Cursor<'a>, number: &mut Decimal, touches: bool) -> Option<Cursor<'a>> {
    let is_product =
        text.peek().is_some_and(|c| matches!(c, '×' | 'x' | 'X' | '*' | '·' | '⋅') && text.take(c, true));
    text.skip_spaces();
    let base = if is_product { text.whole_number() } else { whole(number).filter(|_| touches) };
    let (halves, style) = text.exponent(false).ok()?;
    if base != Some(10) || style == Style::Absent || halves % 2 != 0 {
        return None;
    }
    number.tens += halves / 2 - i32::from(!is_product);
    Some(text)
}

/// Reads what makes a number a fraction, and gives its numerator and denominator. `number` is left as the whole part.
///
/// A slash also parts two values, as in `50/60 Hz` and `5/12 V`. So a fraction must be proper, and be one that people
/// write: 1 over anything, 2/3, or an odd number over a power of two. `1/100 km` could be a rate, and needs a dimension.
#[inline(never)]
fn fraction<'a>(
    mut text: Cursor<'a>,
    number: &mut Decimal,
    touches: bool,
    is_known: bool,
) -> Option<((u32, u32), Cursor<'a>)> {
    let (first, next) = (whole(number)?, text.peek()?);
    if let Some(fraction) = vulgar_fraction(next) {
        return Some((text.take(next, fraction), text));
    }
    let has_whole_part = if touches { text.skip('-') } else { true };
    let above = if has_whole_part { text.whole_number()? } else { first };
    let below = (text.skip('/') || text.skip('⁄')).then(|| text.whole_number())??;
    let is_usual = match above {
        // In `2300 1/10 V` it is the size of a step.
        1 if has_whole_part => below < 10 || below.is_power_of_two(),
        1 => is_known || below % 100 != 0,
        2 => below == 3,
        _ => above % 2 == 1 && below.is_power_of_two(),
    };
    if above >= below || !is_usual {
        return None;
    }
    if !has_whole_part {
        number.digits = 0;
    }
    Some(((above, below), text))
}

/// Appends the digits of a proper fraction to a whole number, by long division, until they end or fill it.
#[inline(never)]
fn add_fraction(number: &mut Decimal, (mut above, below): (u32, u32)) {
    while above != 0 && number.digits < 1 << 124 {
        append_digit(number, 10 * above / below);
        above = 10 * above % below;
    }
    number.truncated = above != 0;
}

#[inline(never)]
fn append_digit(number: &mut Decimal, digit: u32) {
    (number.digits, number.tens) = (10 * number.digits + u128::from(digit), number.tens - 1);
}

/// Reads the rest of `4k7`, `1V8` or `1n5F`, in which a letter stands for the point. Only volts need no dimension.
#[inline(never)]
fn coded(mut text: Cursor<'_>, number: &mut Decimal, known: Option<&Known>) -> Option<Symbol> {
    const MOST_PLACES: i32 = 3;
    whole(number)?;
    let symbol = text.part_unit(known)?;
    while let Some(digit @ b'0'..=b'9') = text.byte(text.at).filter(|_| number.tens > -MOST_PLACES) {
        append_digit(number, (digit - b'0').into());
        text.at += 1;
    }
    text.skip_spaces();
    let ends_well =
        text.is_done() || (text.part_unit(known)? == Symbol { prefix: 0, ..symbol } && text.is_done());
    let is_part =
        if known.is_some() { OF_PARTS.contains(&symbol.unit) } else { symbol == const { Symbol::of("V") } };
    (number.tens < 0 && ends_well && is_part).then_some(symbol)
}

/// Reads the rest of `5 ft 11 in` or `1h30m`, as a number of the last unit.
#[inline(never)]
fn descending(
    mut text: Cursor<'_>,
    number: &mut Decimal,
    first_touches: bool,
    known: Option<&Known>,
) -> Option<Result<Symbol>> {
    // Among hours and seconds, `m` is a minute. After years it would be a month.
    let in_time = |symbol: Symbol, other: Symbol| {
        let is_minute = symbol == METRE && is!(other, "d" | "h" | "s" | "ms");
        if is_minute { const { Symbol::of("min") } } else { symbol }
    };
    let (start, mut descends) = (text.at, true);
    let mut larger = text.part_unit(known)?;
    loop {
        // The dot of `ft.`, and the hyphen of `5'-11"`.
        text.at +=
            usize::from(matches!(text.all().get(text.at - 1..)?, [b'\'', b'-', ..] | [_, b'.', b' ', ..]));
        let follows_closely = text.touches_next();
        let mut part = text.unsigned_number()?;
        let mut touches = text.touches_next();
        let fraction = fraction(text, &mut part, touches, true).map(|(fraction, after)| {
            text = after;
            touches = text.touches_next() || touches;
            fraction
        });
        // In `5 m2s` and `5m2 s` the digit is an exponent.
        let is_mark = !text.peek()?.is_ascii_alphabetic();
        if follows_closely && !is_mark && !(first_touches && touches) {
            return None;
        }
        let smaller = match { text }.piece() {
            // After degrees, the marks of feet and inches are those of an angle.
            mark @ ("'" | "''" | "\"") if larger.measures(const { Symbol::of("deg") }) => {
                text.at += mark.len();
                if mark == "'" { const { Symbol::of("′") } } else { const { Symbol::of("″") } }
            }
            _ => in_time(text.part_unit(known)?, larger),
        };
        larger = in_time(larger, smaller);
        let (big, small) = (larger.meaning(), smaller.meaning());
        if !larger.measures(smaller) || big.code.interpretation != Code::PRODUCT || big.kind != small.kind {
            return None;
        }

        let ratio = doubled(&big.size.times(&small.size.recip())).filter(|twice| twice % 2 == 0);
        // How many of the last digit of this part make one of the larger unit.
        let mut steps = u64::from(ratio.map_or(0, |twice| twice / 2));
        descends &= steps > 1 && number.tens == 0 && big.zero.is_none();
        for _ in 0..u8::try_from(-part.tens).ok()? {
            steps = times(steps, 10)?;
        }
        descends &= part.digits < steps.into();
        let total =
            times(u64::try_from(number.digits).ok()?, steps)?.checked_add(part.digits.try_into().ok()?)?;
        (number.digits, number.tens, larger) = (total.into(), part.tens, smaller);
        fraction.into_iter().for_each(|fraction| add_fraction(number, fraction));

        if matches!(text.rest(), [] | [b'.']) {
            return Some(if descends { Ok(smaller) } else { Err(text.error(Problem::Parts, start)) });
        }
    }
}

#[inline(never)]
fn times(a: u64, b: u64) -> Option<u64> {
    a.checked_mul(b)
}
