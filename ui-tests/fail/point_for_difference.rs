use dimwire::prelude::*;

fn main() {
    let _: Quantity<f64, TemperatureDifference> = qty!(2 degC);
}
