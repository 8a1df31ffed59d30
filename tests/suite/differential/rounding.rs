//! Rounding in a unit.

use dimwire::prelude::*;
use num_traits::{Signed, ToPrimitive};

use super::{exact, ratio, samples};
use crate::support::Random;

/// Units of length, and their sizes in metres.
const LENGTHS: [(Unit<Length>, &str); 5] = [
    (unit!(mm), "1/1000"),
    (unit!(dm), "1/10"),
    (unit!(km), "1000"),
    (unit!(in), "254/10000"),
    (unit!(mi), "1609344/1000"),
];

for_each_float! {
    fn four_ways<D: Measure>(x: Q<D>, unit: Unit<D>) -> [V; 4] {
        [x.round_in(unit), x.floor_in(unit), x.ceil_in(unit), x.trunc_in(unit)].map(Quantity::value)
    }

    #[test]
    fn in_si_it_is_that_of_the_float() {
        let next_to_whole = [1.0 - V::EPSILON / 2.0, 1.0 + V::EPSILON, 2.5 - 2.0 * V::EPSILON];
        for a in samples::<V>().into_iter().chain(next_to_whole) {
            let bare = [a.round(), a.floor(), a.ceil(), a.trunc()];
            same! { a;
                four_ways(Q::new(a), unit!(Pa)), bare;
                four_ways(Q::<TemperaturePoint>::new(a), unit!(K)), bare;
                four_ways(Q::new(a), unit!(kN * mm)), bare;
                Q::new(a).fract_in(unit!(m)).value(), a.fract();
            }
        }
    }

    #[test]
    fn in_another_unit_it_is_that_of_the_exact_number() {
        let mut random = Random(161);
        let numbers: Vec<V> = samples().into_iter().chain((0..300).map(|_| random.float(8) as V)).collect();
        for (unit, size) in LENGTHS {
            for &a in &numbers {
                let found = four_ways(Q::new(a), unit);
                if !a.is_finite() || a == 0.0 {
                    same!(a; found, [a; 4]; Q::new(a).fract_in(unit).value(), a.fract(););
                    continue;
                }
                let number = exact(a) / ratio(size);
                let wholes = [number.round(), number.floor(), number.ceil(), number.trunc()];
                // A value may count as the whole or half number that it misses by its last bits.
                let mark = (&number * exact(2)).round() / exact(2);
                let is_marginal = (&mark - &number).abs() <= number.abs() * exact(3.0 * V::EPSILON);
                let snapped = [mark.round(), mark.floor(), mark.ceil(), mark.trunc()];
                for ((found, whole), snapped) in found.into_iter().zip(wholes).zip(snapped) {
                    let is = |whole: num_rational::BigRational| {
                        let expected = ratio(size) * &whole;
                        (exact(found) - &expected).abs() <= expected.abs() * exact(2.0 * V::EPSILON)
                    };
                    let nearest = is_marginal && (is(snapped) || is(number.round()));
                    assert!(is(whole) || nearest, "{a:e} m in {unit}: {found:e}");
                }
                let rest = Q::new(a).fract_in(unit).value();
                assert!(rest == a - found[3] || (rest == 0.0 && is_marginal), "{a:e} m in {unit}");
            }
        }
    }

    #[test]
    fn a_whole_number_stays_and_its_neighbours_come_to_it() {
        for (unit, size) in LENGTHS {
            for whole in (-40..40).chain([999, 12_345, 101_325, 1_000_000]) {
                let at = |fraction: f64| {
                    Q::new((exact(f64::from(whole) + fraction) * ratio(size)).to_f64().unwrap() as V)
                };
                let (stored, next) = (unit.of(whole as V), unit.of((whole + 1) as V));
                assert_eq!([four_ways(stored, unit), four_ways(at(0.0), unit)], [[stored.value(); 4]; 2]);
                assert_eq!(at(0.0).fract_in(unit).value(), 0.0);
                assert_eq!([at(0.75).floor_in(unit), at(0.25).round_in(unit)], [stored; 2], "{whole} {unit}");
                assert_eq!([at(0.25).ceil_in(unit), at(0.75).round_in(unit)], [next; 2], "{whole} {unit}");
                assert_eq!(at(0.5).round_in(unit), if whole < 0 { stored } else { next }, "{whole} {unit}");
            }
        }
        for unit in [unit!(degC), unit!(degF)] {
            for whole in -270..400 {
                let stored = unit.of(whole as V);
                assert_eq!(four_ways(stored, unit), [stored.value(); 4]);
                assert_eq!(unit.of(whole as V + 0.99).floor_in(unit), stored);
            }
        }
    }

    #[test]
    fn the_error_of_a_sum_is_forgiven() {
        for a in 1..60 {
            for b in 1..60 {
                let sum = unit!(dm).of(a as V) + unit!(dm).of(b as V);
                assert_eq!(four_ways(sum, unit!(dm)), [(a + b) as V / 10.0; 4], "{a} + {b}");
            }
            assert_eq!(four_ways(unit!(ft).of(a as V), unit!(in)), [unit!(in).of(12.0 * a as V).value(); 4]);
        }
    }
}
