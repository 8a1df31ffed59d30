use dimwire::matrix::{Covariance, Matrix, Space};

fn project<State: Space, Reading: Space>(h: Matrix<f64, Reading, State>, p: Covariance<f64, State>) {
    let _ = h * p * h;
}

fn main() {}
