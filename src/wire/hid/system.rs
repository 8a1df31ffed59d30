//! The four systems, and between a unit and its exponents in one of them.

use dimwire_notation::{Code, Factor, Meaning, Operand, Spelled};

use super::Error;
use crate::any::AnyUnit;
use crate::dimension::{Measure, Temperature};
use crate::physical_units::PhysicalUnits;
use crate::unit;
use crate::wire::encode_error::EncodeError;

/// The base units that the exponents of a Unit item are of. All have the second, the ampere and the candela.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum System {
    /// Centimetre, gram and kelvin.
    SiLinear = 1,
    /// Radian, gram and kelvin.
    SiRotation = 2,
    /// Inch, slug and degree Fahrenheit.
    EnglishLinear = 3,
    /// Degree, slug and degree Fahrenheit.
    EnglishRotation = 4,
}

/// Length or angle, mass, time, temperature, current, luminous intensity, and PnPSA's amount.
pub(super) type Nibbles = [i8; 7];

const FAHRENHEIT: Spelled = unit!(degF).spelled;

impl System {
    pub(super) const ALL: [Self; 4] =
        [Self::SiLinear, Self::SiRotation, Self::EnglishLinear, Self::EnglishRotation];

    #[inline]
    const fn is_english(self) -> bool {
        matches!(self, Self::EnglishLinear | Self::EnglishRotation)
    }

    /// For each nibble, the place of its base unit in a 21450 code.
    #[inline]
    const fn places(self) -> [usize; 7] {
        let first = if matches!(self, Self::SiLinear | Self::EnglishLinear) { 2 } else { 0 };
        [first, 3, 4, 6, 5, 8, 7]
    }

    #[inline]
    const fn base(self, nibble: usize) -> Spelled {
        match (nibble, self) {
            (0, Self::SiLinear) => unit!(cm).spelled,
            (0, Self::SiRotation) => unit!(rad).spelled,
            (0, Self::EnglishLinear) => unit!(in).spelled,
            (0, Self::EnglishRotation) => unit!(deg).spelled,
            (1, _) if self.is_english() => unit!(slug).spelled,
            (1, _) => unit!(g).spelled,
            (2, _) => unit!(s).spelled,
            (3, _) if self.is_english() => FAHRENHEIT,
            (3, _) => crate::unit::Unit::<crate::dimension::Temperature>::SI.spelled,
            (4, _) => unit!(A).spelled,
            (5, _) => unit!(cd).spelled,
            _ => unit!(mol).spelled,
        }
    }

    /// Only a temperature to the power one, with nothing else, is a reading on the Fahrenheit scale.
    #[inline]
    const fn is_fahrenheit(self, code: Code) -> bool {
        self.is_english() && code.equals(Temperature::UNITS.0)
    }

    /// `factor` times the base units, each to half the power in `halves`.
    #[inline]
    pub(super) fn unit(self, halves: Nibbles, factor: Factor) -> Result<AnyUnit, Error> {
        let mut powers = halves.into_iter().enumerate().filter(|&(_, halves)| halves != 0);
        let product = powers.try_fold(Spelled::from(Code::ONE), |product, (nibble, halves)| {
            product.combine(self.base(nibble).power(halves.into())?, false)
        });
        let unit = product.and_then(|product| match product.meaning {
            Meaning { code, .. } if self.is_fahrenheit(code) => FAHRENHEIT.scaled(factor),
            _ if self.is_english() => product.scaled(factor),
            // 10⁷ cm²·g/(s³·A) is better known as V.
            meaning => Spelled::unspelled(meaning).scaled(factor),
        });
        Ok(AnyUnit::checked(unit)?)
    }

    /// The nibbles of a unit, which count halves if `in_halves`, and the factor that is left for the Unit Exponent.
    #[inline]
    pub(super) const fn split(
        self,
        unit: &Meaning,
        in_halves: bool,
        with_mole: bool,
    ) -> Result<(Nibbles, Factor), EncodeError> {
        if unit.code.interpretation != Code::PRODUCT {
            return Err(EncodeError::Interpretation { units: PhysicalUnits(unit.code) });
        }
        let (mut nibbles, mut rest, mut factor, mut i) = ([0; 7], unit.code, unit.factor, 0);
        while i < 6 + with_mole as usize {
            let place = self.places()[i];
            let halves = unit.code.halves[place];
            nibbles[i] = if in_halves { halves } else { halves / 2 };
            if (!in_halves && halves % 2 != 0) || nibbles[i] < -8 || nibbles[i] > 7 {
                return Err(EncodeError::exponent(unit.code, place));
            }
            let Some(base) = self.base(i).meaning.factor.power(-halves as i32) else {
                return Err(EncodeError::Scale);
            };
            let Some(left) = factor.times(base) else { return Err(EncodeError::Scale) };
            (rest.halves[place], factor, i) = (0, left, i + 1);
        }
        match rest.halves {
            [_, 0, 0, .., 0, _] => {}
            [_, 0, .., 0, _] => {
                return Err(EncodeError::Combination { reason: "length and angle share one nibble" });
            }
            [_, 0, ..] => return Err(EncodeError::exponent(rest, 7)),
            _ => return Err(EncodeError::exponent(rest, 1)),
        }
        let offset = if self.is_fahrenheit(unit.code) { FAHRENHEIT.meaning.offset } else { 0.0 };
        if unit.offset == offset { Ok((nibbles, factor)) } else { Err(EncodeError::Offset) }
    }

    /// The SI and the English system that a unit can be in.
    #[inline]
    pub(super) const fn pair(code: Code) -> [Self; 2] {
        match code.halves[0] {
            0 => [Self::SiLinear, Self::EnglishLinear],
            _ => [Self::SiRotation, Self::EnglishRotation],
        }
    }
}

/// The data of a Unit item.
#[inline]
pub(super) const fn pack(system: u8, nibbles: Nibbles) -> u32 {
    let (mut bits, mut i) = (system as u32, 0);
    while i < nibbles.len() {
        bits |= (nibbles[i] as u32 & 0xF) << (4 * (i + 1));
        i += 1;
    }
    bits
}

/// The system nibble and the exponent nibbles.
#[inline]
pub(super) fn unpack(bits: u32) -> Result<(u8, Nibbles), Error> {
    match bits as u8 & 0xF {
        0 if bits != 0 => Err(Error::InvalidCode { reason: "the unit has exponents but no system" }),
        15 => Err(Error::VendorSystem),
        system => {
            Ok((system.max(1), core::array::from_fn(|i| super::item::signed_nibble(bits >> (4 * (i + 1))))))
        }
    }
}
