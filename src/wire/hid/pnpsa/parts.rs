//! The two items as PnPSA reads them.

use core::ops::RangeInclusive;

use dimwire_notation::{Factor, Spelled};

use crate::any::AnyUnit;
use crate::wire::encode_error::EncodeError;
use crate::wire::hid::item::{Data, signed_nibble};
use crate::wire::hid::system::{pack, unpack};
use crate::wire::hid::{Error, System, UnitCode};

const NIBBLE: RangeInclusive<i32> = -8..=7;

/// What each exponent nibble is divided by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Divisor {
    /// Systems 1 to 4.
    One = 1,
    /// Systems 5 to 8.
    Two = 2,
    /// Systems 9 to 12.
    Three = 3,
}

/// What a Unit and a Unit Exponent item say under PnPSA. Every number runs from −8 to 7.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Parts {
    /// The base units.
    pub system: System,
    /// What the exponents are divided by.
    pub divisor: Divisor,
    /// The exponents of length or angle, mass, time, temperature, current, luminous intensity and the mole.
    pub exponents: [i8; 7],
    /// The powers of 10, 2, 3 and 5 that scale the unit.
    pub powers: [i8; 4],
}

impl Parts {
    /// Reads both items. Each byte of the Unit Exponent may be a nibble or a signed byte.
    ///
    /// # Errors
    ///
    /// The system is reserved or the vendor's, a power is outside its range, or the code is a banned one.
    #[inline]
    pub fn from_code(code: UnitCode) -> Result<Self, Error> {
        let (nibble, exponents) = unpack(code.unit)?;
        let index = usize::from(nibble) - 1;
        let divisor = *[Divisor::One, Divisor::Two, Divisor::Three]
            .get(index / 4)
            .ok_or(Error::ReservedSystem { nibble })?;
        let power = |byte: u8| if byte < 16 { signed_nibble(byte.into()) } else { byte as i8 };
        let powers = code.exponent.unsigned.to_le_bytes().map(power);
        Self { system: System::ALL[index % 4], divisor, exponents, powers }.checked()
    }

    /// Both items. A lone power of ten is written as a nibble, and otherwise each power as a signed byte.
    ///
    /// # Errors
    ///
    /// A number is outside its range, or the code is a banned one.
    #[inline]
    pub fn to_code(self) -> Result<UnitCode, Error> {
        let Self { system, divisor, exponents, powers } = self.checked()?;
        let exponent = match powers {
            [tens, 0, 0, 0] => Data::shortest(tens as u32 & 0xF),
            _ => Data { unsigned: u32::from_le_bytes(powers.map(|power| power as u8)), size: 4 },
        };
        Ok(UnitCode { unit: pack(system as u8 + 4 * (divisor as u8 - 1), exponents), exponent })
    }

    /// The parts of a unit. One that plain HID can state gets its plain code.
    ///
    /// # Errors
    ///
    /// As for [`UnitCode::from_unit`], less what the extension adds.
    #[inline]
    pub fn from_unit(unit: impl Into<AnyUnit>) -> Result<Self, EncodeError> {
        let unit = unit.into().0;
        let [si, english] = System::pair(unit.meaning.code).map(|system| Self::encode_in(system, &unit));
        match english {
            Ok(parts)
                if si.is_err()
                    || (parts.powers[1..] == [0; 3] && si.is_ok_and(|si| si.powers[1..] != [0; 3])) =>
            {
                english
            }
            _ => si,
        }
    }

    #[inline]
    fn encode_in(system: System, unit: &Spelled) -> Result<Self, EncodeError> {
        let in_halves = unit.meaning.code.halves.iter().any(|halves| halves % 2 != 0);
        let (exponents, factor) = system.split(unit, in_halves, true)?;
        let divisor = if in_halves { Divisor::Two } else { Divisor::One };
        Ok(Self { system, divisor, exponents, powers: powers(factor).ok_or(EncodeError::Scale)? })
    }

    /// The unit of a physical value.
    ///
    /// # Errors
    ///
    /// As for [`to_code`](Self::to_code), or an exponent is a third, which no [`AnyUnit`] or 21450 code can hold.
    #[inline]
    pub fn to_unit(self) -> Result<AnyUnit, Error> {
        let halves = match self.checked()?.divisor {
            Divisor::One => self.exponents.map(|exponent| 2 * exponent),
            Divisor::Two => self.exponents,
            Divisor::Three => return Err(crate::Error::ExponentFraction.into()),
        };
        let [tens, twos, threes, fives] = self.powers.map(i32::from);
        Ok(AnyUnit::checked(self.system.unit(halves)?.scaled(factor(tens + twos, threes, tens + fives)))?)
    }

    #[inline]
    fn checked(self) -> Result<Self, Error> {
        let divisor = self.divisor as i8;
        if !self.exponents.iter().chain(&self.powers).all(|&number| NIBBLE.contains(&number.into())) {
            Err(Error::InvalidCode { reason: "a PnPSA exponent or power is outside -8 to 7" })
        } else if divisor != 1 && self.exponents.iter().all(|exponent| exponent % divisor == 0) {
            Err(Error::InvalidCode {
                reason: "PnPSA bans a code of halves or thirds whose exponents are all whole",
            })
        } else {
            Ok(self)
        }
    }
}

#[inline]
fn factor(twos: i32, threes: i32, fives: i32) -> Factor {
    let power = |threes: i32| 3_u128.pow(threes.max(0).unsigned_abs());
    Factor::rational(power(threes), power(-threes), twos, fives)
}

/// As in the proposal's example, the tens take all the fives if they can.
#[inline]
fn powers(scale: Factor) -> Option<[i8; 4]> {
    // A factor that has lost digits, as slug⁴ has, no longer shows its powers of 2 and 5.
    let range = |shown: i32| if scale.rounded { -16..=14 } else { shown..=shown };
    let pairs = range(scale.twos).flat_map(|twos| range(scale.fives).map(move |fives| (twos, fives)));
    let mut triples = pairs.flat_map(|(twos, fives)| NIBBLE.map(move |threes| (twos, threes, fives)));
    let (twos, threes, fives) =
        triples.find(|&(twos, threes, fives)| factor(twos, threes, fives).equals(&scale))?;
    let fitting = NIBBLE.filter(|tens| NIBBLE.contains(&(twos - tens)) && NIBBLE.contains(&(fives - tens)));
    let tens = fitting.min_by_key(|tens| tens.abs_diff(fives))?;
    Some([tens, twos - tens, threes, fives - tens].map(|power| power as i8))
}
