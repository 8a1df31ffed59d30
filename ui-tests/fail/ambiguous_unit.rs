use dimwire::prelude::*;

fn main() {
    let _ = qty!(8 J/mol K);
}
