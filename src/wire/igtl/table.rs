//! The prefixes and units of the 64-bit field.

use dimwire_notation::{Code, Kind, Symbol};

use crate::dimension::*;

/// How many units a field holds.
pub(super) const SLOTS: usize = 6;

/// The power of ten of each prefix code.
#[rustfmt::skip]
pub(super) const PREFIXES: [Option<i8>; 16] = [
    Some(0), Some(1),  Some(2),  Some(3),  Some(6),  Some(9),  Some(12),  Some(15),
    None,    Some(-1), Some(-2), Some(-3), Some(-6), Some(-9), Some(-12), Some(-15),
];

/// A unit: the coherent SI one of its code, but for the gram.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) symbol: Symbol,
    pub(super) code: Code,
    pub(super) kind: Kind,
}

const fn row<D: Measure>(symbol: &'static str) -> Row {
    Row { symbol: Symbol::of(symbol), code: D::UNITS.0, kind: D::KIND }
}

/// The unit code of the gram.
pub(super) const GRAM: u8 = 2;

/// The unit code of the first derived unit.
pub(super) const FIRST_DERIVED: u8 = 10;

/// The units, from code 1 on.
pub(super) const UNITS: [Row; 27] = [
    row::<Length>("m"),
    row::<Mass>("g"),
    row::<Time>("s"),
    row::<Current>("A"),
    row::<Temperature>("K"),
    row::<Amount>("mol"),
    row::<LuminousIntensity>("cd"),
    row::<Angle>("rad"),
    row::<SolidAngle>("sr"),
    row::<Frequency>("Hz"),
    row::<Force>("N"),
    row::<Pressure>("Pa"),
    row::<Energy>("J"),
    row::<Power>("W"),
    row::<Charge>("C"),
    row::<Voltage>("V"),
    row::<Capacitance>("F"),
    row::<Resistance>("Ω"),
    row::<Conductance>("S"),
    row::<MagneticFlux>("Wb"),
    row::<MagneticFluxDensity>("T"),
    row::<Inductance>("H"),
    row::<LuminousFlux>("lm"),
    row::<Illuminance>("lx"),
    row::<Radioactivity>("Bq"),
    row::<AbsorbedDose>("Gy"),
    row::<DoseEquivalent>("Sv"),
];

/// For each base unit in the order above, its place in a 21450 code.
pub(super) const BASES: [usize; 9] = [2, 3, 4, 5, 6, 7, 8, 0, 1];
