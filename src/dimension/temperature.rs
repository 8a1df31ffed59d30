//! The two measures in kelvins beside `Temperature`: a thermometer's reading, and a difference.

use dimwire_notation::Kind;
use typenum::{P2, Z0};

use super::declare::{Sealed, dimension, measure};
use super::{Measure, Minus, Plus, Temperature};
use crate::inference::{Infer, Prefer};
use crate::physical_units::PhysicalUnits;

/// A reading of a thermometer, as opposed to a difference. It is stored in kelvins.
///
/// ```
/// use dimwire::prelude::*;
///
/// let rise: Quantity<f64, Temperature> = qty!(30 degC) - qty!(20 degC);
/// assert_eq!(rise, qty!(10 K));
/// assert_eq!((qty!(0 degC) + rise).display_in(unit!(degF)).to_string(), "50 °F");
///
/// let room: Quantity<f64, TemperaturePoint> = qty!(293.15 K);
/// assert_eq!((room.value_in(unit!(degC)), room.value_in(unit!(K))), (20.0, 293.15));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TemperaturePoint {}

impl Sealed for TemperaturePoint {
    const KIND: Kind = Kind::Point;
}

impl Measure for TemperaturePoint {
    const UNITS: PhysicalUnits = Temperature::UNITS;
    type Difference = Temperature;
}

/// A difference of temperatures, such as a hysteresis or a tolerance. In text, `2 °C` of it is 2 K.
///
/// It adds to a [`TemperaturePoint`], and in a product it counts as a [`Temperature`].
///
/// ```
/// use dimwire::prelude::*;
///
/// let hysteresis: Quantity<f64, TemperatureDifference> = "2 °C".parse()?;
/// assert_eq!(hysteresis.value_in(unit!(K)), 2.0);
/// assert_eq!(qty!(20 degC) + hysteresis, qty!(22 degC));
/// assert!((qty!(25 degC) - qty!(20 degC)).to_difference() > hysteresis);
/// # Ok::<(), dimwire::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TemperatureDifference {}

dimension!(TemperatureDifference, Difference, Z0 Z0 Z0 Z0 Z0 Z0 P2 Z0 Z0);

/// Another name for [`Temperature`].
#[deprecated(
    note = "this reads `2 °C` as 275.15 K; use `TemperatureDifference`, or `Temperature` for the same type"
)]
pub type TemperatureInterval = Temperature;

/// Another name for [`Temperature`].
#[deprecated(
    note = "uom's type of this name is `TemperaturePoint`; use that, or `Temperature` for the same type"
)]
pub type ThermodynamicTemperature = Temperature;

/// What adds to a [`TemperaturePoint`].
pub trait TemperatureStep: Measure {}

impl TemperatureStep for Temperature {}

impl TemperatureStep for TemperatureDifference {}

impl<P: ?Sized> Prefer<TemperatureDifference, Temperature> for P {
    type Fits = ();
}

#[diagnostic::do_not_recommend]
impl<B: TemperatureStep> Plus<B> for TemperaturePoint where (): Infer<B, Temperature> {}

#[diagnostic::do_not_recommend]
impl Minus<Temperature> for TemperaturePoint {
    type Output = Self;
}

#[diagnostic::do_not_recommend]
impl Minus<TemperatureDifference> for TemperaturePoint {
    type Output = Self;
}

#[diagnostic::do_not_recommend]
impl Minus<Self> for TemperaturePoint {
    type Output = Temperature;
}
