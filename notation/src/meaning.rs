//! What a unit means, whatever it is called.

use crate::{Code, Fault, Scale, Size, Zero};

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
    /// The kelvins of a temperature reading. They multiply as any kelvins do, but are no difference.
    Absolute,
    /// A fraction by volume, as in ppmv.
    ByVolume,
    /// A fraction by mass, as in ppmw.
    ByMass,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 13] = [
        Self::Any,
        Self::Frequency,
        Self::Radioactivity,
        Self::AbsorbedDose,
        Self::DoseEquivalent,
        Self::Information,
        Self::Energy,
        Self::Point,
        Self::Difference,
        Self::Gain,
        Self::Absolute,
        Self::ByVolume,
        Self::ByMass,
    ];

    /// Whether units of the two kinds must not be converted into each other.
    #[inline]
    pub const fn conflicts_with(self, other: Self) -> bool {
        const fn firm(kind: Kind) -> bool {
            !matches!(kind, Kind::Any | Kind::Energy | Kind::Absolute)
        }
        if matches!((self, other), (Self::Absolute, Self::Difference) | (Self::Difference, Self::Absolute)) {
            return true;
        }
        // Bels for each metre are never a plain count for each metre.
        let bels = matches!(self, Self::Gain) || matches!(other, Self::Gain);
        self as u8 != other as u8 && (bels || (firm(self) && firm(other)))
    }

    /// The kind in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "a plain quantity",
            Self::Frequency => "frequency",
            Self::Radioactivity => "radioactivity",
            Self::AbsorbedDose => "absorbed dose",
            Self::DoseEquivalent => "dose equivalent",
            Self::Information => "information",
            Self::Energy => "energy",
            Self::Point | Self::Absolute => "temperature point",
            Self::Difference => "temperature difference",
            Self::Gain => "gain per unit",
            Self::ByVolume => "fraction by volume",
            Self::ByMass => "fraction by mass",
        }
    }

    /// The kind that a unit passes on to a compound in whose numerator it stands.
    #[inline]
    const fn in_compound(self) -> Self {
        match self {
            Self::Point | Self::Difference | Self::Absolute | Self::ByVolume | Self::ByMass => Self::Any,
            kind => kind,
        }
    }
}

/// What a unit measures, and how it converts to SI.
#[derive(Clone, Copy, Debug)]
pub struct Meaning {
    /// The coherent SI unit.
    pub code: Code,
    /// What else the unit says.
    pub kind: Kind,
    /// The size of one step.
    pub size: Size,
    /// Where the unit's zero lies.
    pub zero: Zero,
}

impl Meaning {
    /// The plain number 1.
    pub const ONE: Self = Self::coherent(Code::ONE, Kind::Any);

    /// The coherent SI unit of a code.
    #[inline(always)]
    pub const fn coherent(code: Code, kind: Kind) -> Self {
        Self { code, kind, size: Size::ONE, zero: Zero::NONE }
    }

    /// The usual form of a code and kind: bels for each plain number are just bels.
    #[inline]
    pub const fn usual(code: Code, kind: Kind) -> (Code, Kind) {
        if matches!(kind, Kind::Gain) && code.equals(Code::ONE) {
            (Code::POWER_GAIN, Kind::Any)
        } else {
            (code, kind)
        }
    }

    /// The size and the zero.
    #[inline(always)]
    pub const fn scale(&self) -> Scale {
        Scale { size: self.size, zero: self.zero }
    }

    /// Whether numbers in the unit are already in coherent SI.
    #[inline]
    pub const fn is_coherent(&self) -> bool {
        self.scale().same(&Scale::SI)
    }

    /// Whether the unit is coherent in a way that takes no arithmetic to see, as nearly all coherent ones are.
    #[inline(always)]
    pub const fn is_plainly_coherent(&self) -> bool {
        self.size.tens == 0 && self.size.is_decimal() && self.zero.is_none()
    }

    /// Fails unless the size is a normal `f64`.
    #[inline]
    pub const fn check_scale(&self) -> Result<(), Fault> {
        if self.size.is_normal() { Ok(()) } else { Err(Fault::ScaleRange) }
    }

    /// Multiplies the size by a number. The zero stays where it is.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn scale_by(&mut self, size: &Size) -> Result<(), Fault> {
        self.size = self.size.times(size);
        if self.size.is_bounded() { Ok(()) } else { Err(Fault::ScaleRange) }
    }

    /// Multiplies by `other`, or divides. A temperature reading counts as a difference.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn combine(&mut self, other: &Self, divide: bool) -> Result<(), Fault> {
        let (own_bels, other_bels) = (matches!(self.kind, Kind::Gain), matches!(other.kind, Kind::Gain));
        if other_bels && (divide || own_bels) {
            return Err(Fault::NotMultiplicative(Code::POWER_GAIN));
        }
        let sides = [self.code, other.code];
        self.code = match self.code.combine(other.code, divide) {
            Ok(code) => code,
            Err(fault) => return Err(fault),
        };
        self.kind = match self.kind.in_compound() {
            _ if other_bels => Kind::Gain,
            Kind::Any if !divide => other.kind.in_compound(),
            kind => kind,
        };
        if matches!(self.kind, Kind::Any) && self.code.equals(Code::JOULE) && !may_be_torque(sides, divide) {
            self.kind = Kind::Energy;
        }
        // dB/km times km.
        if (own_bels || other_bels) && self.code.equals(Code::ONE) {
            (self.code, self.kind) = (Code::POWER_GAIN, Kind::Any);
        }
        self.zero = Zero::NONE;
        if divide { self.scale_by(&other.size.recip()) } else { self.scale_by(&other.size) }
    }

    /// Raises the unit to the power `halves / 2`.
    pub(crate) const fn raise(&mut self, halves: i32) -> Result<(), Fault> {
        if matches!(self.kind, Kind::Gain) {
            return Err(Fault::NotMultiplicative(Code::POWER_GAIN));
        }
        match (self.code.raised(halves), self.size.power(halves)) {
            (Err(fault), _) => return Err(fault),
            (_, None) => return Err(Fault::ScaleRange),
            (Ok(code), Some(size)) => *self = Self { code, kind: Kind::Any, size, zero: Zero::NONE },
        }
        Ok(())
    }
}

/// Whether an energy made of these two may be a torque: it is a force times a length, or a plain number scales it.
#[cold]
const fn may_be_torque([left, right]: [Code; 2], divide: bool) -> bool {
    const fn keeps(side: Code) -> bool {
        side.equals(Code::METRE) || side.equals(Code::JOULE)
    }
    left.equals(Code::JOULE) || (!divide && (keeps(left) || keeps(right)))
}
