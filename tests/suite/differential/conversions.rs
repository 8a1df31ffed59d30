//! `Unit` and `Conversion` beside exact fractions, and changes of storage beside `as`.

use std::time::Duration;

use dimwire::prelude::*;
use dimwire::{Conversion, Error, Prefix, Scalar};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::{exact, least, ratio, samples};
use crate::support::{Random, unit};

/// A unit, with its step and its zero in SI.
type Defined = (&'static str, &'static str, &'static str);

const LENGTHS: &[Defined] = &[
    ("m", "1", "0"),
    ("mm", "1/1000", "0"),
    ("ft", "3048/10000", "0"),
    ("Qm", "1000000000000000000000000000000", "0"),
    ("1e-40 m", "1/10000000000000000000000000000000000000000", "0"),
];
const TEMPERATURES: &[Defined] =
    &[("K", "1", "0"), ("°C", "1", "27315/100"), ("°F", "5/9", "45967/180"), ("m°C", "1/1000", "27315/100")];
const LEVELS: &[Defined] = &[("dBW", "1/10", "0"), ("dBm", "1/10", "-3")];

/// `found` is `term + offset`, to within so many epsilons of the two.
#[track_caller]
fn assert_sum<V: Scalar>(found: V, term: BigRational, offset: BigRational, epsilons: i32, case: &str) {
    let bound = (term.abs() + offset.abs()) * exact(V::epsilon()) * exact(epsilons) + exact(least::<V>());
    let expected = term + offset;
    if found.is_infinite() {
        assert!(expected.abs() + bound > exact(V::max_value()), "{case} overflows");
        assert_eq!(expected.is_negative(), found.is_sign_negative(), "{case}");
    } else {
        assert!((exact(found) - expected).abs() <= bound, "{case}: {found:e}");
    }
}

/// The scale and the offset from one unit to another.
fn line(from: &Defined, to: &Defined) -> (BigRational, BigRational) {
    (ratio(from.1) / ratio(to.1), (ratio(from.2) - ratio(to.2)) / ratio(to.1))
}

for_each_float! {
    fn check_units<D: Measure>(units: &[Defined]) {
        let si = ("", "1", "0");
        for defined in units {
            let typed = Unit::<D>::try_from(unit(defined.0)).unwrap();
            assert_eq!([typed.scale(), unit(defined.0).scale()], [ratio(defined.1).to_f64().unwrap(); 2]);
            assert_eq!(unit(defined.0).offset(), ratio(defined.2).to_f64().unwrap());
            for a in samples::<V>() {
                let found = [typed.of(a).value(), Q::new(a).value_in(typed)];
                if !a.is_finite() || (a == 0.0 && defined.2 == "0") {
                    same!(a; found, [a; 2];);
                    continue;
                }
                for (found, (scale, offset)) in found.into_iter().zip([line(defined, &si), line(&si, defined)]) {
                    assert_sum(found, exact(a) * scale, offset, 2, &format!("{a:e} and {typed}"));
                }
            }
        }
    }

    #[test]
    fn into_and_out_of_a_unit() {
        check_units::<Length>(LENGTHS);
        check_units::<TemperaturePoint>(TEMPERATURES);
        check_units::<Level<Power>>(LEVELS);
        for a in samples::<V>() {
            same! { a;
                [qty!(a m), qty!(a km), qty!(a mm)].map(Quantity::value), [a, a * 1000.0, a / 1000.0];
                [unit!(m), unit!(km), unit!(mm)].map(|unit| Q::new(a).value_in(unit)), [a, a / 1000.0, a * 1000.0];
                [qty!(a degC), qty!(a degF)], [unit!(degC).of(a), unit!(degF).of(a)];
                qty!(a dBm), unit!(dBm).of(a);
            }
        }
    }

    #[test]
    fn a_conversion_keeps_to_its_bound() {
        let mut random = Random(162);
        for units in [LENGTHS, TEMPERATURES, LEVELS] {
            for (from, to) in units.iter().flat_map(|from| units.iter().map(move |to| (from, to))) {
                let conversion = Conversion::new(unit(from.0), unit(to.0)).unwrap();
                let (scale, offset) = line(from, to);
                assert_eq!([Some(conversion.scale()), Some(conversion.offset())], [scale.to_f64(), offset.to_f64()]);
                let zero = (-&offset / &scale).to_f64().unwrap();
                let mut numbers = samples::<V>();
                numbers.extend((0..30).map(|_| (zero + random.float(6) * 1e-4) as V).chain([zero as V]));
                let mut converted = numbers.clone();
                conversion.apply_to_slice(&mut converted);
                for (a, found) in numbers.into_iter().zip(converted) {
                    let case = format!("{a:e} {} in {}", from.0, to.0);
                    same!(case; conversion.apply(a), found;);
                    if !a.is_finite() || (a == 0.0 && from.2 == to.2) {
                        same!(case; found, a;);
                        continue;
                    }
                    assert_sum(found, exact(a) * &scale, offset.clone(), 2, &case);
                    let [a, epsilon, wide] = [a, V::EPSILON, found].map(Into::<f64>::into);
                    let careful = AnyQuantity::new(a, unit(from.0)).and_then(|it| it.value_in(unit(to.0)));
                    if let (Ok(careful), true) = (careful, a.is_normal() && (found.is_normal() || a == zero)) {
                        let bound = 3.0 * epsilon * ((a * conversion.scale()).abs() + conversion.offset().abs());
                        assert!((wide - careful).abs() <= bound, "{case}: {found:e}, not {careful:e}");
                    }
                }
            }
        }
    }

    #[test]
    #[allow(clippy::unnecessary_cast)]
    fn a_cast_is_as_or_an_error() {
        for a in samples::<V>() {
            let (x, narrow) = (Q::<Length>::new(a), a as f32);
            let fits = narrow.is_finite() == a.is_finite() && (narrow == 0.0) == (a == 0.0);
            same! { a;
                x.cast::<f64>().map(Quantity::value), Ok::<_, Error>(a as f64);
                x.cast::<f32>().map(Quantity::value), if fits { Ok(narrow) } else { Err(Error::OutOfRange) };
            }
            macro_rules! integers {
                ($($integer:ident)*) => {$(
                    let is_exact = a.is_finite() && ratio(&(a as $integer).to_string()) == exact(a);
                    same!(a; x.cast::<$integer>().ok().map(Quantity::value), is_exact.then_some(a as $integer););
                    for whole in [$integer::MIN, $integer::MAX, $integer::MAX / 3] {
                        let found = Quantity::<$integer, Length>::new(whole).cast::<V>().ok().map(Quantity::value);
                        same!(whole; found, Some(whole as V).filter(|float| float.is_finite()););
                    }
                )*};
            }
            integers!(i8 u8 i32 u32 i64 u64 i128 u128);
        }
    }

    #[test]
    #[allow(clippy::unnecessary_cast)]
    fn durations_are_rounded_once() {
        for a in samples::<V>() {
            same!(a; Duration::try_from(Q::<Time>::new(a)).ok(), Duration::try_from_secs_f64(a as f64).ok(););
        }
        // The first lies a nanosecond above a tie of `f32`, and `f64` rounds it onto the tie.
        let hard = [Duration::new((1 << 30) + 64, 1), Duration::ZERO, Duration::from_nanos(1), Duration::MAX];
        let mut random = Random(163);
        let others = (0..200).map(|i| Duration::from_nanos(random.bits() >> (i % 64)));
        for duration in hard.into_iter().chain(others) {
            let expected: V = format!("{}e-9", duration.as_nanos()).parse().unwrap();
            same!(duration; Q::<Time>::from(duration).value(), expected;);
        }
    }
}

#[test]
fn const_casts_are_as() {
    for a in samples::<f32>() {
        let wide = Quantity::<f32, Mass>::new(a).const_to_f64();
        same!(a; wide.value(), f64::from(a); wide.const_to_f32().value(), a;);
    }
}

#[test]
fn a_number_converts_between_two_units() {
    fn check<D: Measure>(units: &[Defined]) {
        for (from, to) in units.iter().flat_map(|from| units.iter().map(move |to| (from, to))) {
            let [source, target] = [from, to].map(|it| Unit::<D>::try_from(unit(it.0)).unwrap());
            let (scale, offset) = line(from, to);
            for a in samples::<f64>() {
                let (found, case) = (source.convert(a, target), format!("{a:e} {source} in {target}"));
                if !a.is_finite() {
                    same!(case; found, a;);
                    continue;
                }
                assert_sum(found, exact(a) * &scale, offset.clone(), 1, &case);
                let careful = AnyQuantity::new(a, source.into()).and_then(|it| it.convert_to(target.into()));
                match careful {
                    // A subnormal is far from the decimal that it prints as.
                    _ if a.is_subnormal() => {}
                    Ok(it) => assert_sum(it.number(), exact(a) * &scale, offset.clone(), 1, &case),
                    Err(error) => assert!(
                        error == Error::OutOfRange && !(found.is_normal() && source.of(a).is_normal()),
                        "{case}"
                    ),
                }
            }
        }
    }
    check::<Length>(LENGTHS);
    check::<TemperaturePoint>(TEMPERATURES);
    check::<Level<Power>>(LEVELS);
}

#[test]
fn composed_units_have_the_nearest_scale() {
    let (foot, hour, any_foot) = (ratio("3048/10000"), ratio("3600"), unit("ft"));
    let cases = [
        ((unit!(ft) * unit!(h)).scale(), any_foot.checked_mul(unit("h")), &foot * &hour),
        ((unit!(ft) / unit!(h)).scale(), any_foot.checked_div(unit("h")), &foot / &hour),
        (unit!(ft).powi::<-7>().scale(), any_foot.checked_powi(-7), foot.pow(-7)),
        (unit!(ft ^ 2).sqrt().scale(), unit("ft^2").checked_sqrt(), foot.clone()),
        ((Prefix::Nano * unit!(ft)).scale(), any_foot.checked_prefix(Prefix::Nano), foot * exact(10).pow(-9)),
    ];
    for (typed, any, expected) in cases {
        assert_eq!([typed, any.unwrap().scale()], [expected.to_f64().unwrap(); 2]);
    }
}
