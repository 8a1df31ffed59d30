//! Which units may stand for which.

use dimwire_notation::{Code, Kind};

use crate::dimension::{AngularMomentum, Energy, Measure, MomentOfInertia, Torque};
use crate::{Error, PhysicalUnits};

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
