use dimwire::DualQuantity;
use dimwire::prelude::*;

fn main() {
    let _ = qty!(8 bit).exp();
}
