//! The operators between a quantity that holds a dual number and a float or a quantity that holds one.
//!
//! They give a product more than one storage type to choose from, which costs type inference. So they have a feature of
//! their own. They name each dual type, because a float is a `DualNum` too, and has these operators already.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};

use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Minus, Plus, Prod, Quot};
use crate::quantity::Quantity;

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

macro_rules! operators {
    ($real:ident: $($dual:ident)*) => {$(
        /// Combines a dual quantity with a constant one.
        impl<T: DualNum<Primitive = $real>, A: Plus<B>, B: Measure> Add<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            type Output = Quantity<$dual<T>, A>;

            fn add(self, constant: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.add(constant.value))
            }
        }

        /// Combines a constant quantity with a dual one.
        impl<T: DualNum<Primitive = $real>, A: Plus<B>, B: Measure> Add<Quantity<$dual<T>, B>>
            for Quantity<$real, A>
        {
            type Output = Quantity<$dual<T>, A>;

            fn add(self, dual: Quantity<$dual<T>, B>) -> Self::Output {
                Quantity::new(constant_first::add(self.value, dual.value))
            }
        }

        /// Combines a dual quantity with a constant one.
        impl<T: DualNum<Primitive = $real>, A: Minus<B>, B: Measure> Sub<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            type Output = Quantity<$dual<T>, <A as Minus<B>>::Output>;

            fn sub(self, constant: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.sub(constant.value))
            }
        }

        /// Combines a constant quantity with a dual one.
        impl<T: DualNum<Primitive = $real>, A: Minus<B>, B: Measure> Sub<Quantity<$dual<T>, B>>
            for Quantity<$real, A>
        {
            type Output = Quantity<$dual<T>, <A as Minus<B>>::Output>;

            fn sub(self, dual: Quantity<$dual<T>, B>) -> Self::Output {
                Quantity::new(constant_first::sub(self.value, dual.value))
            }
        }

        /// Combines a dual quantity with a constant one.
        impl<T: DualNum<Primitive = $real>, A: Dimension, B: Dimension> Mul<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            type Output = Quantity<$dual<T>, Prod<A, B>>;

            fn mul(self, constant: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.mul(constant.value))
            }
        }

        /// Combines a constant quantity with a dual one.
        impl<T: DualNum<Primitive = $real>, A: Dimension, B: Dimension> Mul<Quantity<$dual<T>, B>>
            for Quantity<$real, A>
        {
            type Output = Quantity<$dual<T>, Prod<A, B>>;

            fn mul(self, dual: Quantity<$dual<T>, B>) -> Self::Output {
                Quantity::new(constant_first::mul(self.value, dual.value))
            }
        }

        /// Combines a dual quantity with a constant one.
        impl<T: DualNum<Primitive = $real>, A: Dimension, B: Dimension> Div<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            type Output = Quantity<$dual<T>, Quot<A, B>>;

            fn div(self, constant: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.div(constant.value))
            }
        }

        /// Combines a constant quantity with a dual one.
        impl<T: DualNum<Primitive = $real>, A: Dimension, B: Dimension> Div<Quantity<$dual<T>, B>>
            for Quantity<$real, A>
        {
            type Output = Quantity<$dual<T>, Quot<A, B>>;

            fn div(self, dual: Quantity<$dual<T>, B>) -> Self::Output {
                Quantity::new(constant_first::div(self.value, dual.value))
            }
        }

        /// Combines a dual quantity with a number.
        impl<T: DualNum<Primitive = $real>> Add<$real> for Quantity<$dual<T>, Dimensionless> {
            type Output = Self;

            fn add(self, number: $real) -> Self {
                Self::new(self.value.add(number))
            }
        }

        /// Combines a number with a dual quantity.
        impl<T: DualNum<Primitive = $real>> Add<Quantity<$dual<T>, Dimensionless>> for $real {
            type Output = Quantity<$dual<T>, Dimensionless>;

            fn add(self, dual: Quantity<$dual<T>, Dimensionless>) -> Self::Output {
                Quantity::new(constant_first::add(self, dual.value))
            }
        }

        /// Combines a dual quantity with a number.
        impl<T: DualNum<Primitive = $real>> Sub<$real> for Quantity<$dual<T>, Dimensionless> {
            type Output = Self;

            fn sub(self, number: $real) -> Self {
                Self::new(self.value.sub(number))
            }
        }

        /// Combines a number with a dual quantity.
        impl<T: DualNum<Primitive = $real>> Sub<Quantity<$dual<T>, Dimensionless>> for $real {
            type Output = Quantity<$dual<T>, Dimensionless>;

            fn sub(self, dual: Quantity<$dual<T>, Dimensionless>) -> Self::Output {
                Quantity::new(constant_first::sub(self, dual.value))
            }
        }

        /// Combines a dual quantity with a number.
        impl<T: DualNum<Primitive = $real>, D: Linear> Mul<$real> for Quantity<$dual<T>, D> {
            type Output = Self;

            fn mul(self, number: $real) -> Self {
                Self::new(self.value.mul(number))
            }
        }

        /// Combines a number with a dual quantity.
        impl<T: DualNum<Primitive = $real>, D: Linear> Mul<Quantity<$dual<T>, D>> for $real {
            type Output = Quantity<$dual<T>, D>;

            fn mul(self, dual: Quantity<$dual<T>, D>) -> Self::Output {
                Quantity::new(constant_first::mul(self, dual.value))
            }
        }

        /// Combines a dual quantity with a number.
        impl<T: DualNum<Primitive = $real>, D: Dimension> Div<$real> for Quantity<$dual<T>, D> {
            type Output = Self;

            fn div(self, number: $real) -> Self {
                Self::new(self.value.div(number))
            }
        }

        /// Combines a number with a dual quantity.
        impl<T: DualNum<Primitive = $real>, D: Dimension> Div<Quantity<$dual<T>, D>> for $real {
            type Output = Quantity<$dual<T>, Quot<Dimensionless, D>>;

            fn div(self, dual: Quantity<$dual<T>, D>) -> Self::Output {
                Quantity::new(constant_first::div(self, dual.value))
            }
        }

        /// Changes a dual quantity in place by a constant.
        impl<T: DualNum<Primitive = $real>, A: Plus<B>, B: Measure> AddAssign<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            fn add_assign(&mut self, other: Quantity<$real, B>) {
                self.value.add_assign(other.value);
            }
        }

        /// Changes a dual quantity in place by a constant.
        impl<T: DualNum<Primitive = $real>, A: Plus<B>, B: Measure> SubAssign<Quantity<$real, B>>
            for Quantity<$dual<T>, A>
        {
            fn sub_assign(&mut self, other: Quantity<$real, B>) {
                self.value.sub_assign(other.value);
            }
        }

        /// Changes a dual quantity in place by a constant.
        impl<T: DualNum<Primitive = $real>, A: Linear> MulAssign<$real> for Quantity<$dual<T>, A> {
            fn mul_assign(&mut self, number: $real) {
                self.value.mul_assign(number);
            }
        }

        /// Changes a dual quantity in place by a constant.
        impl<T: DualNum<Primitive = $real>, A: Linear> DivAssign<$real> for Quantity<$dual<T>, A> {
            fn div_assign(&mut self, number: $real) {
                self.value.div_assign(number);
            }
        }
    )*};
}

operators!(f32: Dual Dual2 Dual3 HyperDual HyperHyperDual);
operators!(f64: Dual Dual2 Dual3 HyperDual HyperHyperDual);
