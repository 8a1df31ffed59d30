//! Exact arithmetic and seeded numbers for the tests. It reads the fields of the types under test, and calls none of
//! their arithmetic.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Sub};

use num_bigint::{BigInt, Sign};

use crate::{Decimal, Format, Size, Wide};

/// A fraction whose denominator is above zero. It is never reduced, since that would take most of the tests' time.
#[derive(Clone, Debug)]
pub(crate) struct Exact(BigInt, BigInt);

/// How many binary places an irrational number is given. Its error is then far below any bound that is tested.
const PLACES: usize = 256;

pub(crate) fn whole(number: impl Into<BigInt>) -> Exact {
    Exact(number.into(), 1.into())
}

pub(crate) fn two_to(power: i32) -> Exact {
    let magnitude = whole(BigInt::from(1) << power.unsigned_abs());
    if power < 0 { whole(1) / magnitude } else { magnitude }
}

pub(crate) fn ten_to(power: i32) -> Exact {
    whole(10).pow(power)
}

/// So many times ε = 2⁻¹²⁷.
pub(crate) fn epsilons(count: u32) -> Exact {
    whole(count) * two_to(-127)
}

/// The sum of `sign`ᵏ / ((2k + 1) n²ᵏ⁺¹) in fixed point, which is atan(1/n) for −1 and atanh(1/n) for 1.
fn arc_series(n: i32, sign: i32) -> BigInt {
    let (mut sum, mut power, mut odd) = (BigInt::ZERO, (BigInt::from(1) << PLACES) / n, 1);
    while power != BigInt::ZERO {
        sum += &power / odd;
        (power, odd) = (power / (sign * n * n), odd + 2);
    }
    sum
}

/// π, by Machin's formula.
pub(crate) fn pi() -> Exact {
    Exact(16 * arc_series(5, -1) - 4 * arc_series(239, -1), BigInt::from(1) << PLACES)
}

/// 10 to any power, by the whole Taylor series of its fraction.
pub(crate) fn antilog(level: &Exact) -> Exact {
    // ln 10 is 3 ln 2 + ln (5/4).
    let ln_10: BigInt = 6 * arc_series(3, 1) + 2 * arc_series(9, 1);
    let (tens, argument) = (&level.0 / &level.1, &level.0 % &level.1 * ln_10 / &level.1);
    let (mut sum, mut term, mut step) = (BigInt::ZERO, BigInt::from(1) << PLACES, 1);
    while term != BigInt::ZERO {
        sum += &term;
        (term, step) = (((term * &argument) >> PLACES) / step, step + 1);
    }
    Exact(sum, BigInt::from(1) << PLACES) * ten_to(tens.try_into().unwrap())
}

/// How many bits a format's fraction has, and the power of two of its least value.
fn layout(format: Format) -> (u32, i32) {
    if format == Format::Single { (23, -149) } else { (52, -1074) }
}

/// The value of a float with no sign. The bits of infinity give the power of two after the largest value.
pub(crate) fn float(bits: u64, format: Format) -> Exact {
    let (places, least) = layout(format);
    let steps = (bits >> places).saturating_sub(1);
    whole(bits - (steps << places)) * two_to(least + steps as i32)
}

/// The ends of the interval that rounds to a float above zero, each moved out by `slack` of the gap that it lies in.
pub(crate) fn interval(bits: u64, format: Format, slack: &Exact) -> [Exact; 2] {
    let value = float(bits, format);
    [bits - 1, bits + 1].map(|next| &value + (float(next, format) - &value) * (two_to(-1) + slack))
}

/// Whether rounding to nearest, with ties to even, takes a number to a float above zero.
pub(crate) fn rounds_to(number: &Exact, bits: u64, format: Format) -> bool {
    let [low, high] = interval(bits, format, &whole(0));
    (low < *number && *number < high) || (bits & 1 == 0 && (low == *number || high == *number))
}

/// Whether a float above zero is within half of a last place of a number, plus 2^`slack` of one.
pub(crate) fn nearly_rounds_to(number: &Exact, bits: u64, format: Format, slack: i32) -> bool {
    let [low, high] = interval(bits, format, &two_to(slack));
    low <= *number && *number <= high
}

impl Exact {
    pub(crate) fn abs(&self) -> Self {
        Self(self.0.magnitude().clone().into(), self.1.clone())
    }

    pub(crate) fn pow(&self, power: i32) -> Self {
        let raised = Self(self.0.pow(power.unsigned_abs()), self.1.pow(power.unsigned_abs()));
        if power < 0 { whole(1) / raised } else { raised }
    }

    /// The square root, to at least [`PLACES`] bits.
    pub(crate) fn sqrt(&self) -> Self {
        Self(((&self.0 * &self.1) << (2 * PLACES)).sqrt(), &self.1 << PLACES)
    }

    /// The whole part, cut toward zero.
    pub(crate) fn trunc(&self) -> BigInt {
        &self.0 / &self.1
    }

    /// Whether it differs from `exact` by no more than `bound` times that.
    pub(crate) fn is_within(&self, bound: &Self, exact: &Self) -> bool {
        (self - exact).abs() <= bound * exact.abs()
    }

    fn signed(self, negative: bool) -> Self {
        if negative { Self(-self.0, self.1) } else { self }
    }
}

impl From<Wide> for Exact {
    fn from(wide: Wide) -> Self {
        (whole(wide.mantissa) * two_to(wide.exponent)).signed(wide.negative)
    }
}

impl From<Decimal> for Exact {
    fn from(decimal: Decimal) -> Self {
        (whole(decimal.digits) * ten_to(decimal.tens)).signed(decimal.negative)
    }
}

impl From<Size> for Exact {
    fn from(size: Size) -> Self {
        whole(u128::from(size.high) << 64 | u128::from(size.low)) * two_to(size.exponent) * ten_to(size.tens)
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some((&self.0 * &other.1).cmp(&(&other.0 * &self.1)))
    }
}

/// An operator between any mix of values and references.
macro_rules! operator {
    ($name:ident, $method:ident, |$a:ident, $b:ident| $result:expr) => {
        impl<B: core::borrow::Borrow<Exact>> $name<B> for &Exact {
            type Output = Exact;
            fn $method(self, other: B) -> Exact {
                let ($a, $b): (_, &Exact) = (self, other.borrow());
                $result
            }
        }

        impl<B: core::borrow::Borrow<Exact>> $name<B> for Exact {
            type Output = Exact;
            fn $method(self, other: B) -> Exact {
                (&self).$method(other)
            }
        }
    };
}
operator!(Add, add, |a, b| Exact(&a.0 * &b.1 + &b.0 * &a.1, &a.1 * &b.1));
operator!(Sub, sub, |a, b| Exact(&a.0 * &b.1 - &b.0 * &a.1, &a.1 * &b.1));
operator!(Mul, mul, |a, b| Exact(&a.0 * &b.0, &a.1 * &b.1));
operator!(Div, div, |a, b| Exact(&a.0 * &b.1, &a.1 * b.abs().0).signed(b.0.sign() == Sign::Minus));

/// The generator SplitMix64, and its seed.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// A number from `least` to `most`, with both included.
    pub(crate) fn between(&mut self, least: i32, most: i32) -> i32 {
        least + (self.word() % (most - least + 1) as u64) as i32
    }

    pub(crate) fn flip(&mut self) -> bool {
        self.word() & 1 == 1
    }

    /// A number above zero of up to so many bits. Each length is as likely as any other.
    pub(crate) fn integer(&mut self, bits: i32) -> u128 {
        (u128::from(self.word()) << 64 | u128::from(self.word()) | 1 << 127) >> (128 - self.between(1, bits))
    }

    /// A number above zero. Its mantissa is often near an end of the range, where the errors are largest.
    pub(crate) fn wide(&mut self) -> Wide {
        let rest = if self.flip() {
            self.integer(127)
        } else {
            u128::from(self.word()) << 64 | u128::from(self.word())
        };
        let mantissa = if self.flip() { rest } else { !rest } | 1 << 127;
        Wide { mantissa, exponent: self.between(-200, -50), negative: false }
    }

    /// The bits of a finite float above zero. Powers of two, their neighbours and subnormal numbers are frequent.
    pub(crate) fn float(&mut self, format: Format) -> u64 {
        let (places, largest) = if format == Format::Single { (23, 254) } else { (52, 2046) };
        let biased = self.between(-largest / 32, largest).max(0) as u64;
        let fraction = match self.between(0, 7) {
            0 => 0,
            1 => u64::MAX,
            2 => self.integer(places) as u64,
            _ => self.word(),
        };
        (biased << places | fraction & ((1 << places) - 1)).max(1)
    }
}
