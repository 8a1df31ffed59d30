//! Counts the instructions of each kernel, on typed and on bare arrays. It needs valgrind.
//!
//! Run `cargo run --release --manifest-path benches/arrays/Cargo.toml`.

use std::hint::black_box;
use std::process::Command;

use dimwire::array::ArrayQuantity;
use dimwire::prelude::*;
use ndarray::{Array1, s};

const ELEMENTS: usize = 100_000;

/// The only function in which valgrind counts.
#[inline(never)]
fn counted<R>(kernel: impl FnOnce() -> R) -> R {
    black_box(kernel())
}

macro_rules! kernels {
    (|$p:ident, $q:ident, $a:ident, $b:ident| $($typed:expr => $bare:expr,)*) => {
        const KERNELS: &[&str] = &[$(stringify!($typed)),*];

        fn run(kernel: &str, side: &str) {
            let ($a, $b) = black_box((Array1::linspace(1.0, 2.0, ELEMENTS), Array1::linspace(3.0, 4.0, ELEMENTS)));
            let ($p, $q) = black_box((qty!(($a.clone()) m), qty!(($b.clone()) s)));
            match (kernel, side) {
                $(
                    (stringify!($typed), "typed") => _ = counted(|| $typed),
                    (stringify!($typed), "bare") => _ = counted(|| $bare),
                )*
                _ => panic!("there is no {side} kernel `{kernel}`"),
            }
        }
    };
}

kernels! { |p, q, a, b|
    &p / qty!(3 s) => &a / 3.0,
    2.0 * p => 2.0 * a,
    p * q => a * b,
    &p * q.view() => &a * &b,
    &p * &q => &a * &b,
    &p.slice(s![1..]) - &p.slice(s![..-1]) => &a.slice(s![1..]) - &a.slice(s![..-1]),
    p.sum() => a.sum(),
    p.std(1.0) => a.std(1.0),
    p.dot(&q) => a.dot(&b),
    p.value_in(unit!(mm)) => a * 1000.0,
    qty!(a km) => a * 1000.0,
}

fn instructions(kernel: &str, side: &str) -> f64 {
    let program = std::env::current_exe().expect("the program has a path");
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*::counted*"])
        .arg(format!("--callgrind-out-file={}", program.with_extension("counts").display()))
        .arg(program)
        .args([kernel, side])
        .output()
        .expect("valgrind is installed");
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{report}");
    let count = report.lines().find_map(|line| line.split_once("Collected :")?.1.trim().parse().ok());
    count.expect("valgrind reports a count")
}

fn main() {
    if let [_, kernel, side] = &Vec::from_iter(std::env::args())[..] {
        return run(kernel, side);
    }
    println!("| Kernel | Typed | Bare | Ratio |\n|---|---|---|---|");
    for kernel in KERNELS {
        let (typed, bare) = (instructions(kernel, "typed"), instructions(kernel, "bare"));
        println!("| `{kernel}` | {typed} | {bare} | {:.2} |", typed / bare);
    }
}
