use dimwire::prelude::*;

fn main() {
    let _force: Quantity<f64, Force> = qty!(2.0 kg) * qty!(3.0 m/s);
}
