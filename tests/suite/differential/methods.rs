//! The methods that a `Quantity` shares with its float.

use std::hint::black_box;

use dimwire::prelude::*;
use num_traits::{ToPrimitive, Zero};

use super::{exact, pairs, samples};

for_each_float! {
    #[test]
    fn of_one_value() {
        for a in samples::<V>() {
            let (x, plain, angle) = (Q::<Volume>::new(a), Q::<Dimensionless>::new(a), Q::<Angle>::new(a));
            macro_rules! each {
                ($typed:ident: $($method:ident)*) => { same!(a; $($typed.$method().value(), a.$method();)*) };
            }
            each!(x: abs signum recip sqrt cbrt);
            each!(angle: sin cos tan);
            each!(plain: asin acos atan exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh acosh atanh);
            each!(plain: floor ceil round trunc fract);
            macro_rules! asks {
                ($($method:ident)*) => { same!(a; $(x.$method(), a.$method();)*) };
            }
            asks!(is_nan is_finite is_infinite is_normal is_subnormal classify is_sign_positive is_sign_negative is_zero);
            macro_rules! powers {
                ($($n:literal)*) => { same!(a; $(x.powi::<$n>().value(), a.powi(black_box($n));)*) };
            }
            powers!(0 1 2 3 7 20 -1 -2 -3 -7 -20);
            let tau = std::f64::consts::TAU as V;
            same! { a;
                (angle.sin_cos().0.value(), angle.sin_cos().1.value()), a.sin_cos();
                Q::<Frequency>::new(a).to_angular_velocity().value(), a * tau;
                Q::<AngularVelocity>::new(a).to_frequency().value(), a / tau;
            }
        }
    }

    #[test]
    fn a_change_of_type_keeps_the_number() {
        for a in samples::<V>() {
            let (rate, kelvins) = (Q::<Frequency>::new(a), Q::<Temperature>::new(a));
            same! { a;
                [rate.times_radian().value(), rate.per_radian().value(), rate.drop_radians().value()], [a; 3];
                [rate.cast_kind::<Radioactivity>().value(), rate.cancel::<Frequency>().value()], [a; 2];
                [kelvins.to_point().to_absolute().value(), kelvins.to_difference().to_temperature().value()], [a; 2];
                [Q::<Prod<Mass, Area>>::new(a).to_inertia().value(), *rate.as_value()], [a; 2];
                Q::<Length>::from_units(a, Length::UNITS).unwrap().value(), a;
                rate.map(|number| -number).value(), -a;
            }
        }
    }

    #[test]
    fn of_two_values() {
        for (a, b) in pairs::<V>() {
            let (x, y, plain) = (Q::<Length>::new(a), Q::<Length>::new(b), Q::<Dimensionless>::new(a));
            macro_rules! each {
                ($($method:ident)*) => { same!((a, b); $(x.$method(y).value(), a.$method(b);)*) };
            }
            each!(hypot atan2 copysign rem_euclid div_euclid midpoint);
            same! { (a, b);
                [plain.log(b).value(), plain.powf(b).value()], [a.log(b), a.powf(b)];
                x.abs_diff(y).value(), (a - b).abs();
            }
            for c in [0.0, -0.0, 0.1, V::MIN, V::MIN_POSITIVE / 2.0, V::INFINITY, V::NAN] {
                same! { (a, b, c);
                    x.mul_add(y, Q::new(c)).value(), a.mul_add(b, c);
                    x.is_close_to(y, Q::new(c)), a == b || (a - b).abs() <= c;
                }
            }
        }
    }

    #[test]
    fn a_mean_does_not_overflow() {
        let mean = |numbers: &[V]| Q::<Length>::mean(numbers.iter().map(|&number| Q::new(number))).unwrap().value();
        for (a, b) in pairs::<V>() {
            same!((a, b); mean(&[a]), a; mean(&[a, b]), a.midpoint(b););
            if a.is_finite() && b.is_finite() && (a > 0.0) == (b > 0.0) {
                let expected = ((exact(a) * exact(2) + exact(b)) / exact(3)).to_f64().unwrap() as V;
                let found = mean(&[a, b, a]);
                assert!((found - expected).abs() <= 2.0 * V::EPSILON * expected.abs(), "{a:e} {b:e}: {found:e}");
            }
        }
        for count in 1..50 {
            same!(count; mean(&vec![V::MAX; count]), V::MAX; mean(&vec![V::MIN; count]), V::MIN;);
        }
        same! { ();
            mean(&[V::MAX, V::MAX, V::MIN, V::MIN, 5.0]), 1.0;
            mean(&[V::MAX, V::MAX, V::NEG_INFINITY]), V::NEG_INFINITY;
            mean(&[V::MAX, V::MAX, V::NAN]), V::NAN;
        }
    }
}
