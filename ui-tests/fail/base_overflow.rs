use dimwire::prelude::*;

dimwire::base!(Yen, "JPY");

fn main() {
    let _ = qty!(1 {Yen}).powi::<60>() * qty!(1 {Yen}).powi::<4>();
}
