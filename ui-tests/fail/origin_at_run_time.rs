use dimwire::prelude::*;

dimwire::origin!(Sea: Length);

fn main() {
    let _ = AnyQuantity::from(Sea::at(qty!(100 m)));
}
