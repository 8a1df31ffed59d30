use dimwire::prelude::*;

fn main() {
    let _ = qty!(1_i32 cm);
}
