//! glam's vectors.

use dimwire::glam_methods::*;
use dimwire::prelude::*;
use glam::{EulerRot, Mat3A, Vec2Swizzles, Vec3A, Vec3Swizzles, Vec4Swizzles};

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

fn unitless<T>(value: T) -> Quantity<T, Dimensionless> {
    Quantity::new(value)
}

/// Compares methods that have the same name, given the typed and the bare receiver and each one's arguments.
macro_rules! methods {
    ($inputs:expr; $typed:expr => $bare:expr; $($name:ident($($argument:expr => $plain:expr),*)),+ $(,)?) => {
        same! { $inputs; $($typed.$name($($argument),*) => $bare.$name($($plain),*)),+ }
    };
}

/// Likewise for the functions of a type.
macro_rules! functions {
    ($inputs:expr; $bare:ident; $($name:ident($($argument:expr => $plain:expr),*)),+ $(,)?) => {
        same! { $inputs; $(Quantity::<$bare, _>::$name($($argument),*) => $bare::$name($($plain),*)),+ }
    };
}

macro_rules! matrices_are_numbers {
    ($($matrix:ident)*) => {$(
        impl Numbers for $matrix {
            fn numbers(&self) -> Vec<F> {
                self.to_cols_array().into()
            }
        }
    )*};
}

matrices_are_numbers!(Mat2 Mat3 Mat4);

macro_rules! glams_methods {
    ($(
        $name:ident: $vector:ident $length:literal, $matrix:ident,
        $mul_vec:ident $transpose_mul_vec:ident $mul_mat:ident $add_mat:ident $sub_mat:ident, $($index:literal)*;
    )*) => {$(
        #[test]
        fn $name() {
            for list in lists::<46>() {
                let [a, b, c] = [0, 4, 8].map(|start| $vector::from_slice(&list[start..]));
                let (k, l, p, q, r) = (list[12], list[13], metres(a), metres(b), metres(c));
                let (t, d, e) = (seconds(b), metres(k), metres(l));
                methods! { list; p => a;
                    with_x(d => k), with_y(d => k), min_element(), max_element(), element_sum(), element_product(),
                    step(q => b), smoothstep(q => b, r => c), distance(q => b), distance_squared(q => b),
                    lerp(q => b, k => k), lerp(q => b, unitless(k) => k), lerp_monotonic(q => b, k => k),
                    move_towards(q => b, d => k), midpoint(q => b), dot(t => b), dot(b => b), dot_into_vec(t => b),
                    length(), length_squared(), length_recip(), try_normalize(), normalize_or(b => b),
                    normalize_or_zero(), normalize_and_length(), project_onto(t => b), reject_from(b => b),
                    project_onto_normalized(b => b), reject_from_normalized(unitless(b) => b), reflect(b => b),
                    clamp_length(d => k, e => l), clamp_length_max(d => k), clamp_length_min(d => k),
                    is_nan(), is_finite(), abs_diff_eq(q => b, d => k), copysign(t => b), sqrt(),
                }
                methods!(list; unitless(a) => a; is_normalized(), refract(b => b, k => k));
                methods!(list; radians(a) => a; sin(), cos(), sin_cos());
                functions!(list; $vector; splat(d => k), from_slice(&list.map(metres) => &list));
                same! { list;
                    p.abs() => a.abs(), p.recip() => a.recip(),
                    p.signum() => a.signum(), p.rem_euclid(q) => a.rem_euclid(b),
                    p.div_euclid(q) => a.div_euclid(b),
                    p.mul_add(unitless(b), r) => a.mul_add(b, c),
                    p.is_close_to(q, d) => a == b || a.distance(b) <= k,
                    Quantity::sum_of([p, q, r]) => [a, b, c].into_iter().sum::<$vector>(),
                    after(p, |p| *p *= unitless(k)) => a * k, after(p, |p| *p /= unitless(k)) => a / k,
                    Quantity::<$vector, _>::select(p.cmplt(q), p, r) => $vector::select(a.cmplt(b), a, c),
                    after([d; 5], |slice| p.write_to_slice(slice)) => after([k; 5], |slice| a.write_to_slice(slice)),
                    Quantity::<$vector, Length>::ZERO => $vector::ZERO,
                }
                assert_eq!((p.min_position(), p.max_position()), (a.min_position(), a.max_position()));
                assert_eq!(p.is_negative_bitmask(), a.is_negative_bitmask());
                assert_eq!(
                    [p.cmpeq(q), p.cmpne(q), p.cmpge(q), p.cmpgt(q), p.cmple(q), p.cmplt(q)].map(|it| it.bitmask()),
                    [a.cmpeq(b), a.cmpne(b), a.cmpge(b), a.cmpgt(b), a.cmple(b), a.cmplt(b)].map(|it| it.bitmask()),
                );
                assert_eq!(
                    [p.is_nan_mask(), p.is_finite_mask(), p.is_negative_mask()].map(|it| it.bitmask()),
                    [a.is_nan_mask(), a.is_finite_mask(), a.is_negative_mask()].map(|it| it.bitmask()),
                );

                let [m, n] = [14, 30].map(|start| $matrix::from_cols_slice(&list[start..]));
                let (u, v, s) = (metres(m), metres(n), seconds(k));
                methods! { list; u => m;
                    col(1 => 1), row(1 => 1), diagonal(), determinant(), inverse(), inverse_or_zero(), try_inverse(),
                    transpose(), $mul_vec(t => b), $transpose_mul_vec(b => b), mul_diagonal_scale(t => b),
                    mul_scalar(k => k), div_scalar(k => k), to_cols_array(), to_cols_array_2d(),
                    $mul_mat(&v => &n), $add_mat(&v => &n), $sub_mat(&v => &n),
                    is_nan(), is_finite(), abs_diff_eq(v => n, d => k),
                }
                functions! { list; $matrix;
                    from_diagonal(p => a), from_cols($(u.row($index) => m.row($index)),*),
                    from_rows($(u.col($index) => m.col($index)),*),
                    from_cols_array(&u.to_cols_array() => &m.to_cols_array()),
                    from_cols_array_2d(&u.to_cols_array_2d() => &m.to_cols_array_2d()),
                }
                same! { list;
                    u * k => m * k, k * u => k * m, u / k => m / k, u * s => m * k, s * u => k * m, u / s => m / k,
                    u / &k => m / k, s * m => k * m, u * a => m * a, u * v => m * n, u * n => m * n,
                    after(u, |u| *u *= k) => m * k, after(u, |u| *u /= k) => m / k,
                    after(u, |u| *u *= unitless(k)) => m * k, after(u, |u| *u /= unitless(k)) => m / k,
                    after(u, |u| u.set_row(1, p)) => after(m, |m| m.set_row(1, a)),
                    u.abs() => m.abs(), u.recip() => m.recip(),
                    qty!(m ft) => m.to_cols_array().map(|number| unit!(ft).of(number)),
                    Quantity::<$matrix, Length>::ZERO => $matrix::ZERO,
                    Quantity::<$matrix, _>::IDENTITY => $matrix::IDENTITY,
                }
            }
        }
    )*};
}

glams_methods! {
    methods_of_two: Vec2 2, Mat2, mul_vec2 transpose_mul_vec2 mul_mat2 add_mat2 sub_mat2, 0 1;
    methods_of_three: Vec3 3, Mat3, mul_vec3 transpose_mul_vec3 mul_mat3 add_mat3 sub_mat3, 0 1 2;
    methods_of_four: Vec4 4, Mat4, mul_vec4 transpose_mul_vec4 mul_mat4 add_mat4 sub_mat4, 0 1 2 3;
}

#[test]
fn methods_of_one_size() {
    for list in lists::<10>() {
        let (k, d, angle) = (list[9], metres(list[9]), radians(list[9]));
        let [a, b] = [0, 2].map(|start| Vec2::from_slice(&list[start..]));
        methods! { list; metres(a) => a;
            extend(d => k), yx(), to_angle(), angle_to(seconds(b) => b), perp(), perp_dot(b => b), rotate(b => b),
            rotate_angle(angle => k),
        }
        // glam itself panics if the angle is NaN.
        if a.angle_to(b).is_finite() {
            methods!(list; metres(a) => a; rotate_towards(b => b, angle => k));
        }
        functions!(list; Vec2; from_angle(angle => k));
        functions!(list; Mat2; from_angle(angle => k));

        let [a, b, c] = [0, 3, 6].map(|start| Vec3::from_slice(&list[start..]));
        methods! { list; metres(a) => a;
            with_z(d => k), extend(d => k), truncate(), xy(), xz(), yz(), cross(b => b), cross(seconds(b) => b),
            angle_between(seconds(b) => b), angle_to(b => b, c => c), rotate_x(angle => k), rotate_y(angle => k),
            rotate_z(angle => k), rotate_axis(b => b, angle => k), any_orthogonal_vector(),
            slerp(metres(b) => b, k => k),
        }
        if a.angle_between(b).is_finite() {
            methods!(list; metres(a) => a; rotate_towards(b => b, angle => k));
        }
        methods!(list; unitless(a) => a; any_orthonormal_vector(), any_orthonormal_pair());

        let a = Vec4::from_slice(&list);
        methods!(list; metres(a) => a; with_z(d => k), with_w(d => k), truncate(), xyz());
        same!(list; [metres(a).z(), metres(a).w()] => [a.z, a.w]);
    }
}

#[test]
fn rotations() {
    for list in lists::<9>() {
        let ([a, b], [j, k, l]) =
            ([0, 3].map(|start| Vec3::from_slice(&list[start..])), [list[6], list[7], list[8]]);
        let ([q, r], order) = ([a, b].map(Quat::from_scaled_axis), EulerRot::ZYX);
        let (angle, m) = (radians(k), Mat3::from_quat(q));
        macro_rules! in_space {
            ($($rotation:ident $value:ident)*) => {$(
                functions! { list; $rotation;
                    from_axis_angle(a => a, angle => k), from_rotation_x(angle => k), from_rotation_y(angle => k),
                    from_rotation_z(angle => k), from_euler(order => order, radians(j) => j, angle => k, radians(l) => l),
                }
                same!(list; <[_; 3]>::from(unitless($value).to_euler(order)) => <[_; 3]>::from($value.to_euler(order)));
            )*};
        }
        in_space!(Quat q Mat3 m);
        functions!(list; Mat3; from_quat(q => q));
        functions! { list; Quat;
            from_scaled_axis(radians(a) => a), from_rotation_arc(a => a, b => b),
            from_rotation_arc_colinear(a => a, b => b), from_mat3(&unitless(m) => &m),
        }
        methods! { list; unitless(q) => q;
            to_axis_angle(), to_scaled_axis(), conjugate(), inverse(), length(), length_squared(), normalize(),
            is_normalized(), is_near_identity(), angle_between(r => r), lerp(r => r, k => k),
            slerp(unitless(r) => r, k => k), slerp_long(r => r, k => k), mul_quat(r => r), mul_vec3(metres(b) => b),
            is_nan(), is_finite(), abs_diff_eq(unitless(r) => r, unitless(k) => k),
        }
        if q.angle_between(r).is_finite() {
            methods!(list; unitless(q) => q; rotate_towards(r => r, angle => k));
        }
        same!(list; Quantity::<Quat, _>::IDENTITY => Quat::IDENTITY);
    }
}

#[test]
fn conversions() {
    macro_rules! convert {
        ($($bare:expr, $name:ident;)*) => { $(assert_eq!(unitless($bare).$name().value(), $bare.$name());)* };
    }
    let (wide, turn) = (glam::DVec4::new(0.1, -2.0, 3e20, 4.5), glam::DQuat::from_rotation_x(0.3));
    let (narrow, m) = (wide.as_vec4(), glam::DMat3::from_quat(turn));
    convert! {
        wide, as_vec4; wide.xyz(), as_vec3; wide.xyz(), as_vec3a; wide.xy(), as_vec2;
        narrow, as_dvec4; narrow.xyz(), as_dvec3; narrow.xy(), as_dvec2; narrow.xyz(), to_vec3a;
        wide.xyz().as_vec3a(), to_vec3; wide.xyz().as_vec3a(), as_dvec3; turn, as_quat; turn.as_quat(), as_dquat;
        m, as_mat3; m.as_mat3(), as_dmat3; Mat3A::from(m.as_mat3()), as_dmat3;
        glam::DMat2::from_mat3(m), as_mat2; glam::Mat2::from_angle(0.3), as_dmat2;
        glam::DMat4::from_mat3(m), as_mat4; glam::Mat4::from_rotation_x(0.3), as_dmat4;
    }
    let m = m.as_mat3();
    assert_eq!((m * metres(m.transpose() * 2.0)).value(), m * (m.transpose() * 2.0));
}
