//! What a program of bare floats needs when it gets types: wrapped angles, plain numbers, constants and `const`.

use std::f64::consts::{PI, TAU};

use dimwire::constants::{STEFAN_BOLTZMANN, iau};
use dimwire::prelude::*;

use crate::support::{Random, assert_close};

#[test]
fn angles_wrap_to_the_same_direction() {
    let mut random = Random(19);
    let edges = [0.0, -0.0, PI, -PI, TAU, -TAU, 3.0 * PI, -1e-300, -f64::EPSILON, 1e-300];
    for radians in edges.into_iter().chain((0..2000).map(|_| random.float(2) - 20.0)) {
        let angle = Quantity::<f64, Angle>::new(radians);
        let (half, full) = (angle.wrap_to_half_turn().value(), angle.wrap_to_full_turn().value());
        assert!(-PI < half && half <= PI && (0.0..TAU).contains(&full), "{radians}: {half} {full}");
        for wrapped in [half, full] {
            assert!(
                (wrapped.sin() - radians.sin()).abs() + (wrapped.cos() - radians.cos()).abs() < 1e-12,
                "{radians}"
            );
        }
        assert!(radians.abs() >= PI || half.to_bits() == radians.to_bits(), "{radians}");
    }
    assert!(
        qty!((f64::INFINITY) rad).wrap_to_half_turn().is_nan()
            && qty!((f32::NAN) rad).wrap_to_full_turn().is_nan()
    );
    assert!(qty!(-1e-9_f32 rad).wrap_to_full_turn() < Quantity::FULL_TURN);
}

#[test]
fn a_wrapped_angle_never_reads_as_a_full_turn() {
    for turns in -100_i16..=100 {
        let degrees = 360.0 * f32::from(turns);
        assert!(qty!(degrees deg).wrap_to_full_turn().value_in(unit!(deg)) < 0.01, "{turns}");
        assert!(qty!((f64::from(degrees)) deg).wrap_to_full_turn().value_in(unit!(deg)) < 1e-10, "{turns}");
    }
    for short in 0..1000_u16 {
        let radians = -1e-8 * f32::from(short);
        assert!(qty!(radians rad).wrap_to_full_turn().value_in(unit!(deg)) < 360.0, "{radians}");
        assert!(qty!((f64::from(radians) * 1e-9) rad).wrap_to_full_turn().value_in(unit!(deg)) < 360.0);
    }
    assert!(qty!(-1.7e308 rad).shortest_turn_to(qty!(1.7e308 rad)).abs() <= qty!(180 deg));
}

#[test]
fn the_shortest_turn_crosses_north() {
    for (from, to, turn) in [
        (350.0, 10.0, 20.0),
        (10.0, 350.0, -20.0),
        (-170.0, 170.0, -20.0),
        (725.0, 0.0, -5.0),
        (0.0, 180.0, 180.0),
    ] {
        assert!(
            qty!(from deg).shortest_turn_to(qty!(to deg)).is_close_to(qty!(turn deg), qty!(1e-12 deg)),
            "{from} {to}"
        );
    }
}

#[test]
fn a_plain_number_mixes_with_floats() {
    let mut x = qty!(1 m) / qty!(4 m);
    x += 1.0;
    x -= 0.5;
    assert_eq!((x, x % 0.5), (qty!(0.75), qty!(0.25)));
    assert_eq!(
        [x.clamp_number(0.0, 0.5), x.min_number(0.5), x.max_number(1.0)],
        [0.5, 0.5, 1.0].map(Quantity::new)
    );
    assert_eq!(x.pow(qty!(4 s) / qty!(2 s)), 0.5625);

    let mut strain = qty!(2_f32 mm/m);
    strain -= 0.002;
    assert_eq!(strain, Quantity::ZERO);
}

/// With `num-dual-ops` the sum could also be a dual, which is why that is a feature of its own.
#[cfg(not(feature = "num-dual-ops"))]
#[test]
fn the_storage_type_of_a_sum_follows_from_what_is_added() {
    let mut sum = Quantity::<_, Dimensionless>::default();
    sum += Quantity::<f64, Dimensionless>::new(0.75);
    assert_eq!(sum.value(), 0.75);
}

#[test]
fn a_constant_is_read_negated_and_compared() {
    const LIMIT: Quantity<f32, Current> = qty!(1.5_f32 A);
    const MILLIAMPS: f32 = LIMIT.const_neg().const_value_in(unit!(mA));
    const { assert!(LIMIT.const_gt(qty!(1_f32 A)) && LIMIT.const_neg().const_abs().const_eq(LIMIT)) };
    assert_eq!(MILLIAMPS, -1500.0);

    let numbers = [0.0, -0.0, 0.1, -310.15, 1e-40, 3e38, f64::MAX, f64::INFINITY, f64::NAN];
    let same = |a: f64, b: f64| a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan());
    for (a, b) in numbers.into_iter().flat_map(|a| numbers.map(|b| (a, b))) {
        let [x, y] = [a, b].map(Quantity::<f64, TemperaturePoint>::new);
        assert_eq!(
            [x.const_lt(y), x.const_le(y), x.const_eq(y), x.const_ge(y), x.const_gt(y)],
            [a < b, a <= b, a == b, a >= b, a > b]
        );
        let narrow = x.map(|kelvins| kelvins as f32);
        for unit in [unit!(degC), unit!(degF), unit!(K), unit!(mK), unit!(1e-50 K)] {
            assert!(same(x.const_value_in(unit), x.value_in(unit)), "{a} in {unit}");
            assert!(same(narrow.const_value_in(unit).into(), narrow.value_in(unit).into()), "{a} in {unit}");
        }
    }
}

/// The IAU's year has 365.25 days, and its jansky is 10⁻²⁶ W/(m²·Hz).
#[test]
fn astronomy_has_its_units() {
    assert_eq!((qty!(1 Gyr), qty!(1000 Myr)), (qty!(3.15576e16 s), qty!(1e6 kyr)));
    assert_eq!("2 mJy".parse(), Ok(qty!(2e-29 W/(m^2 Hz))));
}

/// The nominal values were rounded from measurements, so the laws that join them hold to their digits.
#[test]
fn the_nominal_constants_obey_physics() {
    let sphere = |radius: Quantity<f64, Length>| 4.0 * PI * radius * radius;
    let glow = STEFAN_BOLTZMANN * iau::SOLAR_EFFECTIVE_TEMPERATURE.powi::<4>();
    assert_close((glow * sphere(iau::SOLAR_RADIUS) / iau::SOLAR_LUMINOSITY).value(), 1.0, 1e-4);
    assert_close((iau::SOLAR_IRRADIANCE * sphere(qty!(1 au)) / iau::SOLAR_LUMINOSITY).value(), 1.0, 2e-4);
    let year = TAU * (qty!(1 au).powi::<3>() / iau::SOLAR_MASS_PARAMETER).sqrt();
    assert_close(year.value_in(unit!(d)), 365.256_898, 1e-8);
    // The published ratios of the masses, and flattenings.
    assert_close((iau::SOLAR_MASS_PARAMETER / iau::EARTH_MASS_PARAMETER).value(), 332_946.05, 2e-7);
    assert_close((iau::SOLAR_MASS_PARAMETER / iau::JUPITER_MASS_PARAMETER).value(), 1047.5655, 1e-6);
    assert_close((1.0 - iau::EARTH_POLAR_RADIUS / iau::EARTH_EQUATORIAL_RADIUS).value(), 1.0 / 298.257, 5e-3);
    assert_close((1.0 - iau::JUPITER_POLAR_RADIUS / iau::JUPITER_EQUATORIAL_RADIUS).value(), 0.06487, 1e-4);
}
