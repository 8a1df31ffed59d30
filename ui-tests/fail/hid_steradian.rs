use dimwire::prelude::*;

fn main() {
    let _ = dimwire::hid::UnitCode::of::<Illuminance>();
}
