use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m) + 1.0;
}
