use dimwire::prelude::*;

fn main() {
    let _ = dimwire::igtl::UnitCode::of::<VoltageNoiseDensity>();
}
