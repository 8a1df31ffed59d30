use dimwire::prelude::*;

fn main() {
    use dimwire::Scaled;
    let _ = Scaled::<i32, Voltage, -3>::new(1) + Scaled::<i32, Voltage, -6>::new(1);
}
