use dimwire::matrix::{Covariance, Matrix};
use dimwire::prelude::*;

type State = (Length, Velocity);

fn predict(f: Matrix<f64, State, State>, p: Covariance<f64, State>) {
    let _ = f * p * f;
}

fn main() {}
