//! glam's vectors.

use dimwire::prelude::*;
use glam::{Mat3A, Vec3A};

use super::support::*;
use super::{Mat2, Mat3, Mat4, Quat, Vec2, Vec3, Vec4};

/// What every vector has, with the matrix of its size.
macro_rules! vectors {
    ($($name:ident: $vector:ident $length:literal, $matrix:ident;)*) => {$(
        #[test]
        fn $name() {
            for list in lists::<25>() {
                let (a, b, k) = ($vector::from_slice(&list), $vector::from_slice(&list[4..]), list[8]);
                let (p, q, t, m) = (metres(a), metres(b), seconds(k), $matrix::from_cols_slice(&list[9..]));
                let (each, low, high) = (a.to_array(), metres(-$vector::ONE), metres($vector::ONE));
                let pairs: [_; $length] = std::array::from_fn(|i| (a[i], b[i]));
                same! { list;
                    p + q => a + b, p - q => a - b, -p => -a,
                    after(p, |p| *p += q) => a + b, after(p, |p| *p -= q) => a - b,
                    p * k => a * k, k * p => k * a, p / k => a / k,
                    after(p, |p| *p *= k) => a * k, after(p, |p| *p /= k) => a / k,
                    p * t => a * k, t * p => k * a, p / t => a / k, a * t => a * k, t * a => k * a,
                    m * p => m * a, seconds(m) * p => m * a,
                    p.norm() => a.length(), p.norm_squared() => a.length_squared(),
                    p.normalize() => a.normalize(), p.dot(&q) => a.dot(b),
                    [p.x(), p.y(), p.component(1)] => [a.x, a.y, a.y],
                    Quantity::<$vector, _>::from_array(p.to_array::<$length>()) => a,
                    after(p, |p| p.set_component(1, metres(k))) => a.with_y(k),
                    qty!(a ft) => each.map(|number| unit!(ft).of(number)),
                    p.components_in(unit!(ft)) => each.map(|number| metres(number).value_in(unit!(ft))),
                    // These follow the float's own, since glam leaves open what a NaN does.
                    p.min(q).value() + 0.0 => pairs.map(|(a, b)| a.min(b) + 0.0),
                    p.max(q).value() + 0.0 => pairs.map(|(a, b)| a.max(b) + 0.0),
                    p.clamp(low, high) => each.map(|number| number.clamp(-1.0, 1.0)),
                }
            }
        }
    )*};
}

vectors! {
    two_components: Vec2 2, Mat2;
    three_components: Vec3 3, Mat3;
    four_components: Vec4 4, Mat4;
}

#[test]
fn in_space() {
    for list in lists::<6>() {
        let (a, b) = (Vec3::from_slice(&list), Vec3::from_slice(&list[3..]));
        let turn = Quat::from_scaled_axis(b);
        same! { list;
            metres(a).cross(&seconds(b)) => a.cross(b), metres(a).z() => a.z,
            radians(b).to_rotation() => turn, turn * metres(a) => turn * a, seconds(turn) * metres(a) => turn * a,
        }
    }
}

/// `Vec3A` has code of its own in glam, and only for `f32`.
#[test]
fn aligned() {
    for list in lists::<15>() {
        let list = list.map(|number| number as f32);
        let (a, b, m) =
            (Vec3A::from_slice(&list), Vec3A::from_slice(&list[3..]), Mat3A::from_cols_slice(&list[6..]));
        let (p, q, turn) = (metres(a), seconds(b), glam::Quat::from_scaled_axis(b.into()));
        same! { list;
            p.norm().map(F::from) => F::from(a.length()), p.dot(&q).map(F::from) => F::from(a.dot(b)),
            p.norm_squared().map(F::from) => F::from(a.length_squared()),
            p.normalize() => a.normalize(), p.cross(&q) => a.cross(b), m * p => m * a,
            p * q.x() => a * b.x, p / q.x() => a / b.x, radians(b).to_rotation() * p => turn * a,
        }
    }
}
