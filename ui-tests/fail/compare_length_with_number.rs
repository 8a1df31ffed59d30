use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m) > 0.5;
}
