use dimwire::prelude::*;

fn double<D: Cancels<Time>>(x: Quantity<f64, D>) -> Quantity<f64, D> {
    x + x
}

fn main() {
    double(qty!(1 Bq));
}
