//! One Kalman filter in dimwire's matrices and in plain nalgebra: the instructions of a step, and `cargo check`.

use std::path::PathBuf;
use std::process::Command;

use crate::compile::{cargo, scratch};
use crate::output;

const DEPENDENCIES: &str = "dimwire = { path = '{root}', features = ['nalgebra'] }
nalgebra = '0.35'
[profile.release]
codegen-units = 1";

/// The dimensions of an inertial filter, of which the smaller ones take the first two.
const BLOCKS: [&str; 5] = ["Length", "Velocity", "Angle", "Acceleration", "AngularVelocity"];

const PROGRAM: &str = "
use nalgebra::SMatrix;

#[inline(never)]
fn step(x: &mut State, p: &mut Doubt, (f, q, h, r, z): &(Step, Doubt, Sensor, Noise, Reading)) -> Option<()> {
    let (ahead, doubt) = (*f * *x, *f * *p * f.transpose() + *q);
    let k = doubt * h.transpose() * (*h * doubt * h.transpose() + *r).try_inverse()OK?;
    *x = ahead + k * (*z - *h * ahead);
    *p = (Step::identity() - k * *h) * doubt;
    Some(())
}

fn sample<const R: usize, const C: usize>(across: f64) -> SMatrix<f64, R, C> {
    SMatrix::from_fn(|i, j| if i == j { 0.9 } else { across / (1 + i + j) as f64 })
}

fn main() {
    let model = (WRAP(sample(0.02)), WRAP(sample(0.1)), WRAP(sample(0.3)), WRAP(sample(0.1)), WRAP(sample(1.0)));
    let (mut x, mut p): (State, Doubt) = (WRAP(sample(0.0)), WRAP(sample(0.0)));
    for _ in 0..std::env::args().nth(1).unwrap().parse().unwrap() {
        step(&mut x, &mut p, std::hint::black_box(&model)).unwrap();
    }
    println!(\"{:.9}\", xVALUE.sum() + pVALUE.sum());
}";

fn source(is_typed: bool, states: usize, measured: usize) -> String {
    let (types, [ok, wrap, value]) = if is_typed {
        let space =
            |len| (0..len).map(|i| format!("{},", BLOCKS[i / states.min(6).div_ceil(2)])).collect::<String>();
        let types = format!(
            "use dimwire::{{matrix::*, prelude::*}}; type X = ({}); type Z = ({});
            type State = Vector<f64, X>; type Doubt = Covariance<f64, X>; type Step = Matrix<f64, X, X>;
            type Sensor = Matrix<f64, Z, X>; type Noise = Covariance<f64, Z>; type Reading = Vector<f64, Z>;",
            space(states),
            space(measured)
        );
        (types, [".ok()", "Matrix::new", ".value()"])
    } else {
        let types = format!(
            "const X: usize = {states}; const Z: usize = {measured};
            type State = SMatrix<f64, X, 1>; type Doubt = SMatrix<f64, X, X>; type Step = SMatrix<f64, X, X>;
            type Sensor = SMatrix<f64, Z, X>; type Noise = SMatrix<f64, Z, Z>; type Reading = SMatrix<f64, Z, 1>;"
        );
        (types, ["", "std::convert::identity", ""])
    };
    types + &PROGRAM.replace("OK", ok).replace("WRAP", wrap).replace("VALUE", value)
}

/// The instructions of one step, and what the filter ends at.
fn instructions(folder: PathBuf) -> (f64, String) {
    output(
        Command::new("cargo")
            .args(["build", "--release", "--quiet", "--target-dir", "target"])
            .current_dir(&folder),
    );
    let [(few, _), (many, result)] = ["100", "1100"].map(|steps| {
        let arguments = ["--tool=callgrind", "--callgrind-out-file=counts", "target/release/user", steps];
        let result = output(Command::new("valgrind").args(arguments).current_dir(&folder));
        let counts = std::fs::read_to_string(folder.join("counts")).unwrap();
        (
            counts.lines().find_map(|line| line.strip_prefix("summary: ")).unwrap().parse::<f64>().unwrap(),
            result,
        )
    });
    ((many - few) / 1000.0, result)
}

pub fn compare() {
    for (states, measured) in [(2, 1), (6, 3), (15, 6)] {
        let write =
            |is_typed| scratch("kalman", DEPENDENCIES, "main.rs", &source(is_typed, states, measured));
        let [(ours, our_result), (plain, result)] =
            [true, false].map(|is_typed| instructions(write(is_typed)));
        assert_eq!(our_result, result);
        let rounds = [(); 5].map(|()| [true, false].map(|is_typed| cargo(&write(is_typed), "check").seconds));
        let [our_check, check] =
            [0, 1].map(|i| rounds.iter().map(|round| round[i]).fold(f64::INFINITY, f64::min));
        println!(
            "Kalman step, {states} states and {measured} measured: {:.2}x nalgebra's instructions ({ours:.0}, {plain:.0}), \
             {:.2}x its cargo check ({our_check:.2} s, {check:.2} s)",
            ours / plain,
            our_check / check
        );
    }
}
