//! The formatting traits of quantities.

use core::fmt::{self, Alignment, Debug, Display, Formatter, LowerExp, UpperExp, Write};

use dimwire_notation::{Code, Spelled};

use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::quantity::Quantity;
use crate::text::Formatted;
use crate::text::pad::{pad, width_of};
use crate::unit::Unit;

/// Writes a number and its unit. Precision and `+` apply to the number, and width to the whole.
#[inline]
pub(crate) fn write_quantity(
    f: &mut Formatter<'_>,
    number: &dyn Display,
    unit: &Spelled,
    ascii: bool,
) -> fmt::Result {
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
    let symbol = |out: &mut dyn Write| write_unit(out, unit, ascii);
    match f.width().filter(|_| f.sign_aware_zero_pad()) {
        Some(width) => digits(f, Some(width.saturating_sub(width_of(&symbol)?))).and_then(|()| symbol(f)),
        None => pad(f, Alignment::Right, &|out| digits(out, None).and_then(|()| symbol(out))),
    }
}

/// What follows the number: nothing for a plain number, and brackets round a unit that starts with one.
#[inline]
fn write_unit(out: &mut dyn Write, unit: &Spelled, ascii: bool) -> fmt::Result {
    let spelling = unit.resolved();
    let (open, close) = match spelling.terms() {
        _ if !spelling.multiplier().is_one() => (" (", ")"),
        [] if unit.meaning.code == Code::ONE => return Ok(()),
        [term] if !ascii && term.halves == 2 && matches!(term.symbol, "°" | "′" | "″") => ("", ""),
        _ => (" ", ""),
    };
    if ascii { write!(out, "{open}{unit:#}{close}") } else { write!(out, "{open}{unit}{close}") }
}

/// Lends one formatting trait of a value to `Display`.
struct Via<'a, V>(&'a V, fn(&V, &mut Formatter<'_>) -> fmt::Result);

impl<V> Display for Via<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1(self.0, f)
    }
}

/// The value and the coherent SI unit, in ASCII under `{:#}`.
///
/// ```
/// use dimwire::prelude::*;
///
/// assert_eq!(format!("{:>10.1}|{:#}", qty!(9.81 m/s^2), qty!(2 m^2)), "  9.8 m/s²|2 m^2");
/// ```
impl<V: Display, D: Measure> Display for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_quantity(f, &self.value, &Unit::<D>::SI.spelled, f.alternate())
    }
}

impl<V: LowerExp, D: Measure> LowerExp for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_quantity(f, &Via(&self.value, LowerExp::fmt), &Unit::<D>::SI.spelled, f.alternate())
    }
}

impl<V: UpperExp, D: Measure> UpperExp for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_quantity(f, &Via(&self.value, UpperExp::fmt), &Unit::<D>::SI.spelled, f.alternate())
    }
}

impl<V: Debug, D: Measure> Debug for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_quantity(f, &Via(&self.value, Debug::fmt), &Unit::<D>::SI.spelled, false)
    }
}

/// The number and the unit as they were given, in ASCII under `{:#}`. A unit that has no symbol gives way to SI.
impl Display for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&Formatted::as_given(self), f)
    }
}

impl Debug for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&Formatted::as_given(self), f)
    }
}
