//! Exact factors, prefixes and composition.

use dimwire::Prefix;
use dimwire::constants::{AVOGADRO, BOLTZMANN, MOLAR_GAS};
use dimwire::prelude::*;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::support::{Random, UNITS, unit};

fn ratio(text: &str) -> BigRational {
    text.parse().unwrap()
}

/// A factor in unbounded arithmetic, with π to 50 places.
fn exact(factor: dimwire_notation::Factor) -> BigRational {
    let pi = ratio("314159265358979323846264338327950288419716939937510") / ratio("10").pow(50);
    let fraction = ratio(&format!("{}/{}", factor.numerator, factor.denominator));
    fraction * ratio("2").pow(factor.twos) * ratio("5").pow(factor.fives) * pi.pow(factor.pis)
}

#[test]
fn defined_ratios_are_exact() {
    assert_eq!(unit!(lb).scale(), 0.45359237);
    assert_eq!(unit!(psi).scale(), 6894.757293168362);
    assert_eq!(unit!(lb).convert(1.0, unit!(oz)), 16.0);
    assert_eq!(unit!(gal).convert(1.0, unit!(in^3)), 231.0);
    assert_eq!(unit!(atm).convert(1.0, unit!(Torr)), 760.0);
    assert_eq!(unit!(mi ^ 2).convert(1.0, unit!(acre)), 640.0);
    assert_eq!(unit!(ft).convert(1.0, unit!(in)), 12.0);
    assert_eq!(unit!(rev).convert(1.0, unit!(deg)), 360.0);
    assert_eq!(qty!(1000 mA*h), qty!(3600 C));
}

#[test]
fn every_factor_is_correctly_rounded() {
    for row in &*UNITS {
        assert!(!row.factor.rounded && !row.factor.root, "{} is not held exactly", row.symbol);
        assert_eq!(Some(unit(row.symbol).scale()), exact(row.factor).to_f64(), "{}", row.symbol);
    }
}

#[test]
fn a_ratio_of_two_units_is_rounded_once() {
    let linear = || UNITS.iter().filter(|row| row.meaning.zero.is_none());
    for from in linear() {
        for to in
            linear().filter(|to| (to.meaning.code, to.meaning.kind) == (from.meaning.code, from.meaning.kind))
        {
            let found = AnyQuantity::new(1.0, unit(from.symbol)).unwrap().value_in(unit(to.symbol)).ok();
            let expected = (exact(from.factor) / exact(to.factor)).to_f64();
            assert_eq!(found, expected, "{} in {}", from.symbol, to.symbol);
        }
    }
}

#[test]
fn a_trip_through_si_costs_at_most_two_ulp() {
    let mut random = Random(3);
    let units = [unit!(psi), unit!(Torr), unit!(mPa), unit!(inHg), unit!(kbar), unit!(lbf / ft ^ 2)];
    for _ in 0..5000 {
        let (unit, number) = (random.pick(&units), random.float(9));
        assert!(unit.of(number).value_in(unit).to_bits().abs_diff(number.to_bits()) <= 2, "{number} {unit}");
    }
}

#[test]
fn written_numbers_are_rounded_once() {
    let mut random = Random(4);
    for _ in 0..2000 {
        let row = &UNITS[random.bits() as usize % UNITS.len()];
        let (digits, tens) = (random.bits() >> random.between(0, 60), random.between(-40, 40));
        if row.meaning.zero.is_none() {
            let text = format!("{digits}e{tens} {}", row.symbol);
            let expected = ratio(&digits.to_string()) * ratio("10").pow(tens) * exact(row.factor);
            assert_eq!(Some(crate::support::any(&text).value()), expected.abs().to_f64(), "{text}");
        }
    }
}

#[test]
fn all_prefixes_compose_and_the_kilogram_takes_them_through_the_gram() {
    let prefixes: Vec<_> =
        (-30..=30).filter_map(Prefix::from_power).filter(|&prefix| prefix != Prefix::None).collect();
    let symbols: Vec<_> = prefixes.iter().map(|&prefix| (prefix * unit!(m)).to_string()).collect();
    assert_eq!(symbols.join(" "), "qm rm ym zm am fm pm nm µm mm cm dm dam hm km Mm Gm Tm Pm Em Zm Ym Rm Qm");
    for prefix in prefixes {
        assert_eq!((prefix * unit!(g)).scale(), format!("1e{}", prefix.power() - 3).parse::<f64>().unwrap());
    }
    assert_eq!((Prefix::Micro * unit!(kg)).to_string(), "mg");
    assert!("mkg".parse::<AnyUnit>().is_err());
}

#[test]
fn units_compose() {
    let speed: Unit<Velocity> = unit!(km) / unit!(h);
    assert_eq!((speed.of(36.0), speed.to_string()), (qty!(10 m/s), "km/h".into()));
    assert_eq!(unit!(cm).powi::<3>(), unit!(mL));
    assert_eq!((unit!(nV) / unit!(Hz).sqrt()).to_string(), "nV/√Hz");
    assert_eq!(unit!(V) * unit!(mA), unit!(mW));
}

#[test]
fn quantities_round_in_a_unit() {
    assert_eq!(qty!(1 m).round_in(unit!(ft)), unit!(ft).of(3.0));
    assert_eq!(qty!(1 m).ceil_in(unit!(ft)), unit!(ft).of(4.0));
    assert_eq!(qty!(-1 m).floor_in(unit!(ft)), unit!(ft).of(-4.0));
    assert_eq!(qty!(1 ft).ceil_in(unit!(in)), unit!(in).of(12.0));
    assert_eq!(qty!(21.4 degC).round_in(unit!(degC)), qty!(21 degC));
}

#[test]
fn a_unit_of_ones_own_is_one_line() {
    const FLIGHT_LEVEL: Unit<Length> = unit!(100 ft).named("FL");
    assert_eq!(FLIGHT_LEVEL.of(350.0), qty!(10668 m));
    assert_eq!(qty!(35000 ft).display_in(FLIGHT_LEVEL).to_string(), "350 FL");
    assert_eq!((FLIGHT_LEVEL / unit!(min)).to_string(), "FL/min");
    let level = AnyQuantity::parse_with("350 FL", &[FLIGHT_LEVEL.into()]).unwrap();
    assert_eq!((level.value_in(unit("ft")), level.to_string()), (Ok(35000.0), "350 FL".into()));
}

#[test]
fn information_is_a_count_of_bits() {
    assert_eq!((qty!(1 KiB).value(), qty!(1 kB).value(), qty!(1 Mbit/s).value()), (8192.0, 8000.0, 1e6));
    assert_eq!(qty!(1 byte).to_units(), Dimensionless::UNITS);
}

#[test]
fn the_gas_constant_is_k_times_avogadro() {
    assert_eq!(BOLTZMANN * AVOGADRO, MOLAR_GAS);
    assert_eq!(MOLAR_GAS.value(), 8.31446261815324);
}
