//! Any code translates to any other, exactly or not at all.

use dimwire::prelude::*;
use dimwire::{Prefix, df, hid, igtl};

use crate::support::Random;

/// The unit after a trip through each format that takes it.
fn trips(unit: AnyUnit) -> [Option<AnyUnit>; 5] {
    [
        PhysicalUnits::from_unit(unit).ok().map(AnyUnit::from),
        igtl::UnitCode::from_unit(unit).ok().map(|code| code.to_unit().unwrap()),
        hid::UnitCode::from_unit(unit).ok().map(|code| code.to_unit().unwrap()),
        hid::pnpsa::Parts::from_unit(unit).ok().map(|parts| parts.to_unit().unwrap()),
        df::UnitCode::from_unit(unit).ok().map(|code| code.to_unit().unwrap()),
    ]
}

#[test]
fn no_encoder_changes_a_unit() {
    let (mut random, mut taken) = (Random(18), [0; 5]);
    for _ in 0..2000 {
        let (step, prefix) = (
            random.pick(&[2, 2, 1]),
            random.pick(&[Prefix::None, Prefix::Milli, Prefix::Hecto, Prefix::Quetta]),
        );
        let unit = AnyUnit::from(random.units(3, step)).checked_prefix(prefix).unwrap();
        for (back, count) in trips(unit).into_iter().zip(&mut taken) {
            assert!(back.is_none_or(|back| back == unit), "{unit} came back as {back:?}");
            *count += usize::from(back.is_some());
        }
    }
    assert!(taken.iter().all(|&count| count > 50), "{taken:?}");
}

#[test]
fn one_quantity_goes_out_in_four_encodings_and_comes_back() {
    let mass = qty!(2.5 kg);
    for unit in trips(mass.to_units().into()) {
        assert_eq!(AnyQuantity::new(mass.value(), unit.unwrap()).unwrap().try_into(), Ok(mass));
    }
}
