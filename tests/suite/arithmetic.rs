//! A quantity behaves as its number does.

use std::collections::{BTreeSet, HashSet};
use std::f64::consts::{E, FRAC_PI_2, FRAC_PI_4, PI};
use std::num::Wrapping;
use std::time::Duration;

use dimwire::Error;
use dimwire::dimension::Sqrt;
use dimwire::prelude::*;
use num_rational::BigRational;
use num_traits::Zero;

use crate::support::{Random, assert_close};

type Metres<V = f64> = Quantity<V, Length>;

#[test]
fn operators_give_what_the_bare_numbers_give() {
    let mut random = Random(1);
    for _ in 0..1000 {
        let (a, b, c) = (random.float(20), random.float(20), random.float(20));
        let (x, y, t) = (Metres::new(a), Metres::new(b), Quantity::<f64, Time>::new(c));
        let found = [x + y, x - y, x % y, -x, x * b, b * x, x / b, x.abs(), x.min(y), x.max(y), x.hypot(y)];
        let expected =
            [a + b, a - b, a % b, -a, a * b, b * a, a / b, a.abs(), a.min(b), a.max(b), a.hypot(b)];
        assert_eq!(found.map(Quantity::value), expected);
        assert_eq!(
            [(x * t).value(), (x / t).value(), (b / t).value(), t.recip().value()],
            [a * c, a / c, b / c, 1.0 / c]
        );
        assert_eq!((x / t).mul_add(t, y).value(), (a / c).mul_add(c, b));
        assert_eq!((x.abs().sqrt().value(), x.powi::<2>().value()), (a.abs().sqrt(), a * a));
        assert_eq!((x < y, x <= y, x > y, x >= y, x == y), (a < b, a <= b, a > b, a >= b, a == b));
        let mut z = x;
        z += y;
        z *= c;
        z -= x;
        z /= b;
        z %= y;
        assert_eq!(z.value(), (((a + b) * c - a) / b) % b);
    }
}

#[test]
fn operators_take_references_of_a_type_that_is_not_copy() {
    let third = BigRational::new(1.into(), 3.into());
    let whole = |n: i32| BigRational::from_integer(n.into());
    let (x, t) = (Metres::new(third.clone()), Quantity::<_, Time>::new(whole(2)));
    let mut speed: Quantity<_, Velocity> = (&x + &x + &x) / &t;
    speed += &(&x / &t);
    assert_eq!((-&speed * &whole(3)).value(), whole(-2));
    assert_eq!([x.clone(), x].iter().sum::<Metres<_>>().value(), third * whole(2));
    assert_eq!(2.0 * &qty!(3 m), qty!(6 m));
}

#[test]
fn integers_and_other_storage_types_work() {
    let area: Quantity<i32, Area> = Metres::new(6) * Metres::new(7);
    assert_eq!((area.value(), (2 * area).value(), area.powi::<2>().value()), (42, 84, 1764));
    assert_eq!(Metres::new(i32::MAX).checked_add(Metres::new(1)), None);
    assert_eq!(Metres::new(1_u8).checked_sub(Metres::new(2)), None);
    assert_eq!(Metres::new(200_u8).checked_mul(Metres::new(2)), None);
    assert_eq!(Metres::new(1).checked_div(Metres::new(0)), None);
    assert_eq!((Metres::new(Wrapping(200_u8)) + Metres::new(Wrapping(100))).value(), Wrapping(44));
}

#[test]
fn traits_follow_the_storage_type() {
    fn shared<T: Send + Sync + Copy + Unpin>(_: T) -> (usize, usize) {
        (size_of::<T>(), align_of::<T>())
    }
    assert_eq!(shared(qty!(1_f32 N)), (4, 4));
    let lengths = [3, 1, 3].map(Metres::new);
    assert_eq!(HashSet::from(lengths).len(), 2);
    assert_eq!(BTreeSet::from(lengths).first(), Some(&Metres::new(1)));
    assert_eq!(lengths.into_iter().sum::<Metres<_>>().value(), 7);
    assert!(Metres::<f64>::default().is_zero() && Metres::<i8>::zero().value() == 0);
}

#[test]
fn min_max_and_clamp_treat_nan_as_floats_do() {
    let (nan, one, two) = (Metres::new(f64::NAN), qty!(1 m), qty!(2 m));
    assert_eq!([nan.min(one), one.min(nan), nan.max(one), one.max(nan)], [one; 4]);
    assert_eq!([qty!(0 m).clamp(one, two), qty!(3 m).clamp(one, two)], [one, two]);
    assert!(nan.clamp(one, two).is_nan());
}

#[test]
fn powers_and_roots_have_their_dimensions() {
    let volume: Quantity<f64, Volume> = qty!(2 m).powi::<3>();
    let per_area: Quantity<f64, dim!(1 / m ^ 2)> = qty!(2 m).powi::<-2>();
    assert_eq!((volume.value(), per_area.value()), (8.0, 0.25));
    assert_eq!((volume.cbrt(), qty!(9 m^2).sqrt(), qty!(2 m).powi::<0>()), (qty!(2 m), qty!(3 m), qty!(1)));
}

#[test]
fn functions_of_angles_and_plain_numbers() {
    assert_close(qty!(30 deg).sin().value(), 0.5, 1e-15);
    assert_close(qty!(60 deg).cos().value(), 0.5, 1e-15);
    assert_close(qty!(45 deg).tan().value(), 1.0, 1e-15);
    assert_eq!(
        [qty!(1).asin(), qty!(-1).acos(), qty!(1).atan()].map(Quantity::value),
        [FRAC_PI_2, PI, FRAC_PI_4]
    );
    assert_eq!(qty!(2 N).atan2(qty!(2 N)), qty!(45 deg));
    assert_close((qty!(2 s) / qty!(2 s)).exp().value(), E, 1e-15);
    assert_close(Quantity::<f64, Dimensionless>::new(E).ln().value(), 1.0, 1e-15);
    assert_eq!((1.0 - qty!(0.36)).sqrt(), qty!(0.8));
}

#[test]
fn generic_code_needs_few_bounds() {
    fn both<A: Dimension, B: Dimension>(
        a: Quantity<f64, A>,
        b: Quantity<f64, B>,
    ) -> Quantity<f64, Quot<Prod<A, B>, A>> {
        a * b / a
    }
    fn norm<D: Dimension>(a: Quantity<f64, D>, b: Quantity<f64, D>) -> Quantity<f64, D>
    where
        Prod<D, D>: Sqrt<Output = D>,
    {
        (a * a + b * b).sqrt()
    }
    assert_eq!(both(qty!(2 V), qty!(3 s)), qty!(3 s));
    assert_eq!(norm(qty!(3 "V/√Hz"), qty!(4 "V/√Hz")), qty!(5 "V/√Hz"));
}

#[test]
fn casts_refuse_to_lose_anything() {
    assert_eq!(qty!(0.1 m).cast::<f32>(), Ok(Metres::new(0.1)));
    assert_eq!(qty!(2 km).cast::<i16>(), Ok(Metres::new(2000)));
    assert_eq!(Metres::new(i64::MAX).cast::<u64>(), Ok(Metres::new(i64::MAX as u64)));
    assert_eq!(qty!(1 cm).cast::<i32>(), Err(Error::Inexact));
    assert_eq!(qty!(-0.5 m).cast::<u8>(), Err(Error::Inexact));
    assert_eq!(qty!(1 km).cast::<u8>(), Err(Error::OutOfRange));
    assert_eq!(qty!(1e39 m).cast::<f32>(), Err(Error::OutOfRange));
    assert_eq!(qty!(1e-60 m).cast::<f32>(), Err(Error::OutOfRange));
    assert_eq!(Metres::new(f64::NAN).cast::<i32>(), Err(Error::NotANumber));
}

#[test]
fn durations_convert_both_ways() {
    assert_eq!(Quantity::<f64, Time>::from(Duration::from_millis(1100)), qty!(1.1 s));
    assert_eq!(Duration::try_from(qty!(1.5 min)), Ok(Duration::from_secs(90)));
    assert_eq!(Duration::try_from(qty!(300 ms)), Ok(Duration::from_millis(300)));
    assert_eq!(Duration::try_from(qty!(-0.0 s)), Ok(Duration::ZERO));
    assert_eq!(Duration::try_from(qty!(-1 ns)), Err(Error::NegativeDuration));
    assert_eq!(Duration::try_from(qty!((f64::NAN) s)), Err(Error::NotANumber));
    assert_eq!(Duration::try_from(qty!(1e20 s)), Err(Error::OutOfRange));
}
