//! Programs whose types the compiler infers only while an operator or a method has few enough candidates.

use std::cmp::Ordering;
use std::ops::{Add, Sub};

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

#[test]
fn a_product_is_a_quantity_before_its_factors_are_inferred() {
    let mut speed = Quantity::<f64, _>::default();
    assert_eq!(((speed * qty!(2 kg)).value(), (qty!(2 kg) * speed).value()), (0.0, 0.0));
    assert_eq!(((speed * speed).value(), (speed / qty!(2 s)).value()), (0.0, 0.0));
    speed = qty!(1 m/s);
    assert_eq!(speed * qty!(2 kg), qty!(2 kg*m/s));
}

#[test]
fn the_extent_of_a_gain_is_inferred() {
    let loss = qty!(0.25 dB/m);
    assert_eq!((loss * Quantity::new(80.0), Quantity::new(80.0) * loss), (qty!(20 dB), qty!(20 dB)));
}

#[test]
fn what_is_added_to_a_number_is_inferred() {
    assert_eq!(Quantity::new(0.5_f64) + 1.0, qty!(1.5));
    assert_eq!((Quantity::new(0.5_f64) - 1.0).exp(), qty!(-0.5).exp());
    assert_eq!(qty!(0.25 kg/kg) + 0.5, qty!(0.75 kg/kg));
}

#[cfg(not(any(feature = "nalgebra", feature = "num-complex")))]
#[test]
fn storage_is_inferred_from_a_number() {
    fn unknown<V: Default>() -> Quantity<V, Length> {
        Quantity::default()
    }
    let (mut scaled, mut divided) = (unknown(), unknown());
    scaled *= 2_f64;
    divided /= 2_f64;
    assert_eq!(format!("{scaled} {divided}"), "0 m 0 m");
    let by_numbers = format!("{} {} {}", unknown() * 2_f64, unknown() / 2_f64, 2_f64 * unknown());
    assert_eq!(by_numbers, "0 m 0 m 0 m");
    assert_eq!(((unknown() * qty!(2 s)).value(), (unknown() / qty!(2 s)).value()), (0.0, 0.0));
}

#[cfg(feature = "nalgebra")]
#[test]
fn a_method_of_vectors_is_found_by_its_name() {
    let step = Quantity::from_components([qty!(3 m), qty!(4 m)]);
    let turned = Quantity::from_components([qty!(4 m), qty!(3 m)]);
    assert_eq!(step.min(turned).components(), [qty!(3 m); 2]);
    assert_eq!(step.max(turned).components(), [qty!(4 m); 2]);
    assert_eq!(step.clamp(turned, turned * 2.0).components(), [qty!(4 m); 2]);
    assert_eq!(Quantity::norm_squared(&step), qty!(25 m^2));
}

/// A storage type of one's own. Of two sets, neither need hold the other.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Set(u8);

impl PartialOrd for Set {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let common = self.0 & other.0;
        (common == self.0 || common == other.0).then(|| self.0.cmp(&other.0))
    }
}

impl Add for Set {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Set {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl Add<Set> for Quantity<Set, Length> {
    type Output = Self;

    fn add(self, other: Set) -> Self {
        self + Self::new(other)
    }
}

impl<V: Sub<Set, Output = V>> Sub<Set> for Quantity<V, Time> {
    type Output = Self;

    fn sub(self, other: Set) -> Self {
        Self::new(self.value() - other)
    }
}

#[test]
fn operators_of_ones_own_do_not_conflict() {
    assert_eq!((Quantity::<_, Length>::new(Set(0b01)) + Set(0b10)).value(), Set(0b11));
    assert_eq!((Quantity::<_, Time>::new(Set(0b11)) - Set(0b10)).value(), Set(0b01));
}

#[test]
fn partly_ordered_values_compare_without_a_panic() {
    let [none, left, right, both] =
        [0b00, 0b10, 0b01, 0b11].map(|bits| Quantity::<_, Length>::new(Set(bits)));
    let ordered = [both.min(left), left.max(both), none.clamp(left, both), both.clamp(none, left)];
    assert_eq!(ordered.map(Quantity::value), [left, both, left, left].map(Quantity::value));
    let unordered = [left.min(right), left.max(right), left.clamp(right, both), left.clamp(none, right)];
    assert_eq!(unordered.map(Quantity::value), [left.value(); 4]);
}
