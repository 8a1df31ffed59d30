//! What the product or the quotient of two parts means.

use super::Part;
use crate::{Code, Fault, Kind, Meaning, Symbol, Zero};

/// Exponents, doubled as a [`Code`] holds them.
const ROOT: i32 = 1;
const FIRST_POWER: i32 = 2;
const SQUARE: i32 = 4;

/// What a level can be a density over.
const PER_HERTZ: Code = inverse_of("Hz", FIRST_POWER);
const PER_ROOT_HERTZ: Code = inverse_of("Hz", ROOT);
const PER_LENGTH: Code = inverse_of("m", FIRST_POWER);
const PER_AREA: Code = inverse_of("m", SQUARE);

/// How many powers of ten the zero of a level may lie from that of SI. This keeps it clear of the values that [`Zero`]
/// sets aside for its constants.
const MAX_ZERO_TENS: i32 = 100;

#[inline]
pub(super) fn combine(left: &mut Part, right: &Part, divide: bool, whole_group: bool) -> Result<(), Fault> {
    let (own, other) = (&mut left.unit, &right.unit);
    if right.numeral {
        return own.scale_by(&if divide { other.size.recip() } else { other.size });
    }
    if left.numeral && !divide {
        let number = core::mem::replace(own, *other);
        return own.scale_by(&number.size);
    }
    if own.code.interpretation > Code::RATIO
        && other.code.interpretation == Code::PRODUCT
        && (divide || right.inverse)
    {
        return per(own, other, divide);
    }
    let code = own.code;
    let is_ratio = whole_group
        && code.equals(other.code)
        && code.interpretation == Code::PRODUCT
        && !code.equals(Code::ONE)
        && own.kind != Kind::Gain;
    own.combine(other, divide)?;
    if is_ratio {
        (own.code, own.kind) = (code.read_as(Code::RATIO), Kind::Any);
    }
    Ok(())
}

/// The two things that a logarithm for each unit can be: a gain that grows with distance or time, as in dB/km, and the
/// level of a density, as in dBm/Hz.
#[cold]
fn per(own: &mut Meaning, other: &Meaning, divide: bool) -> Result<(), Fault> {
    let refusal = Fault::NotMultiplicative(own.code);
    let mut inverse = Meaning::ONE;
    inverse.combine(other, divide).map_err(|_| refusal)?;
    if own.code.equals(Code::POWER_GAIN) && !inverse.code.equals(Code::ONE) {
        *own = Meaning {
            code: inverse.code,
            kind: Kind::Gain,
            size: own.size.times(&inverse.size),
            zero: Zero::NONE,
        };
        return Ok(());
    }
    // The first of each is for a bandwidth, and not for a time, which would make a rate of change.
    const OF_POWER: [Code; 2] = [PER_HERTZ, PER_AREA];
    const OF_AMPLITUDE: [Code; 3] = [PER_HERTZ, PER_ROOT_HERTZ, PER_LENGTH];
    let is_power = own.code.read_as(Code::GAIN).equals(Code::POWER_GAIN);
    let densities: &[Code] = if is_power { &OF_POWER } else { &OF_AMPLITUDE };
    let is_density = densities.iter().any(|code| code.equals(inverse.code));
    let zero = i32::from(own.zero.0) + inverse.size.tens;
    let moves_well = inverse.size.is_decimal()
        && (inverse.size.tens == 0 || (own.zero != Zero::SOUND && zero.abs() <= MAX_ZERO_TENS));
    if own.code.interpretation != Code::LEVEL || !is_density || !moves_well {
        return Err(refusal);
    }
    own.code = own.code.read_as(Code::PRODUCT).combine(inverse.code, false)?.read_as(Code::LEVEL);
    own.zero = Zero(zero as i8);
    Ok(())
}

/// The code of 1 over a unit to the power `halves / 2`.
const fn inverse_of(symbol: &str, halves: i32) -> Code {
    match Symbol::of(symbol).code().raised(-halves) {
        Ok(code) => code,
        Err(_) => panic!("the unit has no such power"),
    }
}
