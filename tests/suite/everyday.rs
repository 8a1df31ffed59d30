//! What a user of `f64` or uom reaches for. Each method must do what it does to the bare number.

use std::f64::consts::TAU;

use dimwire::constants::STANDARD_GRAVITY;
use dimwire::prelude::*;
use dimwire::{Scaled, scaled};

use crate::support::Random;

type Q<D> = Quantity<f64, D>;

#[test]
fn methods_behave_as_those_of_the_number() {
    let mut random = Random(21);
    for _ in 0..500 {
        let [a, b] = [(); 2].map(|()| {
            let number = random.float(2);
            random.pick(&[number, number, number, 0.0, -0.0, f64::INFINITY, f64::NAN, 5e-324])
        });
        let (x, y) = (Q::<Length>::new(a), Q::<Length>::new(b));
        macro_rules! same {
            ($($typed:expr, $bare:expr;)*) => {$(assert_eq!(format!("{:?}", $typed), format!("{:?}", $bare), "{a} {b}");)*};
        }
        same! {
            x.signum().value(), a.signum();
            x.copysign(y).value().is_sign_negative(), a.copysign(b).is_sign_negative();
            x.rem_euclid(y).value(), a.rem_euclid(b);
            x.div_euclid(y).value(), a.div_euclid(b);
            x.total_cmp(&y), a.total_cmp(&b);
            x.max(y).value().abs(), a.max(b).abs();
            (x.is_sign_positive(), x.is_infinite(), x.is_normal()), (a.is_sign_positive(), a.is_infinite(), a.is_normal());
            (x.is_subnormal(), x.classify()), (a.is_subnormal(), a.classify());
        }
        macro_rules! plain {
            ($($method:ident)*) => { same!($(Q::<Dimensionless>::from(a).$method().value() as f32, a.$method() as f32;)*) };
        }
        plain!(exp2 exp_m1 ln_1p log2 sinh cosh tanh asinh acosh atanh floor ceil round trunc fract);
    }
}

#[test]
fn constants_and_const_arithmetic() {
    const SPEED: Q<Velocity> = qty!(100 m).const_div(qty!(8 s));
    const WEIGHT: Quantity<f32, Force> = qty!(2 kg).const_mul(STANDARD_GRAVITY).const_to_f32();
    const SPAN: Q<Temperature> = qty!(30 degC).const_add(qty!(5 K)).const_sub(qty!(20 degC)).const_scale(2.0);
    const NOTHING: [Quantity<i32, Length>; 2] = [Quantity::ZERO; 2];
    assert_eq!(
        (SPEED, WEIGHT, SPAN, NOTHING[1]),
        (qty!(12.5 m/s), qty!(19.6133_f32 N), qty!(30 K), qty!(0_i32 m))
    );
    assert!(Q::<Mass>::NAN.is_nan() && Q::<Mass>::NEG_INFINITY < Q::MIN && Q::<Mass>::MAX < Q::INFINITY);
    assert_eq!((Q::FULL_TURN, Q::HALF_TURN), (qty!(TAU rad), qty!(180 deg)));
    assert_eq!(qty!(-90 deg).rem_euclid(Q::FULL_TURN), qty!(270 deg));
}

#[test]
fn a_dimensionless_quantity_mixes_with_numbers() {
    let reynolds = qty!(2 m/s) * qty!(5 cm) / qty!(1e-5 m^2/s);
    assert!(reynolds > 2300.0 && f64::from(reynolds) > 9999.0);
    let dry: Q<MassFraction> = 1.0 - qty!(250 g/kg);
    assert_eq!(dry, qty!(0.75 kg/kg));
    assert_eq!([qty!(50 %), qty!(0.5)].iter().product::<Q<_>>(), 0.25);
}

#[test]
fn rounding_closeness_and_means() {
    assert_eq!(
        (qty!(-1 m).trunc_in(unit!(ft)), qty!(1500 m).fract_in(unit!(km))),
        (unit!(ft).of(-3.0), qty!(500 m))
    );
    assert!(
        qty!(20 degC).is_close_to(qty!(69 degF), qty!(1 K))
            && !qty!(1 pF).is_close_to(qty!(2 pF), qty!(1 fF))
    );
    assert_eq!(Quantity::mean([qty!(10 degC), qty!(30 degC)]), Some(qty!(20 degC)));
    assert_eq!(Q::<Length>::mean(Vec::<Q<Length>>::new()), None);
    let count = 5_u16;
    assert_eq!((qty!(count as f32 km), format!("{:E}", qty!(1500 m))), (qty!(5_f32 km), "1.5E3 m".into()));
}

#[test]
fn scaled_integers_have_the_same_conveniences() {
    type Millivolts = Scaled<i32, Voltage, -3>;
    const LIMITS: [Millivolts; 3] = [scaled!(-3.3 V), scaled!(0 kV), scaled!(12 kV)];
    const ROOM: Scaled<u16, TemperaturePoint, -2> = scaled!(77 degF);
    assert_eq!((LIMITS.map(Scaled::count), ROOM.count()), ([-3300, 0, 12_000_000], 29815));
    let mut total = LIMITS.iter().sum::<Millivolts>() + 2 * LIMITS[0].abs() + Millivolts::ZERO;
    total *= 3;
    total /= 9;
    total %= scaled!(1 kV);
    assert_eq!(total.count(), 1100);
}
