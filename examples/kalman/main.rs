//! Tracks a swinging body from a noisy position sensor and a noisy accelerometer.
//!
//! `cargo run --example kalman --features nalgebra`

#[cfg(test)]
mod checks;
mod filter;

use dimwire::matrix::{Covariance, Error, Matrix, Vector};
use dimwire::prelude::*;

use filter::Kalman;

type Q<D> = Quantity<f64, D>;
type State = (Length, Velocity);
type Input = (Acceleration,);
type Reading = (Length,);

const STEP: Q<Time> = qty!(100 ms);
const POSITION_NOISE: Q<Length> = qty!(2 m);
const ACCELERATION_NOISE: Q<Acceleration> = qty!(20 mgn);

/// Where the body is, and what the sensors say.
struct Sample {
    truth: Vector<f64, State>,
    position: Q<Length>,
    acceleration: Q<Acceleration>,
}

/// Seeded numbers with a mean of 0 and a deviation of 1, each a sum of twelve uniform ones.
fn noise() -> impl FnMut() -> f64 {
    let mut state = 1451_u64;
    let mut uniform = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 32) as f64 / 2_f64.powi(32) - 0.5
    };
    move || (0..12).map(|_| uniform()).sum()
}

/// How a step changes the state, and how an acceleration during it does.
fn model() -> (Matrix<f64, State, State>, Matrix<f64, State, Input>) {
    (
        Matrix::from_rows(((qty!(1), STEP), (Q::ZERO, qty!(1)))),
        Matrix::from_rows(((STEP * STEP / 2.0,), (STEP,))),
    )
}

fn flight() -> impl Iterator<Item = Sample> {
    let ((f, b), mut noise) = (model(), noise());
    let mut truth = Vector::from_entries((qty!(30 m), qty!(-4 m/s)));
    (0..600).map(move |step| {
        let acceleration = qty!(3 m/s^2) * (qty!(20 deg/s) * STEP * f64::from(step)).cos();
        truth = f * truth + b * Vector::<f64, Input>::from_entries((acceleration,));
        let position = truth.get::<0>() + POSITION_NOISE * noise();
        Sample { truth, position, acceleration: acceleration + ACCELERATION_NOISE * noise() }
    })
}

fn start() -> Kalman<State> {
    Kalman { x: Vector::zeros(), p: Covariance::from_deviations((qty!(100 m), qty!(10 m/s))) }
}

fn track(filter: &mut Kalman<State>, sample: &Sample) -> Result<Matrix<f64, State, Reading>, Error> {
    let (f, b) = model();
    let q = Covariance::<f64, Input>::from_deviations((ACCELERATION_NOISE,));
    filter.predict(f, b, Vector::from_entries((sample.acceleration,)), q);

    let h = Matrix::<f64, Reading, State>::from_rows(((qty!(1), Q::ZERO),));
    let r = Covariance::from_deviations((POSITION_NOISE,));
    filter.correct(h, Vector::from_entries((sample.position,)), r)
}

fn main() -> Result<(), Error> {
    let mut filter = start();
    println!("   time  sensor's error    filter's error       error in velocity");
    for (step, sample) in (1..).zip(flight()) {
        track(&mut filter, &sample)?;
        if step % 50 == 0 {
            let (time, raw) = (STEP * f64::from(step), sample.position - sample.truth.get::<0>());
            let ((position, velocity), (dp, dv)) =
                ((filter.x - sample.truth).entries(), filter.p.deviations());
            println!("{time:7.1} {raw:15.2} {position:8.2} ± {dp:.2} {velocity:12.2} ± {dv:.2}");
        }
    }
    println!("\nThe estimate ends as {:.2}.", filter.x);
    Ok(())
}
