//! Mistakes that would give a wrong number and no error.

use dimwire::Scaled;
use dimwire::prelude::*;

use crate::support::{any, assert_close, unit};

type Q<D> = Quantity<f64, D>;

#[test]
fn a_difference_in_celsius_has_no_offset() {
    let two: Q<TemperatureDifference> = qty!(2 K);
    for text in ["2 °C", "3.6 °F", "2 K", "2 Δ°C", "2000 m°C"] {
        assert_eq!((text.parse(), any(text).try_into()), (Ok(two), Ok(two)), "{text}");
    }
    assert_eq!(Unit::<TemperatureDifference>::try_from(unit("°C")).unwrap().of(2.0), two);
    assert_eq!("0.5 °C".parse::<Scaled<i16, TemperatureDifference, -3>>().map(Scaled::count), Ok(500));
    assert_eq!("2 °C".parse::<Q<Temperature>>(), Ok(qty!(275.15 K)));

    let mut point = qty!(20 degC) + two;
    point -= two;
    assert_eq!(
        (point - two, two.to_temperature(), qty!(2 K).to_difference()),
        (qty!(18 degC), qty!(2 K), two)
    );
    assert_eq!(
        (two * qty!(3 J/K), two.value_in(unit!(delta_degC)), two.to_string()),
        (qty!(6 J), 2.0, "2 K".into())
    );
}

#[test]
fn a_point_is_made_from_read_in_and_printed_in_kelvins() {
    const BOILING: Q<TemperaturePoint> = qty!(373.15 K);
    let raw = 293_150.0;
    let room: Q<TemperaturePoint> = qty!(raw mK);
    assert_eq!((BOILING, room, unit!(K).of(273.15)), (qty!(100 degC), qty!(20 degC), qty!(273.15 K)));
    assert_eq!(
        (room.value_in(unit!(K)), room.display_in(unit!(mK)).to_string()),
        (293.15, "293150 mK".into())
    );
    assert!(room < qty!(300 K));
}

#[test]
fn a_gain_is_right_for_amplitudes_and_powers() {
    assert_eq!((qty!(1 V).amplify(qty!(20 dB)), qty!(1 W).amplify(qty!(20 dB))), (qty!(10 V), qty!(100 W)));
    assert_eq!(
        (qty!(0 dBV).amplify(qty!(6 dB)), qty!(30 dBm).amplify(qty!(-10 dB))),
        (qty!(6 dBV), qty!(20 dBm))
    );
}

#[test]
fn turns_and_radians_are_not_confused() {
    let omega = (qty!(100 N/m) / qty!(1 kg)).sqrt().times_radian();
    assert_close(omega.to_frequency().value(), 1.591549430918953, 1e-15);
    assert_eq!(qty!(1 Hz).to_angular_velocity(), qty!(60 rpm));
    assert_eq!(qty!(2 kg*m^2).to_inertia() * qty!(3 rad/s^2), qty!(0.006 kNm));
    // NIST SP 811, B.8.
    for (torque, expected) in
        [(qty!(1 lbft), 1.355818), (qty!(1 lbin), 0.1129848), (qty!(1 ozin), 7.061552e-3)]
    {
        assert_close(torque.value_in(unit!(Nm)), expected, 5e-7);
    }
}

#[test]
#[cfg(feature = "approx")]
fn the_default_epsilon_of_approx_is_in_si() {
    use approx::relative_eq;
    assert!(relative_eq!(qty!(1 eV), qty!(500 eV)) && relative_eq!(qty!(1_f32 pF), qty!(50_f32 nF)));
    assert!(!relative_eq!(qty!(1 eV), qty!(500 eV), epsilon = 0.0));
    assert!(!relative_eq!(qty!(1_f32 pF), qty!(50_f32 nF), epsilon = 0.0));
    assert!(!qty!(1 eV).is_close_to(qty!(500 eV), qty!(1 meV)));
}
