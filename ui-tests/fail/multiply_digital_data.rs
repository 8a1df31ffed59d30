use dimwire::prelude::*;

fn main() {
    let _ = Quantity::<u8, DigitalData>::new(1) * Quantity::<u8, Length>::new(2);
}
