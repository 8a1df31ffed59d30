use dimwire::prelude::*;

dimwire::base!(Yen, "JPY");

fn main() {
    let _ = AnyQuantity::from(qty!(5 {Yen}));
}
