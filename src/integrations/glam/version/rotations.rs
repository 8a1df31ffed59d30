//! Rotations. glam's own types take bare radians, so a dimensionless quantity that holds one takes typed angles.

use super::glam::{DMat2, DMat3, DQuat, DVec3, EulerRot, Mat2, Mat3, Mat3A, Quat, Vec3};
use crate::dimension::{Angle, Dimension, Dimensionless};
use crate::integrations::glam::forward::{pair, plain, triple};
use crate::integrations::glam::glam_methods::{FloatMethods, RotationMethods};
use crate::integrations::glam::operands::Unitless;
use crate::quantity::Quantity;

type Radians<V> = Quantity<V, Angle>;

macro_rules! in_space {
    ($($R:ident turns $V:ident of $S:ident;)*) => {$(
        impl Quantity<$R, Dimensionless> {
            forward! {
                for $R;
                fn from_axis_angle(axis: impl Unitless<$V>, angle: Radians<$S>);
                fn from_rotation_x(angle: Radians<$S>);
                fn from_rotation_y(angle: Radians<$S>);
                fn from_rotation_z(angle: Radians<$S>);
                fn from_euler(order: EulerRot, a: Radians<$S>, b: Radians<$S>, c: Radians<$S>);
            }

            forward! {
                pub fn to_euler(order: EulerRot) -> (Radians<$S>, Radians<$S>, Radians<$S>) = triple;
            }
        }
    )*};
}

in_space! {
    Quat turns Vec3 of f32; Mat3 turns Vec3 of f32; Mat3A turns Vec3 of f32;
    DQuat turns DVec3 of f64; DMat3 turns DVec3 of f64;
}

macro_rules! constructors {
    ($($M:ident::$name:ident($argument:ident: $type:ty);)*) => {$(
        impl Quantity<$M, Dimensionless> {
            forward! { for $M; fn $name($argument: $type); }
        }
    )*};
}

constructors! {
    Mat2::from_angle(angle: Radians<f32>);
    DMat2::from_angle(angle: Radians<f64>);
    Mat3::from_quat(rotation: impl Unitless<Quat>);
    Mat3A::from_quat(rotation: impl Unitless<Quat>);
    DMat3::from_quat(rotation: impl Unitless<DQuat>);
}

macro_rules! quaternions {
    ($($Q:ident turns $V:ident of $S:ident, $M:ident, $convert:ident $Other:ident;)*) => {$(
        impl Quantity<$Q, Dimensionless> {
            /// No rotation.
            pub const IDENTITY: Self = Self::new($Q::IDENTITY);

            forward! {
                for $Q;
                fn from_scaled_axis(v: Radians<$V>);
                fn from_rotation_arc(from: impl Unitless<$V>, to: impl Unitless<$V>);
                fn from_rotation_arc_colinear(from: impl Unitless<$V>, to: impl Unitless<$V>);
            }

            forward! {
                pub fn to_axis_angle() -> (Quantity<$V, Dimensionless>, Radians<$S>) = pair;
                pub fn to_scaled_axis() -> Radians<$V>;
                pub fn conjugate() -> Self;
                pub fn inverse() -> Self;
                pub fn length() -> Quantity<$S, Dimensionless>;
                pub fn length_squared() -> Quantity<$S, Dimensionless>;
                pub fn is_normalized() -> bool = plain;
                pub fn is_near_identity() -> bool = plain;
                pub fn angle_between(rhs: impl Unitless<$Q>) -> Radians<$S>;
                pub fn rotate_towards(rhs: impl Unitless<$Q>, max_angle: Radians<$S>) -> Self;
                pub fn lerp(end: impl Unitless<$Q>, s: impl Unitless<$S>) -> Self;
                pub fn slerp(end: impl Unitless<$Q>, s: impl Unitless<$S>) -> Self;
                pub fn mul_quat(rhs: impl Unitless<$Q>) -> Self;
                pub fn $convert() -> Quantity<$Other, Dimensionless>;
            }

            /// glam's `from_mat3`.
            #[inline]
            pub fn from_mat3(matrix: &Quantity<$M, Dimensionless>) -> Self {
                Self::new($Q::from_mat3(&matrix.value))
            }

            /// glam's `mul_vec3`.
            #[inline]
            pub fn mul_vec3<D: Dimension>(self, rhs: Quantity<$V, D>) -> Quantity<$V, D> {
                Quantity::new(self.value.mul_vec3(rhs.value))
            }
        }

        since_033! {
            impl Quantity<$Q, Dimensionless> {
                forward! { pub fn slerp_long(end: impl Unitless<$Q>, s: impl Unitless<$S>) -> Self; }
            }
        }

        impl FloatMethods<$S, Dimensionless> for Quantity<$Q, Dimensionless> {
            forward! {
                fn is_nan() -> bool = plain;
                fn is_finite() -> bool = plain;
                fn abs_diff_eq(rhs: Self, max_abs_diff: Quantity<$S, Dimensionless>) -> bool = plain;
            }
        }

        impl RotationMethods for Quantity<$Q, Dimensionless> {
            forward! { fn normalize() -> Self; }
        }
    )*};
}

quaternions! {
    Quat turns Vec3 of f32, Mat3, as_dquat DQuat;
    DQuat turns DVec3 of f64, DMat3, as_quat Quat;
}
