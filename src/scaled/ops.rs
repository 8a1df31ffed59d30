//! The operators and comparisons of [`Scaled`], which behave as those of its integer.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::{ConstZero, Signed};

use super::{Count, Scaled};
use crate::dimension::{Linear, Measure, Minus, Plus};

/// Adds counts of one scale.
impl<I: Count + Add<Output = I>, A: Plus<B>, B: Measure, const P: i32> Add<Scaled<I, B, P>>
    for Scaled<I, A, P>
{
    type Output = Self;

    fn add(self, other: Scaled<I, B, P>) -> Self {
        Self::new(self.count + other.count)
    }
}

/// Subtracts counts of one scale.
impl<I: Count + Sub<Output = I>, A: Minus<B>, B: Measure, const P: i32> Sub<Scaled<I, B, P>>
    for Scaled<I, A, P>
{
    type Output = Scaled<I, A::Output, P>;

    fn sub(self, other: Scaled<I, B, P>) -> Self::Output {
        Scaled::new(self.count - other.count)
    }
}

/// Adds in place.
impl<I: AddAssign, A: Plus<B>, B: Measure, const P: i32> AddAssign<Scaled<I, B, P>> for Scaled<I, A, P> {
    fn add_assign(&mut self, other: Scaled<I, B, P>) {
        self.count += other.count;
    }
}

/// Subtracts in place.
impl<I: SubAssign, A: Plus<B>, B: Measure, const P: i32> SubAssign<Scaled<I, B, P>> for Scaled<I, A, P> {
    fn sub_assign(&mut self, other: Scaled<I, B, P>) {
        self.count -= other.count;
    }
}

/// Negates the count.
impl<I: Count + Neg<Output = I>, D: Linear, const P: i32> Neg for Scaled<I, D, P> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.count)
    }
}

/// Multiplies the count by a number.
impl<I: Count + Mul<Output = I>, D: Linear, const P: i32> Mul<I> for Scaled<I, D, P> {
    type Output = Self;

    fn mul(self, number: I) -> Self {
        Self::new(self.count * number)
    }
}

/// Divides the count by a number, and truncates as `/` does.
impl<I: Count + Div<Output = I>, D: Linear, const P: i32> Div<I> for Scaled<I, D, P> {
    type Output = Self;

    fn div(self, number: I) -> Self {
        Self::new(self.count / number)
    }
}

/// The remainder after dividing by a like value.
impl<I: Count + Rem<Output = I>, D: Linear, const P: i32> Rem for Scaled<I, D, P> {
    type Output = Self;

    fn rem(self, other: Self) -> Self {
        Self::new(self.count % other.count)
    }
}

/// Multiplies the count in place.
impl<I: MulAssign, D: Linear, const P: i32> MulAssign<I> for Scaled<I, D, P> {
    fn mul_assign(&mut self, number: I) {
        self.count *= number;
    }
}

/// Divides the count in place, and truncates as `/` does.
impl<I: DivAssign, D: Linear, const P: i32> DivAssign<I> for Scaled<I, D, P> {
    fn div_assign(&mut self, number: I) {
        self.count /= number;
    }
}

/// Takes the remainder in place.
impl<I: RemAssign, D: Linear, const P: i32> RemAssign for Scaled<I, D, P> {
    fn rem_assign(&mut self, other: Self) {
        self.count %= other.count;
    }
}

/// The orphan rule allows a number on the left only for types that are named one by one.
macro_rules! numbers_on_the_left {
    ($($integer:ty),*) => {$(
        /// Multiplies the count by a number.
        impl<D: Linear, const P: i32> Mul<Scaled<$integer, D, P>> for $integer {
            type Output = Scaled<$integer, D, P>;

            fn mul(self, scaled: Self::Output) -> Self::Output {
                scaled * self
            }
        }
    )*};
}

numbers_on_the_left!(i8, i16, i32, i64, u8, u16, u32, u64);

/// Sums the counts.
impl<I: Count + Sum, D: Linear, const P: i32> Sum for Scaled<I, D, P> {
    fn sum<T: Iterator<Item = Self>>(terms: T) -> Self {
        Self::new(terms.map(Self::count).sum())
    }
}

impl<'a, I: Count + Sum, D: Linear, const P: i32> Sum<&'a Self> for Scaled<I, D, P> {
    fn sum<T: Iterator<Item = &'a Self>>(terms: T) -> Self {
        terms.copied().sum()
    }
}

impl<I: Count + ConstZero, D: Linear, const P: i32> Scaled<I, D, P> {
    /// Zero. For any other constant, see [`scaled!`](crate::scaled).
    pub const ZERO: Self = Self::new(I::ZERO);
}

impl<I: Count + Signed, D: Linear, const P: i32> Scaled<I, D, P> {
    /// The absolute value. That of the least integer overflows, as it does in `I`.
    #[must_use]
    pub fn abs(self) -> Self {
        Self::new(self.count.abs())
    }
}

impl<I: Copy, D, const P: i32> Clone for Scaled<I, D, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I: Copy, D, const P: i32> Copy for Scaled<I, D, P> {}

impl<I: Count + Default, D: Measure, const P: i32> Default for Scaled<I, D, P> {
    fn default() -> Self {
        Self::new(I::default())
    }
}

impl<I: Eq, D, const P: i32> PartialEq for Scaled<I, D, P> {
    fn eq(&self, other: &Self) -> bool {
        self.count == other.count
    }
}

impl<I: Eq, D, const P: i32> Eq for Scaled<I, D, P> {}

impl<I: Ord, D, const P: i32> PartialOrd for Scaled<I, D, P> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<I: Ord, D, const P: i32> Ord for Scaled<I, D, P> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.count.cmp(&other.count)
    }
}

impl<I: Hash, D, const P: i32> Hash for Scaled<I, D, P> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.count.hash(state);
    }
}
