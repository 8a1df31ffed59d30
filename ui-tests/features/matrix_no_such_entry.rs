use dimwire::matrix::Vector;
use dimwire::prelude::*;

type State = (Length, Velocity);

fn main() {
    let _ = Vector::<f64, State>::zeros().get::<2>();
}
