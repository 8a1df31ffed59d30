use dimwire::prelude::*;

fn low_pass<D: Dimension>(y: Quantity<f64, D>, x: Quantity<f64, D>, dt: Quantity<f64, Time>, tau: Quantity<f64, Time>) -> Quantity<f64, D> {
    y + ((x - y) * (dt * tau)).cancel()
}

fn main() {
    low_pass(qty!(0 V), qty!(1 V), qty!(1 ms), qty!(1 s));
}
