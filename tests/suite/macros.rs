//! `qty!`, `unit!` and `dim!`.

use dimwire::prelude::*;

use crate::support::any;

#[test]
fn literals_and_expressions_work_in_a_const() {
    const RAW: f64 = 1650.0;
    const GRAVITY: Quantity<f64, Acceleration> = qty!(9.81 m/s^2);
    const SUPPLY: Quantity<f64, Voltage> = qty!((2.0 * RAW) mV);
    const NARROW: Quantity<f32, TemperaturePoint> = qty!((25.0_f32) degC);
    const WHOLE: Quantity<i32, Length> = qty!(-2_i32 km);
    assert_eq!((GRAVITY.value(), SUPPLY.value(), NARROW.value(), WHOLE.value()), (9.81, 3.3, 298.15, -2000));
}

#[test]
fn a_value_may_be_any_simple_expression() {
    struct Sample {
        volts: f64,
    }
    let (x, sample, samples) = (2.0, Sample { volts: 3.0 }, [4.0_f64]);
    let borrowed = &x;
    assert_eq!(
        [qty!(x km), qty!(-x km), qty!((x + 1.0) km), qty!(*borrowed km)].map(Quantity::value),
        [2e3, -2e3, 3e3, 2e3]
    );
    assert_eq!(
        [qty!(sample.volts kV), qty!(samples[0] kV), qty!(samples[0].sqrt() kV)].map(Quantity::value),
        [3e3, 4e3, 2e3]
    );
    assert_eq!([qty!(f64::EPSILON m), qty!(f64::from(2_u8) m)].map(Quantity::value), [f64::EPSILON, 2.0]);
    assert_eq!(qty!(x(m / s)), qty!(2 m/s));
}

#[test]
fn generic_storage_works() {
    fn millimetres<V: dimwire::Real>(number: V) -> Quantity<V, Length> {
        qty!(number mm)
    }
    assert_eq!(millimetres(5.0_f32).value(), 0.005);
}

#[test]
fn strings_hold_what_rust_cannot_tokenise() {
    assert_eq!(qty!(5 "µΩ").value(), 5e-6);
    assert_eq!(qty!(5 "\u{b5}m").value(), 5e-6);
    assert_eq!(qty!(4 "nV/√Hz"), qty!(4 nV/Hz^(1/2)));
    assert_eq!(qty!(25 "°C"), qty!(25 degC));
}

#[test]
fn macros_and_the_parser_agree() {
    macro_rules! agree {
        ($(($($tokens:tt)*) $text:literal)*) => {$(assert_eq!(AnyQuantity::from(qty!($($tokens)*)), any($text));)*};
    }
    agree! {
        (3kg) "3kg"  (1_000.5 ft lbf) "1000.5 ft lbf"  (1 J/(mol K)) "1 J/(mol K)"  (2 kg*m/s**2) "2 kg*m/s**2"
        (50 %) "50 %"  (-3 dBm) "-3 dBm"  (1 V/sqrt(Hz)) "1 V/sqrt(Hz)"  (2 kilometres) "2 kilometres"
        (1 m s^-2) "1 m s^-2"  (3 1/s) "3 1/s"  (7 L/(100 km)) "7 L/(100 km)"  (1 inH2O) "1 inH2O"
    }
}

#[test]
fn values_pass_through_other_macros() {
    macro_rules! millimetres {
        ($value:expr) => { qty!($value mm) };
    }
    let x = 3.0;
    assert_eq!(
        [millimetres!(5.0), millimetres!(-5.0), millimetres!(2.0 * x), millimetres!(x + 1.0)]
            .map(Quantity::value),
        [0.005, -0.005, 0.006, 0.004]
    );
}

#[test]
#[expect(non_snake_case, reason = "the symbols of units are what is tested")]
fn the_prelude_captures_no_variable() {
    let (m, s, kg, A, K, N, V) = (1, 2, 3, 4, 5, 6, 7);
    assert_eq!(m + s + kg + A + K + N + V, 28);
}
