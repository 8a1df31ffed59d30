use dimwire::prelude::*;

fn main() {
    let _noise: Quantity<f64, Voltage> = qty!(1 V) * qty!(1 Hz).sqrt();
}
