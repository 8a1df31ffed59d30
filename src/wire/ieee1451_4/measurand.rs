//! The units in which a template states its physical range.

use dimwire_notation::{Code, Spelled};

use super::templates::of;

/// The measurands, by their number. Sources disagree on 28 and 43, and none says whether 39 is a fraction or a
/// percentage.
#[rustfmt::skip]
#[allow(unused_imports, reason = "`unit!` imports a trait for the kelvin")]
pub(super) const MEASURANDS: [Option<&Spelled>; 46] = [
    of!("K"), of!("degC"), of!("m/m"), of!("microstrain"), of!("N"), of!("lbf"),
    of!("kgf"), of!("m/s^2"), of!("gn"), of!("Nm"), of!("Nm"), of!("ozin"),
    of!("Pa"), of!("psi"), of!("kg"), of!("g"), of!("m"), of!("mm"),
    of!("in"), of!("m/s"), of!("mph"), of!("ft/s"), of!("rad"), of!("deg"),
    of!("rad/s"), of!("rpm"), of!("Hz"), of!("g/L"), None, of!("mol/m^3"),
    of!("mol/L"), of!("m^3/m^3"), of!("L/L"), of!("kg/s"), of!("m^3/s"), of!("m^3/h"),
    of!("gal/min"), of!("ft^3/min"), of!("L/min"), None, of!("%"), of!("V"),
    of!("V"), None, of!("A"), of!("W"),
];

/// The number of the measurand in which values of this code are written.
pub(super) const fn number_of(code: Code) -> Option<u32> {
    // Of the two for a torque, 10 is the usual one. A density has only 27, which is also coherent.
    let mut number = 0;
    while number < MEASURANDS.len() {
        match MEASURANDS[number] {
            Some(unit) if number != 9 && unit.meaning.code.equals(code) && unit.meaning.is_coherent() => {
                return Some(number as u32);
            }
            _ => number += 1,
        }
    }
    None
}
