//! The units that usages of the sensor page have where a descriptor states none.

use dimwire_notation::Spelled;

use crate::any::AnyUnit;
use crate::unit;

pub(super) const PAGE: u32 = 0x20;

const TEMPERATURE: u32 = 0x0434;

/// The top four bits of a usage are a modifier, which makes it a property of the data field in the other twelve.
#[allow(unused_imports, reason = "`unit!` imports a trait for a temperature difference")]
#[inline]
pub(super) fn default_unit(usage: u32) -> Option<AnyUnit> {
    if usage >> 16 != PAGE {
        return None;
    }
    let unit = match (usage >> 12 & 0xF, usage & 0xFFF) {
        (0, 0x304 | 0x30E | 0x31B) => &unit!(ms).spelled,
        (0, 0x310 | 0x311) => &unit!(%).spelled,
        // The value itself, its maximum and minimum, and its two thresholds.
        (0 | 2 | 3 | 6 | 7, field) => data_unit(field)?,
        // Its change sensitivity, accuracy, resolution and calibration offset are differences.
        (1 | 4 | 5 | 8, TEMPERATURE) => &unit!(delta_degC).spelled,
        (1 | 4 | 5 | 8, field) => data_unit(field)?,
        // Its change sensitivity as a part of its range, or of its last value.
        (0xD | 0xE, 0x400..=0x7FF) => &unit!(%).spelled,
        _ => return None,
    };
    Some(AnyUnit(*unit))
}

#[inline]
fn data_unit(field: u32) -> Option<&'static Spelled> {
    Some(match field {
        0x431 => &unit!(bar).spelled,
        0x433 => &unit!(%).spelled,
        TEMPERATURE => &unit!(degC).spelled,
        0x452..=0x455 => &unit!(gn).spelled,
        0x456..=0x459 => &unit!(deg / s).spelled,
        0x471..=0x478 | 0x47E..=0x481 => &unit!(deg).spelled,
        0x479..=0x47C => &unit!(m).spelled,
        0x484..=0x487 => &unit!(mG).spelled,
        0x4D1 => &unit!(lx).spelled,
        _ => return None,
    })
}
