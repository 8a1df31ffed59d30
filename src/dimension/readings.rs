//! The measures that are not plain products of powers: ratios, levels and gains.

use core::marker::PhantomData;

use dimwire_notation::{Code, Kind};
use typenum::Z0;

use super::base::powers::BasePower;
use super::declare::{InRange, Sealed, algebra};
use super::{
    Current, CurrentNoiseDensity, Dimension, Dimensionless, ElectricField, Energy, HeatFluxDensity, Linear,
    Measure, Minus, Multiply, Plus, Power, Pressure, Quot, Radiance, RadiantIntensity, Voltage,
    VoltageNoiseDensity,
};
use crate::physical_units::PhysicalUnits;

/// Stops the build of what would print, parse or store a logarithm of a user's own base, which no text has room for.
#[track_caller]
const fn no_bases(bases: &'static [BasePower]) -> &'static [BasePower] {
    assert!(
        bases.is_empty(),
        "a level or a gain for each unit cannot hold a base of your own; call `drop_bases` first"
    );
    bases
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
    const BASES: &'static [BasePower] = no_bases(D::BASES);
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

#[diagnostic::do_not_recommend]
impl<D: Dimension> Plus<Gain<D>> for Level<D> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Minus<Gain<D>> for Level<D> {
    type Output = Self;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Minus<Self> for Level<D> {
    type Output = Gain<D>;
}

/// A gain in power for each unit of `D`, such as a cable's loss in dB/km. Times a `D`, it is a [`Gain`].
///
/// It is stored in bels per coherent SI unit. The unit code has no room for the bel, so on the wire it is 1/`D`.
///
/// ```
/// use dimwire::prelude::*;
///
/// let loss: Quantity<f64, GainPer<Length>> = qty!(0.2 dB/km);
/// assert_eq!(loss * qty!(80 km), qty!(16 dB));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GainPer<D>(PhantomData<D>);

impl<D: Dimension> Sealed for GainPer<D> {
    const KIND: Kind = Kind::Gain;
    const BASES: &'static [BasePower] = no_bases(D::BASES);
    const IN_RANGE: () = D::IN_RANGE;
}

impl<D: Dimension> Measure for GainPer<D> {
    const UNITS: PhysicalUnits = Quot::<Dimensionless, D>::UNITS;
    type Difference = Self;
}

impl<D: Dimension> Linear for GainPer<D> {}

impl<D: Dimension> Multiply for (GainPer<D>, D) {
    type Output = Gain<Power>;
}

impl<D: Dimension> Multiply for (D, GainPer<D>) {
    type Output = Gain<Power>;
}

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

/// A measure to which decibels apply: a power, an amplitude, or a level of either. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "decibels do not apply to `{Self}`: it is neither a power nor an amplitude",
    note = "multiply by `gain.to_ratio()` if it grows as power does, or by the root of that if its square does"
)]
pub trait Signal: Measure {
    /// How many decibels make it ten times as much: 10 for a power, and 20 for an amplitude.
    const DECIBELS_PER_DECADE: u8;
}

macro_rules! signals {
    ($($decibels:literal: $($name:ident)*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl Signal for $name {
            const DECIBELS_PER_DECADE: u8 = $decibels;
        }
    )*)*};
}

signals! {
    10: Power Energy HeatFluxDensity RadiantIntensity Radiance;
    20: Voltage Current Pressure ElectricField VoltageNoiseDensity CurrentNoiseDensity;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension + Signal> Signal for Level<D> {
    const DECIBELS_PER_DECADE: u8 = D::DECIBELS_PER_DECADE;
}
