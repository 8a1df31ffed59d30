//! The operators and comparisons of [`Scaled`], which behave as those of its integer.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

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
