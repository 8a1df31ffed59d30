use dimwire::prelude::*;

dimwire::base!(Yen, "JPY");

fn main() {
    let _: Quantity<f64, Dimensionless> = qty!(5 {Yen}).cast_kind();
    let _ = qty!(5 {Yen}).sqrt().sqrt();
}
