use dimwire::prelude::*;

fn main() {
    let _length: Quantity<f64, Length> = 5.0;
}
