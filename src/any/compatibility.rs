//! Which units may stand for which, and how a value gets from one to the other.

use dimwire_notation::{Code, Factor, Kind, Meaning, Scale, Spelled, Zero};

use crate::dimension::declare::is_labelled;
use crate::dimension::{
    AMPLITUDES, Amount, AngularMomentum, CurrentNoiseDensity, Energy, HeatFluxDensity, Mass, Measure,
    MomentOfInertia, PowerGain, Radiance, RadiantIntensity, Torque, VoltageNoiseDensity, Volume,
};
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;

/// Checks that a value in coherent units of `found` is also one of `expected`, unchanged.
#[inline]
pub(crate) fn check(expected: (Code, Kind), found: (Code, Kind)) -> Result<(), Error> {
    let (expected, found) = (Meaning::usual(expected.0, expected.1), Meaning::usual(found.0, found.1));
    if !expected.0.equals(found.0) && !stands_for(expected, found) && !stands_for(found, expected) {
        return Err(Error::Mismatch { expected: PhysicalUnits(expected.0), found: PhysicalUnits(found.0) });
    }
    if expected.1.conflicts_with(found.1) {
        return Err(Error::KindMismatch { expected: expected.1.name(), found: found.1.name() });
    }
    Ok(())
}

/// Stops the build of a conversion that would forget a base or an origin.
#[track_caller]
pub(crate) const fn require_unlabelled<D: Measure>() {
    assert!(
        D::BASES.is_empty(),
        "a unit known at run time cannot hold a base of your own; call `drop_bases` first"
    );
    assert!(
        D::ORIGIN.is_empty(),
        "a unit known at run time cannot hold an origin; call `above_origin` first"
    );
}

/// Refuses to give a base or an origin to a unit that is known at run time, and so has none.
pub(crate) fn check_unlabelled<D: Measure>() -> Result<(), Error> {
    const REASON: &str =
        "a unit known at run time has no base or origin of your own; convert to a plain quantity first";
    if const { is_labelled::<D>() } { Err(Error::Meaningless { reason: REASON }) } else { Ok(()) }
}

/// Whether `short` is the customary way to write `full`: `%` for m/m, or `N·m` for N·m/rad.
#[cold]
fn stands_for((short, kind): (Code, Kind), (full, _): (Code, Kind)) -> bool {
    if full.interpretation == Code::RATIO {
        let is_of = |side: PhysicalUnits| side.0.equals(full.read_as(Code::PRODUCT));
        return short.equals(Code::ONE)
            && match kind {
                Kind::Information => false,
                // In a gas, a fraction by volume is one by amount too.
                Kind::ByVolume => is_of(Volume::UNITS) || is_of(Amount::UNITS),
                Kind::ByMass => is_of(Mass::UNITS),
                _ => true,
            };
    }
    const ROTATIONAL: &[PhysicalUnits] = &[Torque::UNITS, AngularMomentum::UNITS, MomentOfInertia::UNITS];
    let rotational = ROTATIONAL.iter().any(|units| units.0.equals(full));
    let mut without_radians = full;
    without_radians.halves[0] = 0;
    let joules = short.equals(Energy::UNITS.0) && kind != Kind::Any;
    rotational && short.equals(without_radians) && !joules
}

impl<V, D: Measure> Quantity<V, D> {
    /// A quantity from a value and the unit code that came with it.
    ///
    /// A plain number is accepted as a ratio and the reverse, and N·m as a torque.
    ///
    /// # Errors
    ///
    /// [`Error::Mismatch`], with both dimensions, if the code is not that of `D`.
    pub fn from_units(value: V, units: PhysicalUnits) -> Result<Self, Error> {
        // A code has no kind, so it is taken to have the one that is asked for.
        let kind = if D::KIND == Kind::Gain { Kind::Gain } else { Kind::Any };
        check((D::UNITS.0, D::KIND), (units.0, kind)).map(|()| Self::new(value))
    }
}

/// `unit` as one of this code and kind, for which it must be able to stand.
pub(crate) fn adopt(unit: Spelled, code: Code, kind: Kind) -> Spelled {
    let (code, kind) = Meaning::usual(code, kind);
    let meaning = read_for(&unit.meaning, kind);
    // N·m as a torque must have the torque's exponents in later products.
    if (code, meaning.kind) == (unit.meaning.code, unit.meaning.kind) {
        unit
    } else {
        unit.relabelled(code, meaning.kind, meaning.zero)
    }
}

/// `unit` as a type of this kind reads it. For a `TemperatureDifference`, °C and °F are steps, but the kelvins of
/// a point stay those of a point.
#[inline]
pub(crate) fn read_for(unit: &Meaning, kind: Kind) -> Meaning {
    match (unit.kind, kind) {
        (Kind::Point, Kind::Difference) if !unit.zero.is_none() => {
            Meaning { kind, zero: Zero::NONE, ..*unit }
        }
        _ => *unit,
    }
}

/// The way from one unit to another.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Route {
    /// By size and zero.
    Linear,
    /// The same, and times 2 to this power, between decibels and the gain of another signal.
    Doubled(i8),
    /// From a level to its plain quantity.
    Antilog,
    /// From a plain quantity to its level.
    Log,
}

impl Route {
    /// How a value in `from` becomes one of this code and kind.
    #[inline]
    pub(crate) fn new(from: &Meaning, to: (Code, Kind)) -> Result<Self, Error> {
        if from.code == to.0 && (from.kind == to.1 || !from.kind.conflicts_with(to.1)) {
            Ok(Self::Linear)
        } else {
            Self::indirect((from.code, from.kind), to)
        }
    }

    #[cold]
    fn indirect(from: (Code, Kind), to: (Code, Kind)) -> Result<Self, Error> {
        let Err(mismatch) = check(to, from) else { return Ok(Self::Linear) };
        let (from, is_plain, to) = (from.0, from.1 != Kind::Gain && to.1 != Kind::Gain, to.0);
        match (from.interpretation, to.interpretation, is_plain && from.halves == to.halves) {
            (Code::LEVEL, Code::PRODUCT, true) => Ok(Self::Antilog),
            (Code::PRODUCT, Code::LEVEL, true) => Ok(Self::Log),
            _ if to.equals(PowerGain::UNITS.0) => doublings(from).map(Self::Doubled).ok_or(mismatch),
            _ if from.equals(PowerGain::UNITS.0) => {
                doublings(to).map(|twos| Self::Doubled(-twos)).ok_or(mismatch)
            }
            _ => Err(mismatch),
        }
    }

    /// The scale of `from`, with any doubling in it.
    #[inline]
    pub(crate) fn scale(self, from: &Meaning) -> Scale {
        let mut scale = from.scale();
        if let Self::Doubled(twos) = self {
            scale.size.exponent += i32::from(twos);
        }
        scale
    }

    /// The exact factor, with any doubling in it.
    pub(crate) fn factor(self, factor: Factor) -> Factor {
        let Self::Doubled(twos) = self else { return factor };
        Factor { twos: factor.twos + (i32::from(twos) << u8::from(factor.root)), ..factor }
    }
}

/// How often the gain of a [`Signal`](crate::dimension::Signal) is doubled to give the gain in power.
fn doublings(gain: Code) -> Option<i8> {
    const POWERS: &[PhysicalUnits] =
        &[Energy::UNITS, HeatFluxDensity::UNITS, RadiantIntensity::UNITS, Radiance::UNITS];
    const NOISES: &[PhysicalUnits] = &[VoltageNoiseDensity::UNITS, CurrentNoiseDensity::UNITS];
    let is_among =
        |signals: &[PhysicalUnits]| signals.iter().any(|units| gain.equals(units.0.read_as(Code::GAIN)));
    if is_among(POWERS) { Some(0) } else { (is_among(AMPLITUDES) || is_among(NOISES)).then_some(1) }
}

pub(crate) fn antilog(level: f64) -> Result<f64, Error> {
    match level {
        _ if level.is_finite() => dimwire_notation::antilog(level).ok_or(Error::OutOfRange),
        _ if level.to_bits() == f64::NEG_INFINITY.to_bits() => Ok(0.0),
        _ => Ok(level),
    }
}

pub(crate) fn log(value: f64) -> Result<f64, Error> {
    if value < 0.0 {
        return Err(Error::Meaningless { reason: "a negative value has no level" });
    }
    Ok(num_traits::Float::log10(value))
}
