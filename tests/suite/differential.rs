//! Every numeric operation beside the bare one that it wraps. `docs/accuracy.md` lists the differences that are meant.

/// The same tests in two modules, with `V` as `f32` and as `f64`.
macro_rules! for_each_float {
    ($($item:item)*) => {
        mod single {
            use super::*;
            type V = f32;
            type Q<D> = Quantity<V, D>;
            $($item)*
        }
        mod double {
            use super::*;
            type V = f64;
            type Q<D> = Quantity<V, D>;
            $($item)*
        }
    };
}

/// Each pair prints alike. That tells the two zeros apart, and takes any NaN for any other.
macro_rules! same {
    ($inputs:expr; $($typed:expr, $bare:expr;)*) => {$(
        assert_eq!(format!("{:?}", $typed), format!("{:?}", $bare), "{} of {:?}", stringify!($typed), $inputs);
    )*};
}

mod conversions;
mod integers;
mod levels;
mod methods;
mod operators;
mod rounding;
mod runtime;

use dimwire::Scalar;
use num_rational::BigRational;

use crate::support::Random;

/// Zeros, subnormals, the ends of the range, infinities, NaN, halves and ordinary numbers, with both signs.
fn samples<V: Scalar>() -> Vec<V> {
    let (least, most, epsilon) = (V::min_positive_value(), V::max_value(), V::epsilon());
    let (two, mut random) = (V::literal(2.0), Random(16));
    let mut all = vec![least * epsilon, least * epsilon * V::literal(3.0), least / two, least, least.sqrt()];
    all.extend([most, most / two, most / V::literal(500.0), most.sqrt() * two, V::infinity(), V::nan()]);
    all.extend([epsilon, epsilon.recip(), epsilon.recip() + V::ONE, (V::ONE - epsilon / two) / two]);
    all.extend([0.0, 0.1, 0.5, 1.0, 2.5, 3.0, 273.15, 101_325.48, 1_000_000.8].map(V::literal));
    all.extend([3, 9, 20].map(|decades| V::literal(random.float(decades))));
    all.iter().flat_map(|&number| [number, -number]).collect()
}

fn pairs<V: Scalar>() -> Vec<(V, V)> {
    let all = samples::<V>();
    all.iter().flat_map(|&a| all.iter().map(move |&b| (a, b))).collect()
}

fn exact(number: impl Into<f64>) -> BigRational {
    BigRational::from_float(number.into()).unwrap()
}

fn ratio(text: &str) -> BigRational {
    text.parse().unwrap()
}

/// The least float above zero.
fn least<V: Scalar>() -> f64 {
    (V::min_positive_value() * V::epsilon()).into()
}
