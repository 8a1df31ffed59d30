use dimwire::prelude::*;

fn main() {
    let _ = qty!(20 degC) + qty!(30 degC);
}
