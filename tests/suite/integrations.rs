//! Each optional dependency, with the real crate. That of defmt is in `tests/interop`.

#[cfg(feature = "approx")]
#[test]
fn approx_compares_in_si() {
    use dimwire::prelude::*;

    approx::assert_ulps_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(30 cm));
    approx::assert_abs_diff_eq!(qty!(1 m), qty!(1001 mm), epsilon = 0.002);
    approx::assert_abs_diff_ne!(qty!(1 m), qty!(1003 mm), epsilon = 0.002);
    approx::assert_relative_eq!(qty!(1 km), qty!(1001 m), max_relative = 0.002);
    approx::assert_relative_ne!(qty!(1 km), qty!(1003 m), max_relative = 0.002);
}

#[cfg(feature = "bytemuck")]
#[test]
fn bytemuck_views_samples_without_a_copy() {
    use dimwire::prelude::*;

    let samples = [1.5_f32, -2.0];
    let volts: &[Quantity<f32, Voltage>] = bytemuck::cast_slice(&samples);
    assert_eq!((volts, volts.as_ptr().cast()), (&[qty!(1.5_f32 V), qty!(-2_f32 V)][..], samples.as_ptr()));
    let counts: &[dimwire::Scaled<i16, Voltage, -3>] = bytemuck::TransparentWrapper::wrap_slice(&[3300]);
    assert_eq!(counts[0].to_quantity(), qty!(3.3 V));
}

#[cfg(feature = "nalgebra")]
#[test]
fn nalgebra_vectors_keep_their_dimension() {
    use dimwire::prelude::*;
    use nalgebra::{Matrix3, Vector3};

    let step = Quantity::<_, Length>::new(Vector3::new(3.0, 4.0, 0.0));
    let force = Quantity::from_components([qty!(0 N), qty!(2 N), qty!(0 N)]);
    assert_eq!((step.norm(), step.norm_squared(), force.dot(&step)), (qty!(5 m), qty!(25 m^2), qty!(8 J)));
    let torque: Quantity<_, Torque> = step.cross(&force).per_radian();
    assert_eq!(torque.value(), Vector3::new(0.0, 0.0, 6.0));

    let mut velocity: Quantity<Vector3<f64>, Velocity> = step / qty!(2 s) + qty!(1 s) * force / qty!(2 kg);
    velocity *= 2.0;
    assert_eq!((0.5 * -velocity).components(), [qty!(-1.5 m/s), qty!(-3 m/s), qty!(0 m/s)]);
    assert_eq!((step.normalize() * qty!(5 km)).components_in(unit!(km)), step.value());
    assert_eq!([step, step].into_iter().sum::<Quantity<_, _>>(), step * 2.0);
    assert_eq!(
        Quantity::<_, Mass>::new(Matrix3::identity() * 2.0).matrix_mul(&velocity),
        velocity * qty!(2 kg)
    );
}

#[cfg(feature = "num-complex")]
#[test]
fn an_impedance_times_a_current_is_a_voltage() {
    use dimwire::prelude::*;
    use num_complex::Complex;

    let impedance = Quantity::from_parts(qty!(3 ohm), qty!(4 ohm));
    let voltage: Quantity<_, Voltage> = impedance * Quantity::<_, Current>::new(Complex::new(0.0, 2.0));
    assert_eq!((voltage.re(), voltage.conj().im(), voltage.norm()), (qty!(-8 V), qty!(-6 V), qty!(10 V)));
    assert_eq!((qty!(2 A) * impedance / 2.0).value(), Complex::new(3.0, 4.0));
    assert_eq!(Quantity::from_polar(qty!(1 V), qty!(90 deg)).arg(), qty!(90 deg));
}

#[cfg(feature = "uom")]
#[test]
fn uom_converts_both_ways() {
    use dimwire::prelude::*;
    use uom::si::{self, f64 as theirs};

    assert_eq!(qty!(2 km), theirs::Length::new::<si::length::kilometer>(2.0).into());
    assert_eq!(si::f32::Pressure::from(qty!(2_f32 bar)).get::<si::pressure::kilopascal>(), 200.0);
    assert_eq!(qty!(0.5 rev), theirs::Angle::new::<si::angle::degree>(180.0).into());
    assert_eq!(qty!(3 N*m/rad), theirs::Torque::new::<si::torque::newton_meter>(3.0).into());
    assert_eq!(
        qty!(2 rad/s),
        theirs::AngularVelocity::new::<si::angular_velocity::radian_per_second>(2.0).into()
    );
    assert_eq!(
        qty!(25 degC),
        theirs::ThermodynamicTemperature::new::<si::thermodynamic_temperature::degree_celsius>(25.0).into()
    );
    assert_eq!(
        qty!(25 K),
        theirs::TemperatureInterval::new::<si::temperature_interval::degree_celsius>(25.0).into()
    );
    assert_eq!(qty!(16 bit), theirs::Information::new::<si::information::byte>(2.0).into());
    assert_eq!(
        theirs::InformationRate::from(qty!(9600 bit/s)).get::<si::information_rate::bit_per_second>(),
        9600.0
    );
}
