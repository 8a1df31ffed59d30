use dimwire::prelude::*;

fn energy(mass: Quantity<f64, Mass>, speed: Quantity<f64, Velocity>) -> Quantity<f64, Energy> {
    0.5 * mass * speed
}

fn main() {
    energy(qty!(1 kg), qty!(1 m/s));
}
