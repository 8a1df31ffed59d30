use dimwire::prelude::*;

fn main() {
    let _ = Quantity::<f64, ArbitraryScale>::new(7.0) * 2.0;
}
