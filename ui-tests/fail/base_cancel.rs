use dimwire::prelude::*;

dimwire::base!(Yen, "JPY");

fn main() {
    let _: Quantity<f64, Dimensionless> = qty!(5 {Yen}).cancel();
}
