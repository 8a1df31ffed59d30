use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 s^-64) / qty!(1 s);
}
