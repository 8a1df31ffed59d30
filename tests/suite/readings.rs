//! Temperature points, ratios, levels and angles.

use std::f64::consts::TAU;

use dimwire::prelude::*;

use crate::support::assert_close;

#[test]
fn temperature_points_subtract_to_differences() {
    let rise: Quantity<f64, Temperature> = qty!(30 degC) - qty!(20 degC);
    assert_eq!((rise, rise.value_in(unit!(delta_degF))), (qty!(10 K), 18.0));
    assert_eq!((qty!(-40 degC), qty!(32 degF)), (qty!(-40 degF), qty!(0 degC)));
    assert_eq!(qty!(-40 degC).value_in(unit!(degF)), -40.0);
    assert_eq!(unit!(degF).convert(212.0, unit!(degC)), 100.0);
    assert_eq!(qty!(10 degC).midpoint(qty!(30 degC)), qty!(20 degC));
    assert_eq!(qty!(20 degC) + rise - qty!(5 K), qty!(25 degC));
    assert_eq!((qty!(25 degC).to_absolute(), qty!(273.15 K).to_point()), (qty!(298.15 K), qty!(0 degC)));
    assert_eq!(qty!(2 W/(m degC)), qty!(2 W/(m K)));
}

#[test]
fn ratios_are_plain_numbers() {
    assert_eq!([qty!(50 %), qty!(20 ppm)].map(Quantity::value), [0.5, 2e-5]);
    assert_eq!(qty!(500 microstrain) * qty!(200 GPa), qty!(100 MPa));
}

#[test]
fn levels_are_bels_of_the_coherent_unit() {
    assert_eq!(
        [qty!(30 dBm).value(), qty!(10 dBW).value(), qty!(20 dBV).value(), qty!(3 dB).value()],
        [0.0, 1.0, 1.0, 0.3]
    );
    assert_eq!((qty!(30 dBm).to_linear(), qty!(20 dBV).to_linear()), (qty!(1 W), qty!(10 V)));
    assert_close((qty!(10 dBm) + qty!(3 dB)).value_in(unit!(dBm)), 13.0, 1e-15);
    assert_close((qty!(10 dBm) - qty!(4 dBm)).value_in(unit!(dB)), 6.0, 1e-15);
    assert_close(qty!(0 dBSPL).to_linear().value(), 20e-6, 1e-14);
    assert_close(qty!(1 Pa).to_level().value_in(unit!(dB SPL)), 93.9794, 1e-6);
    assert_close(qty!(1 Np).value_in(unit!(dB)), 8.685889638, 1e-10);
    assert_eq!(qty!(1 B), qty!(10 dB));
    assert_eq!(qty!(20 dBV).to_units().to_bytes(), [2, 128, 128, 132, 130, 122, 126, 128, 128, 128]);
}

#[test]
fn decibels_of_amplitude_and_of_power_differ_by_two() {
    assert_eq!(qty!(10 W).gain_over(qty!(1 W)), qty!(10 dB));
    assert_eq!(qty!(10 V).gain_over(qty!(1 V)).to_power_gain(), qty!(20 dB));
    assert_eq!(qty!(20 dB).to_amplitude_gain::<Voltage>().to_ratio().value(), 10.0);
}

#[test]
fn angles_are_a_dimension() {
    assert_close((qty!(10 rev/s) * qty!(2 s)).value_in(unit!(rev)), 20.0, 4e-16);
    assert_eq!(qty!(90 deg) * 0.5, qty!(45 deg));
    assert_eq!(qty!(60 rpm), qty!(TAU rad/s));
    assert_eq!((qty!(2 rad/s) * qty!(3 m)).drop_radians(), qty!(6 m/s));
    assert_eq!((qty!(3 m) / qty!(2 m)).times_radian(), qty!(1.5 rad));
    assert_eq!((qty!(4 N) * qty!(3 m)).per_radian() * qty!(2 rad/s), qty!(24 W));
}
