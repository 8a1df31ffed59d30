use dimwire::ieee1451_4::Builder;
use dimwire::prelude::*;

fn main() {
    let _ = Builder::bridge([qty!(0 T), qty!(1 T)], [qty!(0 mV/V), qty!(2 mV/V)]);
}
