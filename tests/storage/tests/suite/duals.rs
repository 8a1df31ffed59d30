//! Derivatives of typed code, beside those worked out by hand.

use dimwire::DualQuantity;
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
