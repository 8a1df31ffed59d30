//! The enumerations of a TransducerChannel TEDS.

use core::ops::BitOr;

use super::Error;
use super::value::{Decode, Found};

macro_rules! enumerations {
    ($($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $octet:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant = $octet,)*
        }

        impl Decode<'_> for $name {
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            fn decode(found: Found<'_>) -> Result<Self, Error> {
                match u8::decode(found)? {
                    $($octet => Ok(Self::$variant),)*
                    _ => Err(found.invalid("the value is a reserved one")),
                }
            }
        }
    )*};
}

enumerations! {
    /// Where a channel's calibration comes from. That `Module…` means the module corrects its own data is unconfirmed.
    Calibration {
        /// `CAL_NONE`: none is needed or supplied.
        None = 0,
        /// `CAL_SUPPLIED`: a Calibration TEDS.
        Supplied = 1,
        /// `CAL_CUSTOM`: a method outside the standard.
        Custom = 3,
        /// `TIM_CAL_SUPPLIED`.
        ModuleSupplied = 4,
        /// `TIM_CAL_SELF`.
        ModuleSelf = 5,
        /// `TIM_CAL_CUSTOM`.
        ModuleCustom = 6,
    }

    /// What a channel does.
    ChannelType {
        /// It measures.
        Sensor = 0,
        /// It drives.
        Actuator = 1,
        /// It reports when something happens.
        EventSensor = 2,
    }

    /// How a sample is represented.
    DataModel {
        /// An unsigned integer of up to 8 octets.
        Integer = 0,
        /// An `f32`.
        Single = 1,
        /// An `f64`.
        Double = 2,
        /// An unsigned fraction of up to 8 octets.
        Fraction = 3,
        /// A sequence of bits.
        Bits = 4,
        /// An integer of 9 to 255 octets.
        LongInteger = 5,
        /// A fraction of 9 to 255 octets.
        LongFraction = 6,
        /// A time of day, in 8 octets.
        TimeOfDay = 7,
    }
}

/// A set of sampling modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplingModes(u8);

impl SamplingModes {
    /// A trigger starts it.
    pub const TRIGGERED: Self = Self(0x01);
    /// Free-running.
    pub const FREE_RUNNING: Self = Self(0x02);
    /// Free-running, keeping samples from before the trigger.
    pub const PRE_TRIGGER: Self = Self(0x04);
    /// Continuous.
    pub const CONTINUOUS: Self = Self(0x08);
    /// On request.
    pub const IMMEDIATE: Self = Self(0x10);

    /// The bit mask, with any reserved bits that were read.
    #[inline]
    pub const fn to_bits(self) -> u8 {
        self.0
    }

    /// The modes of both, as `|` gives them outside a `const`.
    #[must_use]
    #[inline]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every mode of `other` is among these.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

impl BitOr for SamplingModes {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl Decode<'_> for SamplingModes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        u8::decode(found).map(Self)
    }
}
