//! Matrices of mixed units.

use dimwire::Scalar;
use dimwire::dimension::{Dimensionless as One, Strain};
use dimwire::matrix::{Covariance, Error, Matrix, Plain, Rate, Space, Vector};
use dimwire::prelude::*;
use nalgebra::{Matrix2, Matrix3, Matrix6, SMatrix, Vector3};

use crate::random::Random;

type State = (Length, Velocity);
type Three = Matrix<f64, Plain<3>, Plain<3>>;

#[rustfmt::skip]
type Inertial = (
    Length, Length, Length, Velocity, Velocity, Velocity, Angle, Angle, Angle,
    Acceleration, Acceleration, Acceleration, AngularVelocity, AngularVelocity, AngularVelocity,
);

#[test]
fn each_entry_has_its_own_dimension() {
    let mut x = Vector::<f64, (Strain, Mass)>::from_entries((qty!(2 mm/m), qty!(3 kg)));
    x.set::<1>(qty!(500 g));
    assert_eq!((x.get::<0>(), x.get::<1>()), (qty!(2 mm/m), qty!(0.5 kg)));

    let x = Vector::<f64, State>::from_entries((qty!(2 m), qty!(3 m/s)));
    let outer: Covariance<f64, State> = x * x.transpose();
    assert_eq!(outer.entry::<0, 1>(), qty!(6 m^2/s));
    assert_eq!(
        [format!("{x:.1}"), format!("{:#}", x.transpose() * qty!(2 m))],
        ["[2.0 m; 3.0 m/s]", "[4 m^2, 6 m^2/s]"]
    );

    let p = Covariance::<f64, State>::from_deviations((qty!(1 m), qty!(0.5 m/s)));
    assert_eq!((x.transpose() * p.solve(&x).unwrap()).get::<0>(), qty!(40));
    assert_eq!((2.0 * x - x / 2.0 + -x).entries(), (qty!(1 m), qty!(1.5 m/s)));
}

#[test]
fn a_continuous_model_becomes_a_step() {
    let spring = Matrix::<f64, Rate<State>, State>::from_rows((
        (Quantity::ZERO, qty!(1)),
        (qty!(-4 / s ^ 2), qty!(-1 Hz)),
    ));
    let step = Matrix::<f64, State, State>::identity() + spring * qty!(0.25 s);
    assert_eq!(step.value(), Matrix2::new(1.0, 0.25, -1.0, 0.75));
}

#[test]
fn an_inertial_state_is_built_from_blocks() {
    let (mut f, mut x) = (Matrix::<f64, Inertial, Inertial>::identity(), Vector::<f64, Inertial>::zeros());
    f.set_block::<0, 3, 3, 3>(Matrix3::identity() * qty!(2 s));
    x.set_block::<3, 0, 3, 1>(qty!((Vector3::new(1.0, 2.0, 3.0)) m/s));
    x.set::<14>(qty!(1 rad/s));
    assert_eq!((f * x).block::<0, 0, 3, 1>(), qty!((Vector3::new(2.0, 4.0, 6.0)) m));
    assert_eq!((f.solve(&(f * x)), Inertial::LEN), (Ok(x), 15));
}

#[test]
fn products_are_those_of_nalgebra() {
    let mut random = Random(6);
    let (a, b) = (
        SMatrix::<_, 5, 3>::from_fn(|_, _| random.float(2)),
        SMatrix::<_, 3, 4>::from_fn(|_, _| random.float(2)),
    );
    let product =
        Matrix::<f64, Plain<5>, (One, Time, Mass)>::new(a) * Matrix::<_, (One, Time, Mass), Plain<4>>::new(b);
    assert_eq!(product.transpose().value(), (a * b).transpose());
}

/// Inverts a matrix of whole numbers after scaling its rows and columns, beside nalgebra's inverse of it as it was.
fn inverts_at_any_scale<V: Scalar>(decades: i32, tolerance: f64) {
    let (mut random, mut inverted, mut refused) = (Random(15), 0, 0);
    for round in 0..3000 {
        let mut a = Matrix6::from_fn(|_, _| {
            f64::from(random.between(-3, 3) * random.between(0, 1 + round % 3).min(1))
        });
        if round % 4 == 0 {
            a *= a.transpose();
        }
        let [rows, columns] =
            [(); 2].map(|()| [(); 6].map(|()| 10_f64.powi(random.between(-decades, decades))));
        let scaled = SMatrix::from_fn(|i, j| V::literal(a[(i, j)] * rows[i] * columns[j]));
        match (Matrix::<V, Plain<6>, Plain<6>>::new(scaled).try_inverse(), a.determinant().abs() > 0.5) {
            (Ok(inverse), true) => {
                let found = Matrix6::from_fn(|i, j| inverse.value()[(i, j)].into() * columns[i] * rows[j]);
                let expected = a.try_inverse().unwrap();
                assert!((found - expected).amax() < tolerance * a.amax() * expected.amax().powi(2), "{a}");
                inverted += 1;
            }
            (Err(Error::Singular), false) => refused += 1,
            // An `f32` has too few digits for the worst of them.
            (Err(Error::Singular), true) if a.amax() * a.try_inverse().unwrap().amax() * tolerance > 1.0 => {}
            (result, _) => panic!("{a} gives {result:?}"),
        }
    }
    assert!(inverted > 1000 && refused > 100, "{inverted}, {refused}");
}

#[test]
fn scale_changes_neither_an_inverse_nor_a_refusal() {
    for decades in [0, 3, 20, 140] {
        inverts_at_any_scale::<f64>(decades, 1e-13);
    }
    for decades in [0, 3, 15] {
        inverts_at_any_scale::<f32>(decades, 1e-4);
    }
}

/// Every row and column already has 1 as its largest entry, and yet partial pivoting loses the small ones.
#[test]
fn a_matrix_that_looks_balanced_is_solved() {
    let e = 1e-30;
    let a = Three::new(Matrix3::new(1.0, 1.0, 1.0, 1.0, e, e, 1.0, e, 2.0 * e));
    let x = a.solve(&Vector::<_, Plain<3>>::new(Vector3::new(5.0, 6.0 * e, 9.0 * e))).unwrap().value();
    assert!((x.component_div(&Vector3::new(e, 2.0, 3.0)) - Vector3::repeat(1.0)).amax() < 1e-14, "{x:e}");
}

#[test]
fn what_has_no_inverse_is_an_error() {
    let tenths = Three::new(Matrix3::new(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9));
    assert_eq!([tenths, Three::zeros()].map(|a| a.try_inverse()), [Err(Error::Singular); 2]);
    assert_eq!(Covariance::<f64, (Length,)>::zeros().try_inverse(), Err(Error::Singular));
    for bad in [f64::NAN, f64::INFINITY] {
        let mut a = Three::identity();
        a.set_entry::<0, 2>(qty!(bad));
        assert_eq!(a.try_inverse(), Err(Error::NotFinite { row: 0, column: 2 }));
        assert!(Covariance::<f64, (Length,)>::from_deviations((qty!(bad m),)).try_inverse().is_err());
    }
}

#[test]
fn cholesky_gives_the_root_of_a_covariance() {
    type Clock = (Length, Time, Frequency);
    let scale = Matrix3::from_diagonal(&Vector3::new(2_f64.powi(80), 1.0, 2_f64.powi(-90)));
    let factor = |a: Matrix3<f64>| Covariance::<f64, Clock>::new(scale * a * scale).cholesky();
    let lower = Matrix3::new(2.0, 0.0, 0.0, 6.0, 1.0, 0.0, -8.0, 5.0, 3.0);
    let root = factor(lower * lower.transpose()).unwrap();
    assert_eq!(root.value(), scale * lower);
    let _: Covariance<f64, Clock> = root * root.transpose();

    assert_eq!(factor(Matrix3::repeat(0.1)), Err(Error::NotPositiveDefinite { row: 1 }));
    assert_eq!(factor(-Matrix3::identity()), Err(Error::NotPositiveDefinite { row: 0 }));
    assert_eq!(factor(lower), Err(Error::NotSymmetric { row: 1, column: 0 }));
}

/// No choice of units brings all these entries near 1. For three rows nalgebra uses cofactors, which no pivot can spoil.
#[test]
fn the_smallest_entries_of_an_inverse_are_right_too() {
    let steep = Matrix3::new(-8.5e-9, -1.7e-172, -7.8e28, -9.7e8, -4.2e-127, -1.5e92, 0.0, -1.9e-34, -5.3e75);
    let mut random = Random(16);
    let scattered = (0..2000).map(|_| Matrix3::from_fn(|_, _| random.float(0).abs().powi(31).max(1e-90)));
    for a in scattered.chain([steep]) {
        let (ours, theirs) = (Three::new(a).solve(&Three::identity()), a.try_inverse());
        // What an error in the last bit of each entry of the matrix can do to each entry of the inverse.
        let doubt = theirs.map(|inverse| inverse.abs() * a.abs() * inverse.abs() * f64::EPSILON);
        let error = (ours.unwrap().value() - theirs.unwrap()).abs();
        assert!(error <= doubt.unwrap() * 100.0, "{a:e}");
    }
}
