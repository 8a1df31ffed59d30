//! Derivatives of typed code, beside those worked out by hand.

use dimwire::DualQuantity;
use dimwire::constants::MOLAR_GAS;
use dimwire::prelude::*;
use num_dual::{Dual2_64, Dual64, DualNum};

#[test]
fn the_range_of_a_throw_is_differentiated_by_its_angle() {
    fn range<V: DualNum<Primitive = f64>>(angle: Quantity<V, Angle>) -> Quantity<V, Length> {
        let (speed, (sin, cos)) = (V::from(36.0), angle.sin_cos());
        qty!(speed km/h).powi::<2>() * sin * cos / qty!(5 m/s^2).map(V::from)
    }
    // 10 m × sin 2θ has the slope 20 m × cos 2θ.
    let (_, slope) = qty!(30 deg).first_derivative(range);
    assert!(slope.is_close_to(qty!(10 m/rad), qty!(1e-13 m/rad)));
}

#[test]
fn units_and_roots_carry_the_derivatives() {
    let reading = Dual64::new(20.0, 1.0);
    let fahrenheit = qty!(reading degC).value_in(unit!(degF));
    assert_eq!((fahrenheit.re, fahrenheit.eps), (68.0, 1.8));
    let side = qty!((Dual2_64::from_re(4.0).derivative()) m^2).sqrt().value();
    assert_eq!((side.re, side.v1, side.v2), (2.0, 0.25, -1.0 / 32.0));
    assert_eq!(qty!((Dual64::new(0.0, 1.0))).asin().value().eps, 1.0);
    assert_eq!(qty!(4 m^2).sqrt(), qty!(2 m));
}

/// For p = RT / v, the slopes are p / T and −p / v, and the second derivatives 2p / v² and −p / (Tv).
#[test]
fn the_gas_law_is_written_as_in_a_textbook() {
    let (t, v) = (qty!(300 K), qty!(0.5 m^3/mol));
    let p = MOLAR_GAS * t / v;
    let is_one = |ratio: Quantity<f64, Dimensionless>| ratio.is_close_to(qty!(1), qty!(1e-15));

    let (pressure, by_t) = t.first_derivative(|t| MOLAR_GAS * t / v);
    assert!(pressure == p && is_one(by_t * t / p));
    let (_, by_v, by_v_twice) = v.second_derivative(|v| MOLAR_GAS * t / v);
    assert!(is_one(-by_v * v / p) && is_one(by_v_twice * v * v / p / 2.0));
    let (_, by_t, by_v, by_both) = t.second_partial_derivative(v, |t, v| MOLAR_GAS * t / v);
    assert!(is_one(by_t * t / p) && is_one(-by_v * v / p) && is_one(-by_both * t * v / p));

    fn generic<V: DualNum<Primitive = f64>>(t: Quantity<V, Temperature>) -> Quantity<V, Pressure> {
        (MOLAR_GAS / qty!(0.5 m^3/mol)).lift::<V>() * t
    }
    assert!(is_one(t.first_derivative(generic).1 * t / p));
}

#[test]
fn a_point_is_differentiated_by_its_difference() {
    let (resistance, slope, bend) = qty!(2 degC).second_derivative(|t| {
        let rise = (t - qty!(0 degC)) / qty!(1 K);
        qty!(100 ohm) * (1.0 + 0.5 * rise * rise)
    });
    assert_eq!((resistance, slope, bend), (qty!(300 ohm), qty!(200 ohm/K), qty!(100 ohm/K^2)));
}
