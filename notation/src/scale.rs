//! A unit's size and zero, and the conversion of numbers between two units.

mod shortest;

use crate::number::wide::Wide;
use crate::{Decimal, Factor, Format, Size};

/// Rational offsets are whole numbers when multiplied by this.
pub const OFFSET_DIVISOR: i32 = 900;

/// Where a unit's zero lies in SI: one of the three constants, or else that whole number, as for dBm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zero(pub i8);

impl Zero {
    /// At the SI zero.
    pub const NONE: Self = Self(0);
    /// 273.15 K.
    pub const CELSIUS: Self = Self(127);
    /// 459.67 °R.
    pub const FAHRENHEIT: Self = Self(126);
    /// The logarithm of 20 µPa.
    pub const SOUND: Self = Self(125);

    /// Whether it is the SI zero.
    #[inline(always)]
    pub const fn is_none(self) -> bool {
        self.0 == 0
    }

    /// The offset times [`OFFSET_DIVISOR`], if that is whole.
    pub const fn whole(self) -> Option<i32> {
        match self {
            Self::CELSIUS => Some(27_315 * 9),
            Self::FAHRENHEIT => Some(45_967 * 5),
            Self::SOUND => None,
            Self(bels) => Some(bels as i32 * OFFSET_DIVISOR),
        }
    }

    const fn wide(self) -> Wide {
        const fn fraction(zero: Zero) -> Wide {
            Wide::new(zero.whole().unwrap() as u128, 0).mul(Wide::new(OFFSET_DIVISOR as u128, 0).recip())
        }
        // log₁₀ 50,000, to 38 digits.
        const SOUND: Wide =
            Wide::new(46_989_700_043_360_188_047_862_611_052_755_069_732, 0).mul(Wide::ten_to(-37));
        match self {
            Self::CELSIUS => const { fraction(Self::CELSIUS) },
            Self::FAHRENHEIT => const { fraction(Self::FAHRENHEIT) },
            Self::SOUND => SOUND.signed(true),
            Self(bels) => Wide::new(bels.unsigned_abs() as u128, 0).signed(bels < 0),
        }
    }

    pub(crate) const fn negated(self) -> Wide {
        let wide = self.wide();
        wide.signed(!wide.negative)
    }

    /// The nearest `f64` to the offset times a whole number.
    pub const fn times(self, factor: u32) -> f64 {
        f64::from_bits(Format::Double.round(self.wide().mul(Wide::new(factor as u128, 0)), None))
    }
}

/// A number `x` in a unit is `x × size + zero` in coherent SI.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The size of one step.
    pub size: Size,
    /// Where the unit's zero lies.
    pub zero: Zero,
}

impl Scale {
    /// That of a coherent unit.
    pub const SI: Self = Self { size: Size::ONE, zero: Zero::NONE };

    /// Whether the two have the same size and zero.
    #[inline]
    pub const fn same(&self, other: &Self) -> bool {
        self.zero.0 == other.zero.0 && self.size.is_near(&other.size)
    }

    /// A written number of this unit in SI, rounded once, unless it leaves the range of the format.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    pub const fn to_si(&self, number: &Decimal, format: Format) -> Option<u64> {
        if self.zero.is_none() { self.size.apply(number, format) } else { self.shifted_to_si(number, format) }
    }

    const fn shifted_to_si(&self, number: &Decimal, format: Format) -> Option<u64> {
        format.checked(self.size.of(number.leading(), number.tens).add(self.zero.wide()), None)
    }

    /// A written number of this unit in the unit `to`, rounded once, unless it leaves the range of `f64`.
    #[inline]
    pub const fn convert(&self, number: &Decimal, to: &Self) -> Option<f64> {
        let bits = if self.zero.0 == to.zero.0 {
            self.size.times(&to.size.recip()).apply(number, Format::Double)
        } else {
            self.shifted_to(number, to)
        };
        match bits {
            Some(bits) => Some(f64::from_bits(bits)),
            None => None,
        }
    }

    const fn shifted_to(&self, number: &Decimal, to: &Self) -> Option<u64> {
        let steps = self.size.of(number.leading(), number.tens).add(self.zero.wide().add(to.zero.negated()));
        Format::Double.checked(to.size.recip().of(steps, 0), None)
    }
}

/// A written number of a unit that has this exact factor and zero, as a whole number of 10^`tens` in SI: whether it is
/// negative, and its magnitude.
pub fn whole_steps(number: &Decimal, factor: Factor, zero: Zero, tens: i32) -> Option<(bool, u128)> {
    let fraction = |number: &Decimal, factor: Factor| match number.digits {
        0 => Some((0, 1)),
        _ => number.to_factor()?.times(factor)?.times(Factor::ten_to(-tens))?.fraction(),
    };
    let (above, below) = fraction(number, factor)?;
    if zero.is_none() {
        return (below == 1).then_some((number.negative && above != 0, above));
    }
    let offset = zero.whole()?;
    let divisor = Factor::decimal(OFFSET_DIVISOR as u128, 0)?.recip();
    let (shift, under) = fraction(&Decimal::whole(offset.unsigned_abs().into()), divisor)?;
    let term = |negative: bool, a: u128, b: u128| {
        i128::try_from(a.checked_mul(b)?).ok().map(|term| if negative { -term } else { term })
    };
    let sum = term(number.negative, above, under)?.checked_add(term(offset < 0, shift, below)?)?;
    let (magnitude, below) = (sum.unsigned_abs(), below.checked_mul(under)?);
    (magnitude % below == 0).then_some((sum < 0, magnitude / below))
}
