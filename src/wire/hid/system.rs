//! The four systems, and between a unit and its exponents in one of them.

use dimwire_notation::{Code, Factor, Kind, Spelled, Symbol, Term, Terms, Zero};

use super::Error;
use crate::dimension::{Measure, Temperature};
use crate::physical_units::PhysicalUnits;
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

    /// The base unit of each nibble.
    #[inline]
    const fn bases(self) -> [Symbol; 7] {
        #[inline]
        const fn row([first, mass, temperature]: [&str; 3]) -> [Symbol; 7] {
            use Symbol as S;
            [S::of(first), S::of(mass), S::of("s"), S::of(temperature), S::of("A"), S::of("cd"), S::of("mol")]
        }
        const ROWS: [[Symbol; 7]; 4] = [
            row(["cm", "g", "K"]),
            row(["rad", "g", "K"]),
            row(["in", "slug", "degF"]),
            row(["deg", "slug", "degF"]),
        ];
        ROWS[self as usize - 1]
    }

    /// Only a temperature to the power one, with nothing else, is a reading on the Fahrenheit scale.
    #[inline]
    const fn is_fahrenheit(self, code: Code) -> bool {
        self.is_english() && code.equals(Temperature::UNITS.0)
    }

    /// The base units, each to half the power in `halves`.
    #[inline]
    pub(super) fn unit(self, halves: Nibbles) -> Result<Spelled, Error> {
        let mut terms = Terms::EMPTY;
        let mut powers = self.bases().into_iter().zip(halves).filter(|&(_, halves)| halves != 0);
        // Only PnPSA has a seventh base unit, the mole, and its factor is 1.
        powers.by_ref().take(6).for_each(|(base, halves)| _ = terms.append(Term::new(base, halves)));
        let mut unit = Spelled::product(terms).map_err(crate::Error::from_fault)?;
        if let Some((_, moles)) = powers.next() {
            (unit.meaning.code.halves[7], unit.spelling.hidden) = (moles, true);
        }
        // 10⁷ cm²·g/(s³·A) is better known as V.
        unit.spelling.hidden |= !self.is_english();
        Ok(unit)
    }

    /// The nibbles of a unit, which count halves if `in_halves`, and the factor that is left for the Unit Exponent.
    #[inline]
    pub(super) const fn split(
        self,
        spelled: &Spelled,
        in_halves: bool,
        with_mole: bool,
    ) -> Result<(Nibbles, Factor), EncodeError> {
        let unit = &spelled.meaning;
        if unit.code.interpretation != Code::PRODUCT || matches!(unit.kind, Kind::Gain) {
            return Err(EncodeError::Interpretation { units: PhysicalUnits(unit.code) });
        }
        let (mut nibbles, mut rest, mut factor, mut i) = ([0; 7], unit.code, spelled.factor(), 0);
        while i < 6 + with_mole as usize {
            let place = self.places()[i];
            let halves = unit.code.halves[place];
            nibbles[i] = if in_halves { halves } else { halves / 2 };
            if (!in_halves && halves % 2 != 0) || nibbles[i] < -8 || nibbles[i] > 7 {
                return Err(EncodeError::exponent(unit.code, place));
            }
            let Some(base) = self.bases()[i].factor().power(-halves as i32) else {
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
        let zero = if self.is_fahrenheit(unit.code) { Zero::FAHRENHEIT } else { Zero::NONE };
        if unit.zero.0 == zero.0 { Ok((nibbles, factor)) } else { Err(EncodeError::Offset) }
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
