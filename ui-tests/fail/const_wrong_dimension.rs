use dimwire::prelude::*;

const SPEED: Quantity<f64, Velocity> = qty!(100 m).const_mul(qty!(8 s));

fn main() {}
