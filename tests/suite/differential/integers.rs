//! Integer quantities and `Scaled` beside bare integers and exact fractions, and every way from a float to an integer.

use std::time::Duration;

use dimwire::prelude::*;
use dimwire::{Error, Rounding, Scaled};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::{exact, ratio, samples};
use crate::support::{any, unit};

const COUNTS: [i64; 13] =
    [0, 1, -1, 5, -15, 500, -2500, 273_150, 1 << 32, (1 << 53) + 1, i64::MAX / 10, i64::MAX, i64::MIN];
const ROUNDINGS: [Rounding; 5] =
    [Rounding::Exact, Rounding::Floor, Rounding::Ceil, Rounding::TowardZero, Rounding::Nearest];

type Millimetres = Scaled<i64, Length, -3>;

fn rounded(number: BigRational, rounding: Rounding) -> Option<i64> {
    let whole = match rounding {
        Rounding::Floor => number.floor(),
        Rounding::Ceil => number.ceil(),
        Rounding::TowardZero => number.trunc(),
        Rounding::Nearest => number.round(),
        _ => Some(number).filter(BigRational::is_integer)?,
    };
    whole.to_integer().to_i64()
}

fn whole(count: i64) -> BigRational {
    BigRational::from_integer(count.into())
}

#[test]
fn integer_arithmetic_is_that_of_the_integer() {
    for (a, b) in COUNTS.into_iter().flat_map(|a| COUNTS.map(|b| (a, b))) {
        let ([x, y], [s, t]) = ([a, b].map(Quantity::<i64, Length>::new), [a, b].map(Millimetres::new));
        same! { (a, b);
            [x.checked_add(y).map(Quantity::value), s.checked_add(t).ok().map(Scaled::count)], [a.checked_add(b); 2];
            [x.checked_sub(y).map(Quantity::value), s.checked_sub(t).ok().map(Scaled::count)], [a.checked_sub(b); 2];
            x.checked_mul(y).map(Quantity::value), a.checked_mul(b);
            x.checked_div(y).map(Quantity::value), a.checked_div(b);
            [x.saturating_add(y).value(), x.saturating_sub(y).value()], [a.saturating_add(b), a.saturating_sub(b)];
            [(x.cmp(&y), x == y), (s.cmp(&t), s == t)], [(a.cmp(&b), a == b); 2];
            s.cast::<u32>().ok().map(Scaled::count), u32::try_from(a).ok();
        }
        macro_rules! operators {
            ($($checked:ident $op:tt $assign:tt $right:ident;)*) => {$(
                if let Some(bare) = a.$checked(b) {
                    let mut changed = s;
                    changed $assign $right;
                    assert_eq!([(s $op $right).count(), changed.count()], [bare; 2]);
                }
            )*};
        }
        operators!(checked_add + += t; checked_sub - -= t; checked_rem % %= t; checked_mul * *= b; checked_div / /= b;);
        if let (Some(sum), Some(product), Some(negative)) =
            (a.checked_add(b), a.checked_mul(b), a.checked_neg())
        {
            let found = [[s, t].iter().sum(), b * s, -s, s.abs(), Scaled::ZERO];
            assert_eq!(found.map(Scaled::count), [sum, product, negative, a.abs(), 0]);
        }
    }
}

#[test]
fn a_change_of_scale_rounds_the_exact_fraction() {
    for (a, rounding) in COUNTS.into_iter().flat_map(|a| ROUNDINGS.map(|rounding| (a, rounding))) {
        let (s, point) = (Millimetres::new(a), Scaled::<i64, TemperaturePoint, -3>::new(a));
        let expect = |number| rounded(number, rounding);
        let (inch, degree, zero) = (ratio("254/10"), ratio("5000/9"), ratio("45967000/180"));
        same! { (a, rounding);
            s.rescale::<0>(rounding).ok().map(Scaled::count), expect(whole(a) / exact(1000));
            s.rescale::<-4>(rounding).ok().map(Scaled::count), expect(whole(a) * exact(10));
            s.rescale::<60>(rounding).ok().map(Scaled::count), expect(whole(a) / exact(10).pow(63));
            s.count_in(unit!(in), rounding).ok(), expect(whole(a) / &inch);
            Millimetres::from_count_in(a, unit!(in), rounding).ok().map(Scaled::count), expect(whole(a) * &inch);
            point.count_in(unit!(degF), rounding).ok(), expect((whole(a) - &zero) / &degree);
            Scaled::<i64, _, -3>::from_count_in(a, unit!(degF), rounding).ok().map(Scaled::count),
                expect(whole(a) * &degree + &zero);
        }
        for b in COUNTS {
            let t = Millimetres::new(b);
            same! { (a, b, rounding);
                s.checked_mul::<_, -3, 4>(t, rounding).ok().map(Scaled::count), expect(whole(a) * whole(b) / exact(1e10));
                s.checked_div::<_, -3, -2>(t, rounding).ok().map(Scaled::count),
                    (b != 0).then(|| whole(a) * exact(100) / whole(b)).and_then(expect);
            }
        }
        let nanos =
            expect(whole(a) / exact(1000)).filter(|_| a >= 0).map(|nanos| Duration::from_nanos(nanos as u64));
        let duration = Duration::from_nanos(a.unsigned_abs());
        same! { (a, rounding);
            Scaled::<i64, Time, -12>::new(a).to_duration(rounding).ok(), nanos;
            Scaled::<i64, Time, -6>::from_duration(duration, rounding).ok().map(Scaled::count),
                expect(ratio(&format!("{}/1000", a.unsigned_abs())));
            s.to_quantity().value(), format!("{a}e-3").parse::<f64>().unwrap();
            Scaled::<i64, Temperature, 0>::new(a).to_difference().to_temperature().count(), a;
        }
    }
}

for_each_float! {
    #[test]
    fn a_float_is_scaled_as_the_decimal_that_it_prints_as() {
        for (a, rounding) in samples::<V>().into_iter().flat_map(|a| ROUNDINGS.map(|rounding| (a, rounding))) {
            let printed = a.to_string();
            let places = printed.split_once('.').map_or(0, |(_, places)| places.len() as i32);
            let decimal = a.is_finite().then(|| ratio(&printed.replace('.', "")) * exact(10).pow(3 - places));
            same! { (a, rounding);
                Millimetres::from_quantity(Q::new(a), rounding).ok().map(Scaled::count),
                    decimal.and_then(|decimal| rounded(decimal, rounding));
            }
        }
    }
}

/// The text as an integer, read directly and through `AnyQuantity`.
fn both<D: Measure>(text: &str) -> [Option<i128>; 2] {
    [text.parse::<Quantity<i128, D>>().ok(), any(text).try_into().ok()].map(|it| it.map(Quantity::value))
}

#[test]
fn a_level_is_an_exact_integer_or_an_error() {
    for decibels in -50..420 {
        let tens = u32::try_from(decibels / 10).ok().filter(|_| decibels % 10 == 0);
        let expected = tens.and_then(|tens| 10_i128.checked_pow(tens));
        assert_eq!(both::<Power>(&format!("{decibels} dBW")), [expected; 2], "{decibels}");
        assert_eq!(both::<Power>(&format!("{} dBm", decibels + 30)), [expected; 2], "{decibels}");
        assert_eq!(both::<Voltage>(&format!("{} dBV", 2 * decibels)), [expected; 2], "{decibels}");
        let milliwatts = format!("{decibels} dBm").parse::<Scaled<i64, Power, -3>>();
        assert_eq!(
            milliwatts.ok().map(Scaled::count),
            expected.and_then(|it| it.try_into().ok()),
            "{decibels}"
        );
    }
    assert_eq!(both::<Pressure>("100 dBSPL"), [Some(2); 2]);
    assert_eq!(both::<Power>("-inf dBm"), [Some(0); 2]);
    assert_eq!(both::<Level<Power>>("1 mW"), [Some(-3); 2]);
    for text in ["1000000000000001 W", "2 W", "0 W", "-1 W", "NaN W"] {
        assert_eq!(both::<Level<Power>>(text), [None; 2], "{text}");
    }
    assert_eq!("100 W".parse::<Scaled<i32, Level<Power>, -3>>().map(Scaled::count), Ok(2000));
    assert!("2 W".parse::<Scaled<i64, Level<Power>, -18>>().is_err());
}

#[test]
fn a_run_time_quantity_is_an_exact_integer_or_an_error() {
    for text in ["1e23 m", "100 Zm", "1e20 km"] {
        assert_eq!(both::<Length>(text), [Some(10_i128.pow(23)); 2], "{text}");
    }
    assert_eq!(both::<Length>("1e20 in"), [Some(254 * 10_i128.pow(16)); 2]);
    assert_eq!(both::<Length>("9007199254740991 m"), [Some((1 << 53) - 1); 2]);
    assert_eq!(both::<Length>("123456789012345 ly"), [Some(123_456_789_012_345 * 9_460_730_472_580_800); 2]);
    assert_eq!(both::<TemperaturePoint>("26.85 °C"), [Some(300); 2]);
    assert_eq!(both::<Angle>("1e20 deg"), [None; 2]);
    assert_eq!(both::<Length>("999999999999999 mi"), [None; 2]);
    for text in ["9007199254740993 m", "1000000000000000001 m"] {
        assert_eq!(Quantity::<i64, Length>::try_from(any(text)), Err(Error::Inexact), "{text}");
    }
    let huge = AnyQuantity::new(1e23, unit("m")).unwrap();
    assert_eq!(huge.try_into(), Ok(qty!(100_i128 Zm)));
    assert_eq!(Quantity::<i64, Length>::try_from(huge), Err(Error::OutOfRange));
}

#[test]
fn digits_that_a_float_drops_never_give_another_integer() {
    for text in ["1.00000000000000000001 m", "2788806596643949.94 m", &format!("1.{}1 m", "0".repeat(60))] {
        assert_eq!(both::<Length>(text), [None; 2], "{text}");
    }
    assert_eq!(both::<Length>("4855001581210407.51 km"), [Some(4_855_001_581_210_407_510), None]);
    assert_eq!(both::<Power>("30.00000000000000000001 dBW"), [None; 2]);
    assert_eq!(both::<Length>("1234567890123.456 km"), [Some(1_234_567_890_123_456); 2]);
    assert_eq!(both::<Length>("2.00000000000000000000 m"), [Some(2); 2]);
    assert_eq!(both::<Length>("0e-400 m"), [Some(0); 2]);

    let starts = [1, 2, 4, 9].into_iter().flat_map(|lead| (14..20).map(move |tens| lead * 10_i128.pow(tens)));
    for count in starts.flat_map(|start| start - 12..start + 12) {
        for (tens, symbol) in [(0, "m"), (-3, "km"), (-18, "Em")] {
            let text = format!("{count}e{tens} {symbol}");
            let [direct, through] = both::<Length>(&text);
            assert_eq!((direct, through.unwrap_or(count)), (Some(count), count), "{text}");
        }
    }
}
