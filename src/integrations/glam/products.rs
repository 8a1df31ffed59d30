//! Products of typed vectors with scalars, matrices and rotations.
//!
//! Without this feature, the compiler infers that both factors of a product have one storage type. The bounds on
//! [`Known`] hide each impl here until both types are known, so that it still does.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use glam::{
    DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4,
};

use super::GlamVector;
use crate::dimension::{Dimension, Linear, Prod, Quot};
use crate::inference::Known;
use crate::quantity::Quantity;

/// Two different storage types that multiply.
pub trait Factors {
    /// The storage type of the product.
    type Output;
    fn product(self) -> Self::Output;
}

/// A vector and its scalar.
pub trait Dividend {
    /// The vector's type.
    type Output;
    fn quotient(self) -> Self::Output;
}

/// Multiplies a vector by a scalar quantity, or a typed matrix by a vector.
impl<V, W, A: Dimension, B: Dimension> Mul<Quantity<W, B>> for Quantity<V, A>
where
    (V, W): Factors,
    (): Known<V> + Known<W>,
{
    type Output = Quantity<<(V, W) as Factors>::Output, Prod<A, B>>;

    #[inline]
    fn mul(self, other: Quantity<W, B>) -> Self::Output {
        Quantity::new((self.value, other.value).product())
    }
}

/// Divides a vector by a scalar quantity.
impl<V, W, A: Dimension, B: Dimension> Div<Quantity<W, B>> for Quantity<V, A>
where
    (V, W): Dividend,
    (): Known<V> + Known<W>,
{
    type Output = Quantity<<(V, W) as Dividend>::Output, Quot<A, B>>;

    #[inline]
    fn div(self, scalar: Quantity<W, B>) -> Self::Output {
        Quantity::new((self.value, scalar.value).quotient())
    }
}

macro_rules! scalars {
    ($($scalar:ident: $($vector:ident)*;)*) => {$(
        scalars!(@number $scalar: Mul mul MulAssign mul_assign);
        scalars!(@number $scalar: Div div DivAssign div_assign);

        /// Scales a vector by a number.
        impl<V: GlamVector<Scalar = $scalar> + Mul<$scalar, Output = V>, D: Linear> Mul<Quantity<V, D>> for $scalar
        where
            (): Known<V>,
        {
            type Output = Quantity<V, D>;

            #[inline]
            fn mul(self, vector: Quantity<V, D>) -> Self::Output {
                Quantity::new(vector.value * self)
            }
        }

        $(
            scalars!(@factors $scalar * $vector = $vector);
            scalars!(@factors $vector * $scalar = $vector);
            scalars!(@bare $vector * $scalar = $vector);

            impl Dividend for ($vector, $scalar) {
                type Output = $vector;

                #[inline]
                fn quotient(self) -> $vector {
                    self.0 / self.1
                }
            }

            /// Gives a magnitude a direction.
            impl<W, D: Linear> Mul<$vector> for Quantity<W, D>
            where
                ($vector, W): Factors,
                (): Known<W>,
            {
                type Output = Quantity<<($vector, W) as Factors>::Output, D>;

                #[inline]
                fn mul(self, direction: $vector) -> Self::Output {
                    Quantity::new((direction, self.value).product())
                }
            }
        )*
    )*};
    (@number $scalar:ident: $trait:ident $method:ident $assign:ident $in_place:ident) => {
        /// Scales a vector by a number.
        impl<V: GlamVector<Scalar = $scalar> + $trait<$scalar, Output = V>, D: Linear> $trait<$scalar> for Quantity<V, D>
        where
            (): Known<V>,
        {
            type Output = Self;

            #[inline]
            fn $method(self, number: $scalar) -> Self {
                Self::new(self.value.$method(number))
            }
        }

        /// Scales a vector in place by a number.
        impl<V: GlamVector<Scalar = $scalar> + $assign<$scalar>, D: Linear> $assign<$scalar> for Quantity<V, D>
        where
            (): Known<V>,
        {
            #[inline]
            fn $in_place(&mut self, number: $scalar) {
                self.value.$in_place(number);
            }
        }
    };
    (@factors $left:ident * $right:ident = $output:ident) => {
        impl Factors for ($left, $right) {
            type Output = $output;

            #[inline]
            fn product(self) -> $output {
                self.0 * self.1
            }
        }
    };
    (@bare $left:ident * $right:ident = $output:ident) => {
        /// Gives a direction a magnitude, or rotates or transforms a typed vector.
        impl<D: Linear> Mul<Quantity<$right, D>> for $left {
            type Output = Quantity<$output, D>;

            #[inline]
            fn mul(self, typed: Quantity<$right, D>) -> Self::Output {
                Quantity::new(self * typed.value)
            }
        }
    };
}

scalars! {
    f32: Vec2 Vec3 Vec3A Vec4;
    f64: DVec2 DVec3 DVec4;
}

macro_rules! maps {
    ($($map:ident: $($vector:ident)*,)*) => {$(
        $(
            scalars!(@factors $map * $vector = $vector);
            scalars!(@bare $map * $vector = $vector);
        )*
    )*};
}

maps! {
    Quat: Vec3 Vec3A, Mat2: Vec2, Mat3: Vec3 Vec3A, Mat3A: Vec3 Vec3A, Mat4: Vec4,
    DQuat: DVec3, DMat2: DVec2, DMat3: DVec3, DMat4: DVec4,
}
