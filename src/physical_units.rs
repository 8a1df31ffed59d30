//! The ten-octet unit code of ISO/IEC/IEEE 21450.

use dimwire_notation::table::Named;
use dimwire_notation::{Code, Fault, Kind};
use generic_array::GenericArray;
use typenum::U10;

use crate::error::Error;

/// The octet of the exponent zero.
pub(crate) const BIAS: u8 = 128;

/// How to read the product of powers, U, in a unit code: its first octet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Interpretation {
    /// U.
    Product = 0,
    /// U/U, such as strain.
    Ratio = 1,
    /// log10(U): a level.
    Log = 2,
    /// log10(U/U): a gain.
    LogRatio = 3,
    /// Digital data, such as a switch position.
    Digital = 4,
    /// An arbitrary scale, such as Mohs hardness.
    Arbitrary = 5,
}

/// The Physical Units code of ISO/IEC/IEEE 21450: an interpretation, and the exponents of rad, sr, m, kg, s, A, K,
/// mol and cd. It has no prefix, scale or offset.
///
/// `Display` gives the symbol, in ASCII under `{:#}`, and `Debug` adds the name.
///
/// # Name a code that arrived from a sensor
///
/// ```
/// use dimwire::prelude::*;
///
/// let units = PhysicalUnits::from_bytes([0, 128, 128, 126, 130, 124, 128, 128, 128, 128])?;
/// assert!(units.is::<Pressure>());
/// assert_eq!(units.name(), Some("pressure"));
/// assert_eq!(units.checked_mul(Area::UNITS)?.to_string(), "N");
/// # Ok::<(), dimwire::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhysicalUnits(pub(crate) Code);

impl PhysicalUnits {
    /// Decodes the ten octets.
    ///
    /// # Errors
    ///
    /// A reserved interpretation, or an exponent on digital data or an arbitrary scale.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 10]) -> Result<Self, Error> {
        let mut code = Code::ONE.read_as(bytes[0]);
        if code.interpretation > Code::ARBITRARY {
            return Err(Error::ReservedInterpretation { octet: bytes[0] });
        }
        let mut offset = 1;
        while offset < 10 {
            if code.interpretation >= Code::DIGITAL && bytes[offset] != BIAS {
                return Err(Error::UnexpectedExponent { offset, octet: bytes[offset] });
            }
            code.halves[offset - 1] = bytes[offset].wrapping_sub(BIAS) as i8;
            offset += 1;
        }
        Ok(Self(code))
    }

    /// The ten octets: the interpretation, then twice each exponent plus 128.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 10] {
        let mut bytes = [self.0.interpretation; 10];
        let mut offset = 1;
        while offset < 10 {
            bytes[offset] = (self.0.halves[offset - 1] as u8).wrapping_add(BIAS);
            offset += 1;
        }
        bytes
    }

    /// The ten octets, with their number in the type.
    #[inline]
    pub const fn to_generic_array(self) -> GenericArray<u8, U10> {
        GenericArray::from_array(self.to_bytes())
    }

    /// How the exponents are to be read.
    #[inline]
    pub const fn interpretation(self) -> Interpretation {
        use Interpretation::{Arbitrary, Digital, Log, LogRatio, Product, Ratio};
        [Product, Ratio, Log, LogRatio, Digital, Arbitrary][self.0.interpretation as usize]
    }

    /// Twice the exponents of rad, sr, m, kg, s, A, K, mol and cd.
    pub const fn doubled_exponents(self) -> [i8; 9] {
        self.0.halves
    }

    /// The name of a known code, such as `"force"`.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Named::find(self.0, Kind::Any).map(Named::name)
    }

    /// The symbol of a known code, such as `"N"`. `Display` gives one for every code.
    #[inline]
    pub fn symbol(self) -> Option<&'static str> {
        Named::find(self.0, Kind::Any).map(Named::symbol)
    }

    /// The code of a product. A ratio counts as a plain number.
    ///
    /// # Errors
    ///
    /// An exponent leaves its range, or an interpretation is above 1.
    #[inline]
    pub const fn checked_mul(self, other: Self) -> Result<Self, Error> {
        Self::checked(self.0.combine(other.0, false))
    }

    /// The code of a quotient.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    pub const fn checked_div(self, other: Self) -> Result<Self, Error> {
        Self::checked(self.0.combine(other.0, true))
    }

    /// The code of an integer power.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    pub const fn checked_powi(self, power: i32) -> Result<Self, Error> {
        Self::checked(self.0.raised(power.saturating_mul(2)))
    }

    /// The code of a square root.
    ///
    /// # Errors
    ///
    /// An exponent is already a half, or the interpretation is above 1.
    pub const fn checked_sqrt(self) -> Result<Self, Error> {
        Self::checked(self.0.raised(1))
    }

    #[inline]
    const fn checked(code: Result<Code, Fault>) -> Result<Self, Error> {
        match code {
            Ok(code) => Ok(Self(code)),
            Err(fault) => Err(Error::from_fault(fault)),
        }
    }
}

impl TryFrom<&[u8]> for PhysicalUnits {
    type Error = Error;

    /// As [`from_bytes`](Self::from_bytes), and also checks the length.
    #[inline]
    fn try_from(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_bytes(bytes.try_into().map_err(|_| Error::WrongLength { found: bytes.len() })?)
    }
}
