use dimwire::prelude::*;

fn main() {
    let _: Quantity<f64, Length> = qty!(300 K);
    let _: Quantity<f64, TemperaturePoint> = qty!(5 delta_degC);
}
