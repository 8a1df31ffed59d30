use dimwire::prelude::*;

fn main() {
    let _: Option<Quantity<f64, dim!(m^64)>> = None;
}
