use dimwire::array::ArrayQuantity;
use dimwire::prelude::*;

fn main() {
    let room = Quantity::linspace(qty!(18 degC), qty!(22 degC), 5);
    let _ = room.sum();
    let _ = room.value_in(unit!(m));
}
