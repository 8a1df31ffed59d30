use dimwire::prelude::*;

fn main() {
    let _ = qty!(4 m^2).cbrt();
}
