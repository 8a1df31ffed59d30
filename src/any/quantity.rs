//! A quantity whose dimension is a value, and its conversions.

use core::cmp::Ordering;

use dimwire_notation::{Decimal, Kind, Meaning, Spelled};
use num_traits::NumCast;

use crate::any::AnyUnit;
use crate::any::compatibility::{Route, read_for, route};
use crate::dimension::Measure;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::unit::{Prefix, Unit};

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
}

/// Converts the decimal that `number` prints as, so that 1.1 km is 1100 m and not 1100.0000000000002 m.
#[inline]
fn convert(number: f64, from: &Meaning, to: &Meaning) -> Result<f64, Error> {
    if from.same_scale(to) {
        return Ok(number);
    }
    Decimal::shortest(number)
        .map_or(Ok(number), |decimal| from.convert_decimal(decimal, to).ok_or(Error::OutOfRange))
}

#[inline]
fn coherent(unit: &Meaning) -> Meaning {
    Meaning::coherent(unit.code, Kind::Any)
}

impl AnyQuantity {
    /// `number` of `unit`.
    ///
    /// # Errors
    ///
    /// In coherent SI, a finite number would be infinite, or one other than zero would be zero.
    #[inline]
    pub fn new(number: f64, unit: AnyUnit) -> Result<Self, Error> {
        Ok(Self { number, value: convert(number, &unit.0.meaning, &coherent(&unit.0.meaning))?, unit })
    }

    /// `value` of a unit that is known to be coherent.
    pub(crate) const fn coherent(value: f64, unit: AnyUnit) -> Self {
        Self { number: value, value, unit }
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
        self.unit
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
    /// # Errors
    ///
    /// As for [`value_in`](Self::value_in).
    #[inline]
    pub fn convert_to(&self, unit: AnyUnit) -> Result<Self, Error> {
        Self::new(self.value_in(unit)?, unit)
    }

    #[inline]
    pub(crate) fn number_in(&self, to: &Meaning) -> Result<f64, Error> {
        let own = &self.unit.0.meaning;
        match route(own, to)? {
            Route::Linear(from) if from == *own && to.is_coherent() => Ok(self.value),
            Route::Linear(from) => convert(self.number, &from, to),
            Route::Through(function) => convert(function(self.value)?, &coherent(to), to),
        }
    }
}

/// Forgets the type. The unit is the coherent SI one.
impl<V: Into<f64>, D: Measure> From<Quantity<V, D>> for AnyQuantity {
    fn from(quantity: Quantity<V, D>) -> Self {
        Self::coherent(quantity.value.into(), Unit::<D>::SI.into())
    }
}

/// Checks the dimension, as [`value_in`](AnyQuantity::value_in) does, and the storage, as [`Quantity::cast`] does.
impl<V: NumCast, D: Measure> TryFrom<AnyQuantity> for Quantity<V, D> {
    type Error = Error;

    fn try_from(mut quantity: AnyQuantity) -> Result<Self, Error> {
        let meaning = read_for(&quantity.unit.0.meaning, D::KIND);
        if meaning.kind != quantity.unit.0.meaning.kind {
            quantity = AnyQuantity::new(quantity.number, AnyUnit(Spelled::unspelled(meaning)))?;
        }
        Quantity::<f64, D>::new(quantity.number_in(&Meaning::coherent(D::UNITS.0, D::KIND))?).cast()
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
