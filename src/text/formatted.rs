//! A quantity in a chosen unit or with a chosen prefix, with no more digits than it needs.

use core::fmt::{self, Formatter};

use dimwire_notation::{Code, Decimal, Kind, Meaning, Spelled};
use num_traits::Float;

use super::display::write_quantity;
use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::quantity::{Quantity, Real};
use crate::unit::Unit;

/// A quantity that is ready to print. Precision applies to the number, width to the whole, and `{:#}` keeps to ASCII.
///
/// It comes from [`Quantity::display_in`], [`Quantity::display_prefixed`] and [`AnyQuantity::display_prefixed`].
#[derive(Clone, Copy)]
pub struct Formatted {
    /// The value in coherent SI.
    value: f64,
    /// Whether the value was stored with the precision of `f32`.
    narrow: bool,
    unit: Spelled,
    style: Style,
}

#[derive(Clone, Copy)]
enum Style {
    /// In `unit`, of which the value is about this number.
    InUnit(f64),
    /// In `unit`, which is coherent, with a prefix to suit the value.
    Prefixed,
}

impl<V, D: Measure> Quantity<V, D> {
    /// Prints in `unit`, with the fewest digits that parse back to this very value. So a foot is `12 in`, although
    /// `value_in` gives 12.000000000000002. A computed value may need all 17, so give a precision for people.
    pub fn display_in(self, unit: Unit<D>) -> Formatted
    where
        V: Real,
    {
        let formatted = self.display_prefixed();
        let estimate = Unit::<D>::SI.convert(formatted.value, unit);
        Formatted { unit: unit.spelled, style: Style::InUnit(estimate), ..formatted }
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
        let narrow = V::epsilon().to_f32() == Some(f32::EPSILON);
        Formatted {
            value: self.value.to_f64().unwrap_or(f64::NAN),
            narrow,
            unit: Unit::<D>::SI.spelled,
            style: Style::Prefixed,
        }
    }
}

impl AnyQuantity {
    /// As [`Quantity::display_prefixed`]. To print in a chosen unit, use [`convert_to`](Self::convert_to).
    #[inline]
    pub fn display_prefixed(&self) -> Formatted {
        Formatted { value: self.value, narrow: false, unit: self.unit.0.coherent(), style: Style::Prefixed }
    }
}

impl Formatted {
    #[inline]
    pub(super) fn as_given(quantity: &AnyQuantity) -> Self {
        let unit = quantity.unit.0;
        let has_symbol = !unit.spelling.terms().is_empty() || unit.resolved().multiplier().is_one();
        let (unit, number) =
            if has_symbol { (unit, quantity.number) } else { (unit.coherent(), quantity.value) };
        Self { value: quantity.value, narrow: false, unit, style: Style::InUnit(number) }
    }

    /// The number that is printed, as a float.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn number(&self) -> Option<f64> {
        match self.style {
            Style::InUnit(estimate) if self.value.is_finite() => self.shortest_near(estimate)?.round(0),
            _ => Some(self.value),
        }
    }

    #[inline]
    fn in_si(&self) -> Option<Decimal> {
        if self.narrow { Decimal::shortest(self.value as f32) } else { Decimal::shortest(self.value) }
    }

    /// Whether `number` of the unit parses to the value.
    #[inline]
    fn gives_value(&self, number: Decimal) -> bool {
        let unit = &self.unit.meaning;
        Some(self.value)
            == if self.narrow { unit.to_si_f32(number).map(f64::from) } else { unit.to_si(number) }
    }

    #[inline]
    fn shortest_near(&self, estimate: f64) -> Option<Decimal> {
        let rounded = |places: usize| Decimal::formatted(format_args!("{estimate:.places$e}"));
        let longest = rounded(16)?;
        let zero =
            Decimal { negative: self.value.is_sign_negative() && self.value == 0.0, ..Decimal::whole(0) };
        // Some number of 17 digits parses to any float, but rounding can leave the estimate a few steps from it.
        let steps = (1..64).flat_map(|step| [step, -step]);
        let neighbours = steps
            .filter_map(|step| Some(Decimal { digits: longest.digits.checked_add_signed(step)?, ..longest }));
        let mut candidates = [zero].into_iter().chain((0..=16).filter_map(rounded)).chain(neighbours);
        let found = candidates.find(|&number| self.gives_value(number));
        // With an offset, the arithmetic can step over a float.
        found.or_else(|| Decimal::shortest(estimate).filter(|_| self.unit.meaning.offset != 0.0))
    }

    /// The power of ten that the unit's prefix takes out of `number`.
    #[inline]
    fn prefix_for(&self, number: Decimal, precision: Option<usize>) -> Option<i32> {
        let Meaning { code, kind, .. } = self.unit.meaning;
        let first = *self.unit.resolved().terms().first()?;
        if code.interpretation > Code::RATIO
            || kind == Kind::Point
            || first.halves <= 0
            || first.halves % 2 != 0
        {
            return None;
        }
        let step = 3 * i32::from(first.halves / 2);
        let mut tens = (number.digits.checked_ilog10()? as i32 + number.tens).div_euclid(step) * step;
        while first.shifted(tens).is_none() {
            tens -= tens.signum() * step;
        }
        // Rounding can carry into the next prefix: 999.96 m is 1.0 km, not 1000.0 m.
        let scaled = number.round::<f64>(-tens)?.abs();
        let shown = precision
            .and_then(|places| Decimal::formatted(format_args!("{scaled:.places$}"))?.round::<f64>(0));
        let carries = shown.is_some_and(|shown| shown >= Float::powi(10.0, step))
            && first.shifted(tens + step).is_some();
        Some(if carries { tens + step } else { tens })
    }

    #[inline]
    fn write(&self, f: &mut Formatter<'_>, ascii: bool) -> fmt::Result {
        let Some(in_si) = self.in_si() else { return write_quantity(f, &self.value, &self.unit, ascii) };
        let (number, unit) = match self.style {
            // A unit that is only a number would read as a second number.
            Style::InUnit(_)
                if self.unit.meaning.code == Code::ONE && self.unit.resolved().terms().is_empty() =>
            {
                (in_si, self.unit.coherent())
            }
            // A number outside the range of `f64` in its unit is still right in SI.
            Style::InUnit(estimate) => match self.shortest_near(estimate) {
                Some(number) => (number, self.unit),
                None => (in_si, self.unit.coherent()),
            },
            Style::Prefixed => {
                let tens = self.prefix_for(in_si, f.precision()).unwrap_or(0);
                (Decimal { tens: in_si.tens - tens, ..in_si }, self.unit.shifted(tens))
            }
        };
        match f.precision().and_then(|_| number.round::<f64>(0)) {
            Some(float) => write_quantity(f, &float, &unit, ascii),
            None => write_quantity(f, &number, &unit, ascii),
        }
    }
}

impl fmt::Display for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, f.alternate())
    }
}

impl fmt::Debug for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}
