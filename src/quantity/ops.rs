//! The operators on values. Each does to the numbers just what it would do without a dimension.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::Zero;

use super::Quantity;
use crate::dimension::declare::Sealed;
use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Minus, Multiply, Plus, Quot};

/// Adds like quantities, a difference to a temperature point, or a gain to a level.
impl<V: Add<Output = V>, A: Plus<B>, B: Measure> Add<Quantity<V, B>> for Quantity<V, A> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Quantity<V, B>) -> Self {
        Self { value: self.value + other.value, measure: PhantomData }
    }
}

/// Subtracts like quantities. Two temperature points give a difference, and two levels a gain.
impl<V: Sub<Output = V>, A: Minus<B>, B: Measure> Sub<Quantity<V, B>> for Quantity<V, A> {
    type Output = Quantity<V, A::Output>;

    #[inline(always)]
    fn sub(self, other: Quantity<V, B>) -> Self::Output {
        Quantity { value: self.value - other.value, measure: PhantomData }
    }
}

/// Multiplies the values and adds the exponents, which gives a [`Prod<A, B>`](crate::Prod).
///
/// A [`GainPer<D>`](crate::dimension::GainPer) and a `D`, in either order, give the gain over so much of `D`.
impl<V: Mul<Output = V>, A, B> Mul<Quantity<V, B>> for Quantity<V, A>
where
    (A, B): Multiply,
{
    type Output = Quantity<V, <(A, B) as Multiply>::Output>;

    #[inline(always)]
    fn mul(self, other: Quantity<V, B>) -> Self::Output {
        // Checked here and not in `new`, so that the error points at the user's `*`.
        let () = <(A, B) as Multiply>::Output::IN_RANGE;
        Quantity { value: self.value * other.value, measure: PhantomData }
    }
}

/// Divides the values and subtracts the exponents.
impl<V: Div<Output = V>, A: Dimension, B: Dimension> Div<Quantity<V, B>> for Quantity<V, A> {
    type Output = Quantity<V, Quot<A, B>>;

    #[inline(always)]
    fn div(self, other: Quantity<V, B>) -> Self::Output {
        let () = Quot::<A, B>::IN_RANGE;
        Quantity { value: self.value / other.value, measure: PhantomData }
    }
}

/// The remainder after dividing by a like quantity.
impl<V: Rem<Output = V>, D: Linear> Rem for Quantity<V, D> {
    type Output = Self;

    #[inline(always)]
    fn rem(self, other: Self) -> Self {
        Self::new(self.value % other.value)
    }
}

/// Negates the value.
impl<V: Neg<Output = V>, D: Linear> Neg for Quantity<V, D> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.value)
    }
}

/// Scales by a number.
impl<V: Mul<Output = V>, D: Linear> Mul<V> for Quantity<V, D> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, number: V) -> Self {
        Self { value: self.value * number, measure: PhantomData }
    }
}

/// Divides by a number.
impl<V: Div<Output = V>, D: Linear> Div<V> for Quantity<V, D> {
    type Output = Self;

    #[inline(always)]
    fn div(self, number: V) -> Self {
        Self { value: self.value / number, measure: PhantomData }
    }
}

/// Adds in place.
impl<V: AddAssign, A: Plus<B>, B: Measure> AddAssign<Quantity<V, B>> for Quantity<V, A> {
    #[inline(always)]
    fn add_assign(&mut self, other: Quantity<V, B>) {
        self.value += other.value;
    }
}

/// Subtracts in place whatever could be added.
impl<V: SubAssign, A: Plus<B>, B: Measure> SubAssign<Quantity<V, B>> for Quantity<V, A> {
    #[inline(always)]
    fn sub_assign(&mut self, other: Quantity<V, B>) {
        self.value -= other.value;
    }
}

/// Takes the remainder in place.
impl<V: RemAssign, D: Linear> RemAssign for Quantity<V, D> {
    #[inline(always)]
    fn rem_assign(&mut self, other: Self) {
        self.value %= other.value;
    }
}

/// Scales in place by a number.
impl<V: MulAssign, D: Linear> MulAssign<V> for Quantity<V, D> {
    #[inline(always)]
    fn mul_assign(&mut self, number: V) {
        self.value *= number;
    }
}

/// Divides in place by a number.
impl<V: DivAssign, D: Linear> DivAssign<V> for Quantity<V, D> {
    #[inline(always)]
    fn div_assign(&mut self, number: V) {
        self.value /= number;
    }
}

/// Scales in place by a dimensionless quantity.
impl<V: MulAssign, D: Linear> MulAssign<Quantity<V, Dimensionless>> for Quantity<V, D> {
    #[inline(always)]
    fn mul_assign(&mut self, number: Quantity<V, Dimensionless>) {
        self.value *= number.value;
    }
}

/// Divides in place by a dimensionless quantity.
impl<V: DivAssign, D: Linear> DivAssign<Quantity<V, Dimensionless>> for Quantity<V, D> {
    #[inline(always)]
    fn div_assign(&mut self, number: Quantity<V, Dimensionless>) {
        self.value /= number.value;
    }
}

/// Sums the values. The sum of none is `V::zero()`, which is 0.0 where bare floats give −0.0.
impl<V: Zero, D: Linear> Sum for Quantity<V, D> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        // To start from zero would lose the sign of a sum of negative zeros.
        Self::new(quantities.map(Self::value).reduce(V::add).unwrap_or_else(V::zero))
    }
}

/// Zero is the same in every unit of a linear measure.
impl<V: Zero, D: Linear> Zero for Quantity<V, D> {
    #[inline]
    fn zero() -> Self {
        Self::new(V::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

/// The orphan rule allows a number on the left only for types that are named one by one.
macro_rules! numbers_on_the_left {
    ($($number:ty),*) => {$(
        /// Scales by a number.
        impl<D: Linear> Mul<Quantity<$number, D>> for $number {
            type Output = Quantity<$number, D>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<$number, D>) -> Self::Output {
                Quantity::new(self * quantity.value)
            }
        }

        /// Divides a number by a quantity, which inverts the dimension.
        impl<D: Dimension> Div<Quantity<$number, D>> for $number {
            type Output = Quantity<$number, Quot<Dimensionless, D>>;

            #[inline(always)]
            fn div(self, quantity: Quantity<$number, D>) -> Self::Output {
                Quantity::new(self / quantity.value)
            }
        }
    )*};
}

numbers_on_the_left!(f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
