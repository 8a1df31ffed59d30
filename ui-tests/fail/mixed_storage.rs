use dimwire::prelude::*;

fn main() {
    let _ = qty!(1_f32 m) * qty!(1 m);
}
