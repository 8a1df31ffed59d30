use dimwire::prelude::*;

fn low_pass<D: Cancels<Time>>(y: Quantity<f64, D>, x: Quantity<f64, D>, dt: Quantity<f64, Time>, tau: Quantity<f64, Time>) -> Quantity<f64, D> {
    y + (x - y) * (dt * tau)
}

fn main() {}
