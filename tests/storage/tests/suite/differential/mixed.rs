//! Matrices of mixed units.

use dimwire::matrix::{Covariance, Error, Matrix, Plain, Vector};
use dimwire::prelude::*;
use nalgebra::{DMatrix, Matrix1, Matrix2, Matrix3, SMatrix, Vector2, Vector3};

use super::support::*;

type State = (Length, Length, Time);
type Square<const N: usize> = Matrix<F, Plain<N>, Plain<N>>;

fn dynamic<const R: usize, const C: usize>(matrix: SMatrix<F, R, C>) -> DMatrix<F> {
    DMatrix::from_column_slice(R, C, matrix.as_slice())
}

#[test]
fn arithmetic() {
    for list in lists::<19>() {
        let (a, b, k) =
            (Matrix3::from_row_slice(&list[..9]), Matrix3::from_row_slice(&list[9..18]), list[18]);
        let (p, q, v) = (Matrix::<F, State, State>::new(a), Matrix::new(b), b.column(0).into_owned());
        let (x, deviations) = (Vector::<F, State>::new(v), (metres(v.x), metres(v.y), seconds(v.z)));
        let roots = Covariance::<F, State>::new(a).deviations();
        same! { list;
            p + q => a + b, p - q => a - b, -p => -a, p * q => a * b, p * x => a * v,
            after(p, |p| *p += q) => a + b, after(p, |p| *p -= q) => a - b,
            p * k => a * k, k * p => k * a, p / k => a / k, p * seconds(k) => a * k, p / seconds(k) => a / k,
            after(p, |p| *p *= k) => a * k, after(p, |p| *p /= k) => a / k,
            p.transpose() => a.transpose(),
            p == q => a == b, p.entry::<0, 2>() => a[(0, 2)], x.get::<2>() => v.z,
            p.block::<0, 2, 2, 1>() => a.fixed_view::<2, 1>(0, 2),
            after(x, |x| x.set_block::<0, 0, 2, 1>(metres(Vector2::new(k, v.x)))) => Vector3::new(k, v.x, v.z),
            Vector::<F, State>::from_entries(x.entries()) => v,
            Covariance::<F, State>::from_deviations(deviations) => Matrix3::from_diagonal(&v.component_mul(&v)),
            ([roots.0, roots.1], roots.2) => a.diagonal().map(F::sqrt),
        }
    }
}

#[test]
fn a_singular_matrix_is_refused() {
    let (right, mut random) = (Vector::<F, Plain<3>>::new(Vector3::new(1.0, 0.0, -1.0)), Random(9));
    for a in chains().chain([one_to_nine(), Matrix3::zeros(), -Matrix3::zeros()]) {
        for a in [a, a / 7.0, a * LEAST, a * (F::MAX / 70.0)].map(Square::<3>::new) {
            assert_eq!(
                (a.try_inverse(), a.solve(&right)),
                (Err(Error::Singular), Err(Error::Singular)),
                "{a}"
            );
        }
    }
    for _ in 0..200 {
        let a = chain::<6>(&[(); 5].map(|()| random.float(3).abs() as F));
        assert_eq!(Square::<6>::new(a).try_inverse(), Err(Error::Singular), "{a}");
    }
}

#[test]
fn a_result_that_is_not_finite_is_refused() {
    let a = Square::<2>::new(Matrix2::new(1.0, F::MAX / 3e8, 0.0, 1e-11));
    assert_eq!([a, a.transpose()].map(|a| a.try_inverse()), [Err(Error::Overflow); 2]);
    assert_eq!(Square::<1>::new(Matrix1::new(LEAST)).try_inverse(), Err(Error::Overflow));

    let solve = |x, y| a.solve(&Vector::<F, Plain<2>>::new(Vector2::new(x, y))).map(|x| x.value());
    assert_eq!((solve(2.0, 0.0), solve(0.0, 1.0)), (Ok(Vector2::new(2.0, 0.0)), Err(Error::Overflow)));
    assert_eq!(solve(0.0, F::NAN), Err(Error::RightSideNotFinite { row: 1, column: 0 }));
}

#[test]
fn a_tiny_entry_keeps_its_share_of_the_inverse() {
    let a = Matrix2::new(F::powi(2.0, 36), 3.0 * F::MIN_POSITIVE / 7.0 * 64.0, 0.0, F::powi(2.0, -36));
    let (ours, theirs) = (Square::<2>::new(a).try_inverse().unwrap().value(), a.try_inverse().unwrap());
    assert!(is_near(ours.m12, theirs.m12, 1.0), "{ours:e}");
}

/// The largest residual beside the size of its equation's terms, which is the error that does not depend on units.
fn backward_error(a: &DMatrix<F>, x: &DMatrix<F>, b: &DMatrix<F>) -> f64 {
    let [a, x, b] = [a, x, b].map(|matrix| matrix.map(f64::from));
    // The sums must not overflow.
    let room = if x.amax().max(b.amax()) > 1e300 { 65536.0 } else { 1.0 };
    let (x, b) = (x / room, b / room);
    let (rests, sizes) = (&a * &x - &b, a.abs() * x.abs() + b.abs());
    let errors =
        rests.iter().zip(&sizes).map(|(&rest, size)| if rest == 0.0 { 0.0 } else { rest.abs() / size });
    errors.fold(0.0, |worst, error| worst.max(if error.is_nan() { 1.0 } else { error }))
}

#[test]
fn at_the_edges_a_solution_is_no_worse() {
    let mut solved = 0;
    for list in lists::<12>() {
        let (a, b) = (Matrix3::from_row_slice(&list[..9]), Vector3::from_row_slice(&list[9..]));
        let (inverse, x) =
            (Square::<3>::new(a).try_inverse(), Square::<3>::new(a).solve(&Vector::<F, Plain<3>>::new(b)));
        assert!(
            inverse.ok().numbers().iter().chain(&x.ok().numbers()).all(|entry| entry.is_finite()),
            "{list:?}"
        );
        let is_finite = |list: &[F]| list.iter().all(|entry| entry.is_finite());
        assert_eq!(matches!(inverse, Err(Error::NotFinite { .. })), !is_finite(&list[..9]), "{list:?}");
        let error = |x| backward_error(&dynamic(a), &dynamic(x), &dynamic(b));
        let (theirs, rounding) = (a.lu().solve(&b).map_or(1.0, error), f64::from(6.0 * F::EPSILON));
        match x {
            // An error near 1 says that an entry of the solution underflows, which neither can help.
            Ok(x) => assert!(error(x.value()) <= theirs.max(rounding) || theirs > 0.1, "{list:?}"),
            Err(Error::Overflow) => assert!(theirs > rounding, "{list:?}"),
            Err(Error::Singular) => assert_eq!(inverse, Err(Error::Singular), "{list:?}"),
            Err(_) => assert!(!is_finite(&list)),
        }
        solved += usize::from(x.is_ok());
    }
    assert!(solved > 120, "{solved}");
}

/// The inverse of a Hilbert matrix in closed form, from Choi, "Tricks or treats with the Hilbert matrix" (1983).
fn hilbert_inverse(n: usize) -> DMatrix<f64> {
    let choose = |n: usize, k: usize| (0..k).fold(1.0, |ways, i| ways * (n - i) as f64 / (i + 1) as f64);
    DMatrix::from_fn(n, n, |i, j| {
        let size = choose(n + i, n - j - 1) * choose(n + j, n - i - 1) * choose(i + j, i).powi(2);
        (-1_f64).powi((i + j) as i32) * (i + j + 1) as f64 * size
    })
}

/// Solves, inverts and factors the Hilbert matrix of each size, or refuses it if `F` has too few digits.
macro_rules! hilbert {
    ($($n:literal)*) => {$({
        let a = hilbert::<$n>();
        let b = SMatrix::<F, $n, 2>::from_columns(&[a.column_sum(), SMatrix::repeat(1.0)]);
        let x = Square::<$n>::new(a).solve(&Matrix::<F, Plain<$n>, Plain<2>>::new(b));
        let (inverse, lower) = (Square::<$n>::new(a).try_inverse(), Square::<$n>::new(a).cholesky());
        check_hilbert(dynamic(a), dynamic(b), [
            x.map(|x| dynamic(x.value())), inverse.map(|x| dynamic(x.value())), lower.map(|x| dynamic(x.value())),
        ]);
    })*};
}

fn check_hilbert(a: DMatrix<F>, b: DMatrix<F>, [x, inverse, lower]: [Result<DMatrix<F>, Error>; 3]) {
    let (n, exact) = (a.nrows(), hilbert_inverse(a.nrows()));
    let rounding = exact.amax() * f64::from(F::EPSILON);
    if rounding > 1.0 {
        return assert_eq!([x, inverse], [Err(Error::Singular), Err(Error::Singular)], "{n}");
    }
    same!(n; x.ok() => a.clone().lu().solve(&b), lower.ok() => a.clone().cholesky().map(|factors| factors.l()));
    let error = |inverse: DMatrix<F>| (inverse.map(f64::from) - &exact).amax() / exact.amax();
    let (ours, theirs) = (error(inverse.unwrap()), error(a.try_inverse().unwrap()));
    assert!(ours <= theirs.max(rounding), "{n}: {ours:e}, {theirs:e}");
}

#[test]
fn hilbert_matrices_fare_as_in_nalgebra() {
    hilbert!(2 3 5 10 13);
}

#[test]
fn ordinary_matrices_fare_as_in_nalgebra() {
    let (mut random, mut errors) = (Random(4), [0.0; 2]);
    for _ in 0..100 {
        let [a, b] = [(); 2].map(|()| SMatrix::<F, 6, 6>::from_fn(|_, _| random.float(0) as F));
        let covariance = a * a.transpose() + SMatrix::identity() / 64.0;
        same! { (a, b);
            Square::<6>::new(a).solve(&Square::<6>::new(b)).ok() => a.lu().solve(&b),
            Square::<6>::new(covariance).cholesky().ok() => covariance.cholesky().map(|factors| factors.l()),
        }
        for a in [a, covariance] {
            let both = [Square::<6>::new(a).try_inverse().unwrap().value(), a.try_inverse().unwrap()];
            for (sum, inverse) in errors.iter_mut().zip(both) {
                // One step of Newton's method tells how far an inverse is from the true one.
                let (a, x) = (a.map(f64::from), inverse.map(f64::from));
                *sum += (x * (a * x - SMatrix::identity())).amax() / x.amax() / (a.amax() * x.amax());
            }
        }
    }
    assert!(errors[0] <= 1.25 * errors[1], "{errors:?}");
}

/// The same equations in other units, which defeat nalgebra's choice of pivots.
#[test]
fn units_do_not_spoil_a_solution() {
    let (mut random, mut worst) = (Random(5), [0.0_f64; 2]);
    for _ in 0..300 {
        let mut scales =
            || Matrix3::from_diagonal(&Vector3::from_fn(|_, _| F::powi(2.0, random.between(-45, 45))));
        let (rows, columns) = (scales(), scales());
        let plain = Matrix3::new(1e-20, 1.0, 0.3, 1.0, 1e-20, 0.7, 0.6, -0.9, 1e-20);
        let (a, b) = (rows * plain * columns, rows * Vector3::new(1.0, 2.0, 3.0));
        let x = Square::<3>::new(a).solve(&Vector::<F, Plain<3>>::new(b)).unwrap().value();
        for (worst, x) in worst.iter_mut().zip([x, a.lu().solve(&b).unwrap_or_default()]) {
            *worst = worst.max(backward_error(&dynamic(a), &dynamic(x), &dynamic(b)));
        }
    }
    assert!(worst[0] <= f64::from(6.0 * F::EPSILON) && worst[1] > 1e-3, "{worst:?}");
}

#[test]
fn at_the_edges_a_cholesky_factor_is_nalgebras_or_is_refused() {
    for (variance, other) in pairs() {
        for across in [0.0, -0.0, LEAST, 0.5, F::MAX, F::NAN, variance.sqrt() * other.sqrt() / 2.0] {
            let a = Matrix2::new(variance, across, across, other);
            let theirs = a.cholesky().map(|factors| factors.l());
            match Square::<2>::new(a).cholesky() {
                Ok(lower) => {
                    same!(a; Some(lower) => theirs);
                }
                Err(Error::NotFinite { .. }) => assert!(a.iter().any(|entry| !entry.is_finite())),
                Err(error) => assert!(
                    theirs.is_none_or(|lower| lower.m22.powi(2) <= 9.0 * F::EPSILON * other),
                    "{a:e}: {error}"
                ),
            }
        }
    }
}
