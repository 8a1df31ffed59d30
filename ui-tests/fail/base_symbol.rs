use dimwire::prelude::*;

dimwire::base!(Metre, "m");
dimwire::base!(Carbon, "CO2");

fn main() {
    let _ = qty!(1 m);
}
