//! The operators between a quantity that holds a dual number and a float or a quantity that holds one.
//!
//! They give a product more than one storage type to choose from, which costs type inference. So they have a feature of
//! their own. They name each dual type, because a float is a `DualNum` too, and has these operators already.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};

use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Minus, Plus, Prod, Quot};
use crate::quantity::Quantity;

macro_rules! with_quantity {
    ($dual:ident $real:ident: $($trait:ident $method:ident [$($bounds:tt)*] -> $output:ty;)*) => {$(
        /// Combines a dual quantity with a constant one.
        impl<T: DualNum<Primitive = $real>, $($bounds)*> $trait<Quantity<$real, B>> for Quantity<$dual<T>, A> {
            type Output = Quantity<$dual<T>, $output>;

            #[inline]
            fn $method(self, constant: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.$method(constant.value))
            }
        }

        /// Combines a constant quantity with a dual one.
        impl<T: DualNum<Primitive = $real>, $($bounds)*> $trait<Quantity<$dual<T>, B>> for Quantity<$real, A> {
            type Output = Quantity<$dual<T>, $output>;

            #[inline]
            fn $method(self, dual: Quantity<$dual<T>, B>) -> Self::Output {
                Quantity::new(constant_first::$method(self.value, dual.value))
            }
        }
    )*};
}

/// num-dual's operators with a float, turned round. To make a dual of the float would multiply its zero derivative by
/// the other's value, which is NaN if that is infinite.
mod constant_first {
    use num_dual::DualNum;

    pub(super) fn add<V: DualNum>(constant: V::Primitive, dual: V) -> V {
        dual + constant
    }

    pub(super) fn sub<V: DualNum>(constant: V::Primitive, dual: V) -> V {
        -dual + constant
    }

    pub(super) fn mul<V: DualNum>(constant: V::Primitive, dual: V) -> V {
        dual * constant
    }

    /// num-dual has no float over a dual.
    pub(super) fn div<V: DualNum>(constant: V::Primitive, dual: V) -> V {
        V::from(constant) / dual
    }
}

macro_rules! with_number {
    ($dual:ident $real:ident: $($trait:ident $method:ident [$($bounds:tt)*] $measure:ty => $turned:ty;)*) => {$(
        /// Combines a dual quantity with a number.
        impl<T: DualNum<Primitive = $real>, $($bounds)*> $trait<$real> for Quantity<$dual<T>, $measure> {
            type Output = Self;

            #[inline]
            fn $method(self, number: $real) -> Self {
                Self::new(self.value.$method(number))
            }
        }

        /// Combines a number with a dual quantity.
        impl<T: DualNum<Primitive = $real>, $($bounds)*> $trait<Quantity<$dual<T>, $measure>> for $real {
            type Output = Quantity<$dual<T>, $turned>;

            #[inline]
            fn $method(self, dual: Quantity<$dual<T>, $measure>) -> Self::Output {
                Quantity::new(constant_first::$method(self, dual.value))
            }
        }
    )*};
}

macro_rules! in_place {
    ($dual:ident $real:ident: $($trait:ident $method:ident [$($bounds:tt)*] |$other:ident: $type:ty| $number:expr;)*) => {$(
        /// Changes a dual quantity in place by a constant.
        impl<T: DualNum<Primitive = $real>, $($bounds)*> $trait<$type> for Quantity<$dual<T>, A> {
            #[inline]
            fn $method(&mut self, $other: $type) {
                self.value.$method($number);
            }
        }
    )*};
}

macro_rules! operators {
    ($($dual:ident)*) => {$(
        operators!($dual: f32);
        operators!($dual: f64);
    )*};
    ($dual:ident: $real:ident) => {
        with_quantity! { $dual $real:
            Add add [A: Plus<B>, B: Measure] -> A;
            Sub sub [A: Minus<B>, B: Measure] -> <A as Minus<B>>::Output;
            Mul mul [A: Dimension, B: Dimension] -> Prod<A, B>;
            Div div [A: Dimension, B: Dimension] -> Quot<A, B>;
        }
        with_number! { $dual $real:
            Add add [] Dimensionless => Dimensionless;
            Sub sub [] Dimensionless => Dimensionless;
            Mul mul [D: Linear] D => D;
            Div div [D: Dimension] D => Quot<Dimensionless, D>;
        }
        in_place! { $dual $real:
            AddAssign add_assign [A: Plus<B>, B: Measure] |other: Quantity<$real, B>| other.value;
            SubAssign sub_assign [A: Plus<B>, B: Measure] |other: Quantity<$real, B>| other.value;
            MulAssign mul_assign [A: Linear] |number: $real| number;
            DivAssign div_assign [A: Linear] |number: $real| number;
        }
    };
}

operators!(Dual Dual2 Dual3 HyperDual HyperHyperDual);
