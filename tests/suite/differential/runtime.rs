//! `AnyQuantity` beside bare floats and typed quantities.

use std::hint::black_box;

use dimwire::dimension::{Minus, Plus, Signal};
use dimwire::prelude::*;
use dimwire::{Conversion, Error, Prefix, Scaled};

use super::{pairs, samples};
use crate::support::{any, assert_close, unit};

fn erased<D: Measure>(value: f64) -> AnyQuantity {
    Quantity::<f64, D>::new(value).into()
}

fn typed<D: Measure>(result: Result<AnyQuantity, Error>) -> Result<f64, Error> {
    Quantity::<f64, D>::try_from(result?).map(Quantity::value)
}

fn is_ordinary(number: f64) -> bool {
    number.is_finite() && number != 0.0
}

/// The bare sum, unless finite terms have overflowed.
fn sum(a: f64, b: f64) -> Result<f64, Error> {
    if a.is_finite() && b.is_finite() && !(a + b).is_finite() { Err(Error::OutOfRange) } else { Ok(a + b) }
}

/// The bare product, unless it has left the range.
fn product(bare: f64, a: f64, b: f64) -> Result<f64, Error> {
    if is_ordinary(a) && is_ordinary(b) && !is_ordinary(bare) { Err(Error::OutOfRange) } else { Ok(bare) }
}

for_each_float! {
    #[test]
    fn the_number_survives_the_trip() {
        for a in samples::<V>() {
            let (erased, wide) = (AnyQuantity::from(Q::<Mass>::new(a)), Into::<f64>::into(a));
            let reading = AnyQuantity::from_reading(wide, Prefix::None, Mass::UNITS).unwrap();
            same! { a;
                [erased.value(), erased.number(), erased.value_in(unit("kg")).unwrap(), reading.value()], [wide; 4];
                Q::<Mass>::try_from(erased).unwrap().value(), a;
            }
        }
    }
}

#[test]
fn arithmetic_is_bare_or_says_that_it_left_the_range() {
    for (a, b) in pairs::<f64>() {
        let (x, y, t) = (erased::<Length>(a), erased::<Length>(b), erased::<Time>(b));
        let quotient = if b == 0.0 { Err(Error::DivisionByZero) } else { product(a / b, a, b) };
        same! { (a, b);
            [x.checked_add(y), x.checked_sub(y)].map(typed::<Length>), [sum(a, b), sum(a, -b)];
            [typed::<Area>(x.checked_mul(y)), typed::<Length>(x.checked_scale(b))], [product(a * b, a, b); 2];
            typed::<Velocity>(x.checked_div(t)), quotient;
            (x == y, x.partial_cmp(&y)), (a == b, a.partial_cmp(&b));
        }
    }
    for a in samples::<f64>() {
        let root = typed::<Length>(erased::<Area>(a).checked_sqrt()).ok();
        same!(a; root, if a < 0.0 { None } else { Some(a.sqrt()) };);
        for power in -3..=3 {
            let quick = a.powi(black_box(power));
            let bare = if quick.is_normal() { quick } else { a.powf(power.into()) };
            let expected =
                if a == 0.0 && power < 0 { Err(Error::DivisionByZero) } else { product(bare, a, a) };
            same!((a, power); erased::<Length>(a).checked_powi(power).map(|it| it.value()), expected;);
        }
    }
    assert_close(any("1e155 m").checked_powi(-2).unwrap().value(), 1e-310, 1e-12);
}

#[test]
fn every_typed_sum_has_the_same_result_at_run_time() {
    fn check<A: Plus<B> + Minus<B>, B: Measure>() {
        let (x, y) = (Quantity::<f64, A>::new(2.5), Quantity::<f64, B>::new(0.75));
        let (a, b) = (AnyQuantity::from(x), AnyQuantity::from(y));
        assert_eq!(typed::<A>(a.checked_add(b)), Ok((x + y).value()), "{a} + {b}");
        assert_eq!(typed::<<A as Minus<B>>::Output>(a.checked_sub(b)), Ok((x - y).value()), "{a} - {b}");
        assert_eq!(typed::<A::Difference>(a.checked_sub(a)), Ok(0.0), "{a}");
    }
    macro_rules! linear {
        ($($measure:ty),*) => {$(check::<$measure, $measure>();)*};
    }
    linear!(Length, Dimensionless, Angle, Torque, Energy, Frequency, Radioactivity, AbsorbedDose, Strain);
    linear!(Temperature, TemperatureDifference, Gain<Power>, Gain<Voltage>, Gain<Length>);
    linear!(GainPer<Length>, GainPer<Dimensionless>);
    check::<TemperaturePoint, Temperature>();
    check::<TemperaturePoint, TemperatureDifference>();
    check::<Level<Power>, Gain<Power>>();
    check::<Level<Voltage>, Gain<Voltage>>();
    check::<Level<Length>, Gain<Length>>();
    check::<Level<Dimensionless>, Gain<Dimensionless>>();
    assert_eq!(typed::<Gain<Power>>(erased::<GainPer<Time>>(2.0).checked_mul(erased::<Time>(3.0))), Ok(6.0));
    assert_eq!(typed::<Length>(erased::<Strain>(2.0).checked_mul(erased::<Length>(3.0))), Ok(6.0));
}

#[test]
fn decibels_add_to_the_level_of_every_signal() {
    fn check<D: Dimension + Signal>() {
        let (level, gain) = (Quantity::<f64, Level<D>>::new(2.0), qty!(5 dB));
        let (before, after) = (AnyQuantity::from(level), level.amplify(gain));
        assert_eq!(before.checked_add(any("5 dB")), Ok(after.into()), "{before}");
        assert_eq!(any("5 dB").checked_add(before), Ok(after.into()), "{before}");
        assert_eq!(AnyQuantity::from(after).checked_sub(gain.into()), Ok(before), "{before}");
        assert_eq!(AnyQuantity::from(after).checked_sub(before).unwrap().value_in(unit("dB")), Ok(5.0));
    }
    macro_rules! signals {
        ($($signal:ty)*) => {$(check::<$signal>();)*};
    }
    signals!(Power Energy HeatFluxDensity RadiantIntensity Radiance);
    signals!(Voltage Current Pressure ElectricField VoltageNoiseDensity CurrentNoiseDensity);
    assert_eq!(any("-174 dBm/Hz").checked_add(any("3 dB")).unwrap().to_string(), "-171 dBm/Hz");
    assert_eq!(any("-171 dBm/Hz").checked_sub(any("-174 dBm/Hz")).unwrap().value_in(unit("dB")), Ok(3.0));
    assert!(erased::<Level<Length>>(1.0).checked_add(any("3 dB")).is_err());
}

#[test]
fn a_gain_for_each_plain_number_is_a_gain() {
    let each = qty!(6 dB).per(qty!(2));
    assert_eq!(each.to_string(), qty!(3 dB).to_string());
    assert_eq!(each.display_prefixed().to_string(), qty!(3 dB).display_prefixed().to_string());
    assert_eq!(AnyQuantity::from(each).value_in(unit("dB")), Ok(3.0));
    assert_eq!(each.display_in(unit("dB").try_into().unwrap()).to_string(), "3 dB");
    assert_eq!([each.to_string().parse(), "3 dB".parse()], [Ok(each), Ok(each)]);
    assert_eq!(any("3 dB").try_into(), Ok(each));
    assert!(typed::<Dimensionless>(Ok(each.into())).is_err());
    assert!(typed::<GainPer<Dimensionless>>(Ok(any("0.3"))).is_err());
}

#[test]
fn a_point_in_kelvins_is_no_difference() {
    let (point, kelvins) = (AnyQuantity::from(qty!(20 degC)), any("20 °C").convert_to(unit("K")).unwrap());
    let scaled = Scaled::<i32, TemperaturePoint, -3>::new(293_150);
    let step = Unit::<TemperatureDifference>::try_from(unit("K")).unwrap();
    let points = [
        Ok(point),
        Ok(kelvins),
        kelvins.convert_to(unit("mK")),
        point.convert_to(unit("°R")),
        point.checked_add(any("1 K")),
        any("1 Δ°C").checked_add(point),
        point.checked_sub(any("1 K")),
        kelvins.checked_add(any("1 Δ°C")),
        any("1 Δ°C").checked_add(kelvins),
        any("1 K").checked_add(kelvins),
        Ok(scaled.to_quantity().into()),
        AnyQuantity::new(293_150.0, Scaled::<i32, TemperaturePoint, -3>::unit().into()),
    ];
    let refusal = Error::KindMismatch { expected: "temperature difference", found: "temperature point" };
    for point in points {
        assert_eq!(typed::<TemperatureDifference>(point), Err(refusal), "{point:?}");
        assert_eq!(point.unwrap().value_in(step.into()), Err(refusal), "{point:?}");
        assert!(typed::<TemperaturePoint>(point).is_ok() && typed::<Temperature>(point).is_ok());
    }
    assert_eq!(Unit::<TemperatureDifference>::try_from(point.unit()), Err(refusal));
    assert_eq!([point.unit(), unit("°C")].map(|from| Conversion::new(from, step)), [Err(refusal); 2]);

    assert_eq!(
        (kelvins.to_string(), kelvins.display_prefixed().to_string()),
        ("293.15 K".into(), "293.15 K".into())
    );
    assert_eq!(typed::<Energy>(kelvins.checked_mul(any("1 J/K"))), Ok(293.15));
    assert_eq!(typed::<TemperatureDifference>(kelvins.checked_sub(kelvins)), Ok(0.0));
    assert_eq!(typed::<TemperatureDifference>(point.checked_sub(any("10 °C"))), Ok(10.0));
    assert_eq!(typed::<TemperatureDifference>(AnyQuantity::new(2.0, kelvins.unit())), Ok(2.0));
}

#[test]
fn a_point_that_was_converted_to_kelvins_is_a_point_beside_another() {
    let points = |celsius: f64| {
        let point = any(&format!("{celsius} °C"));
        [point, point.convert_to(unit("°F")).unwrap(), qty!(celsius degC).into()]
    };
    for (warm, cold) in points(20.0).into_iter().flat_map(|warm| points(5.0).map(|cold| (warm, cold))) {
        for kelvin in ["K", "mK"].map(unit) {
            let [warm_kelvins, cold_kelvins] = [warm, cold].map(|point| point.convert_to(kelvin).unwrap());
            for (a, b) in [(warm, cold_kelvins), (warm_kelvins, cold)] {
                let rise =
                    Quantity::<f64, TemperatureDifference>::try_from(a.checked_sub(b).unwrap()).unwrap();
                assert!((rise.value() - 15.0).abs() < 1e-12, "{a} - {b} = {rise}");
                assert!(a.checked_add(b).is_err(), "{a} + {b}");
            }
            assert!(any("30 dBm").checked_sub(cold_kelvins).is_err());
            assert!(warm_kelvins.checked_sub(any("30 dBm")).is_err());
        }
    }
}
