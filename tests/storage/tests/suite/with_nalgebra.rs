//! nalgebra's vectors and matrices.

use dimwire::prelude::*;
use nalgebra::{
    DMatrix, DVector, Matrix2, Matrix3, RealField, Rotation2, SVector, UnitQuaternion, Vector2, Vector3,
};

type Vector<D> = Quantity<Vector3<f64>, D>;

fn metres(x: f64, y: f64) -> Quantity<Vector2<f64>, Length> {
    qty!((Vector2::new(x, y)) m)
}

#[test]
fn rotations_and_matrices_keep_the_dimension() {
    let force: Vector<Force> = Vector3::x() * qty!(2 N);
    let turn: UnitQuaternion<f64> = (qty!(90 deg) * Vector3::z_axis()).to_rotation();
    for turned in
        [turn * force, turn.to_rotation_matrix() * force, turn.to_rotation_matrix().matrix() * force]
    {
        assert!((turned - Vector3::y_axis() * qty!(2 N)).norm() < qty!(1e-15 N));
        assert!(turned.angle(&force).is_close_to(qty!(90 deg), qty!(1e-15 rad)));
    }
    assert!(Vector::from_rotation(&turn).z().is_close_to(qty!(90 deg), qty!(1e-15 rad)));
    assert!(
        (Rotation2::new(std::f64::consts::PI) * metres(1.0, 2.0) + metres(1.0, 2.0)).norm() < qty!(1e-15 m)
    );
    assert_eq!(force.cross_matrix() * (Vector3::y() * qty!(3 m)), Vector3::z() * qty!(6 J));
}

#[test]
fn components_are_typed() {
    let mut step = qty!((Vector3::new(1.0, 2.0, 3.0)) mm);
    step.set_component(1, qty!(1 cm));
    assert_eq!((step.x(), step.component(1), step.z()), (qty!(1 mm), qty!(10 mm), qty!(3 mm)));
    assert_eq!(step.components_in(unit!(mm)), Vector3::new(1.0, 10.0, 3.0));
}

#[test]
fn an_inverse_has_the_inverse_dimension() {
    let stiffness = qty!((Matrix2::new(2.0, 1.0, 0.0, 4.0)) N/m);
    assert_eq!(stiffness.transpose().component((1, 0)), qty!(1 N/m));
    assert_eq!(stiffness.try_inverse().unwrap() * qty!((Vector2::new(4.0, 8.0)) N), metres(1.0, 2.0));
    assert_eq!(qty!((Matrix2::new(1.0, 2.0, 2.0, 4.0)) kg).try_inverse(), None);
    let tiny = Quantity::<Matrix3<f32>, _>::from_diagonal(&qty!((Vector3::repeat(1_f32)) fF));
    assert!((tiny.try_inverse().unwrap().component((2, 2)) * qty!(1_f32 fF) - 1.0).abs() < 1e-6);
}

#[test]
fn sizes_and_scalars_may_be_generic_or_dynamic() {
    fn kinetic<T: RealField + Copy, const N: usize>(
        mass: Quantity<T, Mass>,
        velocity: Quantity<SVector<T, N>, Velocity>,
    ) -> Quantity<T, Energy> {
        (mass * velocity / (T::one() + T::one())).dot(&velocity)
    }
    assert_eq!(kinetic(qty!(2 kg), metres(3.0, 4.0) / qty!(1 s)), qty!(25 J));
    let (currents, ohms) =
        (qty!((DVector::from_vec(vec![3.0, 4.0])) mA), qty!((DMatrix::identity(2, 2) * 2.0) ohm));
    assert_eq!((&ohms * &currents).norm(), qty!(10 mV));
    assert_eq!((2.0 * (&currents * qty!(1 s))).component(1), qty!(8 mC));
    assert_eq!(qty!((DMatrix::<f64>::zeros(2, 3)) m).try_inverse(), None);
}

#[test]
fn extrema_go_component_by_component() {
    let (a, b) = (metres(1.0, 5.0), metres(3.0, 2.0));
    assert_eq!((a.component_min(b), a.component_max(b)), (metres(1.0, 2.0), metres(3.0, 5.0)));
    assert_eq!(a.component_clamp(metres(2.0, 2.0), metres(4.0, 4.0)), metres(2.0, 4.0));
    assert_eq!(qty!(1 m).clamp(qty!(2 m), qty!(3 m)), qty!(2 m));
}

#[test]
fn serde_stores_lists_of_quantities() {
    let matrix = qty!((Matrix2::new(1.0, 2.0, 3.0, 4.0)) m);
    let text = r#"[["1 m","2 m"],["1 m","2 m"],[["1 m","2 m"],["3 m","4 m"]],[["1 m","2 m"],["3 m","4 m"]]]"#;
    let all = (
        metres(1.0, 2.0),
        qty!((DVector::from_vec(vec![1.0, 2.0])) m),
        matrix,
        matrix.map(|m| DMatrix::from_fn(2, 2, |r, c| m[(r, c)])),
    );
    assert_eq!(
        (serde_json::to_string(&all).unwrap(), &serde_json::from_str(text).unwrap()),
        (text.into(), &all)
    );
    assert_eq!(postcard::from_bytes(postcard::to_slice(&all, &mut [0; 512]).unwrap()), Ok(all));

    let error = serde_json::from_str::<Vector<Length>>(r#"["1 m", "2 m"]"#).unwrap_err();
    assert!(error.to_string().starts_with("invalid length 2, expected a list of 3 items"));
    let error = serde_json::from_str::<Quantity<DMatrix<f64>, Length>>(r#"[["1 m"], []]"#).unwrap_err();
    assert!(error.to_string().starts_with("row 2 has 0 entries, but row 1 has 1"));
}

#[test]
fn a_plain_direction_keeps_the_dimension() {
    let dose = qty!((nalgebra::Vector3::new(3.0, 4.0, 0.0)) Gy);
    assert_eq!(dose.dot(&nalgebra::Vector3::y_axis()), qty!(4 Gy));
    assert_eq!(dose.cross(&nalgebra::Vector3::x()).z(), qty!(-4 Gy));
}

#[test]
#[allow(clippy::needless_borrow, reason = "it must compile")]
fn the_other_vector_is_inferred_and_dereferenced() {
    type Vector<D> = Quantity<nalgebra::Vector2<f64>, D>;
    fn generic<A: Dimension, B: Dimension>(a: &Vector<A>, b: &Vector<B>) -> Quantity<f64, Prod<A, B>> {
        a.dot(b)
    }
    let step: Vector<Length> = Quantity::from_components([qty!(3 m), qty!(4 m)]);
    let named = step.dot::<Length>(&Quantity::new([3.0, 4.0].into()));
    assert_eq!(
        [step.dot(&Box::new(step)), step.dot(&&&step), generic(&step, &step), named],
        [qty!(25 m^2); 4]
    );
}

#[test]
fn closeness_is_by_distance_at_any_size() {
    use dimwire::vector::VectorQuantity;

    for size in [1e-30_f32, 1.0, 1e30] {
        let (step, metres) = (qty!((nalgebra::Vector2::new(3.0, -4.0) * size) m), qty!(size m));
        assert!(step.is_close_to(Quantity::zeros(), metres * 5.01));
        assert!(!step.is_close_to(Quantity::zeros(), metres * 4.99));
        assert!(!(step * f32::NAN).is_close_to(step, metres * 1e3));
    }
}
