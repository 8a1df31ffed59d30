use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 N) + qty!(1 kg) * qty!(1 kg) * qty!(1 m/s);
}
