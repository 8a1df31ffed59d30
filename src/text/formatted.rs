//! A quantity in a chosen unit or with a chosen prefix, with no more digits than it needs.

use core::fmt::{self, Formatter, Write};

use dimwire_notation::{Code, Decimal, Digits, Format, Kind, Scale, Spelled};

use super::pad::{Piece, write_digits, zeros};
use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::quantity::{Quantity, Real};
use crate::unit::{Shifted, Suffix, Unit};

/// A quantity that is ready to print. Precision applies to the number, width to the whole, and `{:#}` keeps to ASCII.
///
/// It comes from [`Quantity::display_in`], [`Quantity::display_prefixed`] and [`AnyQuantity::display_prefixed`].
#[derive(Clone, Copy)]
pub struct Formatted {
    value: Value,
    unit: Shown,
}

/// A float in coherent SI.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    bits: u64,
    format: Format,
    /// What follows the unit of a point.
    origin: &'static str,
}

#[derive(Clone, Copy)]
enum Shown {
    /// A unit whose text is at hand.
    Constant(Scale, Suffix),
    /// Any other, with the function that prints it. A program that has none does not link those functions.
    Other(Spelled, fn(Value, &Spelled, &mut Formatter<'_>, bool) -> fmt::Result),
}

impl Value {
    #[inline]
    pub(crate) fn new<V: Real>(value: V) -> Self {
        match value.to_f32() {
            Some(narrow) if V::epsilon().to_f32() == Some(f32::EPSILON) => {
                Self { bits: narrow.to_bits().into(), format: Format::Single, origin: "" }
            }
            _ => Self {
                bits: value.to_f64().unwrap_or(f64::NAN).to_bits(),
                format: Format::Double,
                origin: "",
            },
        }
    }

    /// The shortest number of a unit that parses back to the value, if that is finite.
    #[inline]
    pub(crate) fn number_in(self, unit: &Scale) -> Option<Decimal> {
        self.format.is_finite(self.bits).then(|| unit.shortest(self.bits, self.format))
    }

    fn write(self, number: Option<Decimal>, f: &mut Formatter<'_>, unit: Piece<'_>) -> fmt::Result {
        let unit = |out: &mut dyn Write| {
            unit(out).and_then(|()| if self.origin.is_empty() { Ok(()) } else { out.write_str(self.origin) })
        };
        let Some(number) = number else {
            let (negative, is_nan) = self.format.sign_and_nan(self.bits);
            let name = if is_nan { "NaN" } else { "inf" };
            return write_digits(f, negative && !is_nan, &|out| out.write_str(name).and_then(|()| unit(out)));
        };
        let precision = f.precision();
        write_digits(f, number.negative, &|out| {
            match precision {
                Some(places) => write_fixed(out, &number, places)?,
                None => out.write_str(Digits::decimal(false, number.digits as u64, number.tens).as_str())?,
            }
            unit(out)
        })
    }

    fn write_in(self, unit: &Spelled, f: &mut Formatter<'_>, ascii: bool) -> fmt::Result {
        // A unit that is only a number would read as a second number.
        let unit = if unit.meaning.code == Code::ONE && !unit.has_symbols() { &unit.in_si() } else { unit };
        self.write(self.number_in(&unit.meaning.scale()), f, &|out| unit.write(out, ascii, true))
    }

    fn write_prefixed(self, si: &Spelled, f: &mut Formatter<'_>, ascii: bool) -> fmt::Result {
        let (number, si) = (self.number_in(&Scale::SI), si.resolved());
        let tens = number.and_then(|number| prefix_for(&si, number, f.precision())).unwrap_or(0);
        let unit = si.shifted(tens);
        self.write(number.map(|number| Decimal { tens: number.tens - tens, ..number }), f, &|out| {
            unit.write(out, ascii, true)
        })
    }
}

/// Writes a magnitude with so many places after the point.
fn write_fixed(out: &mut dyn Write, number: &Decimal, places: usize) -> fmt::Result {
    let (digits, tens) = number.rounded(places);
    let digits = Digits::whole(false, digits);
    let (digits, after_point) = (digits.as_str(), tens.min(0).unsigned_abs() as usize);
    let (whole, fraction) =
        digits.split_at_checked(digits.len().saturating_sub(after_point)).ok_or(fmt::Error)?;
    out.write_str(if whole.is_empty() { "0" } else { whole })?;
    zeros(out, tens.max(0) as usize)?;
    if places != 0 {
        out.write_str(".")?;
        zeros(out, after_point - fraction.len())?;
        out.write_str(fraction)?;
    }
    zeros(out, places - after_point)
}

/// The power of ten that a prefix on `si` takes out of `number`.
fn prefix_for(si: &Spelled, number: Decimal, precision: Option<usize>) -> Option<i32> {
    let first = *si.spelling.terms.as_slice().first()?;
    let has_true_zero = si.meaning.code.interpretation <= Code::RATIO && si.meaning.kind != Kind::Point;
    if !has_true_zero || first.halves <= 0 || first.halves % 2 != 0 {
        return None;
    }
    let (step, digits) = (3 * i32::from(first.halves / 2), number.digits as u64);
    let mut tens = (digits.checked_ilog10()? as i32 + number.tens).div_euclid(step) * step;
    while first.shifted(tens).is_none() {
        tens -= tens.signum() * step;
    }
    // Rounding can carry into the next prefix: 999.96 m is 1.0 km, not 1000.0 m.
    let shown = Decimal { tens: number.tens - tens, ..number };
    let magnitude = |(digits, tens): (u64, i32)| digits.checked_ilog10().map(|power| power as i32 + tens);
    let carries = precision.and_then(|places| magnitude(shown.rounded(places))) >= Some(step);
    Some(if carries && first.shifted(tens + step).is_some() { tens + step } else { tens })
}

impl<V, D: Measure> Quantity<V, D> {
    /// Prints in `unit`, with the fewest digits that parse back to this very value. So a foot is `12 in`, although
    /// `value_in` gives 12.000000000000002. A computed value may need all 17, so give a precision for people.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn display_in(self, unit: Unit<D>) -> Formatted
    where
        V: Real,
    {
        let unit = match unit.suffix {
            Some(suffix) => Shown::Constant(unit.spelled.meaning.scale(), suffix),
            None if !D::BASES.is_empty() && !unit.unspelled.is_empty() => return self.display_in_si(),
            None => Shown::Other(unit.spelled, Value::write_in),
        };
        Formatted { value: Value { origin: D::ORIGIN, ..Value::new(self.value) }, unit }
    }

    /// What prints where no other unit could show the bases.
    fn display_in_si(self) -> Formatted
    where
        V: Real,
    {
        Formatted { value: Value::new(self.value), unit: Shown::Constant(Scale::SI, Shifted::<D, 0>::SUFFIX) }
    }

    /// Prints in SI with the prefix that leaves the number from 1 up to 1000, or up to 1000² for m².
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(qty!(0.001 kg).display_prefixed().to_string(), "1 g");
    /// assert_eq!(format!("{:.1}", qty!(999.96 m).display_prefixed()), "1.0 km");
    /// ```
    pub fn display_prefixed(self) -> Formatted
    where
        V: Real,
    {
        if !D::BASES.is_empty() {
            return self.display_in_si();
        }
        Formatted {
            value: Value { origin: D::ORIGIN, ..Value::new(self.value) },
            unit: Shown::Other(Spelled::coherent(D::UNITS.0, D::KIND), Value::write_prefixed),
        }
    }
}

impl AnyQuantity {
    /// As [`Quantity::display_prefixed`]. To print in a chosen unit, use [`convert_to`](Self::convert_to).
    pub fn display_prefixed(&self) -> Formatted {
        Formatted {
            value: Value::new(self.value),
            unit: Shown::Other(self.unit.0.in_si(), Value::write_prefixed),
        }
    }
}

impl Formatted {
    pub(super) fn as_given(quantity: &AnyQuantity) -> Self {
        let unit = &quantity.unit.0;
        let has_symbol = unit.has_symbols() || !unit.resolved().has_multiplier();
        Self {
            value: Value::new(quantity.value),
            unit: Shown::Other(if has_symbol { *unit } else { unit.in_si() }, Value::write_in),
        }
    }

    fn write(&self, f: &mut Formatter<'_>, ascii: bool) -> fmt::Result {
        match &self.unit {
            Shown::Constant(scale, suffix) => {
                self.value.write(self.value.number_in(scale), f, &|out| suffix.write(out, ascii))
            }
            Shown::Other(unit, write) => write(self.value, unit, f, ascii),
        }
    }
}

impl fmt::Display for Formatted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, f.alternate())
    }
}

impl fmt::Debug for Formatted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}
