use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m^63) * qty!(1 m);
}
