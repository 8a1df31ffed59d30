use dimwire::prelude::*;

fn main() {
    let _ = qty!(1 J) - qty!(1 W);
}
