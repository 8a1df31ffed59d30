//! The formatting traits of quantities and units.

use core::fmt::{self, Alignment, Debug, Display, Formatter, LowerExp, UpperExp};

use dimwire_notation::{Digits, Kind, Spelled};

use super::Formatted;
use super::pad::{pad, write_digits, write_number};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::unit::label::with_bases;
use crate::unit::{Shifted, Unit};

type Format<V> = fn(&V, &mut Formatter<'_>) -> fmt::Result;

/// Writes a value through one of its formatting traits, and then the text of its unit.
#[inline]
fn write_value<V>(f: &mut Formatter<'_>, value: &V, format: Format<V>, unit: &str) -> fmt::Result {
    if f.width().is_none() && !f.alternate() {
        return format(value, f).and_then(|()| f.write_str(unit));
    }
    write_number(f, &Via(value, format), &|out| out.write_str(unit))
}

/// The text of the coherent SI unit, which is found at compile time.
#[inline]
fn symbol<D: Measure>(ascii: bool) -> &'static str {
    let [unicode, plain] = const { Shifted::<D, 0>::SUFFIX.texts };
    if ascii { plain } else { unicode }
}

/// Lends one formatting trait of a value to `Display`.
struct Via<'a, V>(&'a V, Format<V>);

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
        write_value(f, &self.value, Display::fmt, symbol::<D>(f.alternate()))
    }
}

impl<V: LowerExp, D: Measure> LowerExp for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_value(f, &self.value, LowerExp::fmt, symbol::<D>(f.alternate()))
    }
}

impl<V: UpperExp, D: Measure> UpperExp for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_value(f, &self.value, UpperExp::fmt, symbol::<D>(f.alternate()))
    }
}

impl<V: Debug, D: Measure> Debug for Quantity<V, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_value(f, &self.value, Debug::fmt, symbol::<D>(false))
    }
}

/// The number and the unit as they were given, in ASCII under `{:#}`. A unit that has no symbol gives way to SI.
impl Display for AnyQuantity {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&Formatted::as_given(self), f)
    }
}

impl Debug for AnyQuantity {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&Formatted::as_given(self), f)
    }
}

/// The count and the prefixed unit, or a decimal in SI where no prefix fits. `{:#}` keeps to ASCII.
impl<I: Count, D: Measure, const P: i32> Display for Scaled<I, D, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (count, ascii): (i128, _) = (self.count().into(), f.alternate());
        let (negative, magnitude) = (count < 0, count.unsigned_abs() as u64);
        let digits = if Shifted::<D, P>::IS_PREFIXED {
            Digits::whole(false, magnitude)
        } else {
            Digits::decimal(false, magnitude, P)
        };
        write_digits(f, negative, &|out| {
            out.write_str(digits.as_str()).and_then(|()| Shifted::<D, P>::SUFFIX.write(out, ascii))
        })
    }
}

impl<I: Count, D: Measure, const P: i32> Debug for Scaled<I, D, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

/// Writes a unit, padded on the right like any text, and in ASCII under the alternate flag.
fn write_unit(f: &mut Formatter<'_>, unit: &Spelled) -> fmt::Result {
    let ascii = f.alternate();
    pad(f, Alignment::Left, &|out| unit.write(out, ascii, false))
}

impl<D> Unit<D> {
    fn write(&self, out: &mut dyn fmt::Write, ascii: bool) -> fmt::Result {
        self.write_step(out, ascii)?;
        if self.origin.is_empty() { Ok(()) } else { out.write_str(self.origin) }
    }

    /// Its symbols, or its size in SI if they would leave out a base.
    fn write_step(&self, out: &mut dyn fmt::Write, ascii: bool) -> fmt::Result {
        let meaning = &self.spelled.meaning;
        if self.unspelled.is_empty() {
            return self.spelled.write(out, ascii, false);
        }
        let text = with_bases(self.unspelled, meaning.code, ascii);
        if meaning.is_coherent() {
            out.write_str(text.as_str().trim_start())
        } else {
            write!(
                out,
                "{:e}{}{}",
                meaning.size.to_f64(),
                if ascii { "*" } else { "·" },
                text.as_str().trim_start()
            )
        }
    }
}

/// The symbol, in ASCII under `{:#}`.
impl<D> Display for Unit<D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let ascii = f.alternate();
        pad(f, Alignment::Left, &|out| self.write(out, ascii))
    }
}

impl<D> Debug for Unit<D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

/// The symbol, in ASCII under `{:#}`.
impl Display for AnyUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_unit(f, &self.0)
    }
}

impl Debug for AnyUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write(f, false, false)
    }
}

impl Display for PhysicalUnits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_unit(f, &Spelled::coherent(self.0, Kind::Any))
    }
}

impl Debug for PhysicalUnits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.name() {
            Some(name) => write!(f, "{name} ({self})"),
            None => write!(f, "{self}"),
        }
    }
}
