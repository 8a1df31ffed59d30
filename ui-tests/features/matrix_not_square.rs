use dimwire::matrix::Matrix;
use dimwire::prelude::*;

type State = (Length, Velocity);

fn main() {
    let _ = Matrix::<f64, (Length,), State>::zeros().try_inverse();
}
