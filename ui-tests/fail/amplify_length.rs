use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m).amplify(qty!(20 dB));
}
