use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m).value_in(unit!(psi));
}
