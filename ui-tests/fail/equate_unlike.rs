use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 V) == qty!(1 A);
}
