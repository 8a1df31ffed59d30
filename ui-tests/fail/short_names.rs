use dimwire::si::f32::*;

fn main() {
    let _: Force = qty!(2 kg) * qty!(3 m/s);
    let _: Unit<Length> = Unit::SI;
}
