//! Programs whose types the compiler infers only while an operator or a method has few enough candidates.

use dimwire::prelude::*;

#[test]
fn the_other_side_of_an_operator_is_inferred() {
    assert_eq!(qty!(20 degC) + Quantity::new(10.0), qty!(30 degC));
    assert_eq!(qty!(1 m) + Quantity::new(2.0), qty!(3 m));
    assert_eq!(qty!(1 m), "1 m".parse().unwrap());
    assert_eq!(qty!(20 degC).value_in(Unit::SI), 293.15);
    assert_eq!(qty!(2 km).value_in("km".parse::<AnyUnit>().unwrap().try_into().unwrap()), 2.0);
    assert_eq!((1.0 - qty!(0.25 kg/kg).cast_kind()).value(), 0.75);
    // schemars brings in serde_json, whose own impl of `PartialEq` for `f64` stops this one.
    #[cfg(not(feature = "schemars"))]
    assert_eq!(2.0_f64, "2".parse().unwrap());
}

#[cfg(not(any(feature = "nalgebra", feature = "num-complex")))]
#[test]
fn storage_is_inferred_from_a_product() {
    let width: Quantity<_, Length> = Quantity::new(Default::default());
    assert_eq!((qty!(2 m) * width).value(), 0.0);
    let time: Quantity<_, Time> = "2 s".parse().unwrap();
    assert_eq!(qty!(6 m) / time, qty!(3 m/s));
}
