// With a case that passes, trybuild builds each case and does not just check it, which the overflows need.

use dimwire::prelude::*;

fn product<A: Dimension, B: Dimension>(a: Quantity<f64, A>, b: Quantity<f64, B>) -> Quantity<f64, Prod<A, B>> {
    a * b
}

fn main() {
    assert_eq!(product(qty!(2 m^63), qty!(3 m^-62)), qty!(6 m));
}
