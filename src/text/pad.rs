//! A number and its unit under the flags of a format string, without allocating.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use crate::unit::Suffix;

/// Writes some text.
pub(crate) type Piece<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// How many characters a text has. The standard library's count is faster, and a kilobyte larger.
pub(crate) fn characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}

struct Count(usize);

impl Write for Count {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += characters(text.as_bytes());
        Ok(())
    }
}

fn width_of(piece: Piece<'_>) -> Result<usize, fmt::Error> {
    let mut count = Count(0);
    piece(&mut count).map(|()| count.0)
}

fn repeat(f: &mut Formatter<'_>, fill: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(fill))
}

/// Pads a piece to the formatter's width. The piece is written twice if there is one.
pub(crate) fn pad(f: &mut Formatter<'_>, default: Alignment, piece: Piece<'_>) -> fmt::Result {
    let Some(width) = f.width() else { return piece(f) };
    let spare = width.saturating_sub(width_of(piece)?);
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    repeat(f, f.fill(), before)?;
    piece(f)?;
    repeat(f, f.fill(), spare - before)
}

impl Suffix {
    #[inline]
    pub(crate) fn write<W: Write + ?Sized>(&self, out: &mut W, ascii: bool) -> fmt::Result {
        if self.needs_space {
            out.write_str(" ")?;
        }
        out.write_str(self.texts[usize::from(ascii)])
    }
}

pub(crate) fn zeros(out: &mut dyn Write, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_str("0"))
}

/// Writes a sign, finished digits and their unit. `+` and `0` apply to the number, and width to the whole.
#[inline]
pub(crate) fn write_digits(f: &mut Formatter<'_>, negative: bool, text: Piece<'_>) -> fmt::Result {
    let sign = if negative {
        "-"
    } else if f.sign_plus() {
        "+"
    } else {
        ""
    };
    if f.width().is_some() {
        return write_padded(f, sign, text);
    }
    if !sign.is_empty() {
        f.write_str(sign)?;
    }
    text(f)
}

fn write_padded(f: &mut Formatter<'_>, sign: &str, text: Piece<'_>) -> fmt::Result {
    let count = match f.width().filter(|_| f.sign_aware_zero_pad()) {
        Some(width) => width.saturating_sub(sign.len() + width_of(text)?),
        None => 0,
    };
    pad(f, Alignment::Right, &|out| {
        out.write_str(sign).and_then(|()| zeros(out, count)).and_then(|()| text(out))
    })
}

/// Writes any number and its unit. Precision, `+` and `0` apply to the number, and width to the whole.
pub(crate) fn write_number(f: &mut Formatter<'_>, number: &dyn Display, unit: Piece<'_>) -> fmt::Result {
    let (plus, precision) = (f.sign_plus(), f.precision());
    // Stable Rust cannot hand a changed copy of the flags on, so each combination is spelled out.
    let digits = |out: &mut dyn Write, zero_padded: Option<usize>| match (plus, zero_padded, precision) {
        (false, None, None) => write!(out, "{number}"),
        (true, None, None) => write!(out, "{number:+}"),
        (false, None, Some(places)) => write!(out, "{number:.places$}"),
        (true, None, Some(places)) => write!(out, "{number:+.places$}"),
        (false, Some(width), None) => write!(out, "{number:0width$}"),
        (true, Some(width), None) => write!(out, "{number:+0width$}"),
        (false, Some(width), Some(places)) => write!(out, "{number:0width$.places$}"),
        (true, Some(width), Some(places)) => write!(out, "{number:+0width$.places$}"),
    };
    match f.width().filter(|_| f.sign_aware_zero_pad()) {
        Some(width) => digits(f, Some(width.saturating_sub(width_of(unit)?))).and_then(|()| unit(f)),
        None => pad(f, Alignment::Right, &|out| digits(out, None).and_then(|()| unit(out))),
    }
}
