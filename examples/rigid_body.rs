//! A brick falls on one corner and bounces: an inertia tensor and a contact impulse, on glam.
//!
//! Run it with `cargo run --features glam --example rigid_body`.

use dimwire::glam_methods::*;
use dimwire::prelude::*;
use glam::{DMat3, DQuat, DVec3};

type Number<D> = Quantity<f64, D>;
type Vector<D> = Quantity<DVec3, D>;
type Tensor<D> = Quantity<DMat3, D>;
type Rotation = Quantity<DQuat, Dimensionless>;

#[derive(Clone, Copy)]
struct Body {
    mass: Number<Mass>,
    /// About the centre of mass, along the body's own axes.
    local_inertia: Tensor<MomentOfInertia>,
    rotation: Rotation,
    velocity: Vector<Velocity>,
    spin: Vector<AngularVelocity>,
}

impl Body {
    /// A solid box at rest.
    fn cuboid(mass: Number<Mass>, size: Vector<Length>) -> Self {
        let [x, y, z] = (size * size).to_array();
        let moments = Vector::from_array([y + z, x + z, x + y]) * mass / 12.0;
        Self {
            mass,
            local_inertia: Tensor::from_diagonal(moments.per_radian().per_radian()),
            rotation: Rotation::IDENTITY,
            velocity: Vector::ZERO,
            spin: Vector::ZERO,
        }
    }

    /// The inertia along the world's axes.
    fn inertia(&self) -> Tensor<MomentOfInertia> {
        let axes = Tensor::from_quat(self.rotation);
        axes * self.local_inertia * axes.transpose()
    }

    /// The velocity of the point at `arm` from the centre of mass.
    fn velocity_at(&self, arm: Vector<Length>) -> Vector<Velocity> {
        self.velocity + self.spin.cross(arm).drop_radians()
    }

    fn energy(&self) -> Number<Energy> {
        0.5 * (self.mass * self.velocity.length_squared() + self.spin.dot(self.inertia() * self.spin))
    }

    fn apply_impulse(&mut self, impulse: Vector<Momentum>, arm: Vector<Length>) {
        self.velocity += impulse / self.mass;
        self.spin += self.inertia().inverse() * arm.cross(impulse).per_radian();
    }

    /// The impulse from fixed, smooth ground that touches the body at `arm`. A body that is leaving gets none.
    fn contact_impulse(&self, arm: Vector<Length>, normal: DVec3, restitution: f64) -> Vector<Momentum> {
        let approach = (-self.velocity_at(arm).dot(normal)).max(Quantity::ZERO);
        let lever = arm.cross(normal).per_radian();
        let inverse_mass = self.mass.recip() + lever.dot(self.inertia().inverse() * lever);
        normal * ((1.0 + restitution) * approach / inverse_mass)
    }
}

/// A tilted brick as it lands, and the arm of its lowest corner.
fn landing() -> (Body, Vector<Length>) {
    let size = qty!((DVec3::new(215.0, 102.5, 65.0)) mm);
    let mut brick = Body::cuboid(qty!(2.5 kg), size);
    brick.rotation = Rotation::from_rotation_x(qty!(20 deg)) * Rotation::from_rotation_y(qty!(-30 deg));
    brick.velocity = DVec3::NEG_Z * qty!(3 m/s);
    (brick, brick.rotation * (size * -0.5))
}

fn main() {
    let (mut brick, corner) = landing();
    println!("before:  {:.2}, with {:.2}", brick.velocity, brick.energy());
    let impulse = brick.contact_impulse(corner, DVec3::Z, 0.4);
    brick.apply_impulse(impulse, corner);
    println!("impulse: {impulse:.2}");
    println!("after:   {:.2} and {:.2}, with {:.2}", brick.velocity, brick.spin, brick.energy());
}

#[test]
fn an_elastic_bounce_keeps_the_energy_and_reverses_the_corner() {
    let (mut brick, corner) = landing();
    brick.apply_impulse(brick.contact_impulse(corner, DVec3::Z, 1.0), corner);
    assert!(brick.energy().is_close_to(qty!(11.25 J), qty!(1 nJ)));
    assert!(brick.velocity_at(corner).z().is_close_to(qty!(3 m/s), qty!(1 nm/s)));
    assert_eq!(brick.contact_impulse(corner, DVec3::Z, 1.0), Vector::ZERO);
}

/// The end of a thin rod has a quarter of the rod's mass, for a blow across it.
#[test]
fn a_rod_that_lands_on_its_end_matches_the_textbook() {
    let mut rod = Body::cuboid(qty!(4 kg), qty!((DVec3::new(2.0, 1e-6, 1e-6)) m));
    rod.velocity = DVec3::NEG_Z * qty!(1 m/s);
    let impulse = rod.contact_impulse(DVec3::X * qty!(1 m), DVec3::Z, 0.0);
    assert!(impulse.is_close_to(DVec3::Z * qty!(1 N*s), qty!(1 nN*s)));
}
