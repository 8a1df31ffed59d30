//! Exact integer fractions, and the one place where they are rounded.

use dimwire_notation::wide_mul;

use crate::error::Error;

/// What to do with a result that is not a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Refuse it with [`Error::Inexact`].
    Exact,
    /// Toward −∞.
    Floor,
    /// Toward +∞.
    Ceil,
    /// Toward zero, as `/` does.
    TowardZero,
    /// To the nearest, and halves away from zero.
    Nearest,
}

/// A built-in integer of up to 64 bits. This trait is sealed.
pub trait Count: Sealed + Copy + Into<i128> + TryFrom<i128> {}

pub trait Sealed {}

macro_rules! counts {
    ($($integer:ty),*) => {$(
        impl Sealed for $integer {}
        impl Count for $integer {}
    )*};
}

counts!(i8, i16, i32, i64, u8, u16, u32, u64);

/// `±magnitude × numerator / denominator`.
pub(super) struct Exact {
    pub(super) negative: bool,
    pub(super) magnitude: u128,
    pub(super) numerator: u128,
    pub(super) denominator: u128,
}

impl Exact {
    #[inline]
    pub(super) fn from(whole: impl Into<i128>) -> Self {
        let whole = whole.into();
        Self { negative: whole < 0, magnitude: whole.unsigned_abs(), numerator: 1, denominator: 1 }
    }

    /// Both factors have at most 64 bits, so this cannot overflow.
    #[inline]
    pub(super) fn times(self, factor: i128) -> Self {
        Self {
            negative: self.negative != (factor < 0),
            magnitude: self.magnitude * factor.unsigned_abs(),
            ..self
        }
    }

    #[inline]
    pub(super) fn over(self, divisor: i128) -> Result<Self, Error> {
        if divisor == 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(Self { negative: self.negative != (divisor < 0), denominator: divisor.unsigned_abs(), ..self })
    }

    /// Times a power of ten, after at most one `times` or `over`.
    #[inline]
    pub(super) fn shifted(self, tens: i32) -> Result<Self, Error> {
        let power = 10_u128.checked_pow(tens.unsigned_abs());
        match power {
            _ if self.magnitude == 0 => Ok(self),
            _ if tens < 0 => Ok(match power.and_then(|power| power.checked_mul(self.denominator)) {
                Some(denominator) => Self { denominator, ..self },
                None => self.below_half(),
            }),
            Some(numerator) => Ok(Self { numerator, ..self }),
            // 10³⁹ over a 64-bit divisor is still past 64 bits.
            None => Err(Error::OutOfRange),
        }
    }

    /// Stands for a value of this sign that is known to be less than a half, since all of those round alike.
    #[inline]
    pub(super) fn below_half(self) -> Self {
        Self { magnitude: self.magnitude.min(1), numerator: 1, denominator: 4, ..self }
    }

    pub(super) fn round<I: TryFrom<i128>>(self, rounding: Rounding) -> Result<I, Error> {
        let (quotient, remainder) = divide(wide_mul(self.magnitude, self.numerator), self.denominator)?;
        let away_from_zero = match rounding {
            _ if remainder == 0 => false,
            Rounding::Exact => return Err(Error::Inexact),
            Rounding::Floor => self.negative,
            Rounding::Ceil => !self.negative,
            Rounding::TowardZero => false,
            Rounding::Nearest => remainder >= self.denominator - remainder,
        };
        let magnitude =
            i128::try_from(quotient.saturating_add(away_from_zero.into())).map_err(|_| Error::OutOfRange)?;
        I::try_from(if self.negative { -magnitude } else { magnitude }).map_err(|_| Error::OutOfRange)
    }
}

/// The quotient and remainder of a 256-bit number.
#[inline]
fn divide((high, low): (u128, u128), divisor: u128) -> Result<(u128, u128), Error> {
    if high == 0 {
        return Ok((low / divisor, low % divisor));
    }
    if high >= divisor {
        return Err(Error::OutOfRange);
    }
    let (mut quotient, mut remainder) = (0, high);
    for bit in (0..128).rev() {
        let carry = remainder >> 127 == 1;
        remainder = remainder << 1 | (low >> bit) & 1;
        if carry || remainder >= divisor {
            remainder = remainder.wrapping_sub(divisor);
            quotient |= 1 << bit;
        }
    }
    Ok((quotient, remainder))
}
