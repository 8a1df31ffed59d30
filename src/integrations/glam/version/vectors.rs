//! The methods of glam's vectors. Those in the blocks for any [`Measure`] have a meaning for points too.

use super::glam::{
    BVec2, BVec3, BVec3A, BVec4, DVec2, DVec3, DVec4, Vec2, Vec2Swizzles, Vec3, Vec3A, Vec3Swizzles, Vec4,
    Vec4Swizzles,
};
use crate::dimension::{Angle, Dimension, Dimensionless, Linear, Measure, Prod, Quot, Sqrt};
use crate::integrations::glam::forward::{mask, optional, pair, plain};
use crate::integrations::glam::glam_methods::{
    AngleMethods, FloatMethods, LinearMethods, PointMethods, VectorMethods,
};
use crate::integrations::glam::operands::{Factor, Operand, Unitless};
use crate::quantity::Quantity;

macro_rules! every_size {
    ($($V:ident = [$S:ident; $N:literal], $Mask:ident;)*) => {$(
        impl<D: Measure> Quantity<$V, D> {
            forward! { for $V; fn splat(v: Quantity<$S, D>); }

            forward! {
                pub fn with_x(x: Quantity<$S, D>) -> Self;
                pub fn with_y(y: Quantity<$S, D>) -> Self;
                pub fn min_element() -> Quantity<$S, D>;
                pub fn max_element() -> Quantity<$S, D>;
                pub fn min_position() -> usize = plain;
                pub fn max_position() -> usize = plain;
                pub fn cmpeq(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn cmpne(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn cmpge(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn cmpgt(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn cmple(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn cmplt(rhs: Self) -> $Mask = mask::<$N, _>;
                pub fn is_finite_mask() -> $Mask = mask::<$N, _>;
                pub fn is_nan_mask() -> $Mask = mask::<$N, _>;
                pub fn step(rhs: Self) -> Quantity<$V, Dimensionless>;
                pub fn distance(rhs: Self) -> Quantity<$S, D::Difference>;
                pub fn lerp(rhs: Self, s: impl Unitless<$S>) -> Self;
                pub fn move_towards(rhs: Self, d: Quantity<$S, D::Difference>) -> Self;
            }

            /// glam's `distance_squared`.
            #[inline]
            pub fn distance_squared(self, rhs: Self) -> Quantity<$S, Prod<D::Difference, D::Difference>>
            where
                D::Difference: Dimension,
            {
                Quantity::new(self.value.distance_squared(rhs.value))
            }

            /// glam's `select`.
            #[inline]
            pub fn select(flags: $Mask, if_true: Self, if_false: Self) -> Self {
                Self::new($V::select(mask::<$N, _>(flags), if_true.value, if_false.value))
            }

            /// glam's `from_slice`.
            ///
            /// # Panics
            ///
            /// If the slice is shorter than the vector.
            #[inline]
            #[track_caller]
            pub fn from_slice(slice: &[Quantity<$S, D>]) -> Self {
                Self::from_array::<$N>(core::array::from_fn(|index| slice[index]))
            }

            /// glam's `write_to_slice`.
            ///
            /// # Panics
            ///
            /// If the slice is shorter than the vector.
            #[inline]
            #[track_caller]
            pub fn write_to_slice(self, slice: &mut [Quantity<$S, D>]) {
                slice[..$N].copy_from_slice(&self.to_array::<$N>());
            }
        }

        impl<D: Dimension> Quantity<$V, D> {
            forward! {
                pub fn element_sum() -> Quantity<$S, D>;
                pub fn is_negative_bitmask() -> u32 = plain;
                pub fn dot_into_vec<B>(rhs: impl Operand<$V, B>) -> Quantity<$V, B::Product<D>>;
                pub fn length() -> Quantity<$S, D>;
                pub fn length_squared() -> Quantity<$S, Prod<D, D>>;
                pub fn length_recip() -> Quantity<$S, Quot<Dimensionless, D>>;
                pub fn try_normalize() -> Option<Quantity<$V, Dimensionless>> = optional;
                pub fn normalize_or(fallback: impl Unitless<$V>) -> Quantity<$V, Dimensionless>;
                pub fn normalize_or_zero() -> Quantity<$V, Dimensionless>;
                pub fn normalize_and_length() -> (Quantity<$V, Dimensionless>, Quantity<$S, D>) = pair;
                pub fn project_onto<B>(rhs: impl Operand<$V, B>) -> Self;
                pub fn reject_from<B>(rhs: impl Operand<$V, B>) -> Self;
                pub fn project_onto_normalized(rhs: impl Unitless<$V>) -> Self;
                pub fn reject_from_normalized(rhs: impl Unitless<$V>) -> Self;
                pub fn clamp_length(min: Quantity<$S, D>, max: Quantity<$S, D>) -> Self;
                pub fn clamp_length_max(max: Quantity<$S, D>) -> Self;
                pub fn clamp_length_min(min: Quantity<$S, D>) -> Self;
                pub fn reflect(normal: impl Unitless<$V>) -> Self;
            }
        }

        impl Quantity<$V, Dimensionless> {
            forward! {
                pub fn is_normalized() -> bool = plain;
                pub fn refract(normal: impl Unitless<$V>, eta: impl Unitless<$S>) -> Self;
            }
        }

        since_033! {
            impl<D: Measure> Quantity<$V, D> {
                forward! {
                    pub fn smoothstep(edge0: Self, edge1: Self) -> Quantity<$V, Dimensionless>;
                    pub fn lerp_monotonic(rhs: Self, s: impl Unitless<$S>) -> Self;
                }
            }
        }

        since_033! {
            impl<D: Dimension> Quantity<$V, D> {
                forward! { pub fn is_negative_mask() -> $Mask = mask::<$N, _>; }
            }
        }

        impl<D: Measure> FloatMethods<$S, D> for Quantity<$V, D> {
            forward! {
                fn is_nan() -> bool = plain;
                fn is_finite() -> bool = plain;
                fn abs_diff_eq(rhs: Self, max_abs_diff: Quantity<$S, D::Difference>) -> bool = plain;
            }
        }

        impl<D: Measure> PointMethods<$S, D> for Quantity<$V, D> {
            forward! { fn midpoint(rhs: Self) -> Self; }

            #[inline]
            fn is_close_to(self, rhs: Self, tolerance: Quantity<$S, D::Difference>) -> bool {
                self == rhs || self.distance(rhs) <= tolerance
            }
        }

        impl<D: Linear> LinearMethods<$V, D> for Quantity<$V, D> {
            const ZERO: Self = Self::new($V::ZERO);

            forward! { fn abs() -> Self; }

            #[inline]
            fn recip(self) -> Quantity<$V, Quot<Dimensionless, D>>
            where
                D: Dimension,
            {
                Quantity::new(self.value.recip())
            }
        }

        impl<D: Dimension> VectorMethods<$V, D> for Quantity<$V, D> {
            forward! {
                fn signum() -> Quantity<$V, Dimensionless>;
                fn rem_euclid(rhs: Self) -> Self;
                fn div_euclid(rhs: Self) -> Quantity<$V, Dimensionless>;
            }

            #[inline]
            fn copysign<B: Linear>(self, rhs: Quantity<$V, B>) -> Self {
                Self::new(self.value.copysign(rhs.value))
            }

            #[inline]
            fn mul_add<B: Dimension>(self, a: Quantity<$V, B>, b: Quantity<$V, Prod<D, B>>) -> Quantity<$V, Prod<D, B>> {
                Quantity::new(self.value.mul_add(a.value, b.value))
            }

            #[inline]
            fn sqrt<R: Dimension>(self) -> Quantity<$V, R>
            where
                D: Sqrt<Output = R>,
            {
                Quantity::new(self.value.sqrt())
            }
        }

        impl AngleMethods<$V> for Quantity<$V, Angle> {
            forward! {
                fn sin() -> Quantity<$V, Dimensionless>;
                fn cos() -> Quantity<$V, Dimensionless>;
                fn sin_cos() -> (Quantity<$V, Dimensionless>, Quantity<$V, Dimensionless>) = pair;
            }
        }
    )*};
}

every_size! {
    Vec2 = [f32; 2], BVec2; Vec3 = [f32; 3], BVec3; Vec3A = [f32; 3], BVec3A; Vec4 = [f32; 4], BVec4;
    DVec2 = [f64; 2], BVec2; DVec3 = [f64; 3], BVec3; DVec4 = [f64; 4], BVec4;
}

macro_rules! two_components {
    ($($V:ident of $S:ident, $Longer:ident;)*) => {$(
        impl<D: Measure> Quantity<$V, D> {
            forward! {
                pub fn extend(z: Quantity<$S, D>) -> Quantity<$Longer, D>;
                pub fn yx() -> Self;
            }
        }

        impl<D: Dimension> Quantity<$V, D> {
            forward! {
                pub fn element_product() -> Quantity<$S, Prod<D, D>>;
                pub fn to_angle() -> Quantity<$S, Angle>;
                pub fn angle_to<B>(rhs: impl Operand<$V, B>) -> Quantity<$S, Angle>;
                pub fn perp() -> Self;
                pub fn perp_dot<B>(rhs: impl Operand<$V, B>) -> Quantity<$S, B::Product<D>>;
                pub fn rotate<B>(rhs: impl Operand<$V, B>) -> Quantity<$V, B::Product<D>>;
                pub fn rotate_towards<B>(rhs: impl Operand<$V, B>, max_angle: Quantity<$S, Angle>) -> Self;
            }
        }

        impl Quantity<$V, Dimensionless> {
            forward! { for $V; fn from_angle(angle: Quantity<$S, Angle>); }
        }

        since_033! {
            impl<D: Dimension> Quantity<$V, D> {
                forward! { pub fn rotate_angle(angle: Quantity<$S, Angle>) -> Self; }
            }
        }
    )*};
}

two_components! { Vec2 of f32, Vec3; DVec2 of f64, DVec3; }

macro_rules! three_components {
    ($($V:ident of $S:ident, $Shorter:ident, $Longer:ident;)*) => {$(
        impl<D: Measure> Quantity<$V, D> {
            forward! {
                pub fn with_z(z: Quantity<$S, D>) -> Self;
                pub fn extend(w: Quantity<$S, D>) -> Quantity<$Longer, D>;
                pub fn truncate() -> Quantity<$Shorter, D>;
                pub fn xy() -> Quantity<$Shorter, D>;
                pub fn xz() -> Quantity<$Shorter, D>;
                pub fn yz() -> Quantity<$Shorter, D>;
            }
        }

        impl<D: Dimension> Quantity<$V, D> {
            forward! {
                pub fn element_product() -> Quantity<$S, Prod<Prod<D, D>, D>>;
                pub fn angle_between<B>(rhs: impl Operand<$V, B>) -> Quantity<$S, Angle>;
                pub fn rotate_x(angle: Quantity<$S, Angle>) -> Self;
                pub fn rotate_y(angle: Quantity<$S, Angle>) -> Self;
                pub fn rotate_z(angle: Quantity<$S, Angle>) -> Self;
                pub fn rotate_axis(axis: impl Unitless<$V>, angle: Quantity<$S, Angle>) -> Self;
                pub fn rotate_towards<B>(rhs: impl Operand<$V, B>, max_angle: Quantity<$S, Angle>) -> Self;
                pub fn any_orthogonal_vector() -> Self;
                pub fn slerp(rhs: Self, s: impl Unitless<$S>) -> Self;
            }
        }

        impl Quantity<$V, Dimensionless> {
            forward! {
                pub fn any_orthonormal_vector() -> Self;
                pub fn any_orthonormal_pair() -> (Self, Self) = pair;
            }
        }

        since_033! {
            impl<D: Dimension> Quantity<$V, D> {
                forward! {
                    pub fn angle_to<B>(rhs: impl Operand<$V, B>, axis: impl Unitless<$V>) -> Quantity<$S, Angle>;
                }
            }
        }
    )*};
}

three_components! { Vec3 of f32, Vec2, Vec4; Vec3A of f32, Vec2, Vec4; DVec3 of f64, DVec2, DVec4; }

macro_rules! four_components {
    ($($V:ident of $S:ident, $Shorter:ident;)*) => {$(
        impl<D: Measure> Quantity<$V, D> {
            forward! {
                pub fn with_z(z: Quantity<$S, D>) -> Self;
                pub fn with_w(w: Quantity<$S, D>) -> Self;
                pub fn truncate() -> Quantity<$Shorter, D>;
                pub fn xyz() -> Quantity<$Shorter, D>;
            }

            /// The w component.
            #[inline]
            pub fn w(&self) -> Quantity<$S, D> {
                Quantity::new(self.value.w)
            }
        }

        impl<D: Dimension> Quantity<$V, D> {
            forward! { pub fn element_product() -> Quantity<$S, Prod<Prod<D, D>, Prod<D, D>>>; }
        }
    )*};
}

four_components! { Vec4 of f32, Vec3; DVec4 of f64, DVec3; }

macro_rules! conversions {
    ($($V:ident $name:ident $Other:ident,)*) => {$(
        impl<D: Measure> Quantity<$V, D> {
            forward! { pub fn $name() -> Quantity<$Other, D>; }
        }
    )*};
}

conversions! {
    Vec2 as_dvec2 DVec2, Vec3 as_dvec3 DVec3, Vec3A as_dvec3 DVec3, Vec4 as_dvec4 DVec4,
    DVec2 as_vec2 Vec2, DVec3 as_vec3 Vec3, DVec3 as_vec3a Vec3A, DVec4 as_vec4 Vec4,
    Vec3 to_vec3a Vec3A, Vec3A to_vec3 Vec3,
}
