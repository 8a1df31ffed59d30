use dimwire::prelude::*;

fn main() {
    let _ = qty!(101 KPA / s);
}
