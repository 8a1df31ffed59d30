use dimwire::ieee1451_4::Builder;
use dimwire::prelude::*;

fn main() {
    let _ = Builder::accelerometer(qty!(10 mV/N));
}
