//! num-dual.

use dimwire::DualQuantity;
use dimwire::dimension::{Measure, Strain};
use dimwire::prelude::*;
use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual};

use super::support::*;

#[test]
fn functions() {
    for (re, eps) in pairs() {
        let a = Dual::new(re, eps);
        let (n, angle) = (Quantity::<_, Dimensionless>::new(a), radians(a));
        same! { a;
            angle.sin() => a.sin(), angle.cos() => a.cos(), angle.tan() => a.tan(), angle.sin_cos() => a.sin_cos(),
            n.asin() => a.asin(), n.acos() => a.acos(), n.atan() => a.atan(),
            n.exp() => a.exp(), n.exp2() => a.exp2(), n.exp_m1() => a.exp_m1(),
            n.ln() => a.ln(), n.ln_1p() => a.ln_1p(), n.log2() => a.log2(), n.log10() => a.log10(),
            n.sinh() => a.sinh(), n.cosh() => a.cosh(), n.tanh() => a.tanh(),
            n.asinh() => a.asinh(), n.acosh() => a.acosh(), n.atanh() => a.atanh(),
            n.sqrt() => a.sqrt(), n.cbrt() => a.cbrt(), n.powf(eps) => a.powf(eps),
            Quantity::<_, Strain>::new(a).ln_1p() => a.ln_1p(),
            metres(re).first_derivative(|x| x * x * x) => num_dual::first_derivative(|x: Dual<F>| x * x * x, re),
        }
    }
}

#[test]
fn arithmetic() {
    for list in lists::<4>() {
        let (a, b) = (Dual::new(list[0], list[1]), Dual::new(list[2], list[3]));
        let (p, q) = (metres(a), metres(b));
        same!(list; p + q => a + b, p - q => a - b, -p => -a, p * q => a * b, p / q => a / b, p * b => a * b);
    }
}

#[test]
fn a_unit_converts_as_for_a_float() {
    fn agree<D: Measure>(unit: Unit<D>, of: fn(Dual<F>) -> Quantity<Dual<F>, D>, roundings: F) {
        for number in numbers() {
            let (si, read) =
                (of(Dual::new(number, 0.0)).value(), Quantity::<_, D>::new(Dual::new(number, 0.0)));
            let found = [si.re, read.value_in(unit).re];
            let expected = [unit.of(number).value(), Quantity::<_, D>::new(number).value_in(unit)];
            if roundings == 0.0 || number.is_nan() {
                same!((number, unit.to_string()); found => expected);
            } else {
                assert!(
                    (0..2).all(|i| is_near(found[i], expected[i], roundings)),
                    "{number:e} {unit}: {found:?}"
                );
            }
        }
    }
    agree(unit!(m), |a| qty!(a m), 0.0);
    agree(unit!(mm), |a| qty!(a mm), 0.0);
    agree(unit!(ft), |a| qty!(a ft), 0.0);
    agree(unit!(degF), |a| qty!(a degF), 0.0);
    // These factors are beyond an `f32`.
    agree(unit!(eV ^ 3), |a| qty!(a eV^3), 2.0);
    agree(unit!(pc ^ 3), |a| qty!(a pc^3), 2.0);
    let slope = qty!((Dual::<F>::new(0.0, 1e30)) eV^3).value().eps;
    assert!(is_near(slope, unit!(eV ^ 3).of(1e30).value(), 2.0));
}

#[test]
fn a_length_and_an_angle_have_the_values_of_floats() {
    for (y, x) in pairs() {
        let (p, q) = (metres(Dual::new(y, 1.0)), metres(Dual::new(x, -2.0)));
        let (r, s) = (metres(Dual2::new(y, 1.0, 0.5)), metres(Dual2::new(x, -2.0, 0.0)));
        same! { (y, x);
            [p.hypot(q).value().re, r.hypot(s).value().re] => [y.hypot(x); 2],
            [p.atan2(q).value().re, r.atan2(s).value().re] => [y.atan2(x); 2],
        }
    }
}

/// The slopes by x are x / r and −y / r², and those by y are y / r and x / r².
#[test]
fn a_length_and_an_angle_have_their_true_slopes() {
    for (y, x) in pairs() {
        let size = x.abs().max(y.abs());
        if !(x.is_finite() && y.is_finite() && size > 0.0) {
            continue;
        }
        let length = (x / size).hypot(y / size);
        let (cos, sin) = (x / size / length, y / size / length);
        for (dx, dy) in [(1.0, 0.0), (0.0, 1.0), (size, 0.0), (0.0, size)] {
            let (p, q) = (metres(Dual::new(y, dy)), metres(Dual::new(x, dx)));
            let (stretch, turn) = (p.hypot(q).value().eps, p.atan2(q).value().eps);
            // A cosine or a sine that is subnormal has fewer digits.
            let expected = cos * dx + sin * dy;
            let is_right =
                is_near(stretch, expected, 4.0) || (stretch - expected).abs() <= (dx + dy) * LEAST * 2.0;
            assert!(is_right, "({x:e}, {y:e}): {stretch:e}");
            // An angle's slope is held to the precision of the larger of its two slopes.
            let (expected, scale) = ((cos * (dy / size) - sin * (dx / size)) / length, (dx + dy) / size);
            let is_right = is_near(turn, expected, 8.0) || (turn - expected).abs() <= scale * F::EPSILON;
            assert!(is_right || size.is_subnormal() && dx + dy == 1.0, "({x:e}, {y:e}): {turn:e}");
        }
    }
    let (y, x) = (Dual::<F>::from_re(1.0), Dual::new(0.0, 1.0));
    assert!(y.atan2(x).eps.is_nan());
    assert_eq!(metres(y).atan2(metres(x)).value().eps, -1.0);
    assert!(
        metres(x).hypot(metres(x)).value().eps.is_nan() && metres(x).atan2(metres(x)).value().eps.is_nan()
    );
}

#[test]
fn higher_derivatives_are_those_of_num_dual() {
    let parts = |a: Dual3<F>| [a.re, a.v1, a.v2, a.v3];
    for (y, x) in [(3.0, 4.0), (4.0, -3.0), (-2.0, -1.5), (0.0, -2.0), (-1.0, 1.0)] {
        let (y, x) = (Dual3::<F>::new(y, 0.5, -1.0, 0.25), Dual3::new(x, 1.0, 0.75, -0.5));
        let ours = [metres(y).hypot(metres(x)).value(), metres(y).atan2(metres(x)).value()].map(parts);
        let bare = [(x * x + y * y).sqrt(), y.atan2(x)].map(parts);
        let mut both = ours.as_flattened().iter().zip(bare.as_flattened());
        assert!(both.all(|(a, b)| (a - b).abs() < 32.0 * F::EPSILON), "{ours:?}, {bare:?}");
    }
    // The second derivative by x is y² / r³.
    for scale in [1.0, F::MIN_POSITIVE, F::MAX / 1e3] {
        let (y, x) = (Dual2::from_re(4.0 * scale), Dual2::from_re(3.0 * scale).derivative());
        let length = metres(x).hypot(metres(y)).value();
        assert!(is_near(length.v1, 0.6, 4.0) && is_near(length.v2, 0.128 / scale, 4.0), "{length:?}");
    }
}

#[test]
fn constants() {
    for [re, eps, k] in lists::<3>() {
        let a = Dual::new(re, eps);
        let (p, c, n) = (metres(a), metres(k), Quantity::<_, Dimensionless>::new(a));
        same! { (a, k);
            p + c => a + k, p - c => a - k, p * c => a * k, p / c => a / k,
            c + p => a + k, c - p => -a + k, c * p => a * k, c / p => Dual::from_re(k) / a,
            n + k => a + k, n - k => a - k, p * k => a * k, p / k => a / k,
            k + n => a + k, k - n => -a + k, k * p => a * k, k / p => Dual::from_re(k) / a,
            after(p, |p| *p += c) => a + k, after(p, |p| *p -= c) => a - k,
            after(p, |p| *p *= k) => a * k, after(p, |p| *p /= k) => after(a, |a| *a /= k),
            c.lift::<Dual<F>>() => [k, 0.0],
        }
    }
}

#[test]
fn second_derivatives() {
    for (x, y) in pairs() {
        let ours = metres(x).second_derivative(|x| x * x * x);
        let bare = num_dual::second_derivative(|x: Dual2<F>| x * x * x, x);
        same!(x; ours.0 => bare.0, ours.1 => bare.1, ours.2 => bare.2);
        let ours = metres(x).second_partial_derivative(seconds(y), |x, y| x * x / y);
        let bare =
            num_dual::second_partial_derivative(|(x, y): (HyperDual<F>, HyperDual<F>)| x * x / y, (x, y));
        same!((x, y); ours.0 => bare.0, ours.1 => bare.1, ours.2 => bare.2, ours.3 => bare.3);
    }
}
