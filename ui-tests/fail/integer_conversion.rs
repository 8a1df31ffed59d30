use dimwire::prelude::*;

fn main() {
    let raw: i32 = 1;
    let _ = qty!(raw cm);
}
