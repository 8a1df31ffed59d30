use dimwire::prelude::*;

fn main() {
    let _ = qty!(2 m).powi(2);
}
