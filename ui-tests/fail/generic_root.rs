use dimwire::prelude::*;

fn main() {
    fn root<D: Dimension>(x: Quantity<f64, D>) -> f64 {
        x.sqrt().value()
    }
    root(qty!(4 m^2));
}
