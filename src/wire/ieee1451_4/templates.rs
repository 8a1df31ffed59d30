//! The fields of each template, in the order of the stream.

mod dynamic;
mod general;
mod thermal;

use dimwire_notation::Spelled;

use super::coding::Coding::{self, Chr5, Date, Measurand, Number, Raw, Whole};
use super::coding::Row;
use super::coding::Scale::{self, Single};

/// A unit for a table.
macro_rules! of {
    ($unit:literal) => {
        Some(&$crate::unit!($unit).spelled)
    };
}
pub(super) use of;

/// The groups of rows that make up a template, if it is known.
pub(super) fn template(number: u32, is_draft: bool) -> Option<&'static [&'static [Row]]> {
    Some(match (number, is_draft) {
        (0, true) => &[dynamic::DRAFT_ACCELEROMETER],
        (25, false) => &[dynamic::ACCELEROMETER, TAIL],
        (27, false) => &[dynamic::MICROPHONE, TAIL],
        (30, false) => &[RANGE, general::VOLTAGE, TAIL],
        (31, false) => &[RANGE, general::CURRENT_LOOP, TAIL],
        (32, false) => &[RANGE, general::RESISTANCE, TAIL],
        (33, false) => &[RANGE, general::BRIDGE, TAIL],
        (34, false) => &[general::LVDT, TAIL],
        (35, false) => &[general::STRAIN_GAUGE, TAIL],
        (36, false) => &[thermal::THERMOCOUPLE, TAIL],
        (37, false) => &[thermal::RTD, TAIL],
        (38, false) => &[thermal::THERMISTOR, TAIL],
        (39, false) => &[RANGE, general::POTENTIOMETER, TAIL],
        _ => return None,
    })
}

const fn row(name: &'static str, size: u8, coding: Coding) -> Row {
    Row { name, size, coding, when: &[] }
}

const fn when(when: &'static [(&'static str, u32)], name: &'static str, size: u8, coding: Coding) -> Row {
    Row { name, size, coding, when }
}

const fn linear(start: i32, step: i32, tens: i8, unit: Option<&'static Spelled>) -> Coding {
    Number(Scale::Linear { start, step, tens }, unit)
}

const fn relative(start: f64, tolerance: f64, unit: Option<&'static Spelled>) -> Coding {
    Number(Scale::Relative { start, tolerance }, unit)
}

/// The two bits before each block, of which 0 starts a standard template and 3 ends them all.
pub(super) const SELECTOR: &[Row] = &[row("Selector", 2, Raw)];

/// The number of a standard template.
pub(super) const TEMPLATE: &[Row] = &[row("Template", 8, Raw)];

/// Whether what follows the end is text.
pub(super) const EXTENDED: &[Row] = &[row("Extended", 1, Raw)];

/// The Basic TEDS.
#[rustfmt::skip]
pub(super) const BASIC: &[Row] = &[
    row("Manufacturer", 14, Raw),
    row("Model", 15, Raw),
    row("VersionLetter", 5, Chr5),
    row("VersionNumber", 6, Raw),
    row("Serial", 24, Raw),
];

/// The Basic TEDS of the draft edition.
#[rustfmt::skip]
pub(super) const DRAFT_BASIC: &[Row] = &[
    row("Manufacturer", 12, Raw),
    row("Model", 16, Raw),
    row("VersionLetter", 5, Chr5),
    row("VersionNumber", 6, Raw),
    row("Serial", 25, Raw),
];

/// The start of the templates that can measure anything.
#[rustfmt::skip]
const RANGE: &[Row] = &[
    row("Measurand", 6, Measurand(&[])),
    row("MinPhysVal", 32, Number(Single, None)),
    row("MaxPhysVal", 32, Number(Single, None)),
];

/// The end of every template of the final edition.
#[rustfmt::skip]
const TAIL: &[Row] = &[
    row("CalDate", 16, Date),
    row("CalInitials", 15, Chr5),
    row("CalPeriod", 12, linear(0, 1, 0, of!("d"))),
    row("MeasID", 11, Whole),
];
