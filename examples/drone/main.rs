//! A drone that starts tilted, levels itself and climbs to 10 m. Every formula is checked by the compiler.
//!
//! `cargo run --example drone --features nalgebra`

mod control;
mod rk4;

use dimwire::constants::STANDARD_GRAVITY;
use dimwire::prelude::*;
use dimwire::teds::{self, Builder, Edition, Teds};
use nalgebra::{Matrix3, Vector3};

use control::{Pid, low_pass};

type Vector<D> = Quantity<Vector3<f64>, D>;
type Tensor<D> = Quantity<Matrix3<f64>, D>;

/// Position and velocity over the ground; the turn from the body's axes to the ground's, and the body's spin.
type Body = ((Vector<Length>, Vector<Velocity>), (Tensor<Dimensionless>, Vector<AngularVelocity>));

const MASS: Quantity<f64, Mass> = qty!(1.2 kg);
const WEIGHT: Quantity<f64, Force> = MASS.const_mul(STANDARD_GRAVITY);
const STEP: Quantity<f64, Time> = qty!(2 ms);

/// The equations of Newton and Euler.
fn motion(body: Body, thrust: Quantity<f64, Force>, torque: Vector<Torque>) -> <Body as rk4::State>::Rate {
    let ((_, velocity), (attitude, spin)) = body;
    let inertia = Tensor::from_diagonal(&qty!((Vector3::new(12.0, 12.0, 22.0)) g*m^2).to_inertia());
    let inverse = inertia.try_inverse().expect("no principal moment is zero");
    let drag = velocity * qty!(0.4 N*s/m);
    let force = attitude * (Vector3::z() * thrust) - Vector3::z() * WEIGHT - drag;
    let turning = spin.drop_radians();
    (
        (velocity, force / MASS),
        (attitude * turning.cross_matrix(), inverse * (torque - turning.cross(&(inertia * spin)))),
    )
}

/// How far the body is turned from level about its own x and y axes.
fn tilt(attitude: Tensor<Dimensionless>) -> [Quantity<f64, Angle>; 2] {
    let up = attitude.transpose() * qty!((Vector3::<f64>::z()));
    [up.y().atan2(up.z()), -up.x().asin()]
}

/// The state after each second of flight.
fn fly(seconds: usize) -> Vec<Body> {
    let start = (Vector3::new(2.0, -1.0, 0.0) * qty!(10 deg)).to_rotation().to_rotation_matrix();
    let mut body: Body =
        ((Vector::default(), Vector::default()), (qty!(start.into_inner()), Vector::default()));
    let mut climb = Pid::<f64, Length, Force>::new(qty!(6 N/m), [qty!(4 s), qty!(0.9 s)], qty!(8 N));
    let mut level = [(); 2]
        .map(|()| Pid::<f64, Angle, Torque>::new(qty!(1 Nm/rad), [qty!(2 s), qty!(0.2 s)], qty!(0.5 Nm)));
    let mut thrust = WEIGHT;
    let second = |_| {
        let mut elapsed = qty!(0 s);
        while elapsed + STEP / 2.0 < qty!(1 s) {
            let ((position, _), (attitude, _)) = body;
            // The motors take a moment to follow a command.
            thrust =
                low_pass(thrust, WEIGHT + climb.update(qty!(10 m) - position.z(), STEP), STEP, qty!(50 ms));
            let [roll, pitch] = [0, 1].map(|axis| level[axis].update(-tilt(attitude)[axis], STEP));
            let torque = Vector::from_components([roll, pitch, Quantity::ZERO]);
            body = rk4::step(body, STEP, |body| motion(body, thrust, torque));
            elapsed += STEP;
        }
        body
    };
    (0..seconds).map(second).collect()
}

fn main() -> Result<(), teds::Error> {
    println!("time    height       climb     roll    pitch");
    for (second, ((position, velocity), (attitude, _))) in (1..).zip(fly(12)) {
        let [roll, pitch] = tilt(attitude).map(|angle| angle.display_in(unit!(deg)));
        println!("{second:2} s {:9.2} {:11.2} {roll:8.2} {pitch:8.2}", position.z(), velocity.z());
    }

    let range = qty!(2000 deg/s);
    let gyroscope = Builder::channel(Edition::Ieee2007, -range, range, qty!(0.1 deg/s)).sampling_period(STEP);
    let mut buffer = [0; 64];
    let octets = gyroscope.write_to(&mut buffer)?;
    println!("\nThe gyroscope's TEDS: {octets:02X?}\n\n{}", Teds::from_bytes(octets)?);
    Ok(())
}

#[test]
fn it_ends_level_at_its_height() {
    let ((position, _), (attitude, _)) = fly(25)[24];
    assert!(position.z().is_close_to(qty!(10 m), qty!(1 cm)), "{}", position.z());
    assert!(tilt(attitude).iter().all(|angle| angle.abs() < qty!(0.01 deg)));
}

/// With drag alone, v = (m·g/c)·(1 − e^(−c·t/m)).
#[test]
fn a_fall_follows_its_closed_form() {
    let still: Body =
        ((Vector::default(), Vector::default()), (qty!((Matrix3::identity())), Vector::default()));
    let fall = |body| rk4::step(body, qty!(10 ms), |body| motion(body, Quantity::ZERO, Vector::default()));
    let ((_, velocity), _) = (0..300).fold(still, |body, _| fall(body));
    let expected = qty!(29.41995 m/s) * (1.0 - (-1_f64).exp());
    assert!((-velocity.z()).is_close_to(expected, qty!(1 nm/s)), "{}", velocity.z());
}
