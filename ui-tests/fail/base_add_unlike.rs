use dimwire::prelude::*;

dimwire::base!(Yen, "JPY");
dimwire::base!(Franc, "CHF");

fn main() {
    let _ = qty!(5 {Yen}) + qty!(5 {Franc});
    let _ = qty!(5 {Yen}/kWh) + qty!(5 {Franc}/kWh);
    let _ = qty!(5 {Yen}/s) + qty!(60 Hz);
    let _ = qty!(5 {Yen}) + 1.0;
    let _: Quantity<f64, Yen> = qty!(5 {Franc}) / qty!(170 {Yen}/{Franc});
}
