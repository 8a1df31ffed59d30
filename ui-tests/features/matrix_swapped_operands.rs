use dimwire::matrix::{Matrix, Vector};
use dimwire::prelude::*;

type State = (Length, Velocity);

fn measure(h: Matrix<f64, (Angle, Time), State>, f: Matrix<f64, State, State>, x: Vector<f64, State>) {
    let _ = f * h * x;
}

fn main() {}
