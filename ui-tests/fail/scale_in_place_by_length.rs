use dimwire::prelude::*;

fn main() {
    let mut length = qty!(1 m);
    length *= qty!(1 m);
}
