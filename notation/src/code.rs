//! An interpretation and nine doubled exponents, and their algebra.

/// The base units, in the order of ISO/IEC/IEEE 21450.
pub const BASE_SYMBOLS: [&str; 9] = ["rad", "sr", "m", "kg", "s", "A", "K", "mol", "cd"];

/// A base unit, as its place in [`BASE_SYMBOLS`].
#[derive(Clone, Copy)]
enum Base {
    Metre = 2,
    Kilogram = 3,
    Second = 4,
    Kelvin = 6,
}

/// Why units do not combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// An exponent would leave −64 to 63.5.
    ExponentRange,
    /// An exponent would not be a multiple of one half.
    ExponentFraction,
    /// A level, digital data or an arbitrary scale took part in a product.
    NotMultiplicative(Code),
    /// The factor to SI is no normal `f64`.
    ScaleRange,
}

/// The content of a 21450 unit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    /// The first octet.
    pub interpretation: u8,
    /// Twice the exponent of each base unit.
    pub halves: [i8; 9],
}

impl Code {
    /// Interpretation: U.
    pub const PRODUCT: u8 = 0;
    /// Interpretation: U/U.
    pub const RATIO: u8 = 1;
    /// Interpretation: log10(U).
    pub const LEVEL: u8 = 2;
    /// Interpretation: log10(U/U).
    pub const GAIN: u8 = 3;
    /// Interpretation: digital data.
    pub const DIGITAL: u8 = 4;
    /// Interpretation: an arbitrary scale.
    pub const ARBITRARY: u8 = 5;

    /// A plain number.
    pub const ONE: Self = Self::new(Self::PRODUCT, [0; 9]);

    /// The kelvin.
    pub const KELVIN: Self = Self::ONE.with(Base::Kelvin, 1);
    /// The metre.
    pub const METRE: Self = Self::ONE.with(Base::Metre, 1);
    /// The joule.
    pub const JOULE: Self = Self::ONE.with(Base::Kilogram, 1).with(Base::Metre, 2).with(Base::Second, -2);
    /// The watt.
    const WATT: Self = Self::ONE.with(Base::Kilogram, 1).with(Base::Metre, 2).with(Base::Second, -3);
    /// The bel.
    pub const POWER_GAIN: Self = Self::WATT.read_as(Self::GAIN);

    /// A code from its parts.
    #[inline]
    pub const fn new(interpretation: u8, halves: [i8; 9]) -> Self {
        Self { interpretation, halves }
    }

    /// The same code, with this exponent for `base`.
    const fn with(mut self, base: Base, exponent: i8) -> Self {
        self.halves[base as usize] = 2 * exponent;
        self
    }

    /// The same exponents under another interpretation.
    #[inline]
    pub const fn read_as(self, interpretation: u8) -> Self {
        Self::new(interpretation, self.halves)
    }

    /// The code as one number, which gives the order of the table of dimensions.
    #[inline]
    pub const fn key(self) -> u128 {
        (u16::from_le_bytes([self.halves[8] as u8, self.interpretation]) as u128) << 64
            | first_eight(self.halves) as u128
    }

    /// `==`, for a `const fn`.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn equals(self, other: Self) -> bool {
        self.key() == other.key()
    }

    /// The exponents that the code brings to a product. A ratio is a plain number there.
    #[inline]
    const fn in_product(self) -> Result<[i8; 9], Fault> {
        match self.interpretation {
            Self::PRODUCT => Ok(self.halves),
            Self::RATIO => Ok([0; 9]),
            _ => Err(Fault::NotMultiplicative(self)),
        }
    }

    /// The product, or the quotient if `divide`.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn combine(self, other: Self, divide: bool) -> Result<Self, Fault> {
        let (left, right) = match (self.in_product(), other.in_product()) {
            (Ok(left), Ok(right)) => (left, right),
            (Err(fault), _) | (_, Err(fault)) => return Err(fault),
        };
        if cfg!(not(target_pointer_width = "64")) {
            return Self::combine_one_by_one(left, right, divide);
        }
        // Eight exponents are added at once. The sign bits are kept apart, so that no carry leaves its byte.
        const SIGNS: u64 = 0x8080_8080_8080_8080;
        let (a, b) = (first_eight(left), if divide { !first_eight(right) } else { first_eight(right) });
        let sum = ((a & !SIGNS) + (b & !SIGNS) + if divide { SIGNS >> 7 } else { 0 }) ^ ((a ^ b) & SIGNS);
        let (last, wrapped) =
            if divide { left[8].overflowing_sub(right[8]) } else { left[8].overflowing_add(right[8]) };
        if wrapped || (a ^ sum) & (b ^ sum) & SIGNS != 0 {
            return Err(Fault::ExponentRange);
        }
        let [a, b, c, d, e, f, g, h] = sum.to_le_bytes();
        Ok(Self::new(
            Self::PRODUCT,
            [a as i8, b as i8, c as i8, d as i8, e as i8, f as i8, g as i8, h as i8, last],
        ))
    }

    /// What [`combine`](Self::combine) does, in a quarter of the flash.
    const fn combine_one_by_one(mut left: [i8; 9], right: [i8; 9], divide: bool) -> Result<Self, Fault> {
        let mut i = 0;
        while i < left.len() {
            left[i] = match if divide { left[i].checked_sub(right[i]) } else { left[i].checked_add(right[i]) }
            {
                Some(halves) => halves,
                None => return Err(Fault::ExponentRange),
            };
            i += 1;
        }
        Ok(Self::new(Self::PRODUCT, left))
    }

    /// The code to the power `power / 2`.
    pub const fn raised(self, power: i32) -> Result<Self, Fault> {
        let mut halves = match self.in_product() {
            Ok(halves) => halves,
            Err(fault) => return Err(fault),
        };
        let mut i = 0;
        while i < 9 {
            if halves[i] == 0 {
                i += 1;
                continue;
            }
            if halves[i] as i32 & power & 1 == 1 {
                return Err(Fault::ExponentFraction);
            }
            let raised = power.saturating_mul(halves[i] as i32) / 2;
            if raised as i8 as i32 != raised {
                return Err(Fault::ExponentRange);
            }
            halves[i] = raised as i8;
            i += 1;
        }
        Ok(Self::new(Self::PRODUCT, halves))
    }
}

#[inline(always)]
const fn first_eight([a, b, c, d, e, f, g, h, _]: [i8; 9]) -> u64 {
    u64::from_le_bytes([a as u8, b as u8, c as u8, d as u8, e as u8, f as u8, g as u8, h as u8])
}

#[test]
fn both_ways_to_combine_agree_on_every_pair_of_exponents() {
    let exponents = || i8::MIN..=i8::MAX;
    for (a, b) in exponents().flat_map(|a| exponents().map(move |b| (a, b))) {
        let (mut left, mut right, place) = ([-1; 9], [1; 9], usize::from(a.abs_diff(b)) % 9);
        (left[place], right[place]) = (a, b);
        for divide in [false, true] {
            let at_once = Code::new(Code::PRODUCT, left).combine(Code::new(Code::PRODUCT, right), divide);
            assert_eq!(at_once, Code::combine_one_by_one(left, right, divide));
        }
    }
}
