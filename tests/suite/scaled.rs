//! Integers with a decimal scale.

use std::time::Duration;

use dimwire::Rounding::{Ceil, Exact, Floor, Nearest, TowardZero};
use dimwire::prelude::*;
use dimwire::{Error, Scaled};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::support::{Random, message};

type Millivolts = Scaled<i32, Voltage, -3>;

#[test]
fn a_product_that_fits_survives_an_intermediate_overflow() {
    let power: Result<Scaled<i32, Power, -6>, _> =
        Millivolts::new(3300).checked_mul(Scaled::<_, Current, -6>::new(2_000_000), Exact);
    assert_eq!(power.map(Scaled::count), Ok(6_600_000));
    let big = Scaled::<u64, Length, 0>::new(u64::MAX);
    let area: Result<Scaled<u64, Area, 20>, _> = big.checked_mul(big, Floor);
    assert_eq!(area.map(Scaled::count), Ok(3_402_823_669_209_384_634));
}

#[test]
fn nothing_truncates_unless_a_rounding_is_named() {
    let centimetre = Scaled::<i32, Length, -2>::new(1);
    assert_eq!(centimetre.rescale::<0>(Exact), Err(Error::Inexact));
    assert_eq!(centimetre.rescale::<-12>(Exact), Err(Error::OutOfRange));
    let rounded = |count| {
        [Floor, Ceil, TowardZero, Nearest]
            .map(|how| Millivolts::new(count).rescale::<0>(how).unwrap().count())
    };
    assert_eq!(
        (rounded(2500), rounded(-2500), rounded(-2400)),
        ([2, 3, 2, 3], [-3, -2, -2, -3], [-3, -2, -2, -2])
    );
    assert_eq!(centimetre.rescale::<300>(Ceil).map(Scaled::count), Ok(1));
    assert_eq!(Millivolts::new(300).cast::<i8>(), Err(Error::OutOfRange));
    assert_eq!(Millivolts::new(i32::MAX).checked_add(Millivolts::new(1)), Err(Error::OutOfRange));
}

#[test]
fn products_and_quotients_agree_with_unbounded_arithmetic() {
    fn check<const R: i32>(a: i64, b: i64) {
        let whole = |n: i64| BigRational::from_integer(n.into());
        let (volts, amperes) = (Scaled::<_, Voltage, -3>::new(a), Scaled::<_, Current, -6>::new(b));
        let product: Result<Scaled<_, Power, R>, _> = volts.checked_mul(amperes, Nearest);
        assert_eq!(
            product.ok().map(Scaled::count),
            (whole(a) * whole(b) * whole(10).pow(-9 - R)).round().to_i64()
        );
        let quotient: Result<Scaled<_, Resistance, R>, _> = volts.checked_div(amperes, Floor);
        let expected =
            (b != 0).then(|| (whole(a) / whole(b) * whole(10).pow(3 - R)).floor().to_i64()).flatten();
        assert_eq!(quotient.ok().map(Scaled::count), expected);
    }
    let mut random = Random(5);
    for _ in 0..500 {
        let [a, b] = [(); 2].map(|()| random.bits() as i64 >> random.between(0, 63));
        [check::<-40>, check::<-30>, check::<-9>, check::<0>, check::<12>, check::<29>, check::<35>]
            .iter()
            .for_each(|check| check(a, b));
    }
}

#[test]
fn counts_cross_to_other_units_floats_and_durations() {
    assert_eq!(Scaled::<i32, Length, -3>::new(127).count_in(unit!(in), Exact), Ok(5));
    assert_eq!(
        Scaled::<i32, Angle, -3>::from_count_in(180, unit!(deg), Nearest).map(Scaled::count),
        Ok(3142)
    );
    assert_eq!(Scaled::<i32, Angle, -3>::from_count_in(180, unit!(deg), Exact), Err(Error::Inexact));
    let room = Scaled::<i32, TemperaturePoint, -3>::from_count_in(2500, unit!(0.01 degC), Exact).unwrap();
    assert_eq!((room.count(), room.count_in(unit!(degF), Exact)), (298_150, Ok(77)));
    assert_eq!(Millivolts::new(3300).to_quantity(), qty!(3.3 V));
    assert_eq!(Millivolts::from_quantity(qty!(3.3_f32 V), Exact), Ok(Millivolts::new(3300)));
    assert_eq!(Millivolts::from_quantity(qty!((f64::NAN) V), Nearest), Err(Error::NotANumber));
    let ticks = Scaled::<i32, Time, -3>::from_duration(Duration::from_micros(1500), Nearest).unwrap();
    assert_eq!(
        (ticks.to_duration(Exact), (-ticks).to_duration(Exact)),
        (Ok(Duration::from_millis(2)), Err(Error::NegativeDuration))
    );
}

#[test]
fn counts_print_and_parse() {
    assert_eq!((Millivolts::new(3000) + Millivolts::new(100) * 3).to_string(), "3300 mV");
    assert_eq!(Scaled::<i32, Voltage, -4>::new(33001).to_string(), "3.3001 V");
    assert_eq!(Scaled::<u8, Mass, -3>::new(5).to_string(), "5 g");
    assert_eq!(("3.3 V".parse(), "20 dBV".parse()), (Ok(Millivolts::new(3300)), Ok(Millivolts::new(10_000))));
    assert_eq!("25.5 °C".parse::<Scaled<u32, TemperaturePoint, -3>>().map(Scaled::count), Ok(298_650));
    assert_eq!(
        "25.01 °C".parse::<Scaled<u64, TemperaturePoint, -9>>().map(Scaled::count),
        Ok(298_160_000_000)
    );
    assert!(
        message("25.0000000000000000001 °C".parse::<Scaled<u32, TemperaturePoint, -3>>())
            .contains("not a whole number")
    );
    assert!(message("1 uV".parse::<Millivolts>()).contains("not a whole number"));
    assert!(message("1 A".parse::<Millivolts>()).contains("expected voltage"));
}
