use dimwire::prelude::*;

fn main() {
    let _ = qty!(0 dBV) + qty!(6 dB);
}
