//! Width and alignment for values that are written in pieces, without allocating.

use core::fmt::{self, Alignment, Formatter, Write};

struct Count(usize);

impl Write for Count {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Pads what `write` writes to the formatter's width. `write` runs twice if there is one.
#[inline]
pub(crate) fn pad(
    f: &mut Formatter<'_>,
    default: Alignment,
    write: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return write(f) };
    let spare = width.saturating_sub(width_of(write)?);
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// How many characters `write` writes.
#[inline]
pub(crate) fn width_of(write: &dyn Fn(&mut dyn Write) -> fmt::Result) -> Result<usize, fmt::Error> {
    let mut count = Count(0);
    write(&mut count).map(|()| count.0)
}

/// Writes a unit, padded on the right like any text, and in ASCII under the alternate flag.
#[inline]
pub(crate) fn pad_unit(f: &mut Formatter<'_>, unit: &dyn fmt::Display) -> fmt::Result {
    let ascii = f.alternate();
    pad(f, Alignment::Left, &|out| if ascii { write!(out, "{unit:#}") } else { write!(out, "{unit}") })
}
