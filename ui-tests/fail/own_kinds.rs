use dimwire::prelude::*;

dimwire::kind!(Pixels);
dimwire::kind!(Money);

fn main() {
    let (width, price) = (Quantity::<f64, Pixels>::new(640.0), Quantity::<f64, Money>::new(9.5));
    let _ = width + price;
    let _ = width + 1.0;
    let _ = width + qty!(1);
}
