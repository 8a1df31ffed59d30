//! Timing rivals in turn, so that a noisy machine slows all alike.

use std::time::{Duration, Instant};

/// The nanoseconds that one call of each takes: the best of 40 rounds of about 5 ms.
pub fn race<const N: usize>(rivals: [&mut dyn FnMut(); N]) -> [f64; N] {
    best_of(40, Duration::from_millis(4), rivals)
}

/// The same from 20 rounds of about 1 ms, for when there are hundreds of races.
pub fn race_briefly<const N: usize>(rivals: [&mut dyn FnMut(); N]) -> [f64; N] {
    best_of(20, Duration::from_micros(200), rivals)
}

fn best_of<const N: usize>(rounds: usize, least: Duration, mut rivals: [&mut dyn FnMut(); N]) -> [f64; N] {
    let batch = |rival: &mut dyn FnMut(), calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| rival());
        start.elapsed()
    };
    let calls = rivals
        .each_mut()
        .map(|rival| (0..).map(|i| 1 << i).find(|&calls| batch(rival, calls) > least).unwrap());
    let mut best = [f64::INFINITY; N];
    for _ in 0..rounds {
        for i in 0..N {
            best[i] = best[i].min(batch(rivals[i], calls[i]).as_nanos() as f64 / f64::from(calls[i]));
        }
    }
    best
}
