//! A unit whose dimension is a value.

use dimwire_notation::{Code, Fault, Kind, Spelled};

use crate::any::compatibility::{adopt, check, check_unlabelled, require_unlabelled};
use crate::dimension::Measure;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::unit::{Prefix, Unit};

/// A unit that is known only at run time, with an exact factor to SI. It needs no allocation.
///
/// # Read a unit from text
///
/// ```
/// use dimwire::prelude::*;
///
/// let unit: AnyUnit = "kg*m/s**2".parse()?;
/// assert!(unit.to_units().is::<Force>());
/// assert_eq!(unit.to_string(), "kg·m/s²");
/// assert_eq!("psi".parse::<AnyUnit>()?.scale(), 6894.757293168362);
/// # Ok::<(), dimwire::ParseError>(())
/// ```
///
#[doc = include_str!("../../docs/text.md")]
#[derive(Clone, Copy)]
pub struct AnyUnit(pub(crate) Spelled);

impl AnyUnit {
    /// The size of one step in the coherent SI unit: the `f64` nearest to the exact factor.
    #[inline]
    pub const fn scale(&self) -> f64 {
        self.0.meaning.size.to_f64()
    }

    /// Where the unit's zero lies in the coherent SI unit: 273.15 for °C, −3 for dBm, and 0 for most.
    pub const fn offset(&self) -> f64 {
        self.0.meaning.zero.times(1)
    }

    /// The 21450 code of the coherent SI unit. It does not hold [`scale`](Self::scale) or [`offset`](Self::offset).
    #[inline]
    pub const fn to_units(&self) -> PhysicalUnits {
        PhysicalUnits(self.0.meaning.code)
    }

    /// The product. In one, °C and °F are differences.
    ///
    /// # Errors
    ///
    /// An exponent or the factor leaves its range, or a unit is a level, a gain, digital data or an arbitrary scale.
    #[inline]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        Self::checked(self.0.combine(&other.0, false))
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    #[inline]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        Self::checked(self.0.combine(&other.0, true))
    }

    /// An integer power.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    #[inline]
    pub fn checked_powi(self, power: i32) -> Result<Self, Error> {
        Self::checked(self.0.power(power.checked_mul(2).ok_or(Error::ExponentRange)?))
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul), or the root would need a quarter power.
    #[inline]
    pub fn checked_sqrt(self) -> Result<Self, Error> {
        Self::checked(self.0.power(1))
    }

    /// The whole unit times a prefix.
    ///
    /// # Errors
    ///
    /// The factor leaves the range of `f64`.
    #[inline]
    pub fn checked_prefix(self, prefix: Prefix) -> Result<Self, Error> {
        Self::checked(Ok(self.0.shifted(prefix.power())))
    }

    /// 10^`tens` times the coherent SI unit of `code`, as a wire format states it.
    pub(crate) fn from_wire(code: Code, tens: i32) -> Result<Self, Error> {
        Self::checked(Ok(Spelled::coherent(code, Kind::Any).times_ten_to(tens)))
    }

    #[inline]
    pub(crate) fn checked(unit: Result<Spelled, Fault>) -> Result<Self, Error> {
        unit.and_then(|unit| unit.meaning.check_scale().map(|()| Self(unit))).map_err(Error::from_fault)
    }
}

/// The coherent SI unit of a code.
impl From<PhysicalUnits> for AnyUnit {
    #[inline]
    fn from(units: PhysicalUnits) -> Self {
        Self(Spelled::coherent(units.0, Kind::Any))
    }
}

/// Forgets the type. For a unit that has a base or an origin of your own, the program does not build.
impl<D: Measure> From<Unit<D>> for AnyUnit {
    fn from(unit: Unit<D>) -> Self {
        const { require_unlabelled::<D>() };
        let mut spelled = unit.spelled;
        // A kelvin that was read from text does not say which of the two it measures.
        if matches!(D::KIND, Kind::Point | Kind::Difference) {
            spelled.meaning.kind = D::KIND;
        }
        Self(spelled)
    }
}

/// Checks the dimension. A unit with an offset, such as °C, is one of a `TemperaturePoint` or a `Level`. For a
/// `TemperatureDifference` it loses its offset, and the kelvin of a `TemperaturePoint` is an error.
impl<D: Measure> TryFrom<AnyUnit> for Unit<D> {
    type Error = Error;

    fn try_from(unit: AnyUnit) -> Result<Self, Error> {
        check_unlabelled::<D>().and_then(|()| Self::from_wire(unit))
    }
}

impl<D: Measure> Unit<D> {
    /// As `try_from`, for a unit from a wire format, which has only the SI part of a base or a point.
    pub(crate) fn from_wire(AnyUnit(unit): AnyUnit) -> Result<Self, Error> {
        let adopted = adopt(unit, D::UNITS.0, D::KIND);
        check((D::UNITS.0, D::KIND), (unit.meaning.code, adopted.meaning.kind))?;
        if adopted.meaning.kind == Kind::Point && D::KIND != Kind::Point {
            return Err(Error::KindMismatch { expected: Kind::Difference.name(), found: Kind::Point.name() });
        }
        Ok(Self::from_spelled(adopted))
    }
}

/// Units are equal if they have the same code, size and zero, however they are written. So `Hz` equals `1/s`, and, as
/// on the wire, `Bq`.
impl PartialEq for AnyUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.to_units() == other.to_units() && self.0.meaning.scale().same(&other.0.meaning.scale())
    }
}
