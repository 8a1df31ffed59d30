//! The methods of glam's matrices. All the entries of one have the same dimension.

use super::glam::{
    DMat2, DMat3, DMat4, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Mat4, Vec2, Vec3, Vec3A, Vec4,
};
use crate::dimension::{Dimension, Dimensionless, Linear, Prod, Quot};
use crate::integrations::glam::forward::{optional, plain};
use crate::integrations::glam::glam_methods::{FloatMethods, LinearMethods, MatrixMethods};
use crate::integrations::glam::operands::{Factor, Operand, Unitless};
use crate::macros::Number;
use crate::quantity::Quantity;
use crate::unit::Unit;

/// `$V` is the vector that glam's methods take, which for `Mat3A` is not that of a column.
macro_rules! matrices {
    ($(
        $M:ident = [$Column:ident; $N:literal] of $S:ident, $V:ident, ($($axis:ident)*), $Determinant:ty,
        $mul_vec:ident $transpose_mul_vec:ident $mul_transpose_vec:ident $mul_mat:ident $add_mat:ident $sub_mat:ident,
        $convert:ident $Other:ident;
    )*) => {$(
        impl<D: Dimension> Quantity<$M, D> {
            forward! { for $M; fn from_cols($($axis: Quantity<$Column, D>),*); }

            forward! {
                pub fn col(index: usize) -> Quantity<$Column, D>;
                pub fn row(index: usize) -> Quantity<$Column, D>;
                pub fn diagonal() -> Quantity<$Column, D>;
                pub fn determinant() -> Quantity<$S, $Determinant>;
                pub fn inverse() -> Quantity<$M, Quot<Dimensionless, D>>;
                pub fn inverse_or_zero() -> Quantity<$M, Quot<Dimensionless, D>>;
                pub fn $mul_vec<B>(rhs: impl Operand<$V, B>) -> Quantity<$V, B::Product<D>>;
                pub fn mul_diagonal_scale<B>(scale: impl Operand<$V, B>) -> Quantity<$M, B::Product<D>>;
                pub fn mul_scalar(rhs: impl Unitless<$S>) -> Self;
                pub fn div_scalar(rhs: impl Unitless<$S>) -> Self;
                pub fn $convert() -> Quantity<$Other, D>;
            }

            /// glam's `from_cols_array`.
            #[inline]
            pub fn from_cols_array(entries: &[Quantity<$S, D>; $N * $N]) -> Self {
                Self::new($M::from_cols_array(&entries.map(Quantity::value)))
            }

            /// glam's `to_cols_array`.
            #[inline]
            pub fn to_cols_array(self) -> [Quantity<$S, D>; $N * $N] {
                self.value.to_cols_array().map(Quantity::new)
            }

            /// glam's `from_cols_array_2d`.
            #[inline]
            pub fn from_cols_array_2d(columns: &[[Quantity<$S, D>; $N]; $N]) -> Self {
                Self::new($M::from_cols_array_2d(&columns.map(|column| column.map(Quantity::value))))
            }

            /// glam's `to_cols_array_2d`.
            #[inline]
            pub fn to_cols_array_2d(self) -> [[Quantity<$S, D>; $N]; $N] {
                self.value.to_cols_array_2d().map(|column| column.map(Quantity::new))
            }

            /// The product of the two matrices.
            #[inline]
            pub fn $mul_mat<B: Dimension>(self, rhs: &Quantity<$M, B>) -> Quantity<$M, Prod<D, B>> {
                Quantity::new(self.value.$mul_mat(&rhs.value))
            }

            /// The sum of the two matrices.
            #[inline]
            pub fn $add_mat(self, rhs: &Self) -> Self {
                Self::new(self.value.$add_mat(&rhs.value))
            }

            /// The difference of the two matrices.
            #[inline]
            pub fn $sub_mat(self, rhs: &Self) -> Self {
                Self::new(self.value.$sub_mat(&rhs.value))
            }
        }

        impl Quantity<$M, Dimensionless> {
            /// The identity matrix.
            pub const IDENTITY: Self = Self::new($M::IDENTITY);
        }

        since_033! {
            impl<D: Dimension> Quantity<$M, D> {
                forward! { for $M; fn from_rows($($axis: Quantity<$Column, D>),*); }

                /// glam's `set_row`.
                #[inline]
                pub fn set_row(&mut self, index: usize, row: Quantity<$Column, D>) {
                    self.value.set_row(index, row.value);
                }
            }
        }

        since_034! {
            impl<D: Dimension> Quantity<$M, D> {
                forward! {
                    pub fn $transpose_mul_vec<B>(rhs: impl Operand<$V, B>) -> Quantity<$V, B::Product<D>>;
                }
            }
        }

        before_034! {
            impl<D: Dimension> Quantity<$M, D> {
                forward! {
                    pub fn $mul_transpose_vec<B>(rhs: impl Operand<$V, B>) -> Quantity<$V, B::Product<D>>;
                }
            }
        }

        impl<D: Linear> FloatMethods<$S, D> for Quantity<$M, D> {
            forward! {
                fn is_nan() -> bool = plain;
                fn is_finite() -> bool = plain;
                fn abs_diff_eq(rhs: Self, max_abs_diff: Quantity<$S, D>) -> bool = plain;
            }
        }

        impl<D: Linear> LinearMethods<$M, D> for Quantity<$M, D> {
            const ZERO: Self = Self::new($M::ZERO);

            forward! { fn abs() -> Self; }

            #[inline]
            fn recip(self) -> Quantity<$M, Quot<Dimensionless, D>>
            where
                D: Dimension,
            {
                Quantity::new(self.value.recip())
            }
        }

        impl<D: Dimension> MatrixMethods<$M, D> for Quantity<$M, D> {
            type Diagonal = $V;

            #[inline]
            fn from_diagonal(diagonal: Quantity<$V, D>) -> Self {
                Self::new($M::from_diagonal(diagonal.value))
            }

            forward! {
                fn transpose() -> Self;
                fn try_inverse() -> Option<Quantity<$M, Quot<Dimensionless, D>>> = optional;
            }
        }

        impl Number<$M> {
            /// What `qty!` calls for a matrix.
            #[inline]
            pub fn in_unit<D: Linear>(&mut self, unit: &Unit<D>) -> Quantity<$M, D> {
                Quantity::new($M::from_cols_array(&self.0.to_cols_array().map(|entry| unit.of(entry).value)))
            }
        }
    )*};
}

type Square<D> = Prod<D, D>;

matrices! {
    Mat2 = [Vec2; 2] of f32, Vec2, (x_axis y_axis), Square<D>,
        mul_vec2 transpose_mul_vec2 mul_transpose_vec2 mul_mat2 add_mat2 sub_mat2, as_dmat2 DMat2;
    DMat2 = [DVec2; 2] of f64, DVec2, (x_axis y_axis), Square<D>,
        mul_vec2 transpose_mul_vec2 mul_transpose_vec2 mul_mat2 add_mat2 sub_mat2, as_mat2 Mat2;
    Mat3 = [Vec3; 3] of f32, Vec3, (x_axis y_axis z_axis), Prod<Square<D>, D>,
        mul_vec3 transpose_mul_vec3 mul_transpose_vec3 mul_mat3 add_mat3 sub_mat3, as_dmat3 DMat3;
    Mat3A = [Vec3A; 3] of f32, Vec3, (x_axis y_axis z_axis), Prod<Square<D>, D>,
        mul_vec3 transpose_mul_vec3 mul_transpose_vec3 mul_mat3 add_mat3 sub_mat3, as_dmat3 DMat3;
    DMat3 = [DVec3; 3] of f64, DVec3, (x_axis y_axis z_axis), Prod<Square<D>, D>,
        mul_vec3 transpose_mul_vec3 mul_transpose_vec3 mul_mat3 add_mat3 sub_mat3, as_mat3 Mat3;
    Mat4 = [Vec4; 4] of f32, Vec4, (x_axis y_axis z_axis w_axis), Square<Square<D>>,
        mul_vec4 transpose_mul_vec4 mul_transpose_vec4 mul_mat4 add_mat4 sub_mat4, as_dmat4 DMat4;
    DMat4 = [DVec4; 4] of f64, DVec4, (x_axis y_axis z_axis w_axis), Square<Square<D>>,
        mul_vec4 transpose_mul_vec4 mul_transpose_vec4 mul_mat4 add_mat4 sub_mat4, as_mat4 Mat4;
}
