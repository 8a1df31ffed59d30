use dimwire::matrix::{Matrix, Vector};
use dimwire::prelude::*;

type State = (Length, Velocity);

fn main() {
    let mut f = Matrix::<f64, State, State>::identity();
    f.set_entry::<1, 0>(qty!(0.1 s));
    let _ = Matrix::<f64, (Length,), State>::from_rows(((qty!(1), qty!(0)),));
    let _ = Vector::<f64, State>::from_entries((qty!(1 m), qty!(1 m)));
}
