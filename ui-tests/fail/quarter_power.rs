use dimwire::prelude::*;

fn main() {
    let _ = qty!(4 "nV/√Hz").sqrt();
}
