//! Why a unit does not fit a wire format.

use core::fmt;

use dimwire_notation::{BASE_SYMBOLS, Code, Kind, Spelled};

use crate::any::AnyUnit;
use crate::physical_units::PhysicalUnits;

/// What a wire format cannot hold of a unit. No encoder rounds an exponent or drops a scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EncodeError {
    /// The unit is a ratio, a level, a gain, digital data or an arbitrary scale.
    Interpretation {
        /// Its code.
        units: PhysicalUnits,
    },
    /// The format lacks a base unit, or this power of it.
    Exponent {
        /// The base unit's symbol.
        base: &'static str,
        /// Twice its exponent.
        doubled: i8,
    },
    /// The base units fit one by one, but not together.
    Combination {
        /// Why, in words.
        reason: &'static str,
    },
    /// The unit's factor to SI is not one that the format can state.
    Scale,
    /// The unit's zero is not where the format would put it, as with °C.
    Offset,
    /// The format lists its units, and has none for this dimension and kind.
    Unlisted {
        /// The code of the dimension.
        units: PhysicalUnits,
    },
    /// The value cannot be converted to the format's unit.
    Value(crate::Error),
    /// The value is NaN or infinite, and the format has only finite numbers.
    NotFinite,
}

impl EncodeError {
    #[inline]
    pub(crate) const fn exponent(code: Code, base: usize) -> Self {
        Self::Exponent { base: BASE_SYMBOLS[base], doubled: code.halves[base] }
    }

    /// Stops the build of a program whose types already show this error.
    #[track_caller]
    #[inline]
    pub(crate) const fn refuse(self) -> ! {
        panic!("{}", self.summary())
    }

    #[inline]
    const fn summary(self) -> &'static str {
        match self {
            Self::Interpretation { .. } => "the format has no code for this kind of ratio, level or scale",
            Self::Exponent { doubled, .. } if doubled % 2 != 0 => "the format cannot hold this half exponent",
            Self::Exponent { .. } => "the format lacks a base unit of this dimension, or this power of it",
            Self::Combination { reason } => reason,
            Self::Unlisted { .. } => "the format lists no unit for this dimension",
            Self::Value(_) => "the value cannot be converted to the format's unit",
            Self::NotFinite => "the value is NaN or infinite, and the format has only finite numbers",
            Self::Scale => "the format cannot state this unit's factor to SI; convert to a unit that it has",
            Self::Offset => "the format would put this unit's zero elsewhere; convert to a unit that it has",
        }
    }
}

impl fmt::Display for EncodeError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Interpretation { units } => write!(f, "the format has no code for {units:?}"),
            Self::Exponent { base, doubled } => {
                write!(f, "the format cannot hold {base} to the power {}", f32::from(doubled) / 2.0)
            }
            Self::Unlisted { units } => write!(f, "the format lists no unit for {units:?}"),
            Self::Value(error) => write!(f, "in the format's unit, {error}"),
            _ => f.write_str(self.summary()),
        }
    }
}

impl core::error::Error for EncodeError {}

/// The exponents and the power of ten of a unit that has no more to it than those, under interpretation 0 or 1.
#[inline]
pub(crate) const fn whole_and_decimal(spelled: &Spelled) -> Result<([i8; 9], i32), EncodeError> {
    let unit = &spelled.meaning;
    if unit.code.interpretation > Code::RATIO || matches!(unit.kind, Kind::Gain) {
        return Err(EncodeError::Interpretation { units: PhysicalUnits(unit.code) });
    }
    let (mut exponents, mut base) = ([0; 9], 0);
    while base < exponents.len() {
        if unit.code.halves[base] % 2 != 0 {
            return Err(EncodeError::exponent(unit.code, base));
        }
        exponents[base] = unit.code.halves[base] / 2;
        base += 1;
    }
    match spelled.factor().power_of_ten() {
        _ if !unit.zero.is_none() => Err(EncodeError::Offset),
        Some(tens) => Ok((exponents, tens)),
        None => Err(EncodeError::Scale),
    }
}

impl PhysicalUnits {
    /// The code that means just this unit. [`AnyUnit::to_units`] gives that of its coherent SI unit, whatever its scale.
    ///
    /// # Errors
    ///
    /// The unit has a scale or an offset, since 21450 has neither.
    #[inline]
    pub fn from_unit(unit: impl Into<AnyUnit>) -> Result<Self, EncodeError> {
        match unit.into().0.meaning {
            meaning if meaning.is_coherent() => Ok(Self(meaning.code)),
            meaning if !meaning.zero.is_none() => Err(EncodeError::Offset),
            _ => Err(EncodeError::Scale),
        }
    }
}
