//! The commonest quantities, without the parser: `42 mm`, `-3.3V`, `100 km/h`, `9.81 m/s²`.

use crate::number::small::Small;
use crate::table::lookup::{by_symbol, by_word};
use crate::{Code, Meaning, OFFSET_DIVISOR, Symbol};

/// The value in `si` that the parser would give, if the text is that simple. Any other, valid or not, gives nothing.
#[inline]
pub fn shortcut(text: &str, si: &Meaning) -> Option<f64> {
    let (sign, text) = match text.as_bytes() {
        [b'-', rest @ ..] => (-1.0, rest),
        all => (1.0, all),
    };
    let (number, unit) = number(text)?;
    let slash = match unit {
        [_, b'/', ..] => 1,
        [_, _, b'/', ..] => 2,
        _ => return lone(sign, number, by_word(unit)?, si),
    };
    Some(sign * quotient(number, &unit[..slash], &unit[slash + 1..], si)?)
}

/// Digits that fit 64 bits, with no exponent, and what follows them and one space.
#[inline(always)]
fn number(text: &[u8]) -> Option<(Small, &[u8])> {
    let mut digits = 0_u64;
    let mut run = |mut end: usize| {
        while let Some(digit) = text.get(end).map(|byte| byte.wrapping_sub(b'0')).filter(|&digit| digit < 10)
        {
            (digits, end) = (digits.wrapping_mul(10).wrapping_add(digit.into()), end + 1);
        }
        end
    };
    let point = run(0);
    let end = if text.get(point) == Some(&b'.') { run(point + 1) } else { point };
    if point == 0 || end > 19 {
        return None;
    }
    let (places, rest) = ((end - point).saturating_sub(1) as i32, text.get(end..)?);
    Some((Small::decimal(digits, -places), rest.strip_prefix(b" ").unwrap_or(rest)))
}

#[inline(always)]
fn size(symbol: Symbol) -> Small {
    symbol.row.meaning.factor.small().times(Small::decimal(1, symbol.prefix.into()))
}

#[inline(always)]
fn lone(sign: f64, number: Small, symbol: Symbol, si: &Meaning) -> Option<f64> {
    let unit = &symbol.row.meaning;
    if unit.code != si.code || (unit.kind != si.kind && unit.kind.conflicts_with(si.kind)) {
        return None;
    }
    let steps = number.times(size(symbol));
    if unit.offset == 0.0 {
        return Some(sign * steps.round()?);
    }
    Some(
        (sign * steps.times(Small::decimal(OFFSET_DIVISOR as u64, 0)).round()? + unit.offset)
            / OFFSET_DIVISOR,
    )
}

#[inline(always)]
fn quotient(number: Small, above: &[u8], below: &[u8], si: &Meaning) -> Option<f64> {
    let (below, squared) = match below {
        [below @ .., 0xC2, 0xB2] | [below @ .., b'^', b'2'] => (below, true),
        below => (below, false),
    };
    let (above, below) = (by_symbol(above)?, by_symbol(below)?);
    let (up, down) = (&above.row.meaning, &below.row.meaning);
    // The exponents of a unit in the table are too small to wrap.
    let differ = |i: usize| {
        up.code.halves[i].wrapping_sub(down.code.halves[i] << u8::from(squared)) ^ si.code.halves[i]
    };
    let products =
        up.code.interpretation | down.code.interpretation | si.code.interpretation == Code::PRODUCT;
    let fits = products && (0..9).fold(0, |any, i| any | differ(i)) == 0;
    // Like over like is a ratio, which is left to the parser.
    if !fits || si.code == Code::ONE || up.kind.in_compound().conflicts_with(si.kind) {
        return None;
    }
    let once = number.times(size(above)).times(size(below).recip());
    if squared { once.times(size(below).recip()) } else { once }.round()
}
