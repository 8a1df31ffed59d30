use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 Gy) + qty!(1 Sv);
}
