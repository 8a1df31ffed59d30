//! The header tuple, TEDSID.

use core::fmt;

/// The edition whose layout a TEDS has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// IEEE 1451.0-2007, which is ISO/IEC/IEEE 21450:2010.
    Ieee2007,
    /// IEEE 1451.0-2024.
    Ieee2024,
}

/// The class of a TEDS, which is also its access code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Class(pub u8);

impl Class {
    /// The Meta-TEDS, about a whole module.
    pub const META: Self = Self(1);
    /// The TransducerChannel TEDS.
    pub const CHANNEL: Self = Self(3);
    /// The User's Transducer Name TEDS.
    pub const TRANSDUCER_NAME: Self = Self(12);
}

const CLASS_NAMES: [&str; 15] = [
    "Meta",
    "Meta identification",
    "TransducerChannel",
    "Channel identification",
    "Calibration",
    "Calibration identification",
    "End-user application",
    "Frequency response",
    "Transfer function",
    "Commands",
    "Location and title",
    "User's Transducer Name",
    "PHY",
    "Geographic location",
    "Units extension",
];

/// The number, and the name that the 2007 edition gives it.
impl fmt::Display for Class {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "class {}", self.0)?;
        CLASS_NAMES.get(usize::from(self.0).wrapping_sub(1)).map_or(Ok(()), |name| write!(f, " ({name})"))
    }
}

/// What a TEDS says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Header {
    /// The edition, as the header's size shows it.
    pub edition: Edition,
    /// The member of the IEEE 1451 family: 0 for 1451.0.
    pub family: u8,
    /// The sub-member, which only the 2024 edition has. 255 means none.
    pub sub_member: Option<u8>,
    /// The class.
    pub class: Class,
    /// 0 for a prototype, 1 for the 2007 edition and 2 for that of 2024.
    pub version: u8,
    /// How many octets hold the length of each other tuple.
    pub length_width: u8,
}

impl Header {
    /// The type of the header's tuple.
    pub(super) const NUMBER: u8 = 3;

    /// The widest tuple length.
    pub(super) const MAX_WIDTH: u8 = 4;

    #[inline]
    pub(super) const fn from_value(value: &[u8]) -> Option<Self> {
        let (edition, family, sub_member, class, version, length_width) = match *value {
            [family, class, version, width] => (Edition::Ieee2007, family, None, class, version, width),
            [family, sub, class, version, width] => {
                (Edition::Ieee2024, family, Some(sub), class, version, width)
            }
            _ => return None,
        };
        Some(Self { edition, family, sub_member, class: Class(class), version, length_width })
    }
}
