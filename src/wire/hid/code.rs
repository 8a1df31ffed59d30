//! The Unit and Unit Exponent items.

use core::fmt;
use core::ops::Deref;

use dimwire_notation::{Factor, Spelled};

use super::item::{Data, ItemReader, UNIT, UNIT_EXPONENT, signed_nibble};
use super::system::{pack, unpack};
use super::{Error, System};
use crate::any::AnyUnit;
use crate::dimension::Measure;
use crate::wire::encode_error::EncodeError;

/// No power of ten past this gives a unit that `f64` can hold.
const MAX_TENS: u32 = 1000;

/// A Unit item and a Unit Exponent item. The default is what a descriptor starts with: no unit.
///
/// Two are equal if their Unit items are, and their exponents however they are spelled.
#[derive(Clone, Copy, Default)]
pub struct UnitCode {
    pub(super) unit: u32,
    pub(super) exponent: Data,
}

/// The bytes of a Unit item and a Unit Exponent item, for a report descriptor. It dereferences to a slice.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Items {
    bytes: [u8; 10],
    len: usize,
}

impl Items {
    #[inline]
    const fn push(&mut self, tag: u8, data: Data) {
        self.bytes[self.len] = tag | if data.size == 4 { 3 } else { data.size };
        let mut i = 0;
        while i < data.size as usize {
            self.bytes[self.len + 1 + i] = data.unsigned.to_le_bytes()[i];
            i += 1;
        }
        self.len += 1 + i;
    }

    /// The bytes, for a `const`.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.len).0
    }
}

impl Deref for Items {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Debug for Items {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02X?}", self.as_bytes())
    }
}

impl UnitCode {
    /// Reads a Unit and a Unit Exponent item, in either order. One that is absent is zero, as in a descriptor.
    ///
    /// # Errors
    ///
    /// An item is truncated, repeated, or of another kind.
    #[inline]
    pub fn from_items(bytes: &[u8]) -> Result<Self, Error> {
        let (mut unit, mut exponent) = (None, None);
        for item in (ItemReader { bytes, offset: 0 }) {
            let item = item?;
            let place = match item.tag {
                UNIT => &mut unit,
                UNIT_EXPONENT => &mut exponent,
                _ => return Err(item.invalid("the item is neither a Unit nor a Unit Exponent")),
            };
            if place.replace(item.data).is_some() {
                return Err(item.invalid("the item occurs a second time"));
            }
        }
        Ok(Self { unit: unit.unwrap_or_default().unsigned, exponent: exponent.unwrap_or_default() })
    }

    /// The Unit item, then the Unit Exponent item. An exponent that was read keeps its spelling.
    #[inline]
    pub const fn to_items(self) -> Items {
        let mut items = Items { bytes: [0; 10], len: 0 };
        items.push(UNIT, Data::shortest(self.unit));
        items.push(UNIT_EXPONENT, if self.exponent.size == 0 { Data::shortest(0) } else { self.exponent });
        items
    }

    /// The code of the coherent SI unit of `D`. If there is none, the program does not build.
    pub const fn of<D: Measure>() -> Self {
        const {
            match Self::encode(&Spelled::coherent(D::UNITS.0, D::KIND)) {
                Ok(code) => code,
                Err(error) => error.refuse(),
            }
        }
    }

    /// The code of a unit, in an SI system if it has one there. The exponent is written as a nibble.
    ///
    /// # Errors
    ///
    /// The unit has a steradian, a mole, both length and angle, or an exponent that no nibble holds; its factor is
    /// not 10⁻⁸ to 10⁷ times that of a system; it has an offset other than Fahrenheit's; or it is no product of powers.
    #[inline]
    pub fn from_unit(unit: impl Into<AnyUnit>) -> Result<Self, EncodeError> {
        Self::encode(&unit.into().0)
    }

    #[inline]
    const fn encode(unit: &Spelled) -> Result<Self, EncodeError> {
        let [si, english] = System::pair(unit.meaning.code);
        match (Self::encode_in(si, unit), Self::encode_in(english, unit)) {
            (Err(_), Ok(code)) => Ok(code),
            (first, _) => first,
        }
    }

    #[inline]
    const fn encode_in(system: System, unit: &Spelled) -> Result<Self, EncodeError> {
        let (nibbles, factor) = match system.split(unit, false, false) {
            Ok(parts) => parts,
            Err(error) => return Err(error),
        };
        let mut tens = -8;
        while !factor.equals(&Factor::ten_to(tens)) {
            tens += 1;
            if tens > 7 {
                return Err(EncodeError::Scale);
            }
        }
        Ok(Self { unit: pack(system as u8, nibbles), exponent: Data::shortest(tens as u32 & 0xF) })
    }

    /// The unit of a physical value. Where there is [no unit](Self::has_unit), it is the bare power of ten.
    ///
    /// # Errors
    ///
    /// The system is reserved or the vendor's, the reserved nibble is set, or the scale is outside `f64`.
    #[inline]
    pub fn to_unit(self) -> Result<AnyUnit, Error> {
        let (nibble, nibbles) = unpack(self.unit)?;
        let system = System::ALL.get(usize::from(nibble) - 1).ok_or(Error::ReservedSystem { nibble })?;
        if nibbles[6] != 0 {
            return Err(Error::InvalidCode {
                reason: "the unit's top nibble is reserved; PnPSA uses it for the mole",
            });
        }
        self.applied_to(system.unit(nibbles.map(|nibble| 2 * nibble))?)
    }

    /// `base` times the power of ten.
    #[inline]
    pub(super) fn applied_to(self, base: Spelled) -> Result<AnyUnit, Error> {
        if self.exponent().unsigned_abs() > MAX_TENS {
            return Err(crate::Error::ScaleRange.into());
        }
        Ok(AnyUnit::checked(Ok(base.times_ten_to(self.exponent())))?)
    }

    /// Whether a unit is stated. A sensor usage without one has a default of its own, so none is not "dimensionless".
    #[inline]
    pub const fn has_unit(self) -> bool {
        self.unit != 0
    }

    /// The data of the Unit item.
    #[inline]
    pub const fn unit_bits(self) -> u32 {
        self.unit
    }

    /// The power of ten, read as Linux reads it: `0D` and `FD` are both −3.
    #[inline]
    pub const fn exponent(self) -> i32 {
        match self.exponent.signed() {
            nibble @ 0..=15 => signed_nibble(nibble as u32) as i32,
            whole => whole,
        }
    }
}

impl PartialEq for UnitCode {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.unit, self.exponent()) == (other.unit, other.exponent())
    }
}

impl Eq for UnitCode {}

impl fmt::Debug for UnitCode {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnitCode({:#010X}, exponent {})", self.unit, self.exponent())
    }
}
