//! The operators on references. Each clones what is borrowed and calls the operator on values.
//!
//! The bounds never ask for `&V: Mul`, which would send type inference round in circles in users' code.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Rem, Sub, SubAssign};

use num_traits::Zero;

use super::Quantity;
use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Minus, Plus, Prod, Quot};

macro_rules! borrowed {
    ($($trait:ident $method:ident [$($bounds:tt)*] $right:ident -> $output:ty;)*) => {$(
        impl<V: Clone + $trait<Output = V>, $($bounds)*> $trait<&Quantity<V, $right>> for Quantity<V, A> {
            type Output = Quantity<V, $output>;

            #[inline]
            fn $method(self, other: &Quantity<V, $right>) -> Self::Output {
                self.$method(other.clone())
            }
        }

        impl<V: Clone + $trait<Output = V>, $($bounds)*> $trait<Quantity<V, $right>> for &Quantity<V, A> {
            type Output = Quantity<V, $output>;

            #[inline]
            fn $method(self, other: Quantity<V, $right>) -> Self::Output {
                self.clone().$method(other)
            }
        }

        impl<V: Clone + $trait<Output = V>, $($bounds)*> $trait<&Quantity<V, $right>> for &Quantity<V, A> {
            type Output = Quantity<V, $output>;

            #[inline]
            fn $method(self, other: &Quantity<V, $right>) -> Self::Output {
                self.clone().$method(other.clone())
            }
        }
    )*};
}

borrowed! {
    Add add [A: Plus<B>, B: Measure] B -> A;
    Sub sub [A: Minus<B>, B: Measure] B -> A::Output;
    Mul mul [A: Dimension, B: Dimension] B -> Prod<A, B>;
    Div div [A: Dimension, B: Dimension] B -> Quot<A, B>;
    Rem rem [A: Linear] A -> A;
}

macro_rules! borrowed_with_number {
    ($($trait:ident $method:ident [$bound:ident] -> $left:ty;)*) => {$(
        impl<V: Clone + $trait<Output = V>, D: Linear> $trait<V> for &Quantity<V, D> {
            type Output = Quantity<V, D>;

            #[inline]
            fn $method(self, number: V) -> Self::Output {
                self.clone().$method(number)
            }
        }

        impl<V: Clone + $trait<Output = V>, D: Linear> $trait<&V> for Quantity<V, D> {
            type Output = Self;

            #[inline]
            fn $method(self, number: &V) -> Self {
                self.$method(number.clone())
            }
        }

        borrowed_with_number!($trait $method $bound $left: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    )*};
    ($trait:ident $method:ident $bound:ident $output:ty: $($number:ident)*) => {$(
        impl<D: $bound> $trait<&Quantity<$number, D>> for $number {
            type Output = Quantity<$number, $output>;

            #[inline]
            fn $method(self, quantity: &Quantity<$number, D>) -> Self::Output {
                self.$method(*quantity)
            }
        }
    )*};
}

borrowed_with_number! {
    Mul mul [Linear] -> D;
    Div div [Dimension] -> Quot<Dimensionless, D>;
}

impl<V: Clone + Neg<Output = V>, D: Linear> Neg for &Quantity<V, D> {
    type Output = Quantity<V, D>;

    #[inline]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<V: Clone + AddAssign, A: Plus<B>, B: Measure> AddAssign<&Quantity<V, B>> for Quantity<V, A> {
    #[inline]
    fn add_assign(&mut self, other: &Quantity<V, B>) {
        *self += other.clone();
    }
}

impl<V: Clone + SubAssign, A: Plus<B>, B: Measure> SubAssign<&Quantity<V, B>> for Quantity<V, A> {
    #[inline]
    fn sub_assign(&mut self, other: &Quantity<V, B>) {
        *self -= other.clone();
    }
}

impl<'a, V: Clone + Zero, D: Linear> Sum<&'a Self> for Quantity<V, D> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.cloned().sum()
    }
}
