//! The Kalman filter of the textbooks, for any state and any measurement.

use dimwire::matrix::{Covariance, Error, Matrix, Space, Vector};

/// An estimate, and how uncertain it is.
pub struct Kalman<X: Space> {
    pub x: Vector<f64, X>,
    pub p: Covariance<f64, X>,
}

impl<X: Space> Kalman<X> {
    /// Moves on by one step, in which the input `u`, whose noise is `q`, acts through `b`.
    pub fn predict<U: Space>(
        &mut self,
        f: Matrix<f64, X, X>,
        b: Matrix<f64, X, U>,
        u: Vector<f64, U>,
        q: Covariance<f64, U>,
    ) {
        self.x = f * self.x + b * u;
        self.p = f * self.p * f.transpose() + b * q * b.transpose();
    }

    /// Takes in the measurement `z`, whose noise is `r`, and gives the gain that it used.
    pub fn correct<Z: Space>(
        &mut self,
        h: Matrix<f64, Z, X>,
        z: Vector<f64, Z>,
        r: Covariance<f64, Z>,
    ) -> Result<Matrix<f64, X, Z>, Error> {
        let k = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse()?;
        self.x += k * (z - h * self.x);
        self.p = (Matrix::identity() - k * h) * self.p;
        Ok(k)
    }
}
