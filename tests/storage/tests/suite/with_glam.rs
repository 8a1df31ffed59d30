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
