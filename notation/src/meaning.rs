//! What a unit means, whatever it is called.

use crate::{Code, Decimal, Factor, Fault};

/// Offsets are kept multiplied by this, which makes those of °C, °F and dBm whole numbers.
pub const OFFSET_DIVISOR: f64 = 900.0;

/// What a unit says beyond its exponents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Nothing, as with `1/s` or a code from the wire.
    Any,
    /// The hertz.
    Frequency,
    /// The becquerel.
    Radioactivity,
    /// The gray.
    AbsorbedDose,
    /// The sievert.
    DoseEquivalent,
    /// The bit.
    Information,
    /// The joule. It only keeps an energy from loading as a torque.
    Energy,
    /// A temperature reading.
    Point,
    /// A temperature difference.
    Difference,
    /// Bels for each unit of something else, as in dB/km.
    Gain,
}

impl Kind {
    /// Whether units of the two kinds must not be converted into each other.
    #[inline]
    pub fn conflicts_with(self, other: Self) -> bool {
        let firm = |kind| !matches!(kind, Self::Any | Self::Energy);
        self != other && firm(self) && firm(other)
    }

    /// The kind in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "any kind",
            Self::Frequency => "frequency",
            Self::Radioactivity => "radioactivity",
            Self::AbsorbedDose => "absorbed dose",
            Self::DoseEquivalent => "dose equivalent",
            Self::Information => "information",
            Self::Energy => "energy",
            Self::Point => "temperature point",
            Self::Difference => "temperature difference",
            Self::Gain => "gain per unit",
        }
    }

    /// The kind that a unit passes on to a compound in whose numerator it stands.
    #[inline]
    pub(crate) fn in_compound(self) -> Self {
        if matches!(self, Self::Point | Self::Difference) { Self::Any } else { self }
    }
}

/// A number `x` in the unit is `x × factor + offset / OFFSET_DIVISOR` in coherent SI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meaning {
    /// The coherent SI unit.
    pub code: Code,
    /// What else the unit says.
    pub kind: Kind,
    /// The size of one step.
    pub factor: Factor,
    /// Where the unit's zero lies, times [`OFFSET_DIVISOR`].
    pub offset: f64,
}

impl Meaning {
    /// The coherent SI unit of a code.
    #[inline]
    pub const fn coherent(code: Code, kind: Kind) -> Self {
        Self { code, kind, factor: Factor::ONE, offset: 0.0 }
    }

    /// Whether numbers in the unit are already in coherent SI.
    #[inline]
    pub const fn is_coherent(&self) -> bool {
        self.factor.is_one() && self.offset == 0.0
    }

    /// Whether the two have the same size and zero.
    pub fn same_scale(&self, other: &Self) -> bool {
        self.offset == other.offset && self.factor.equals(&other.factor)
    }

    /// The factor times [`OFFSET_DIVISOR`].
    pub const fn offset_step(&self) -> f64 {
        self.factor.apply(OFFSET_DIVISOR)
    }

    /// So many steps of the unit, times [`OFFSET_DIVISOR`].
    pub fn offset_of(&self, steps: Decimal) -> Option<f64> {
        Some(steps.times(&self.factor.times(Factor::decimal(OFFSET_DIVISOR as u128, 0)?)?))
    }

    /// Fails unless the factor is a normal `f64`.
    #[inline]
    pub fn check_scale(&self) -> Result<(), Fault> {
        // 128 bits of fraction, 2^±128, 5^±128 and π^±128 together stay inside 2^±1022.
        let modest = self.factor.twos.unsigned_abs()
            | self.factor.fives.unsigned_abs()
            | self.factor.pis.unsigned_abs();
        if modest < 128 || self.factor.to_f64().is_normal() { Ok(()) } else { Err(Fault::ScaleRange) }
    }

    /// A number in this unit, in the unit `to`. The codes are not compared.
    pub const fn convert(&self, number: f64, to: &Self) -> f64 {
        if self.offset != to.offset {
            return (number * self.offset_step() + (self.offset - to.offset)) / to.offset_step();
        }
        match self.factor.times(to.factor.recip()) {
            Some(ratio) => ratio.apply(number),
            None => to.factor.recip().apply(self.factor.apply(number)),
        }
    }

    /// A written number in this unit, in the unit `to`, unless an `f64` cannot hold that.
    pub fn convert_decimal(&self, number: Decimal, to: &Self) -> Option<f64> {
        if self.offset == to.offset {
            return Self { factor: self.factor.times(to.factor.recip())?, offset: 0.0, ..*self }
                .to_si(number);
        }
        Some((self.offset_of(number)? + (self.offset - to.offset)) / to.offset_step())
            .filter(|value| value.is_finite())
    }

    /// A written number in this unit, in coherent SI, unless an `f64` cannot hold that.
    #[inline]
    pub fn to_si(&self, number: Decimal) -> Option<f64> {
        if self.offset != 0.0 {
            return Some((self.offset_of(number)? + self.offset) / OFFSET_DIVISOR)
                .filter(|value| value.is_finite());
        }
        Some(number.times(&self.factor))
            .filter(|&value| value.is_finite() && (value != 0.0 || number.digits == 0))
    }

    /// A written number in this unit, in coherent SI, unless an `f32` cannot hold that.
    pub fn to_si_f32(&self, number: Decimal) -> Option<f32> {
        let wide = self.to_si(number)?;
        let direct =
            self.factor.power_of_ten().filter(|_| self.offset == 0.0).and_then(|tens| number.round(tens));
        Some(direct.unwrap_or(wide as f32))
            .filter(|&value| value.is_finite() && (value != 0.0 || wide == 0.0))
    }

    /// A written number in this unit, as a whole number of the coherent SI unit: whether it is negative, and its
    /// magnitude.
    pub fn to_si_whole(&self, number: Decimal) -> Option<(bool, u128)> {
        if self.offset != 0.0 {
            return self.whole_with_offset(number);
        }
        if number.digits == 0 {
            return Some((false, 0));
        }
        match number.to_factor()?.times(self.factor)?.fraction()? {
            (magnitude, 1) => Some((number.negative, magnitude)),
            _ => None,
        }
    }

    /// As [`to_si_whole`](Self::to_si_whole), in steps of 10^`tens`.
    pub fn whole(&self, number: Decimal, tens: i32) -> Option<(bool, u128)> {
        Self { factor: self.factor.shifted(-tens), offset: Factor::ten_to(-tens).apply(self.offset), ..*self }
            .to_si_whole(number)
    }

    fn whole_with_offset(&self, number: Decimal) -> Option<(bool, u128)> {
        let fraction = |number: Decimal, factor: Factor| {
            let (above, below) =
                if number.digits == 0 { (0, 1) } else { number.to_factor()?.times(factor)?.fraction()? };
            let (above, below) = (i128::try_from(above).ok()?, i128::try_from(below).ok()?);
            Some((if number.negative { -above } else { above }, below))
        };
        let (a, b) = fraction(number, self.factor)?;
        let (c, d) =
            fraction(Decimal::shortest(self.offset)?, Factor::decimal(OFFSET_DIVISOR as u128, 0)?.recip())?;
        let (above, below) = (a.checked_mul(d)?.checked_add(c.checked_mul(b)?)?, b.checked_mul(d)?);
        (above % below == 0).then_some((above < 0, (above / below).unsigned_abs()))
    }

    /// The product, or the quotient if `divide`. A temperature reading counts as a difference.
    #[inline]
    pub(crate) fn compound(&self, other: &Self, divide: bool) -> Result<Self, Fault> {
        let kind = match self.kind.in_compound() {
            Kind::Any if !divide => other.kind.in_compound(),
            kind => kind,
        };
        let code = self.code.combine(other.code, divide)?;
        let factor = self.factor.times(if divide { other.factor.recip() } else { other.factor });
        Ok(Self { code, kind, factor: factor.ok_or(Fault::ScaleRange)?, offset: 0.0 })
    }

    /// The unit to the power `halves / 2`.
    #[inline]
    pub(crate) fn raised(&self, halves: i32) -> Result<Self, Fault> {
        let code = self.code.power(halves, 2)?;
        let fault =
            if self.factor.root && halves & 1 == 1 { Fault::ExponentFraction } else { Fault::ScaleRange };
        let factor =
            if self.factor.is_one() { Factor::ONE } else { self.factor.power(halves).ok_or(fault)? };
        Ok(Self { code, kind: Kind::Any, factor, offset: 0.0 })
    }
}
