//! Every numeric operation of an integration, beside the bare one that it wraps. The two must agree to the bit, but for
//! the differences that the methods document. Each file is compiled twice, with `F` as `f32` and as `f64`.
//!
//! The conversions of uom are in the main suite, which builds that crate anyway.
#![allow(clippy::duplicate_mod, reason = "once for each float")]
#![allow(clippy::unnecessary_cast, clippy::useless_conversion, reason = "the other float needs them")]
#![allow(clippy::op_ref, reason = "the operators on references are tested too")]

/// Asserts that the typed and the bare result have the same bits, with all NaNs alike. It prints the inputs if not.
macro_rules! same {
    ($inputs:expr; $($typed:expr => $bare:expr),+ $(,)?) => {
        $(assert_same(&$typed.numbers(), &$bare.numbers(), stringify!($typed), &$inputs);)+
    };
}

#[path = "."]
mod single {
    type F = f32;
    use glam::{Mat2, Mat3, Mat4, Quat, Vec2, Vec3, Vec4};

    mod duals;
    mod mixed;
    mod others;
    mod support;
    mod with_glam;
    mod with_nalgebra;
    mod with_ndarray;
}

#[path = "."]
mod double {
    type F = f64;
    use glam::{
        DMat2 as Mat2, DMat3 as Mat3, DMat4 as Mat4, DQuat as Quat, DVec2 as Vec2, DVec3 as Vec3,
        DVec4 as Vec4,
    };

    mod duals;
    mod mixed;
    mod others;
    mod support;
    mod with_glam;
    mod with_nalgebra;
    mod with_ndarray;
}
