//! Units as text that the grammar reads back. The alternate flag, `{:#}`, keeps to ASCII.

use core::fmt::{self, Formatter, Write};

use crate::table::{UNITS, prefix_symbol};
use crate::{BASE_SYMBOLS, Code, Decimal, Factor, Kind, Meaning, Spelled, Term};

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn dot(f: &mut Formatter<'_>) -> fmt::Result {
    f.write_char(if f.alternate() { '*' } else { '·' })
}

fn symbol(term: Term, f: &mut Formatter<'_>) -> fmt::Result {
    let prefix = prefix_symbol(term.prefix.into()).unwrap_or_default();
    if !f.alternate() {
        return write!(f, "{prefix}{}", term.symbol);
    }
    let ascii = UNITS.iter().find(|row| row.symbol == term.symbol).map_or(term.symbol, |row| row.ascii);
    write!(f, "{}{ascii}", if prefix.is_ascii() { prefix } else { "u" })
}

fn power(term: Term, halves: i32, f: &mut Formatter<'_>) -> fmt::Result {
    if halves == 1 {
        f.write_str(if f.alternate() { "sqrt(" } else { "√" })?;
    }
    symbol(term, f)?;
    match halves {
        1 if f.alternate() => f.write_char(')'),
        1 | 2 => Ok(()),
        _ if halves % 2 != 0 => write!(f, "^({halves}/2)"),
        _ if f.alternate() => write!(f, "^{}", halves / 2),
        _ => {
            let whole = halves.unsigned_abs() as usize / 2;
            f.write_str(if halves < 0 { "⁻" } else { "" })?;
            if whole >= 10 {
                f.write_char(SUPERSCRIPTS[whole / 10])?;
            }
            f.write_char(SUPERSCRIPTS[whole % 10])
        }
    }
}

fn product(terms: impl Iterator<Item = Term>, sign: i32, f: &mut Formatter<'_>) -> fmt::Result {
    for (i, term) in terms.enumerate() {
        if i > 0 {
            dot(f)?;
        }
        power(term, sign * i32::from(term.halves), f)?;
    }
    Ok(())
}

/// `kg·m²/(s³·A)`.
fn quotient(terms: &[Term], f: &mut Formatter<'_>) -> fmt::Result {
    let above = terms.iter().copied().filter(|term| term.halves > 0);
    let below = terms.iter().copied().filter(|term| term.halves < 0);
    // The exponent -64 has no positive counterpart to stand below the line.
    if terms.iter().any(|term| term.halves == i8::MIN) {
        return product(above.chain(below), 1, f);
    }
    if above.clone().next().is_none() {
        f.write_char('1')?;
    }
    product(above, 1, f)?;
    let bracket = below.clone().count() > 1;
    if below.clone().next().is_some() {
        f.write_str(if bracket { "/(" } else { "/" })?;
    }
    product(below, -1, f)?;
    f.write_str(if bracket { ")" } else { "" })
}

/// A factor, exactly: `0.01`, `(5/9)`, `(0.05/9)·π`.
fn number(factor: Factor, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(if factor.root { "sqrt(" } else { "" })?;
    f.write_str(if factor.denominator == 1 { "" } else { "(" })?;
    let tens = factor.twos.min(factor.fives);
    let whole = Factor { denominator: 1, pis: 0, root: false, rounded: false, ..factor }.shifted(-tens);
    match whole.fraction() {
        Some((digits, _)) => write!(f, "{}", Decimal { tens, ..Decimal::whole(digits) })?,
        None => write!(f, "{}*2^({})*5^({})", factor.numerator, factor.twos, factor.fives)?,
    }
    if factor.denominator != 1 {
        write!(f, "/{})", factor.denominator)?;
    }
    if factor.pis != 0 {
        dot(f)?;
        f.write_str(if f.alternate() { "pi" } else { "π" })?;
    }
    if !matches!(factor.pis, 0 | 1) {
        write!(f, "^{}", factor.pis)?;
    }
    f.write_str(if factor.root { ")" } else { "" })
}

/// A code that has no terms of its own.
fn coherent(code: Code, f: &mut Formatter<'_>) -> fmt::Result {
    let of = |interpretation| Spelled::unspelled(Meaning::coherent(code.read_as(interpretation), Kind::Any));
    let bracketed = |unit: Spelled, f: &mut Formatter<'_>| {
        f.write_char('(')?;
        fmt::Display::fmt(&unit, f)?;
        f.write_char(')')
    };
    match code.interpretation {
        Code::PRODUCT => {
            let terms: [Term; 9] = core::array::from_fn(|i| Term::plain(BASE_SYMBOLS[i], code.halves[i]));
            quotient(&terms, f)
        }
        Code::RATIO if code.halves == [0; 9] => f.write_str("ratio"),
        Code::RATIO => {
            let unit = of(Code::PRODUCT);
            let simple = matches!(unit.resolved().terms(), [term] if term.halves > 0);
            let side =
                |f: &mut Formatter<'_>| if simple { fmt::Display::fmt(&unit, f) } else { bracketed(unit, f) };
            side(f)?;
            f.write_char('/')?;
            side(f)
        }
        Code::LEVEL | Code::GAIN => {
            f.write_str("log10")?;
            bracketed(of(code.interpretation - Code::LEVEL), f)
        }
        Code::DIGITAL => f.write_str("digital"),
        _ => f.write_str("arbitrary"),
    }
}

impl fmt::Display for Spelled {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (spelling, code) = (self.resolved(), self.meaning.code);
        let scaled = !spelling.multiplier.is_one();
        // Without brackets the number would join the numerator, and the rest would no longer read as a ratio.
        let bracket = scaled && code.interpretation == Code::RATIO;
        if scaled {
            number(spelling.multiplier, f)?;
            if spelling.terms().is_empty() && code == Code::ONE {
                return Ok(());
            }
            dot(f)?;
        }
        f.write_str(if bracket { "(" } else { "" })?;
        match spelling.terms() {
            [] => coherent(code, f)?,
            // With a slash, `km/m` would read back as a ratio.
            terms if code == Code::ONE => product(terms.iter().copied(), 1, f)?,
            terms => quotient(terms, f)?,
        }
        f.write_str(if bracket { ")" } else { "" })
    }
}
