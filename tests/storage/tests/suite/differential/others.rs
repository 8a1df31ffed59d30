//! num-complex, approx and rand.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use dimwire::prelude::*;
use nalgebra::Complex;
use rand::SeedableRng;
use rand::distr::uniform::{SampleUniform, UniformSampler};
use rand::rngs::StdRng;

use super::support::*;

#[test]
fn phasors() {
    for list in lists::<5>() {
        let (a, b, k) = (Complex::new(list[0], list[1]), Complex::new(list[2], list[3]), list[4]);
        let (p, q, t) = (metres(a), metres(b), seconds(k));
        same! { list;
            p + q => a + b, p - q => a - b, -p => -a, p * q => a * b, p / q => a / b,
            p * k => a * k, k * p => k * a, p / k => a / k, p * t => a * k, t * p => k * a, p / t => a / k,
            after(p, |p| *p *= k) => a * k, after(p, |p| *p /= k) => a / k,
            p.norm() => a.norm(), p.arg() => a.arg(), p.conj() => a.conj(), (p.re(), p.im()) => a,
            Quantity::from_parts(metres(a.re), metres(a.im)) => a,
            Quantity::from_polar(t, radians(a.re)) => Complex::from_polar(k, a.re),
        }
    }
}

#[test]
fn closeness() {
    type Q = Quantity<F, Length>;
    assert_eq!(
        (Q::default_epsilon(), Q::default_max_relative(), Q::default_max_ulps()),
        (F::default_epsilon(), F::default_max_relative(), F::default_max_ulps())
    );
    let neighbours = numbers().into_iter().map(|a| (a, F::from_bits(a.to_bits() + 2)));
    for (a, b) in pairs().into_iter().chain(neighbours) {
        let (p, q) = (metres(a), metres(b));
        for (epsilon, relative, ulps) in
            [(0.0, 0.0, 0), (F::EPSILON, F::EPSILON, 1), (0.0, 0.5, 4), (0.5, 0.0, 0)]
        {
            same! { (a, b, epsilon, relative);
                p.abs_diff_eq(&q, epsilon) => a.abs_diff_eq(&b, epsilon),
                p.relative_eq(&q, epsilon, relative) => a.relative_eq(&b, epsilon, relative),
                p.ulps_eq(&q, epsilon, ulps) => a.ulps_eq(&b, epsilon, ulps),
            }
        }
    }
}

/// A draw in each of the four ways, or why the range is refused.
fn draws<T: SampleUniform + Numbers>(low: T, high: T) -> String {
    let rng = &mut StdRng::seed_from_u64(16);
    let draws = [
        T::Sampler::new(&low, &high).map(|range| range.sample(rng)),
        T::Sampler::new_inclusive(&low, &high).map(|range| range.sample(rng)),
        T::Sampler::sample_single(&low, &high, rng),
        T::Sampler::sample_single_inclusive(&low, &high, rng),
    ];
    format!("{:?}", draws.map(|draw| draw.map(|number| number.numbers())))
}

#[test]
fn ranges() {
    for (low, high) in pairs() {
        assert_eq!(draws(metres(low), metres(high)), draws(low, high), "{low:e} to {high:e}");
    }
}
