//! The 32 bits of a code.

use core::fmt;

/// The 32-bit unit code of the df format.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnitCode(u32);

impl UnitCode {
    /// Any 32 bits. Their byte order is that of the file.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// The 32 bits.
    #[inline]
    pub const fn to_bits(self) -> u32 {
        self.0
    }

    /// The form: the top three bits.
    #[inline]
    pub const fn form(self) -> u8 {
        (self.0 >> 29) as u8
    }
}

impl fmt::Debug for UnitCode {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnitCode({:#010X})", self.0)
    }
}
