//! The 64-bit unit field.

use core::fmt;

use dimwire_notation::{Code, Kind, Spelled, Term, Terms};

use super::Error;
use super::encode::encode;
use super::table::{GRAM, PREFIXES, SLOTS, UNITS};
use crate::any::AnyUnit;
use crate::dimension::Measure;
use crate::wire::encode_error::EncodeError;

/// The unit field of OpenIGTLink: a prefix, and six units with exponents from −7 to 7.
///
/// One unit has many codes, so compare what [`to_unit`](Self::to_unit) gives. `Display` lists the prefix and the slots.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnitCode(u64);

impl UnitCode {
    /// Any 64 bits. They are checked by [`to_unit`](Self::to_unit).
    #[inline]
    pub const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    /// The 64 bits, which go on the wire big-endian.
    #[inline]
    pub const fn to_bits(self) -> u64 {
        self.0
    }

    /// The code of the coherent SI unit of `D`. If there is none, the program does not build.
    pub const fn of<D: Measure>() -> Self {
        const {
            match encode(&Spelled::coherent(D::UNITS.0, D::KIND)) {
                Ok(bits) => Self(bits),
                Err(error) => error.refuse(),
            }
        }
    }

    /// The code of a unit. Where it can, it is one that is right under both readings of the prefix.
    ///
    /// # Errors
    ///
    /// The unit has a half exponent, an offset or a factor that no prefix gives, needs more than six slots, or is
    /// no product of powers.
    pub fn from_unit(unit: impl Into<AnyUnit>) -> Result<Self, EncodeError> {
        encode(&unit.into().0).map(Self)
    }

    /// The unit, with the prefix applied once to the whole product. Zero is a plain number.
    ///
    /// # Errors
    ///
    /// A prefix, unit or exponent is unassigned, an empty slot has an exponent, or the exponents add up past ±64.
    #[inline]
    pub fn to_unit(self) -> Result<AnyUnit, Error> {
        let prefix = self.prefix().ok_or(Error::UnassignedPrefix)?;
        let (mut halves, mut grams, mut kind) = ([0_i32; 9], 0, Kind::Any);
        let mut terms = Terms::EMPTY;
        for (slot, (unit, exponent)) in self.slots().enumerate() {
            let row = match (UNITS.get(usize::from(unit).wrapping_sub(1)), exponent) {
                (None, _) if unit != 0 => return Err(Error::UnassignedUnit { slot, code: unit }),
                (_, -8) => return Err(Error::UnassignedExponent { slot }),
                (_, 0) => continue,
                (None, _) => return Err(Error::ExponentWithoutUnit { slot }),
                (Some(row), _) => row,
            };
            for (sum, own) in halves.iter_mut().zip(row.code.halves) {
                *sum += i32::from(own) * i32::from(exponent);
            }
            grams += if unit == GRAM { exponent.into() } else { 0 };
            kind = if kind == Kind::Any && exponent == 1 { row.kind } else { kind };
            terms.append(Term::new(row.symbol, 2 * exponent));
        }
        let mut code = Code::ONE;
        for (narrow, sum) in code.halves.iter_mut().zip(halves) {
            *narrow = sum.try_into().map_err(|_| crate::Error::ExponentRange)?;
        }
        Ok(AnyUnit(Spelled::with_terms(code, kind, -3 * grams, terms).shifted(prefix.into())))
    }

    /// Whether a peer that raises the prefix with the first unit would read another scale than
    /// [`to_unit`](Self::to_unit) does.
    #[inline]
    pub fn has_ambiguous_prefix(self) -> bool {
        self.prefix() != Some(0) && self.slots().next().is_some_and(|(_, exponent)| exponent != 1)
    }

    #[inline]
    fn prefix(self) -> Option<i8> {
        PREFIXES[(self.0 >> 60) as usize]
    }

    #[inline]
    fn slots(self) -> impl Iterator<Item = (u8, i8)> {
        (0..SLOTS)
            .rev()
            .map(move |place| self.0 >> (10 * place))
            .map(|bits| ((bits >> 4) as u8 & 0x3F, (bits as i8) << 4 >> 4))
    }
}

/// `prefix 10^-3, m^1, s^-2`.
impl fmt::Display for UnitCode {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.prefix() {
            Some(power) => write!(f, "prefix 10^{power}")?,
            None => f.write_str("unassigned prefix")?,
        }
        self.slots().filter(|&slot| slot != (0, 0)).try_for_each(|(unit, exponent)| {
            match UNITS.get(usize::from(unit).wrapping_sub(1)) {
                Some(row) => write!(f, ", {}^{exponent}", Spelled::of(row.symbol)),
                None => write!(f, ", (unit {unit:#04X})^{exponent}"),
            }
        })
    }
}

impl fmt::Debug for UnitCode {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnitCode({:#018X})", self.0)
    }
}
