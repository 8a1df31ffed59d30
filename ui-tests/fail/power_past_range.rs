use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 m).powi::<64>();
}
