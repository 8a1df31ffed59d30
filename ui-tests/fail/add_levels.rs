use dimwire::prelude::*;

fn main() {
    let _ = qty!(10 dBm) + qty!(4 dBm);
}
