use dimwire::prelude::*;

fn main() {
    let _: Quantity<f64, Velocity> = qty!(2 rad/s) * qty!(3 m);
}
