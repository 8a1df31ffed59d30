//! Which units may stand for which, and how a value gets from one to the other.

use dimwire_notation::{Code, Factor, Kind, Meaning};

use crate::dimension::{AMPLITUDES, AngularMomentum, Energy, Measure, MomentOfInertia, PowerGain, Torque};
use crate::error::Error;
use crate::physical_units::PhysicalUnits;

/// Checks that a value in coherent units of `found` is also one of `expected`, unchanged.
#[inline]
pub(crate) fn check(expected: (Code, Kind), found: (Code, Kind)) -> Result<(), Error> {
    if expected.0 != found.0 && !stands_for(expected, found) && !stands_for(found, expected) {
        return Err(Error::Mismatch { expected: PhysicalUnits(expected.0), found: PhysicalUnits(found.0) });
    }
    if expected.1.conflicts_with(found.1) {
        return Err(Error::KindMismatch { expected: expected.1.name(), found: found.1.name() });
    }
    Ok(())
}

/// Whether `short` is the customary way to write `full`: `%` for m/m, or `N·m` for N·m/rad.
#[cold]
#[inline]
fn stands_for((short, kind): (Code, Kind), (full, _): (Code, Kind)) -> bool {
    if full.interpretation == Code::RATIO {
        return short == Code::ONE && kind != Kind::Information;
    }
    let rotational = [Torque::UNITS.0, AngularMomentum::UNITS.0, MomentOfInertia::UNITS.0].contains(&full);
    let mut without_radians = full;
    without_radians.halves[0] = 0;
    let joules = short == Energy::UNITS.0 && kind == Kind::Energy;
    rotational && short == without_radians && !joules
}

/// `unit` as a type of this kind reads it. For a `TemperatureDifference`, °C and °F are steps.
#[inline]
pub(crate) fn read_for(unit: &Meaning, kind: Kind) -> Meaning {
    match (unit.kind, kind) {
        (Kind::Point, Kind::Difference) => Meaning { kind, offset: 0.0, ..*unit },
        _ => *unit,
    }
}

/// The way from one unit to another.
pub(crate) enum Route {
    /// By factor and offset, from the unit as it is given here.
    Linear(Meaning),
    /// Through a function of the value in coherent SI.
    Through(fn(f64) -> Result<f64, Error>),
}

/// How a value in `from` becomes one in `to`.
#[inline]
pub(crate) fn route(from: &Meaning, to: &Meaning) -> Result<Route, Error> {
    let Err(mismatch) = check((to.code, to.kind), (from.code, from.kind)) else {
        return Ok(Route::Linear(*from));
    };
    let amplitude = |code| AMPLITUDES.iter().any(|units| units.0.read_as(Code::GAIN) == code);
    let rescaled = |twos| {
        let factor = from.factor.times(Factor::rational(1, 1, twos, 0)).ok_or(Error::ScaleRange)?;
        Ok(Route::Linear(Meaning { factor, ..*from }))
    };
    match (from.code.interpretation, to.code.interpretation, from.code.halves == to.code.halves) {
        (Code::LEVEL, Code::PRODUCT, true) => Ok(Route::Through(antilog)),
        (Code::PRODUCT, Code::LEVEL, true) => Ok(Route::Through(log)),
        _ if amplitude(from.code) && to.code == PowerGain::UNITS.0 => rescaled(1),
        _ if amplitude(to.code) && from.code == PowerGain::UNITS.0 => rescaled(-1),
        _ => Err(mismatch),
    }
}

#[inline]
fn antilog(level: f64) -> Result<f64, Error> {
    let value = num_traits::Float::powf(10.0, level);
    if value.is_normal() || !level.is_finite() { Ok(value) } else { Err(Error::OutOfRange) }
}

#[inline]
fn log(value: f64) -> Result<f64, Error> {
    if value < 0.0 {
        return Err(Error::Meaningless { reason: "a negative value has no level" });
    }
    Ok(num_traits::Float::log10(value))
}
