//! A round trip through JSON for every named dimension, beside a bare `f64`.

use std::hint::black_box;

use dimwire::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::gateway::numbers;
use crate::timing::race_briefly;

fn round_trip<T: Serialize + DeserializeOwned>(value: T) -> T {
    serde_json::from_str(&serde_json::to_string(&value).unwrap()).unwrap()
}

/// Our time over that of the bare numbers.
fn ratio<D: Measure>(numbers: &[f64]) -> f64 {
    assert!(numbers.iter().all(|&x| round_trip(Quantity::<f64, D>::new(x)).value() == x));
    let [ours, bare] = race_briefly([
        &mut || {
            black_box(numbers).iter().for_each(|&x| _ = black_box(round_trip(Quantity::<f64, D>::new(x))))
        },
        &mut || black_box(numbers).iter().for_each(|&x| _ = black_box(round_trip(x))),
    ]);
    ours / bare
}

#[path = "../../src/si/generated.rs"]
#[rustfmt::skip]
mod names;

pub fn time() {
    macro_rules! each {
        ($numbers:ident: $($name:ident)*) => { [$((ratio::<$name>(&$numbers), stringify!($name))),*] };
    }
    for (style, numbers) in [("short", numbers(true)), ("full", numbers(false))] {
        let mut all = names::with_names!(each numbers);
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ((median, _), (worst, name)) = (all[all.len() / 2], all[all.len() - 1]);
        println!("JSON round trip, {style}: median {median:.2}x a bare f64, worst {worst:.2}x for {name}");
    }
}
