//! Levels and gains.

use dimwire::prelude::*;

use super::{least, pairs, samples};

for_each_float! {
    #[test]
    fn logarithms_and_powers_of_ten() {
        for a in samples::<V>() {
            let (gain, power) = (Q::<Gain<Power>>::new(a), V::powf(10.0, a));
            #[allow(deprecated)]
            let linear = gain.to_linear();
            same! { a;
                Q::<Power>::new(a).to_level().value(), a.log10();
                [Q::<Level<Power>>::new(a).to_linear().value(), gain.to_ratio().value(), linear.value()], [power; 3];
                gain.to_amplitude_gain::<Voltage>().value(), a / 2.0;
                Q::<Gain<Voltage>>::new(a).to_power_gain().value(), a * 2.0;
            }
        }
    }

    #[test]
    fn a_gain_is_found_where_the_ratio_does_not_fit() {
        for (a, b) in pairs::<V>() {
            let found = Q::<Power>::new(a).gain_over(Q::new(b)).value();
            if (a / b).is_normal() || [a, b].iter().any(|number| !number.is_finite() || *number == 0.0) {
                same!((a, b); found, (a / b).log10(););
            } else if (a < 0.0) != (b < 0.0) {
                assert!(found.is_nan(), "{a:e} {b:e}");
            } else {
                let expected = (a.abs().log2() - b.abs().log2()) * std::f64::consts::LOG10_2 as V;
                assert!((found / expected - 1.0).abs() < 8.0 * V::EPSILON, "{a:e} {b:e}: {found}");
            }
        }
    }

    #[test]
    fn amplifying_is_a_product_or_a_sum() {
        for (a, b) in pairs::<V>() {
            let gain = Q::<Gain<Power>>::new(b);
            same! { (a, b);
                Q::<Level<Power>>::new(a).amplify(gain).value(), a + b;
                Q::<Level<Voltage>>::new(a).amplify(gain).value(), a + b / 2.0;
            }
            if V::powf(10.0, b).is_normal() || !b.is_finite() {
                same! { (a, b);
                    Q::<Power>::new(a).amplify(gain).value(), a * V::powf(10.0, b);
                    Q::<Voltage>::new(a).amplify(gain).value(), a * V::powf(10.0, b / 2.0);
                }
            }
        }
    }

    #[test]
    fn a_signal_is_amplified_where_the_ratio_does_not_fit() {
        for a in samples::<V>() {
            for bels in [-2000, -600, -320, -70, -42, 40, 70, 310, 600, 2000] {
                let found = Q::<Power>::new(a).amplify(Q::new(bels as V)).value();
                if a == 0.0 || !a.is_finite() {
                    same!((a, bels); found, a;);
                    continue;
                }
                let printed = format!("{a:.25e}");
                let (digits, tens) = printed.split_once('e').unwrap();
                let expected: V = format!("{digits}e{}", tens.parse::<i32>().unwrap() + bels).parse().unwrap();
                let bound = 8.0 * V::EPSILON * expected.abs().min(V::MAX) + least::<V>() as V;
                assert!(found == expected || (found - expected).abs() <= bound, "{a:e} {bels}: {found:e}");
            }
        }
    }
}
