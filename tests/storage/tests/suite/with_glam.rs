//! glam's vectors.

use dimwire::prelude::*;
use glam::{DMat2, DVec2, Quat, Vec3};

fn metres(x: f64, y: f64) -> Quantity<DVec2, Length> {
    qty!((DVec2::new(x, y)) m)
}

#[test]
fn vectors_scale_and_turn() {
    let mut velocity: Quantity<Vec3, Velocity> = Vec3::X * qty!(6_f32 m) / qty!(2_f32 s);
    velocity += qty!(2_f32 s) * (qty!(2_f32 m/s^2) * Vec3::Y);
    velocity *= 2.0;
    assert_eq!(((0.5 * velocity).norm(), (velocity / 2.0).y()), (qty!(5_f32 m/s), qty!(4_f32 m/s)));
    let turn: Quat = (Vec3::Z * qty!(90_f32 deg)).to_rotation();
    assert!((turn * velocity).x().is_close_to(qty!(-8_f32 m/s), qty!(1e-5_f32 m/s)));
    assert_eq!((Vec3::X * qty!(2_f32 m)).cross(&velocity).z(), qty!(16_f32 m^2/s));
    let stiffness = Quantity::<_, Stiffness>::new(DMat2::IDENTITY * 2.0);
    assert_eq!((stiffness * metres(1.0, 2.0)).to_array(), [qty!(2 N), qty!(4 N)]);
}

#[test]
fn components_extrema_and_serde() {
    let mut a = qty!((DVec2::new(1000.0, 0.0)) mm);
    a.set_component(1, qty!(5 m));
    assert_eq!(a.components_in(unit!(cm)), DVec2::new(100.0, 500.0));
    assert_eq!((a.min(metres(3.0, 2.0)), a.max(metres(3.0, 2.0))), (metres(1.0, 2.0), metres(3.0, 5.0)));
    assert_eq!(a.clamp(metres(2.0, 2.0), metres(4.0, 4.0)), metres(2.0, 4.0));
    assert_eq!(serde_json::to_string(&a).unwrap(), r#"["1 m","5 m"]"#);
    assert_eq!(serde_json::from_str::<Quantity<DVec2, Length>>(r#"["100 cm","5 m"]"#).unwrap(), a);
}

#[test]
#[allow(clippy::needless_borrows_for_generic_args, reason = "the references are what is tested")]
fn a_product_takes_a_vector_in_every_form() {
    fn generic<A: Dimension, B: Dimension>(
        a: Quantity<DVec2, A>,
        b: &Quantity<DVec2, B>,
    ) -> (Quantity<f64, Prod<A, B>>, Quantity<f64, A>) {
        (a.dot(b), a.dot(DVec2::Y))
    }
    let (a, mut b) = (metres(1.0, 2.0), metres(3.0, 4.0));
    let products = [a.dot(b), a.dot(&b), a.dot(&&b), a.dot(&mut b), a.dot(&Box::new(b)), a.dot::<Length>(&b)];
    assert_eq!(products, [qty!(11 m^2); 6]);
    assert_eq!(a.dot::<Length>(&Quantity::from_array([qty!(3 m), qty!(4 m)])), qty!(11 m^2));
    assert_eq!(generic(a, &b), (qty!(11 m^2), qty!(2 m)));
    assert_eq!((DMat2::IDENTITY * Quantity::from_array([qty!(3 m), qty!(4 m)])).y(), qty!(4 m));
}

#[test]
fn results_have_their_dimensions() {
    use dimwire::glam_methods::*;

    let stiffness = qty!((DMat2::from_cols_array(&[2.0, 0.0, 0.0, 4.0])) N/mm);
    assert_eq!(stiffness.determinant(), qty!(8e6 N^2/m^2));
    assert_eq!((stiffness.inverse() * (DVec2::X * qty!(4 kN))).x(), qty!(2 m));
    assert_eq!((stiffness * DVec2::Y).y(), qty!(4 kN/m));
    let step = metres(0.0, 4.0);
    assert_eq!((step.length_squared(), step.length_recip()), (qty!(16 m^2), qty!(0.25 m^-1)));
    assert!(step.angle_to(DVec2::NEG_X).is_close_to(qty!(90 deg), qty!(1 urad)));
    assert_eq!(Quantity::sum_of([step, step]), metres(0.0, 8.0));
    assert_eq!(Quantity::sum_of(&[step][..0]), Quantity::<DVec2, Length>::ZERO);
    assert_eq!(format!("{step}|{step:.1}|{step:>10}"), "[0, 4] m|[0.0, 4.0] m|  [0, 4] m");
}

#[test]
fn points_have_distances() {
    use dimwire::glam_methods::*;

    dimwire::origin!(World: Length);
    let (here, there) = (World::at(metres(1.0, 1.0)), World::at(metres(4.0, 5.0)));
    assert_eq!((here.distance(there), here.distance_squared(there)), (qty!(5 m), qty!(25 m^2)));
    assert_eq!([here.lerp(there, 0.5), here.midpoint(there)], [World::at(metres(2.5, 3.0)); 2]);
    assert_eq!(here.move_towards(there, qty!(9 m)), there);
    assert!(here.is_close_to(there, qty!(5 m)) && !here.is_close_to(there, qty!(4.5 m)));
    assert!(!here.is_close_to(World::at(metres(f64::NAN, 1.0)), qty!(9 m)));
}

#[test]
fn a_plain_vector_divides_by_a_quantity() {
    let rate: Quantity<glam::DVec2, Frequency> = glam::DVec2::new(1.0, 3.0) / qty!(500 ms);
    assert_eq!(rate.to_array(), [qty!(2 Hz), qty!(6 Hz)]);
}
