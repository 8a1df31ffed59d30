//! The measures that are not plain products of powers: ratios, levels, gains and temperature points.

use core::marker::PhantomData;

use dimwire_notation::{Code, Kind};
use typenum::Z0;

use super::declare::{InRange, Sealed, algebra};
use super::{Current, Dimension, ElectricField, Linear, Measure, Pressure, Temperature, Voltage};
use crate::physical_units::PhysicalUnits;

/// A reading of a thermometer, as opposed to a difference. It is stored in kelvins.
///
/// ```
/// use dimwire::prelude::*;
///
/// let rise: Quantity<f64, Temperature> = qty!(30 degC) - qty!(20 degC);
/// assert_eq!(rise, qty!(10 K));
/// assert_eq!((qty!(0 degC) + rise).display_in(unit!(degF)).to_string(), "50 °F");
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

/// A ratio of two values of `D` that remembers `D`, such as strain: interpretation 1. In a product it is a plain
/// number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RatioOf<D>(PhantomData<D>);

impl<D: Dimension> Sealed for RatioOf<D> {
    const IN_RANGE: () = D::IN_RANGE;
}

impl<D: Dimension> Measure for RatioOf<D> {
    const UNITS: PhysicalUnits = PhysicalUnits(D::UNITS.0.read_as(Code::RATIO));
    type Difference = Self;
}

impl<D: Dimension> Linear for RatioOf<D> {}

impl<D: Dimension> InRange for RatioOf<D> {}

impl<D: Dimension> Dimension for RatioOf<D> {
    algebra!(Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0);
}

/// The base-ten logarithm of a value of `D` in its coherent SI unit: interpretation 2. So 30 dBm is stored as 0,
/// and 20 dBV as 1.
///
/// ```
/// use dimwire::prelude::*;
///
/// let output = qty!(10 dBm) + qty!(20 dB);
/// assert_eq!(output.to_linear(), qty!(1 W));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Level<D>(PhantomData<D>);

impl<D: Dimension> Sealed for Level<D> {
    const IN_RANGE: () = D::IN_RANGE;
}

impl<D: Dimension> Measure for Level<D> {
    // The logarithm of a ratio is interpretation 3.
    const UNITS: PhysicalUnits = PhysicalUnits(D::UNITS.0.read_as(D::UNITS.0.interpretation + Code::LEVEL));
    type Difference = Gain<D>;
}

/// The base-ten logarithm of a ratio of two values of `D`: interpretation 3.
///
/// The bel, decibel and neper are units of `Gain<Power>`. The same decibels are half as much `Gain<Voltage>`, so
/// crossing is explicit: see [`to_amplitude_gain`](crate::Quantity::to_amplitude_gain).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Gain<D>(PhantomData<D>);

impl<D: Dimension> Sealed for Gain<D> {
    const IN_RANGE: () = D::IN_RANGE;
}

impl<D: Dimension> Measure for Gain<D> {
    const UNITS: PhysicalUnits = PhysicalUnits(D::UNITS.0.read_as(Code::GAIN));
    type Difference = Self;
}

impl<D: Dimension> Linear for Gain<D> {}

/// A dimension whose square is proportional to power, so that a tenfold ratio is 20 dB. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an amplitude: its square is not proportional to power"
)]
pub trait Amplitude: Dimension {}

macro_rules! amplitudes {
    ($($name:ident)*) => {
        $(impl Amplitude for $name {})*

        /// The codes of the [`Amplitude`] dimensions.
        pub(crate) const AMPLITUDES: &[PhysicalUnits] = &[$($name::UNITS),*];
    };
}

amplitudes!(Voltage Current Pressure ElectricField);
