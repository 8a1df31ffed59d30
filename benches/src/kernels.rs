//! Three kernels, with one body for all four libraries.

use std::hint::black_box;

use crate::timing::race;

pub const KERNELS: [&str; 3] = ["n_body", "dot", "convert"];

/// Each library's module supplies the types, `new` and `raw` for each of them, and `from_millivolts`.
macro_rules! kernels {
    ($library:literal) => {
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct Body {
            position: [Length; 3],
            velocity: [Velocity; 3],
            mass: Mass,
        }

        #[unsafe(export_name = concat!($library, "_n_body"))]
        #[inline(never)]
        pub fn n_body(bodies: &mut [Body], gravity: Gravity, step: Time) {
            for i in 0..bodies.len() {
                for j in 0..i {
                    let (a, b) = (bodies[i], bodies[j]);
                    let d = [
                        b.position[0] - a.position[0],
                        b.position[1] - a.position[1],
                        b.position[2] - a.position[2],
                    ];
                    let square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
                    let pull = gravity * step / (square * square.sqrt());
                    for k in 0..3 {
                        bodies[i].velocity[k] += d[k] * b.mass * pull;
                        bodies[j].velocity[k] -= d[k] * a.mass * pull;
                    }
                }
            }
            for body in bodies {
                for k in 0..3 {
                    body.position[k] += body.velocity[k] * step;
                }
            }
        }

        #[unsafe(export_name = concat!($library, "_dot"))]
        #[inline(never)]
        pub fn dot(forces: &[Force], steps: &[Length], mut work: Energy) -> Energy {
            for i in 0..forces.len().min(steps.len()) {
                work += forces[i] * steps[i];
            }
            work
        }

        #[unsafe(export_name = concat!($library, "_convert"))]
        #[inline(never)]
        pub fn convert(samples: &[i16], volts: &mut [Voltage]) {
            for i in 0..samples.len().min(volts.len()) {
                volts[i] = from_millivolts!(samples[i] as f64);
            }
        }

        /// The kernels, each with its data. Each gives a result in SI.
        pub fn prepared() -> [Box<dyn FnMut() -> f64>; 3] {
            let body = |i: f64| Body {
                position: [new!(i), new!(i * i), new!(-i)],
                velocity: [new!(0.0); 3],
                mass: new!(1e9),
            };
            let mut bodies: Vec<Body> = (0..32).map(|i| body(i.into())).collect();
            let (forces, steps): (Vec<Force>, Vec<Length>) =
                (0..1024).map(|i| (new!(f64::from(i)), new!(0.5))).unzip();
            let (samples, mut volts): (Vec<i16>, Vec<Voltage>) = (0..1024).map(|i| (i, new!(0.0))).unzip();
            [
                Box::new(move || {
                    n_body(super::black_box(&mut bodies), new!(6.6743e-11), new!(0.01));
                    raw!(bodies[1].velocity[0])
                }),
                Box::new(move || raw!(dot(super::black_box(&forces), &steps, new!(0.0)))),
                Box::new(move || {
                    convert(super::black_box(&samples), &mut volts);
                    raw!(volts[1000])
                }),
            ]
        }
    };
}

mod with_dimensioned;
mod with_dimwire;
mod with_f64;
mod with_uom;

pub fn time() {
    let build = if cfg!(debug_assertions) { "debug" } else { "release" };
    let mut all =
        [with_dimwire::prepared(), with_f64::prepared(), with_uom::prepared(), with_dimensioned::prepared()];
    for (i, name) in KERNELS.into_iter().enumerate() {
        let results = all.each_mut().map(|kernels| kernels[i]());
        assert_eq!(results, [results[1]; 4], "{name} gives different results");
        let mut rivals = all.each_mut().map(|kernels| || _ = black_box(kernels[i]()));
        let [ours, raw, uom, dimensioned] = race(rivals.each_mut().map(|rival| rival as &mut dyn FnMut()));
        println!(
            "{build} {name}: {:.2}x f64, {:.2}x uom, {:.2}x dimensioned ({ours:.0} ns)",
            ours / raw,
            ours / uom,
            ours / dimensioned
        );
    }
}
