//! An interpretation and nine doubled exponents, and their algebra.

/// The base units, in the order of ISO/IEC/IEEE 21450.
pub const BASE_SYMBOLS: [&str; 9] = ["rad", "sr", "m", "kg", "s", "A", "K", "mol", "cd"];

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

    /// A code from its parts.
    #[inline]
    pub const fn new(interpretation: u8, halves: [i8; 9]) -> Self {
        Self { interpretation, halves }
    }

    /// The same exponents under another interpretation.
    #[inline]
    pub const fn read_as(self, interpretation: u8) -> Self {
        Self::new(interpretation, self.halves)
    }

    /// `==`, for a `const fn`.
    pub const fn equals(self, other: Self) -> bool {
        let mut i = 0;
        while i < 9 && self.halves[i] == other.halves[i] {
            i += 1;
        }
        i == 9 && self.interpretation == other.interpretation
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
    #[inline]
    pub const fn combine(self, other: Self, divide: bool) -> Result<Self, Fault> {
        let (mut halves, right) = match (self.in_product(), other.in_product()) {
            (Ok(left), Ok(right)) => (left, right),
            (Err(fault), _) | (_, Err(fault)) => return Err(fault),
        };
        let mut overflow = false;
        let mut i = 0;
        while i < 9 {
            let (sum, wrapped) = if divide {
                halves[i].overflowing_sub(right[i])
            } else {
                halves[i].overflowing_add(right[i])
            };
            halves[i] = sum;
            overflow |= wrapped;
            i += 1;
        }
        if overflow { Err(Fault::ExponentRange) } else { Ok(Self::new(Self::PRODUCT, halves)) }
    }

    /// The code to the power `numerator / denominator`.
    #[inline]
    pub const fn power(self, numerator: i32, denominator: i32) -> Result<Self, Fault> {
        let mut halves = match self.in_product() {
            Ok(halves) => halves,
            Err(fault) => return Err(fault),
        };
        let mut i = 0;
        while i < 9 {
            let scaled = halves[i] as i64 * numerator as i64;
            if denominator == 0 || scaled % denominator as i64 != 0 {
                return Err(Fault::ExponentFraction);
            }
            let raised = scaled / denominator as i64;
            if raised < i8::MIN as i64 || raised > i8::MAX as i64 {
                return Err(Fault::ExponentRange);
            }
            halves[i] = raised as i8;
            i += 1;
        }
        Ok(Self::new(Self::PRODUCT, halves))
    }
}
