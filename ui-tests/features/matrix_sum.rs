use dimwire::matrix::Vector;
use dimwire::prelude::*;

type State = (Length, Velocity);

fn add(x: Vector<f64, State>, y: Vector<f64, (Velocity, Length)>) {
    let _ = x + y;
}

fn main() {}
