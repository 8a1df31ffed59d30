use dimwire::prelude::*;

fn main() {
    fn wait(_: Quantity<f64, Time>) {}
    wait(qty!(50 Hz));
}
