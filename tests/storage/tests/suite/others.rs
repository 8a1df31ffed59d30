//! half, ndarray, rand and schemars.

use dimwire::prelude::*;
use half::f16;
use rand::distr::{Distribution, Uniform};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use serde_json::json;

#[test]
fn a_half_float_holds_what_fits_it() {
    let [twenty, many] = [20.0, 500.0].map(f16::from_f64);
    assert_eq!(
        (qty!(twenty degC).value(), qty!(many uV).value()),
        (f16::from_f64(293.15), f16::from_f64(5e-4))
    );
    assert_eq!(qty!(many uV).value_in(unit!(mV)), f16::from_f64(f16::from_f64(5e-4).to_f64() * 1e3));
    assert_eq!(qty!(twenty m).round_in(unit!(um)).value(), twenty);
}

#[test]
fn an_array_of_quantities_has_a_mean_and_a_deviation() {
    let volts = ndarray::array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0].mapv(|number| qty!(number V));
    let mean = Quantity::mean(&volts).unwrap();
    let variance = Quantity::mean(volts.mapv(|volts| (volts - mean).powi::<2>())).unwrap();
    assert_eq!((mean, variance.sqrt(), (&volts + &volts).sum()), (qty!(5 V), qty!(2 V), qty!(80 V)));
}

#[test]
fn a_range_draws_what_its_numbers_would() {
    let (mut typed, mut bare) = (StdRng::seed_from_u64(1), StdRng::seed_from_u64(1));
    assert_eq!(typed.random_range(qty!(1 km)..qty!(2 km)).value(), bare.random_range(1e3..2e3));
    assert_eq!(typed.random_range(qty!(1_i32 s)..=qty!(1_i32 h)).value(), bare.random_range(1..=3600));
    let room = Uniform::new(qty!(18 degC), qty!(22 degC)).unwrap().sample(&mut typed);
    assert_eq!(room.value(), Uniform::new(291.15, 295.15).unwrap().sample(&mut bare));
    assert!(Uniform::new(qty!(2 m), qty!(1 m)).is_err());
}

#[test]
fn the_schema_says_what_serde_reads() {
    #[derive(schemars::JsonSchema, serde::Deserialize)]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Axis {
        speed: Quantity<f64, Velocity>,
        slip: Quantity<f32, Dimensionless>,
        home: Quantity<nalgebra::Vector2<f64>, Length>,
        limit: AnyQuantity,
    }
    let schema = schemars::schema_for!(Axis).to_value();
    let fields = &schema["properties"];
    let speed =
        json!({ "type": "string", "description": "A number and a unit of velocity.", "examples": ["1 m/s"] });
    assert_eq!((&fields["speed"], &fields["slip"]["type"]), (&speed, &json!(["string", "number"])));
    assert_eq!((&fields["home"]["maxItems"], &fields["limit"]["type"]), (&json!(2), &json!("string")));
}
