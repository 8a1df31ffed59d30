//! The operators, comparisons and constants of `Quantity`.

use dimwire::prelude::*;
use num_traits::Zero;

use super::{pairs, samples};

for_each_float! {
    #[test]
    fn on_values() {
        for (a, b) in pairs::<V>() {
            let (x, y, t) = (Q::<Length>::new(a), Q::<Length>::new(b), Q::<Time>::new(b));
            let (plain, point) = (Q::<Dimensionless>::from(a), Q::<TemperaturePoint>::new(a));
            let (level, gain) = (Q::<Level<Power>>::new(a), Q::<Gain<Power>>::new(b));
            let (rise, rate) = (Q::<Temperature>::new(b), Q::<GainPer<Time>>::new(a));
            same! { (a, b);
                [(x + y).value(), (plain + b).value(), (b + plain).value()], [a + b; 3];
                [(point + rise).value(), (point + rise.to_difference()).value(), (level + gain).value()], [a + b; 3];
                [(x - y).value(), (plain - b).value(), (level - gain).value()], [a - b; 3];
                [(point - rise).value(), (point - rise.to_point()).value()], [a - b; 2];
                (level - Q::<Level<Power>>::new(b)).value(), a - b;
                (b - plain).value(), b - a;
                [(x * t).value(), (x * b).value(), (a * y).value(), (rate * t).value(), (t * rate).value()], [a * b; 5];
                [(x / t).value(), (x / b).value(), (a / y).value(), x.ratio_to(y).value()], [a / b; 4];
                gain.per(x).value(), b / a;
                [(x % y).value(), (-x).value(), V::from(plain)], [a % b, -a, a];
                [x.const_add(y).value(), x.const_sub(y).value(), x.const_div(t).value()], [a + b, a - b, a / b];
                [x.const_mul(t).value(), x.const_scale(b).value()], [a * b; 2];
                [plain, Q::from(b)].into_iter().product::<Q<Dimensionless>>().value(), a * b;
                [plain, Q::from(b)].iter().product::<Q<Dimensionless>>().value(), a * b;
                [x, y].into_iter().sum::<Q<Length>>().value(), [a, b].into_iter().sum::<V>();
                [x, y].iter().sum::<Q<Length>>().value(), [a, b].into_iter().sum::<V>();
            }
        }
    }

    #[test]
    #[allow(clippy::op_ref)]
    fn on_references_and_in_place() {
        for (a, b) in pairs::<V>() {
            let (x, y, plain) = (Q::<Length>::new(a), Q::<Length>::new(b), Q::<Dimensionless>::new(b));
            macro_rules! borrowed {
                ($($op:tt)*) => { same!((a, b); $([&x $op y, x $op &y, &x $op &y].map(Quantity::value), [a $op b; 3];)*) };
            }
            borrowed!(+ - * / %);
            same! { (a, b);
                [&x * b, x * &b, a * &y].map(Quantity::value), [a * b; 3];
                [(&x / b).value(), (x / &b).value(), (a / &y).value()], [a / b; 3];
                (-&x).value(), -a;
            }
            macro_rules! in_place {
                ($($op:tt $right:expr;)*) => {
                    same!((a, b); $({ let mut z = x; z $op $right; z.value() }, { let mut c = a; c $op b; c };)*)
                };
            }
            in_place!(+= y; += &y; -= y; -= &y; %= y; *= b; /= b; *= plain; /= plain;);
        }
    }

    #[test]
    fn comparisons() {
        for (a, b) in pairs::<V>() {
            let (x, y, plain) = (Q::<Length>::new(a), Q::<Length>::new(b), Q::<Dimensionless>::new(a));
            let bare = (a == b, a != b, a < b, a <= b, a > b, a >= b, a.partial_cmp(&b));
            same! { (a, b);
                (x == y, x != y, x < y, x <= y, x > y, x >= y, x.partial_cmp(&y)), bare;
                (plain == b, plain != b, plain < b, plain <= b, plain > b, plain >= b, plain.partial_cmp(&b)), bare;
                x.total_cmp(&y), a.total_cmp(&b);
                // Of two zeros, the float's `min` and `max` may give either.
                [x.min(y).value() + 0.0, x.max(y).value() + 0.0], [a.min(b) + 0.0, a.max(b) + 0.0];
            }
            for c in samples::<V>().into_iter().filter(|_| a <= b) {
                same!((a, b, c); Q::new(c).clamp(x, y).value(), c.clamp(a, b););
            }
        }
    }

    #[test]
    fn constants() {
        let pi = std::f64::consts::PI as V;
        same! { ();
            [Q::<Mass>::ZERO, Q::zero(), Q::default()].map(Quantity::value), [0.0; 3];
            [Q::<Mass>::INFINITY, Q::NEG_INFINITY, Q::NAN].map(Quantity::value), [V::INFINITY, V::NEG_INFINITY, V::NAN];
            [Q::<Mass>::MIN, Q::MAX, Q::MIN_POSITIVE].map(Quantity::value), [V::MIN, V::MAX, V::MIN_POSITIVE];
            [Q::HALF_TURN.value(), Q::FULL_TURN.value(), Q::SPHERE.value()], [pi, 2.0 * pi, 4.0 * pi];
        }
    }
}
