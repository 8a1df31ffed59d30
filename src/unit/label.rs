//! The text of a coherent unit that has a user's own bases, such as `JPY/J`.

use dimwire_notation::table::Named;
use dimwire_notation::{Buffer, Code, Kind, MAX_TEXT, Spelled};

use crate::dimension::base::powers::BasePower;

type Text = Buffer<MAX_TEXT>;

#[track_caller]
pub(crate) const fn put(text: &mut Text, more: &str) {
    assert!(text.as_str().len() + more.len() <= MAX_TEXT, "the text of this unit is too long");
    text.push(more.as_bytes());
}

/// A base to the magnitude of its exponent.
const fn put_power(text: &mut Text, base: &BasePower, ascii: bool) {
    put(text, if ascii { base.symbol.stored } else { base.symbol.shown });
    let halves = base.halves.unsigned_abs();
    let number = if halves % 2 == 0 { halves / 2 } else { halves };
    match halves {
        2 => {}
        4 | 6 if !ascii => put(text, if halves == 4 { "²" } else { "³" }),
        _ => {
            put(text, if halves % 2 == 0 { "^" } else { "^(" });
            let digits =
                [(number / 100) as u8 + b'0', (number / 10 % 10) as u8 + b'0', (number % 10) as u8 + b'0'];
            text.push(digits.split_at((number < 100) as usize + (number < 10) as usize).1);
            put(text, if halves % 2 == 0 { "" } else { "/2)" });
        }
    }
}

/// Whether all of a coherent unit divides, as in `1/m`, `Hz` and `Hz/s`.
const fn is_reciprocal(code: Code) -> bool {
    let text = Spelled::coherent(code, Kind::Any).text(true, false);
    matches!(text.as_str().as_bytes(), [b'1', b'/', ..] | b"Hz" | [b'H', b'z', b'/', ..])
}

/// Whether the ASCII text of a coherent unit needs no brackets after a slash.
const fn is_one_factor(text: &str) -> bool {
    let mut rest = text.as_bytes();
    while let [first, after @ ..] = rest {
        if matches!(first, b'*' | b'/') {
            return false;
        }
        rest = after;
    }
    true
}

/// The SI unit that is best written below the line, as the joule is in `JPY/J`.
const fn divisor(code: Code) -> Option<Code> {
    let Ok(inverse) = code.raised(-2) else { return None };
    let only_inverse_is_named =
        Named::find(code, Kind::Any).is_none() && Named::find(inverse, Kind::Any).is_some();
    if is_reciprocal(code) || (only_inverse_is_named && !is_reciprocal(inverse)) {
        Some(inverse)
    } else {
        None
    }
}

/// The coherent unit of these bases and this code, after a number. The bases that multiply come first, then the SI unit,
/// and then what divides.
#[track_caller]
pub(crate) const fn with_bases(bases: &[BasePower], code: Code, ascii: bool) -> Text {
    let (mut text, mut joint, mut i) = (Text::EMPTY, " ", 0);
    while i < bases.len() {
        if bases[i].halves > 0 {
            put(&mut text, joint);
            put_power(&mut text, &bases[i], ascii);
            joint = if ascii { "*" } else { "·" };
        }
        i += 1;
    }
    let divisor = divisor(code);
    if divisor.is_none() && !code.equals(Code::ONE) {
        put(&mut text, joint);
        put(&mut text, Spelled::coherent(code, Kind::Any).text(ascii, false).as_str());
    }
    if text.as_str().is_empty() {
        put(&mut text, " 1");
    }
    i = 0;
    while i < bases.len() {
        if bases[i].halves < 0 {
            put(&mut text, "/");
            put_power(&mut text, &bases[i], ascii);
        }
        i += 1;
    }
    if let Some(divisor) = divisor {
        let divisor = Spelled::coherent(divisor, Kind::Any).resolved();
        let is_one_symbol = is_one_factor(divisor.text(true, false).as_str());
        put(&mut text, if is_one_symbol { "/" } else { "/(" });
        put(&mut text, divisor.text(ascii, false).as_str());
        put(&mut text, if is_one_symbol { "" } else { ")" });
    }
    text
}
