use dimwire::prelude::*;

fn main() {
    let _: Quantity<f64, Frequency> = qty!(60 rpm);
}
