//! A quantity whose dimension is a value, and its conversions.

use core::cmp::Ordering;

use dimwire_notation::{Decimal, Format, Kind, Meaning, Scale, Spelled};
use num_traits::{Float, NumCast};

use crate::any::AnyUnit;
use crate::any::compatibility::{Route, adopt, antilog, check_unlabelled, log, read_for, require_unlabelled};
use crate::any::whole::{whole, whole_through};
use crate::dimension::Measure;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::unit::Prefix;

/// A number in a unit that is known only at run time. It keeps that unit, and needs no allocation.
///
/// Text is read as [`AnyUnit`] describes.
///
/// # Take what an operator typed into typed code
///
/// ```
/// use dimwire::prelude::*;
///
/// let limit: AnyQuantity = "2 atm".parse()?;
/// assert_eq!(limit.value_in("kPa".parse()?)?, 202.65);
/// assert_eq!(Quantity::<f64, Pressure>::try_from(limit)?, qty!(2 atm));
///
/// let error = limit.value_in("km".parse()?).unwrap_err();
/// assert_eq!(error.to_string(), "expected length (m), found pressure (Pa)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyQuantity {
    pub(crate) number: f64,
    /// The same in coherent SI. Both are kept because each is rounded once from what was written.
    pub(crate) value: f64,
    pub(crate) unit: AnyUnit,
    /// The digits and the power of ten of the decimal that `number` stands for, if they have been found, or else zero
    /// digits: [`NO_TEXT`] for a float, and the power of the last digit for a text of more than 15 digits.
    pub(crate) written: (u64, i32),
}

/// Marks a number that was given as a float.
const NO_TEXT: (u64, i32) = (0, i32::MIN);

/// Converts the decimal that `number` prints as, so that 1.1 km is 1100 m and not 1100.0000000000002 m.
fn convert(number: f64, from: &Scale, to: &Scale) -> Result<f64, Error> {
    Decimal::of_f64(number).map_or(Ok(number), |decimal| from.convert(&decimal, to).ok_or(Error::OutOfRange))
}

/// Whether the digits, without the zeros at their end, are so few that a float keeps them all.
fn is_short(mut digits: u128) -> bool {
    while digits != 0 && digits % 10 == 0 {
        digits /= 10;
    }
    digits < 10_u128.pow(f64::DIGITS)
}

impl AnyQuantity {
    /// `number` of `unit`.
    ///
    /// # Errors
    ///
    /// In coherent SI, a finite number would be infinite, or one other than zero would be zero.
    #[inline]
    pub fn new(number: f64, unit: AnyUnit) -> Result<Self, Error> {
        let meaning = &unit.0.meaning;
        if meaning.is_plainly_coherent() || !number.is_finite() {
            return Ok(Self::coherent(number, unit));
        }
        let decimal = Decimal::shortest(number);
        let value = f64::from_bits(meaning.scale().to_si(&decimal, Format::Double).ok_or(Error::OutOfRange)?);
        Ok(Self { number, value, unit, written: (decimal.digits as u64, decimal.tens) })
    }

    /// `value` of a unit that is known to be coherent, or a value that is not finite.
    #[inline]
    pub(crate) const fn coherent(value: f64, unit: AnyUnit) -> Self {
        Self { number: value, value, unit, written: NO_TEXT }
    }

    /// A sensor's reading: `number` times `prefix` times the coherent SI unit of `units`.
    ///
    /// ```
    /// use dimwire::Prefix;
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(AnyQuantity::from_reading(10.0, Prefix::Milli, Length::UNITS)?.to_string(), "10 mm");
    /// # Ok::<(), dimwire::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[inline]
    pub fn from_reading(number: f64, prefix: Prefix, units: PhysicalUnits) -> Result<Self, Error> {
        Self::new(number, AnyUnit::from(units).checked_prefix(prefix)?)
    }

    /// The value in the coherent SI unit. That of a level or gain is a plain base-ten logarithm.
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// The 21450 code of the unit that [`value`](Self::value) is in.
    #[inline]
    pub const fn to_units(&self) -> PhysicalUnits {
        self.unit.to_units()
    }

    /// The number as it was given, in [`unit`](Self::unit).
    pub const fn number(&self) -> f64 {
        self.number
    }

    /// The unit as it was given.
    pub const fn unit(&self) -> AnyUnit {
        let mut unit = self.unit;
        // That the kelvins were a reading is a fact about this value, and not about others in its unit.
        if matches!(unit.0.meaning.kind, Kind::Absolute) {
            unit.0.meaning.kind = Kind::Any;
        }
        unit
    }

    /// The number of `unit` that this is. A level converts to and from its plain unit: 30 dBm is 1 W.
    ///
    /// # Errors
    ///
    /// [`Error::Mismatch`], which holds both dimensions; [`Error::KindMismatch`]; or a result outside `f64`.
    #[inline]
    pub fn value_in(&self, unit: AnyUnit) -> Result<f64, Error> {
        self.number_in(&unit.0.meaning)
    }

    /// The same quantity, kept in `unit`.
    ///
    /// A temperature point that is converted to kelvins can take part in products, but is still no difference. A
    /// difference that is converted to kelvins becomes plain kelvins, which °C and °F take as a reading.
    ///
    /// # Errors
    ///
    /// As for [`value_in`](Self::value_in) and [`new`](Self::new).
    #[inline]
    pub fn convert_to(&self, unit: AnyUnit) -> Result<Self, Error> {
        let mut converted = Self::new(self.value_in(unit)?, unit)?;
        let (from, to) = (&self.unit.0.meaning, &mut converted.unit.0.meaning);
        if matches!(from.kind, Kind::Point | Kind::Absolute) && to.kind == Kind::Any && to.code == from.code {
            to.kind = Kind::Absolute;
        }
        Ok(converted)
    }

    /// Whether `number` came from a text whose last digit is finer than the float's last bit. The float then stands for
    /// other texts too, and may print as one of them.
    fn may_have_lost_digits(&self) -> bool {
        let (digits, tens) = self.written;
        if digits != 0 || self.written == NO_TEXT || self.number == 0.0 {
            return false;
        }
        let size = self.number.abs();
        let last_bit = f64::from_bits(size.to_bits() + 1) - size;
        last_bit > Float::powi(10.0_f64, tens)
    }

    /// A finite quantity as an integer in the coherent unit `to`, in which it is about `near`.
    fn whole_in<V: NumCast>(&self, to: &Meaning, near: f64) -> Result<V, Error> {
        /// From here on, a float stands for more than one integer.
        const COARSE: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
        let (own, factor) = (&self.unit.0.meaning, self.unit.0.factor());
        let number = Decimal::shortest(self.number);
        if self.may_have_lost_digits() || (self.number.abs() >= COARSE && !is_short(number.digits)) {
            return Err(V::from(near).map_or(Error::OutOfRange, |_| Error::Inexact));
        }
        match Route::new(own, (to.code, to.kind))? {
            route @ (Route::Antilog | Route::Log) => {
                whole_through(route, &number, (own.zero, factor), near, 0)
            }
            route => whole(&number, &route.scale(own), route.factor(factor), 0),
        }
    }

    #[inline]
    pub(crate) fn number_in(&self, to: &Meaning) -> Result<f64, Error> {
        let own = &self.unit.0.meaning;
        match (Route::new(own, (to.code, to.kind))?, self.written) {
            (Route::Linear, _) if to.is_plainly_coherent() => Ok(self.value),
            (Route::Antilog, _) => convert(antilog(self.value)?, &Scale::SI, &to.scale()),
            (Route::Log, _) => convert(log(self.value)?, &Scale::SI, &to.scale()),
            (route, (0, _)) => convert(self.number, &route.scale(own), &to.scale()),
            (route, (digits, tens)) => {
                let decimal = Decimal { negative: self.number < 0.0, tens, ..Decimal::whole(digits.into()) };
                route.scale(own).convert(&decimal, &to.scale()).ok_or(Error::OutOfRange)
            }
        }
    }
}

/// Forgets the type. The unit is the coherent SI one. For a quantity that has a base or an origin of your own, the
/// program does not build.
impl<V: Into<f64>, D: Measure> From<Quantity<V, D>> for AnyQuantity {
    fn from(quantity: Quantity<V, D>) -> Self {
        const { require_unlabelled::<D>() };
        Self::coherent(quantity.value.into(), AnyUnit(Spelled::coherent(D::UNITS.0, D::KIND)))
    }
}

/// Checks the dimension, as [`value_in`](AnyQuantity::value_in) does, and the storage, as [`Quantity::cast`] does.
///
/// An integer is worked out exactly from the decimal that the number prints as, or is an error. From 2⁵³ on, a number of
/// more than 15 digits is refused, because a float may have rounded it. So is a text of any size that has more digits than
/// its float keeps. Arithmetic and [`convert_to`](AnyQuantity::convert_to) round to an `f64`, and the integer is then that
/// of the rounded number.
///
/// For a `TemperatureDifference`, a number of °C or °F counts steps, as it does in text. A temperature point that is held
/// in kelvins, as one from typed code is, is an error.
impl<V: NumCast, D: Measure> TryFrom<AnyQuantity> for Quantity<V, D> {
    type Error = Error;

    fn try_from(mut quantity: AnyQuantity) -> Result<Self, Error> {
        check_unlabelled::<D>()?;
        let meaning = read_for(&quantity.unit.0.meaning, D::KIND);
        if meaning.kind != quantity.unit.0.meaning.kind {
            quantity =
                AnyQuantity::new(quantity.number, AnyUnit(adopt(quantity.unit.0, meaning.code, D::KIND)))?;
        }
        let si = Meaning::coherent(D::UNITS.0, D::KIND);
        let value = quantity.number_in(&si)?;
        if Self::holds_fractions() || !quantity.number.is_finite() {
            Quantity::<f64, D>::new(value).cast()
        } else {
            quantity.whole_in(&si, value).map(Self::new)
        }
    }
}

/// Compares the values in SI. Quantities of different codes or kinds are never equal.
impl PartialEq for AnyQuantity {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// Compares the values in SI. Quantities of different codes or kinds have no order.
impl PartialOrd for AnyQuantity {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (own, theirs) = (&self.unit.0.meaning, &other.unit.0.meaning);
        self.value
            .partial_cmp(&other.value)
            .filter(|_| own.code == theirs.code && !own.kind.conflicts_with(theirs.kind))
    }
}
