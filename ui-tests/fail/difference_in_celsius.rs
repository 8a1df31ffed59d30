use dimwire::prelude::*;

fn main() {
    let _ = (qty!(30 degC) - qty!(20 degC)).value_in(unit!(degF));
}
