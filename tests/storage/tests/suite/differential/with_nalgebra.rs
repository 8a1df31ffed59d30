//! nalgebra's vectors and matrices of one dimension.

use dimwire::prelude::*;
use dimwire::vector::VectorQuantity;
use nalgebra::{
    DMatrix, DVector, Matrix2, Matrix3, Rotation3, SMatrix, UnitComplex, UnitQuaternion, Vector2, Vector3,
};

use super::support::*;

#[test]
fn vectors() {
    for list in lists::<7>() {
        let (a, b, k) = (Vector3::from_row_slice(&list[..3]), Vector3::from_row_slice(&list[3..6]), list[6]);
        let (p, q, t, axis) = (metres(a), metres(b), seconds(k), nalgebra::Unit::new_unchecked(a));
        same! { list;
            p + q => a + b, p - q => a - b, -p => -a,
            after(p, |p| *p += q) => a + b, after(p, |p| *p -= q) => a - b,
            p * k => a * k, k * p => k * a, p / k => a / k,
            after(p, |p| *p *= k) => a * k, after(p, |p| *p /= k) => a / k,
            p * t => a * k, &p * t => a * k, t * p => k * a, p / t => a / k, &p / t => a / k,
            a * t => a * k, t * a => k * a, axis * t => a * k, t * axis => k * a,
            p.norm() => a.norm(), p.norm_squared() => a.norm_squared(), p.normalize() => a.normalize(),
            p.dot(&q) => a.dot(&b), p.cross(&q) => a.cross(&b), p.angle(&q) => a.angle(&b),
            p.cross_matrix() => a.cross_matrix(), p.transpose() => a.transpose(),
            Quantity::<Matrix3<F>, _>::from_diagonal(&p) => Matrix3::from_diagonal(&a),
            radians(a).to_rotation().coords => UnitQuaternion::from_scaled_axis(a).coords,
            p.components() => a, [p.x(), p.y(), p.z()] => a, p.component(1) => a.y,
            Quantity::from_components(p.components()) => a,
            after(p, |p| p.set_component(1, metres(k))) => Vector3::new(a.x, k, a.z),
            qty!(a ft) => a.map(|number| unit!(ft).of(number).value()),
            p.components_in(unit!(ft)) => a.map(|number| metres(number).value_in(unit!(ft))),
        }
    }
}

/// A NaN is passed over, as by `f64::min`, which may also give either of two zeros.
#[test]
fn extrema() {
    for (a, b) in pairs() {
        let (p, q) = (metres(Vector2::new(a, b)), metres(Vector2::new(b, a)));
        let (low, high) = (metres(Vector2::repeat(-1.0)), metres(Vector2::repeat(2.0)));
        same! { (a, b);
            p.component_min(q).value().add_scalar(0.0) => [a.min(b) + 0.0; 2],
            p.component_max(q).value().add_scalar(0.0) => [a.max(b) + 0.0; 2],
            p.component_clamp(low, high) => [a.clamp(-1.0, 2.0), b.clamp(-1.0, 2.0)],
        }
    }
}

#[test]
fn matrices_and_rotations() {
    for list in lists::<18>() {
        let (a, b) = (Matrix3::from_row_slice(&list[..9]), Matrix3::from_row_slice(&list[9..]));
        let (v, flat) = (b.column(0).into_owned(), Vector2::new(list[9], list[10]));
        let (turn, spin) = (UnitQuaternion::from_scaled_axis(a.column(0)), UnitComplex::new(list[0]));
        let rotation = Rotation3::from_matrix_unchecked(a);
        let (wide, long) = (DMatrix::from_row_slice(2, 3, &list[..6]), DVector::from_row_slice(&list[6..9]));
        same! { list;
            metres(a) * seconds(b) => a * b, metres(a).matrix_mul(&seconds(b)) => a * b,
            metres(a) * seconds(v) => a * v, &metres(a) * &seconds(v) => a * v,
            a * metres(v) => a * v, &a * &metres(b) => a * b, metres(a).transpose() => a.transpose(),
            turn * metres(v) => turn * v, spin * metres(flat) => spin * flat,
            rotation * metres(b) => rotation * b, metres(b) * rotation => b * rotation,
            Quantity::from_rotation(&turn) => turn.scaled_axis(),
            metres(wide.clone()) * seconds(long.clone()) => &wide * &long,
        }
    }
}

fn inverts_as_nalgebra(a: &[F]) {
    let a = DMatrix::from_column_slice(a.len().isqrt(), a.len().isqrt(), a);
    same!(a; metres(a.clone()).try_inverse() => a.clone().try_inverse());
}

#[test]
fn a_singular_matrix_has_no_inverse() {
    for a in chains().chain([one_to_nine(), Matrix3::zeros(), -Matrix3::zeros()]) {
        assert_eq!(a.try_inverse(), None);
        for scale in [1.0, F::MIN_POSITIVE, LEAST, 1.0 / F::MIN_POSITIVE / 64.0] {
            assert_eq!(metres(a * scale).try_inverse(), None, "{a} times {scale}");
        }
        // Here the entries are rounded, so only the underflow of its determinant saves nalgebra.
        assert_eq!(metres(a * (F::MIN_POSITIVE.sqrt() / 7e3)).try_inverse(), None, "{a}");
    }
}

#[test]
fn an_inverse_is_that_of_nalgebra() {
    let mut random = Random(3);
    for n in 1..=13 {
        inverts_as_nalgebra(hilbert::<13>().view((0, 0), (n, n)).into_owned().as_slice());
    }
    for n in [1, 2, 3, 4, 5, 6].repeat(30) {
        inverts_as_nalgebra(&(0..n * n).map(|_| random.float(3) as F).collect::<Vec<_>>());
        let springs: Vec<_> = (1..n).map(|_| random.float(1).abs() as F).collect();
        inverts_as_nalgebra(chain::<6>(&springs).view((0, 0), (n, n)).into_owned().as_slice());
    }
}

/// Where the two differ, ours is finite, and nalgebra's is missing, is not finite, or is further from an inverse.
#[test]
fn at_the_edges_an_inverse_is_no_worse() {
    fn compare<const N: usize>(list: &[F]) {
        let a = SMatrix::<F, N, N>::from_row_slice(list);
        if !list.iter().all(|entry| entry.is_finite()) {
            return inverts_as_nalgebra(list);
        }
        let error = |inverse: Option<SMatrix<F, N, N>>| match inverse {
            Some(x) if x.iter().all(|entry| entry.is_finite()) => (0..N)
                .map(|i| ((a * x)[(i, i)] - 1.0).abs() / (a.abs() * x.abs())[(i, i)])
                .fold(0.0, |worst: F, error| worst.max(if error.is_nan() { 1.0 } else { error })),
            _ => F::INFINITY,
        };
        let (ours, theirs) = (metres(a).try_inverse().map(Quantity::value), a.try_inverse());
        assert!(ours.iter().flatten().all(|entry| entry.is_finite()), "{a:e}");
        assert!(error(ours) <= error(theirs) || ours.is_none() && error(theirs) > 8.0 * F::EPSILON, "{a:e}");
    }
    for list in lists::<25>() {
        compare::<1>(&list[..1]);
        compare::<2>(&list[..4]);
        compare::<3>(&list[..9]);
        compare::<5>(&list);
    }
    assert_eq!(metres(Matrix2::new(1.0, F::MAX, 0.0, 0.25)).try_inverse(), None);
}

#[test]
fn a_determinant_out_of_range_changes_no_digit() {
    let a = Matrix3::new(4.0, -2.0, 0.3, 1.0, 5.0, 0.7, -0.1, 2.0, 6.0);
    for power in F::MIN_EXP + 16..F::MAX_EXP - 16 {
        let scale = F::powi(2.0, power);
        let (ours, expected) = (metres(a * scale).try_inverse().unwrap(), a.try_inverse().unwrap() / scale);
        // A determinant that is only just subnormal costs nalgebra a bit or two, and that result stands.
        let roundings = if (3 * power - F::MIN_EXP).abs() < 16 { 16.0 } else { 0.0 };
        assert!(ours.value().iter().zip(&expected).all(|(&a, &b)| is_near(a, b, roundings)), "2^{power}");
    }
}

#[test]
fn everyday_methods() {
    for list in lists::<7>() {
        let (a, b, k) = (Vector3::from_row_slice(&list[..3]), Vector3::from_row_slice(&list[3..6]), list[6]);
        let (p, q, length, axis) = (metres(a), metres(b), metres(k), nalgebra::Unit::new_unchecked(b));
        let square = a * b.transpose();
        same! { list;
            Quantity::<Vector3<F>, Length>::zeros() => [0.0; 3], Quantity::<Vector3<F>, _>::repeat(length) => [k; 3],
            [p, q].into_iter().sum::<Quantity<_, _>>() => a + b,
            after(p, |p| *p *= qty!(k)) => a * k, after(p, |p| *p /= qty!(k)) => a / k,
            p.dot(&b) => a.dot(&b), p.cross(&b) => a.cross(&b), p.angle(&b) => a.angle(&b),
            p.dot(&axis) => a.dot(&b), p.cross(&axis) => a.cross(&b), p.angle(&axis) => a.angle(&b),
            p.metric_distance(&q) => a.metric_distance(&b), p.lerp(&q, k) => a.lerp(&b, k),
            p.magnitude() => a.magnitude(), p.magnitude_squared() => a.magnitude_squared(),
            p.cap_magnitude(length) => a.cap_magnitude(k), p.try_normalize(length) => a.try_normalize(k),
            after(p, |p| p.set_magnitude(length)) => after(a, |a| a.set_magnitude(k)),
            p.component_mul(&q) => a.component_mul(&b), p.component_mul(&b) => a.component_mul(&b),
            p.component_div(&q) => a.component_div(&b), p.amax() => a.amax(), p.amin() => a.amin(),
            p.abs() => a.abs(), p.sum() => a.sum(),
            p.xy().perp(&q.xy()) => a.xy().perp(&b.xy()), p.xy().push(length) => a.xy().push(k),
            metres(square).diagonal() => square.diagonal(), metres(square).trace() => square.trace(),
        }
    }
}
