//! num-dual: a dual number as the stored value, so that typed code can be differentiated.

use num_dual::{Dual, DualNum, DualNumFloat};

use crate::dimension::{
    Angle, Cbrt, Dimension, Dimensionless, IsAngle, Linear, Measure, Quot, SameExponents, Sqrt,
};
use crate::macros::Number;
use crate::quantity::Quantity;
use crate::unit::Unit;

/// Declares the trait and its one impl from the same methods.
macro_rules! extension {
    ($(#[$about:meta])* trait { $($(#[$doc:meta])* fn $name:ident [$($signature:tt)*] $body:block)* }) => {
        $(#[$about])*
        #[allow(clippy::type_complexity, reason = "an alias would hide the dimensions")]
        pub trait DualQuantity<V: DualNum, D: Measure>: Sealed + Sized {
            $($(#[$doc])* fn $name $($signature)*;)*
        }

        impl<V: DualNum, D: Measure> DualQuantity<V, D> for Quantity<V, D> {
            $(#[inline] fn $name $($signature)* $body)*
        }
    };
}

pub trait Sealed {}

impl<V, D> Sealed for Quantity<V, D> {}

/// The methods, with those that only pass the call on to the number written out from a list.
macro_rules! with_functions {
    ($($bound:path => $output:ident: $($name:ident)*;)* { $($(#[$about:meta])* trait { $($rest:tt)* })* }) => {
        extension! {
            $($(#[$about])*)*
            trait {
                $($($rest)*)*
                $($(
                    #[doc = concat!("As [`Quantity::", stringify!($name), "`].")]
                    fn $name [(self) -> Quantity<V, $output> where D: $bound] {
                        Quantity::new(self.value.$name())
                    }
                )*)*
            }
        }
    };
}

with_functions! {
    IsAngle => Dimensionless: sin cos tan;
    SameExponents<Dimensionless> => Angle: asin acos atan;
    SameExponents<Dimensionless> => Dimensionless: exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh acosh atanh;
    {
        /// Units, roots and trigonometry for a quantity that holds a dual number. This trait is sealed.
        ///
        /// A dual number is not a `Float`, so it gets these methods from a trait, which you import. A constant enters
        /// with `.map(V::from)`.
        ///
        /// ```
        /// use dimwire::DualQuantity;
        /// use dimwire::prelude::*;
        /// use num_dual::DualNum;
        ///
        /// fn speed<V: DualNum<Primitive = f64>>(height: Quantity<V, Length>) -> Quantity<V, Velocity> {
        ///     (qty!(20 m/s^2).map(V::from) * height).sqrt()
        /// }
        ///
        /// let (speed, slope) = qty!(5 m).first_derivative(speed);
        /// assert_eq!((speed, slope), (qty!(10 m/s), qty!(1 Hz)));
        /// ```
        trait {
            /// As [`Quantity::value_in`].
            fn value_in [(self, unit: Unit<D>) -> V] {
                let (times, plus, over) = unit.scale.parts();
                (self.value * primitive::<V>(over) - primitive::<V>(plus)) / primitive::<V>(times)
            }
            /// As [`Quantity::sqrt`].
            fn sqrt [<R: Dimension>(self) -> Quantity<V, R> where D: Sqrt<Output = R>] {
                Quantity::new(self.value.sqrt())
            }
            /// As [`Quantity::cbrt`].
            fn cbrt [<R: Dimension>(self) -> Quantity<V, R> where D: Cbrt<Output = R>] {
                Quantity::new(self.value.cbrt())
            }
            /// √(self² + other²).
            fn hypot [(self, other: Self) -> Self where D: Linear] {
                Self::new((self.value.powi(2) + other.value.powi(2)).sqrt())
            }
            /// As [`Quantity::atan2`].
            fn atan2 [(self, x: Self) -> Quantity<V, Angle> where D: Dimension] {
                Quantity::new(self.value.atan2(x.value))
            }
            /// As [`Quantity::sin_cos`].
            fn sin_cos [(self) -> (Quantity<V, Dimensionless>, Quantity<V, Dimensionless>) where D: IsAngle] {
                let (sin, cos) = self.value.sin_cos();
                (Quantity::new(sin), Quantity::new(cos))
            }
            /// As [`Quantity::powf`].
            fn powf [(self, power: V::Primitive) -> Quantity<V, Dimensionless> where D: SameExponents<Dimensionless>] {
                Quantity::new(self.value.powf(power))
            }
            /// The value of `function` here, and its slope, which has the dimension of a quotient.
            fn first_derivative [<Y: Measure<Difference: Dimension>>(
                self,
                function: impl FnOnce(Quantity<Dual<V>, D>) -> Quantity<Dual<V>, Y>,
            ) -> (Quantity<V, Y>, Quantity<V, Quot<Y::Difference, D::Difference>>) where D::Difference: Dimension] {
                let result = function(Quantity::new(Dual::new(self.value, V::one()))).value;
                (Quantity::new(result.re), Quantity::new(result.eps))
            }
        }
    }
}

fn primitive<V: DualNum<Primitive: DualNumFloat>>(number: f64) -> V::Primitive {
    num_traits::NumCast::from(number).unwrap_or_else(num_traits::Float::nan)
}

/// What `qty!` calls for a dual number.
pub trait DualStorage<V> {
    /// So many of `unit`.
    fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<V, D>;
}

impl<V: DualNum> DualStorage<V> for Number<V> {
    #[inline]
    fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<V, D> {
        let (times, plus, over) = unit.scale.parts();
        Quantity::new((self.0.clone() * primitive::<V>(times) + primitive::<V>(plus)) / primitive::<V>(over))
    }
}
