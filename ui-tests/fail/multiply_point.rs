use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 J/K) * qty!(20 degC);
}
