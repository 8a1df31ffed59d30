//! What a code means.

use dimwire_notation::{Code, Spelled};

use super::parts::{mask_of, pack_base};
use super::{Error, Parts, UnitCode};
use crate::any::AnyUnit;
use crate::dimension::Measure;
use crate::physical_units::PhysicalUnits;
use crate::wire::encode_error::{EncodeError, whole_and_decimal};

/// For each base quantity in the order of a mask, its place in a 21450 code.
const BASES: [usize; 9] = [2, 3, 4, 6, 7, 5, 8, 0, 1];

/// The BASE of mass, whose unit is the gram.
const GRAM: u8 = 2;

/// The FAC of a ratio of equal units.
const EQUAL: u8 = 128;

const NEEDS_TABLE: EncodeError = EncodeError::Combination {
    reason: "all but a power or ratio of one base unit needs df's unpublished tables",
};

/// The prefixes that the standard lists.
#[inline]
const fn is_listed(power: i32) -> bool {
    power.abs() <= 2 || (power % 3 == 0 && power.abs() <= 18)
}

impl UnitCode {
    /// The form 1 code of the coherent SI unit of `D`. If there is none, the program does not build.
    pub const fn of<D: Measure>() -> Self {
        const {
            match Self::encode(&Spelled::coherent(D::UNITS.0, D::KIND)) {
                Ok(code) => code,
                Err(error) => error.refuse(),
            }
        }
    }

    /// The form 1 code of a unit.
    ///
    /// # Errors
    ///
    /// It is neither a power of one base unit with a listed prefix, nor a decimal ratio of one.
    #[inline]
    pub fn from_unit(unit: impl Into<AnyUnit>) -> Result<Self, EncodeError> {
        Self::encode(&unit.into().0)
    }

    /// The first code in `table` that means `unit`, or else the form 1 code. A form 2 entry stands for every listed
    /// prefix. An entry that [`to_unit_with`](Self::to_unit_with) would refuse is passed over.
    ///
    /// # Errors
    ///
    /// As for [`from_unit`](Self::from_unit).
    #[inline]
    pub fn from_unit_with(unit: impl Into<AnyUnit>, table: &[(Self, AnyUnit)]) -> Result<Self, EncodeError> {
        let unit = unit.into();
        let means = |code: &Self| {
            code.to_unit_with(table)
                .is_ok_and(|found| found == unit && !found.0.meaning.kind.conflicts_with(unit.0.meaning.kind))
        };
        let prefixed = |code: Self| {
            (-18..=18)
                .filter(|&power| is_listed(power))
                .filter_map(move |power| code.with_prefix(power as i8))
        };
        let mut codes = table.iter().flat_map(|&(code, _)| [code].into_iter().chain(prefixed(code)));
        codes.find(means).map_or_else(|| Self::from_unit(unit), Ok)
    }

    #[inline]
    const fn encode(unit: &Spelled) -> Result<Self, EncodeError> {
        let code = unit.meaning.code;
        let (exponents, tens) = match whole_and_decimal(unit) {
            Ok(parts) => parts,
            Err(error) => return Err(error),
        };
        let (mut base, mut i) = (0, 0);
        while i < BASES.len() {
            match (exponents[BASES[i]], base) {
                (0, _) => {}
                (_, 0) => base = i as u8 + 1,
                _ => return Err(NEEDS_TABLE),
            }
            i += 1;
        }
        if base == 0 {
            return Err(NEEDS_TABLE);
        }
        let place = BASES[base as usize - 1];
        let (exponent, kilo) = (exponents[place], if base == GRAM { 3 } else { 0 });
        if exponent < -8 || exponent > 7 {
            return Err(EncodeError::exponent(code, place));
        }
        if code.interpretation == Code::RATIO {
            let prefix = match unit.spelling.terms.as_slice() {
                [above, _] if is_listed(above.prefix as i32) => above.prefix,
                _ => kilo as i8,
            };
            let stated = tens == 0 || (exponent == 1 && tens == tens as i8 as i32);
            return if stated {
                Ok(Self::from_bits(pack_base(base, true, exponent, prefix, (tens + 128) as u8)))
            } else {
                Err(EncodeError::Scale)
            };
        }
        let prefix = tens / exponent as i32 + kilo;
        if tens % exponent as i32 != 0 || !is_listed(prefix) {
            return Err(EncodeError::Scale);
        }
        Ok(Self::from_bits(pack_base(base, false, exponent, prefix as i8, 0)))
    }

    /// The exponents, without the scale. For forms 3 and 4 they rest on this library's inference.
    ///
    /// # Errors
    ///
    /// The code is invalid, or of a form other than 1, 3 and 4.
    #[inline]
    pub fn to_units(self) -> Result<PhysicalUnits, Error> {
        let (exponents, ratio) = match self.to_parts()? {
            Parts::Base { base: base @ 1..=9, ratio, exponent, .. } => {
                (core::array::from_fn(|i| if i + 1 == usize::from(base) { exponent } else { 0 }), ratio)
            }
            Parts::Base { base, .. } => {
                return Err(Error::InvalidField { field: "BASE", value: base.into() });
            }
            Parts::Product { exponents, .. } => (exponents, false),
            _ => return Err(Error::NeedsTable { form: self.form() }),
        };
        let mut code = Code::ONE.read_as(if ratio { Code::RATIO } else { Code::PRODUCT });
        for (place, exponent) in BASES.into_iter().zip(exponents) {
            code.halves[place] = 2 * exponent;
        }
        Ok(PhysicalUnits(code))
    }

    /// The unit of a code of form 1.
    ///
    /// # Errors
    ///
    /// The code is invalid, or its scale is only in the unpublished tables. No scale is ever guessed.
    #[inline]
    pub fn to_unit(self) -> Result<AnyUnit, Error> {
        let code = self.to_units()?.0;
        let tens = match self.to_parts()? {
            Parts::Base { base, ratio: false, exponent, prefix, factor: 0 | EQUAL, unit: 0 } => {
                (i32::from(prefix) - if base == GRAM { 3 } else { 0 }) * i32::from(exponent)
            }
            Parts::Base { ratio: true, exponent, factor, .. } if exponent == 1 || factor == EQUAL => {
                i32::from(factor) - i32::from(EQUAL)
            }
            _ => return Err(Error::NeedsTable { form: self.form() }),
        };
        Ok(AnyUnit::from_wire(code, tens)?)
    }

    /// The unit, from `table` where the code alone does not give it. A form 2 entry stands for every prefix.
    ///
    /// # Errors
    ///
    /// As for [`to_unit`](Self::to_unit), or the table's unit contradicts the code's mask or exponents.
    #[inline]
    pub fn to_unit_with(self, table: &[(Self, AnyUnit)]) -> Result<AnyUnit, Error> {
        let missing = match self.to_unit() {
            Err(missing @ Error::NeedsTable { .. }) => missing,
            known => return known,
        };
        let same_but_prefix = || {
            let own = self.prefix()?;
            let (code, unit) = table.iter().find(|(code, _)| code.with_prefix(own) == Some(self))?;
            Some(AnyUnit::checked(Ok(unit.0.shifted(i32::from(own) - i32::from(code.prefix()?)))))
        };
        let unit = table
            .iter()
            .find(|entry| entry.0 == self)
            .map(|entry| Ok(entry.1))
            .or_else(same_but_prefix)
            .ok_or(missing)??;
        let found = unit.to_units();
        let agrees = match self.to_parts()? {
            Parts::Named { mask, .. } | Parts::Other { mask, .. } => {
                mask == mask_of(BASES.map(|place| found.0.halves[place]))
            }
            _ => self.to_units().map_or(true, |stated| stated == found),
        };
        if agrees { Ok(unit) } else { Err(Error::TableMismatch { found }) }
    }

    /// The prefix of a code of form 2.
    #[inline]
    fn prefix(self) -> Option<i8> {
        let Ok(Parts::Named { prefix, .. }) = self.to_parts() else { return None };
        Some(prefix)
    }

    #[inline]
    fn with_prefix(self, prefix: i8) -> Option<Self> {
        let Ok(Parts::Named { mask, category, unit, .. }) = self.to_parts() else { return None };
        Self::from_parts(Parts::Named { mask, prefix, category, unit }).ok()
    }
}
