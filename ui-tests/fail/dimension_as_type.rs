use dimwire::prelude::*;

fn main() {
    let _: Length = qty!(2 m);
}
