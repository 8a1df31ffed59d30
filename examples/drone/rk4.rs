//! The classic Runge-Kutta method, for a state that is made of quantities of any dimensions.

use dimwire::prelude::*;
use nalgebra::SMatrix;

/// Something that changes with time.
pub trait State: Copy {
    /// Its derivative.
    type Rate: Copy;

    fn after(self, rate: Self::Rate, time: Quantity<f64, Time>) -> Self;
}

impl<D: Cancels<Time>, const R: usize, const C: usize> State for Quantity<SMatrix<f64, R, C>, D> {
    type Rate = Quantity<SMatrix<f64, R, C>, Quot<D, Time>>;

    fn after(self, rate: Self::Rate, time: Quantity<f64, Time>) -> Self {
        self + rate * time
    }
}

impl<A: State, B: State> State for (A, B) {
    type Rate = (A::Rate, B::Rate);

    fn after(self, rate: Self::Rate, time: Quantity<f64, Time>) -> Self {
        (self.0.after(rate.0, time), self.1.after(rate.1, time))
    }
}

pub fn step<S: State>(y: S, h: Quantity<f64, Time>, rate: impl Fn(S) -> S::Rate) -> S {
    let k1 = rate(y);
    let k2 = rate(y.after(k1, h / 2.0));
    let k3 = rate(y.after(k2, h / 2.0));
    let k4 = rate(y.after(k3, h));
    y.after(k1, h / 6.0).after(k2, h / 3.0).after(k3, h / 3.0).after(k4, h / 6.0)
}
