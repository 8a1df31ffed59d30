//! A PID controller and a low-pass filter, for any dimensions and either float.

use dimwire::Scalar;
use dimwire::prelude::*;

/// Turns an error in `In` into a command in `Out`.
pub struct Pid<V, In: Dimension, Out: Dimension> {
    gain: Quantity<V, Quot<Out, In>>,
    integral_time: Quantity<V, Time>,
    derivative_time: Quantity<V, Time>,
    limit: Quantity<V, Out>,
    integral: Quantity<V, Prod<In, Time>>,
    previous: Option<Quantity<V, In>>,
}

impl<V: Scalar, In: Cancels<Time>, Out: Cancels<In>> Pid<V, In, Out> {
    pub fn new(
        gain: Quantity<V, Quot<Out, In>>,
        [integral_time, derivative_time]: [Quantity<V, Time>; 2],
        limit: Quantity<V, Out>,
    ) -> Self {
        Self { gain, integral_time, derivative_time, limit, integral: Quantity::ZERO, previous: None }
    }

    pub fn update(&mut self, error: Quantity<V, In>, dt: Quantity<V, Time>) -> Quantity<V, Out> {
        let slope = (error - self.previous.replace(error).unwrap_or(error)) / dt;
        let command = self.gain * (error + self.integral / self.integral_time + slope * self.derivative_time);
        // The integral rests while the command is at its limit.
        if command.abs() < self.limit {
            self.integral += error * dt;
        }
        command.clamp(-self.limit, self.limit)
    }
}

/// One step of a first-order lag.
pub fn low_pass<V: Scalar, D: Cancels>(
    output: Quantity<V, D>,
    input: Quantity<V, D>,
    dt: Quantity<V, Time>,
    tau: Quantity<V, Time>,
) -> Quantity<V, D> {
    output + (input - output) * (dt / (tau + dt))
}
