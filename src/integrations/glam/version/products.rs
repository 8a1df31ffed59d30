//! Which of this version's types multiply.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::glam::{
    DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4,
};
use crate::dimension::{Dimension, Dimensionless, Linear, Quot};
use crate::integrations::glam::Known;
use crate::integrations::glam::products::{Dividend, Factors, Scalable};
use crate::quantity::Quantity;

/// Lets two typed values multiply.
macro_rules! factors {
    ($left:ident * $right:ident = $output:ident) => {
        impl Factors for ($left, $right) {
            type Output = $output;

            #[inline]
            fn product(self) -> $output {
                self.0 * self.1
            }
        }
    };
}

/// Lets a plain value multiply a typed one.
macro_rules! plain {
    ($left:ident * $right:ident = $output:ident) => {
        /// Gives a direction a magnitude, or rotates or transforms a typed value.
        impl<D: Linear> Mul<Quantity<$right, D>> for $left {
            type Output = Quantity<$output, D>;

            #[inline]
            fn mul(self, typed: Quantity<$right, D>) -> Self::Output {
                Quantity::new(self * typed.value)
            }
        }
    };
}

macro_rules! scalable {
    ($($scalar:ident: $($value:ident)*;)*) => {$($(
        factors!($scalar * $value = $value);
        factors!($value * $scalar = $value);

        impl Scalable for $value {
            type Scalar = $scalar;
        }

        impl Dividend for ($value, $scalar) {
            type Output = $value;

            #[inline]
            fn quotient(self) -> $value {
                self.0 / self.1
            }
        }

        /// Gives a magnitude a direction, or applies a typed matrix to a direction.
        impl<W, D: Linear> Mul<$value> for Quantity<W, D>
        where
            (W, $value): Factors,
            (): Known<W>,
        {
            type Output = Quantity<<(W, $value) as Factors>::Output, D>;

            #[inline]
            fn mul(self, direction: $value) -> Self::Output {
                Quantity::new((self.value, direction).product())
            }
        }

        /// Divides a plain value by a quantity.
        impl<D: Dimension> Div<Quantity<$scalar, D>> for $value {
            type Output = Quantity<$value, Quot<Dimensionless, D>>;

            #[inline]
            fn div(self, divisor: Quantity<$scalar, D>) -> Self::Output {
                Quantity::new(self / divisor.value)
            }
        }

        /// Scales in place by a dimensionless quantity.
        impl<D: Linear> MulAssign<Quantity<$scalar, Dimensionless>> for Quantity<$value, D> {
            #[inline]
            fn mul_assign(&mut self, number: Quantity<$scalar, Dimensionless>) {
                self.value *= number.value;
            }
        }

        /// Divides in place by a dimensionless quantity.
        impl<D: Linear> DivAssign<Quantity<$scalar, Dimensionless>> for Quantity<$value, D> {
            #[inline]
            fn div_assign(&mut self, number: Quantity<$scalar, Dimensionless>) {
                self.value /= number.value;
            }
        }
    )*)*};
}

scalable! {
    f32: Vec2 Vec3 Vec3A Vec4 Mat2 Mat3 Mat3A Mat4;
    f64: DVec2 DVec3 DVec4 DMat2 DMat3 DMat4;
}

// Were `Div<f32>` the only impl that `Known` does not hide, the compiler would take every divisor for an `f32`.
macro_rules! borrowed_divisors {
    ($($scalar:ident: $($matrix:ident)*;)*) => {$($(
        /// Divides a matrix by a number.
        impl<D: Linear> Div<&$scalar> for Quantity<$matrix, D> {
            type Output = Self;

            #[inline]
            fn div(self, number: &$scalar) -> Self {
                Self::new(self.value / *number)
            }
        }
    )*)*};
}

borrowed_divisors! {
    f32: Mat2 Mat3 Mat3A Mat4;
    f64: DMat2 DMat3 DMat4;
}

macro_rules! directions {
    ($($scalar:ident: $($vector:ident)*;)*) => {$($(plain!($vector * $scalar = $vector);)*)*};
}

directions! {
    f32: Vec2 Vec3 Vec3A Vec4;
    f64: DVec2 DVec3 DVec4;
}

macro_rules! maps {
    ($($map:ident: $($vector:ident)*,)*) => {$($(
        factors!($map * $vector = $vector);
        plain!($map * $vector = $vector);
    )*)*};
}

maps! {
    Quat: Vec3 Vec3A, Mat2: Vec2, Mat3: Vec3 Vec3A, Mat3A: Vec3 Vec3A, Mat4: Vec4,
    DQuat: DVec3, DMat2: DVec2, DMat3: DVec3, DMat4: DVec4,
}

macro_rules! plain_matrices {
    ($($scalar:ident: $($matrix:ident)*;)*) => {$($(
        plain!($matrix * $matrix = $matrix);
        plain!($matrix * $scalar = $matrix);
    )*)*};
}

plain_matrices! { f32: Mat3 Mat3A; }

// With `glam`, each of these multiplies one kind of quantity, from which programs infer the `_` of `Quantity<_, D>`.
before_034! {
    plain_matrices! { f32: Mat2 Mat4; f64: DMat2 DMat3 DMat4; }
}
