use dimwire::prelude::*;

const SUPPLY: dimwire::Scaled<u16, Voltage, -3> = dimwire::scaled!(3.3001 V);

fn main() {
    let _ = SUPPLY.count();
}
