//! Exact factors, for when a unit is printed as a number, put on a wire, or applied to integers.
//!
//! Products cancel crosswise by Euclid's algorithm, and powers use binary exponentiation. Both are exact unless the
//! result is marked as rounded. Then the numerator and the denominator have each been cut by less than ε = 2⁻¹²⁷, so a
//! product is within 2 ε, and a power within 2 ε for each half in its exponent.
//!
//! | Conversion | Error |
//! |---|---|
//! | `size` | 40 ε for the division and the root, and 34 ε for each π, unless [`Size`] takes a rest for 1 |
//! | `approximate_fraction` | That of `size`, 20 ε more up to 10^±412, and 2⁻¹²⁷ absolute |
//! | `near` | Half of the 34th digit and the error of a product, which is under 10⁻³³ in all |

use super::decimal::Decimal;
use super::integer::{div_rem, whole_root};
use super::powers::{LOG10_2, LOG10_2_PLACES};
use super::size::Size;
use super::wide::{TOP_BIT, Wide, wide_mul};

/// The largest power of 2, 5 or π that a factor holds: far outside `f64`, and far inside `i32`.
pub(crate) const MAX_POWER: i32 = 1 << 16;

/// How many digits [`Factor::near`] keeps, at least.
const NEAR_DIGITS: i32 = 34;

/// `numerator / denominator × 2^twos × 5^fives × π^pis`, or the square root of that.
///
/// The fraction is in lowest terms and free of 2 and 5, and a root is never of a square, so equal factors have
/// equal fields. A fraction that outgrows 128 bits keeps its leading 128 and is marked as rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor {
    /// The numerator.
    pub numerator: u128,
    /// The denominator.
    pub denominator: u128,
    /// The power of 2.
    pub twos: i32,
    /// The power of 5.
    pub fives: i32,
    /// The power of π.
    pub pis: i32,
    /// Whether the factor is the square root of the rest.
    pub root: bool,
    /// Whether digits past the 38th were dropped.
    pub rounded: bool,
}

impl Factor {
    /// 1.
    pub const ONE: Self = Self::ten_to(0);
    /// π.
    pub const PI: Self = Self { pis: 1, ..Self::ONE };

    /// A power of ten.
    #[inline]
    pub const fn ten_to(power: i32) -> Self {
        Self::rational(1, 1, power, power)
    }

    /// A rational factor from fields that are already in normal form.
    #[inline]
    pub const fn rational(numerator: u128, denominator: u128, twos: i32, fives: i32) -> Self {
        Self { numerator, denominator, twos, fives, pis: 0, root: false, rounded: false }
    }

    /// `digits × 10^tens`, unless that is zero or out of range.
    pub const fn decimal(mut digits: u128, tens: i32) -> Option<Self> {
        if digits == 0 || tens.unsigned_abs() > MAX_POWER as u32 {
            return None;
        }
        let (twos, mut fives) = (digits.trailing_zeros() as i32, 0);
        digits >>= twos;
        while let (fifth, 0) = div_rem(digits, 5) {
            (digits, fives) = (fifth, fives + 1);
        }
        Some(Self::rational(digits, 1, twos + tens, fives + tens))
    }

    #[inline]
    const fn is_rational(&self) -> bool {
        self.pis == 0 && !self.root && !self.rounded
    }

    /// The `n` for which the factor is 10ⁿ.
    #[inline]
    pub const fn power_of_ten(&self) -> Option<i32> {
        let plain = self.numerator == 1 && self.denominator == 1 && self.is_rational();
        if plain && self.twos == self.fives { Some(self.twos) } else { None }
    }

    /// Whether the factor is 1.
    #[inline]
    pub const fn is_one(&self) -> bool {
        matches!(self.power_of_ten(), Some(0))
    }

    /// Whether the two are equal. Factors that have lost digits are compared by their sizes.
    pub const fn equals(&self, other: &Self) -> bool {
        if self.rounded || other.rounded {
            return self.size().is_near(&other.size());
        }
        let fraction = self.numerator == other.numerator && self.denominator == other.denominator;
        fraction
            && self.twos == other.twos
            && self.fives == other.fives
            && self.pis == other.pis
            && self.root == other.root
    }

    /// The factor times 10 to a small power, such as a prefix's.
    #[inline]
    pub const fn shifted(self, tens: i32) -> Self {
        let tens = if self.root { 2 * tens } else { tens };
        Self { twos: self.twos + tens, fives: self.fives + tens, ..self }
    }

    /// The reciprocal.
    #[inline]
    pub const fn recip(self) -> Self {
        let Self { numerator, denominator, twos, fives, pis, .. } = self;
        Self { numerator: denominator, denominator: numerator, twos: -twos, fives: -fives, pis: -pis, ..self }
    }

    /// The product, unless it is out of range.
    #[inline]
    pub const fn times(self, other: Self) -> Option<Self> {
        let product = match (self.root, other.root) {
            (false, false) => self.fields_times(other),
            _ => self.squared().fields_times(other.squared()).rooted(),
        };
        let largest = product.twos.unsigned_abs() | product.fives.unsigned_abs() | product.pis.unsigned_abs();
        if largest < MAX_POWER as u32 { Some(product) } else { None }
    }

    /// The factor to the power `halves / 2`, unless that is out of range or a fourth root.
    pub const fn power(self, halves: i32) -> Option<Self> {
        let (mut base, mut left) = match (halves & 1 == 1, self.root) {
            (false, _) => (self, halves.unsigned_abs() / 2),
            (true, false) => (self.rooted(), halves.unsigned_abs()),
            (true, true) => return None,
        };
        let mut product = Self::ONE;
        while left != 0 {
            if left & 1 == 1 {
                let Some(next) = product.times(base) else { return None };
                product = next;
            }
            left >>= 1;
            if left != 0 {
                let Some(square) = base.times(base) else { return None };
                base = square;
            }
        }
        Some(if halves < 0 { product.recip() } else { product })
    }

    const fn squared(self) -> Self {
        if self.root { Self { root: false, ..self } } else { self.fields_times(self) }
    }

    /// The square root of a factor that is not itself a root.
    const fn rooted(self) -> Self {
        match (
            whole_root(self.numerator),
            whole_root(self.denominator),
            (self.twos | self.fives | self.pis) & 1,
        ) {
            (Some(numerator), Some(denominator), 0) => Self {
                numerator,
                denominator,
                twos: self.twos / 2,
                fives: self.fives / 2,
                pis: self.pis / 2,
                ..self
            },
            _ => Self { root: true, ..self },
        }
    }

    #[inline]
    const fn fields_times(self, other: Self) -> Self {
        let (a, d) = cancel(self.numerator, other.denominator);
        let (b, c) = cancel(other.numerator, self.denominator);
        let ((numerator, up), (denominator, down)) = (leading_bits(a, b), leading_bits(c, d));
        Self {
            numerator,
            denominator,
            twos: self.twos + other.twos + up - down,
            fives: self.fives + other.fives,
            pis: self.pis + other.pis,
            root: false,
            rounded: self.rounded || other.rounded || up != 0 || down != 0,
        }
    }

    /// The factor as one fraction of integers, if it is rational and they fit.
    pub const fn fraction(&self) -> Option<(u128, u128)> {
        const fn side(odd: u128, twos: i32, fives: i32) -> Option<u128> {
            let twos = 2_u128.checked_pow(if twos > 0 { twos as u32 } else { 0 });
            let fives = 5_u128.checked_pow(if fives > 0 { fives as u32 } else { 0 });
            let (Some(twos), Some(fives)) = (twos, fives) else { return None };
            let Some(powers) = twos.checked_mul(fives) else { return None };
            powers.checked_mul(odd)
        }
        match (side(self.numerator, self.twos, self.fives), side(self.denominator, -self.twos, -self.fives)) {
            (Some(numerator), Some(denominator)) if self.is_rational() => Some((numerator, denominator)),
            _ => None,
        }
    }

    /// A fraction that is near the factor and never zero, if the factor is below 2¹²⁸. Its denominator is a power of two.
    pub const fn approximate_fraction(&self) -> Option<(u128, u128)> {
        /// The exponent of 1. Below it, the denominator can grow no more, and the mantissa is cut.
        const ONE: i32 = -TOP_BIT;
        /// Below this exponent, none of the mantissa would be left.
        const LEAST: i32 = -2 * TOP_BIT;
        let Wide { mantissa, exponent, .. } = self.size().of(Wide::ONE, 0);
        match exponent {
            ONE..=0 => Some((mantissa, 1 << -exponent)),
            LEAST..ONE => Some((mantissa >> (ONE - exponent), 1 << TOP_BIT)),
            ..LEAST => Some((1, 1 << TOP_BIT)),
            _ => None,
        }
    }

    /// The factor, with a mantissa of 128 bits.
    pub const fn size(&self) -> Size {
        let mut size = Size::new(Wide::new(self.numerator, self.twos - self.fives), self.fives);
        if self.denominator != 1 {
            size = size.times(&Size::new(Wide::new(self.denominator, 0).recip(), 0));
        }
        let mut left = self.pis.unsigned_abs();
        while left != 0 {
            size = size.times(&Size::new(if self.pis < 0 { Wide::PI.recip() } else { Wide::PI }, 0));
            left -= 1;
        }
        if self.root { size.sqrt() } else { size }
    }

    /// A size whose exact value is not known, to 34 digits.
    pub(crate) const fn near(size: &Size) -> Self {
        if size.is_decimal() {
            return Self::ten_to(size.tens);
        }
        let tens = ((size.rest().top() as i64 * LOG10_2) >> LOG10_2_PLACES) as i32 - (NEAR_DIGITS - 1);
        match Self::decimal(size.rest().mul(Wide::ten_to(-tens)).fixed(1).div_ceil(2), 0) {
            Some(digits) => Self { rounded: true, ..digits.shifted(tens + size.tens) },
            None => Self::ONE,
        }
    }
}

impl Decimal {
    /// The magnitude as an exact factor, unless it is zero or out of range.
    pub fn to_factor(self) -> Option<Factor> {
        let factor = Factor::decimal(self.digits, self.tens)?;
        Some(Factor { rounded: self.truncated, ..factor })
    }
}

/// Both numbers, divided by their greatest common divisor.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
const fn cancel(a: u128, b: u128) -> (u128, u128) {
    if a == 1 || b == 1 {
        return (a, b);
    }
    let (mut divisor, mut rest) = (a, b);
    while rest != 0 {
        (divisor, rest) = (rest, div_rem(divisor, rest).1);
    }
    (div_rem(a, divisor).0, div_rem(b, divisor).0)
}

/// The product's leading 128 bits, and how many bits follow them.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
const fn leading_bits(a: u128, b: u128) -> (u128, i32) {
    match a.checked_mul(b) {
        Some(product) => (product, 0),
        None => {
            let (high, low) = wide_mul(a, b);
            let spare = high.leading_zeros();
            (high << spare | low >> 1 >> (127 - spare), 128 - spare as i32)
        }
    }
}

/// A [`Factor`] in half the room, or the mark of one that does not fit.
#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    /// The numerator.
    pub numerator: u64,
    /// The denominator, or zero if the factor does not fit.
    pub denominator: u64,
    /// The power of 2.
    pub twos: i16,
    /// The power of 5.
    pub fives: i16,
    /// The power of π.
    pub pis: i8,
    /// Whether the factor is the square root of the rest.
    pub root: bool,
}

impl Numeral {
    pub(crate) const ONE: Self = Self::ten_to(0);
    pub(crate) const UNKNOWN: Self = Self { denominator: 0, ..Self::ONE };

    #[inline]
    pub(crate) const fn ten_to(tens: i16) -> Self {
        Self { numerator: 1, denominator: 1, twos: tens, fives: tens, pis: 0, root: false }
    }

    pub(crate) const fn new(factor: Option<Factor>) -> Self {
        let Some(Factor { numerator, denominator, twos, fives, pis, root, rounded: false }) = factor else {
            return Self::UNKNOWN;
        };
        if (numerator | denominator) >> u64::BITS != 0
            || (twos.abs() | fives.abs()) >> (i16::BITS - 1) != 0
            || pis.abs() >> (i8::BITS - 1) != 0
        {
            return Self::UNKNOWN;
        }
        Self {
            numerator: numerator as u64,
            denominator: denominator as u64,
            twos: twos as i16,
            fives: fives as i16,
            pis: pis as i8,
            root,
        }
    }

    #[inline]
    pub(crate) const fn power_of_ten(&self) -> Option<i16> {
        let plain = self.numerator == 1 && self.denominator == 1 && self.pis == 0 && !self.root;
        if plain && self.twos == self.fives { Some(self.twos) } else { None }
    }

    #[inline]
    pub(crate) const fn is_one(&self) -> bool {
        matches!(self.power_of_ten(), Some(0))
    }

    pub(crate) const fn factor(&self) -> Option<Factor> {
        let rational = Factor::rational(
            self.numerator as u128,
            self.denominator as u128,
            self.twos as i32,
            self.fives as i32,
        );
        if self.denominator == 0 {
            None
        } else {
            Some(Factor { pis: self.pis as i32, root: self.root, ..rational })
        }
    }

    /// `self × other^(halves / 2)`.
    pub(crate) const fn times(&self, other: Option<Factor>, halves: i32) -> Self {
        let (Some(own), Some(other)) = (self.factor(), other) else { return Self::UNKNOWN };
        match other.power(halves) {
            Some(other) => Self::new(own.times(other)),
            None => Self::UNKNOWN,
        }
    }
}

#[cfg(test)]
mod tests;
