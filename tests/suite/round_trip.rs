//! Everything printed parses back to the same dimension and value.

use dimwire::Prefix;
use dimwire::prelude::*;

use crate::support::{Random, UNITS, any, unit};

#[track_caller]
fn survives(quantity: AnyQuantity) {
    let prefixed = quantity.display_prefixed();
    for text in
        [format!("{quantity}"), format!("{quantity:#}"), format!("{prefixed}"), format!("{prefixed:#}")]
    {
        assert_eq!(any(&text), quantity, "{text}");
    }
    let own = quantity.unit();
    assert!(format!("{own:#}").is_ascii());
    assert_eq!([unit(&format!("{own}")), unit(&format!("{own:#}"))], [own; 2]);
}

#[test]
fn every_unit_with_every_prefix() {
    let mut random = Random(8);
    for row in &*UNITS {
        for prefix in (-30..=30).filter_map(Prefix::from_power) {
            survives(
                AnyQuantity::new(random.float(3), unit(row.symbol).checked_prefix(prefix).unwrap()).unwrap(),
            );
        }
    }
}

#[test]
fn random_exponents_under_every_interpretation() {
    let mut random = Random(9);
    for _ in 0..2000 {
        let most = random.pick(&[4, 127]);
        let mut octets = random.units(most, 1).to_bytes();
        octets[0] = random.between(0, 3) as u8;
        octets[3] = random.pick(&[octets[3], octets[3], 0]);
        survives(
            AnyQuantity::new(random.float(200), PhysicalUnits::from_bytes(octets).unwrap().into()).unwrap(),
        );
    }
}

#[test]
fn random_compounds() {
    let (mut random, mut made) = (Random(10), 0);
    for _ in 0..2000 {
        let compound = (0..random.between(1, 7)).try_fold(unit("1"), |product, _| {
            let factor = unit(UNITS[random.bits() as usize % UNITS.len()].symbol)
                .checked_powi(random.between(-2, 2))?;
            product.checked_mul(if random.between(0, 9) == 0 { factor.checked_sqrt()? } else { factor })
        });
        if let Ok(compound) = compound {
            survives(AnyQuantity::new(random.float(3), compound).unwrap());
            made += 1;
        }
    }
    assert!(made > 1000);
}

#[test]
fn typed_quantities_in_any_unit() {
    let mut random = Random(11);
    for _ in 0..2000 {
        let pressure = Quantity::<f64, Pressure>::new(random.float(300));
        let narrow = Quantity::<f32, Pressure>::new(random.float(30) as f32);
        let unit = random.pick(&[unit!(psi), unit!(kPa), unit!(Torr), unit!(3 bar)]);
        for text in [
            format!("{pressure}"),
            format!("{pressure:?}"),
            format!("{pressure:e}"),
            pressure.display_in(unit).to_string(),
        ] {
            assert_eq!(text.parse(), Ok(pressure), "{text}");
        }
        for text in
            [narrow.to_string(), narrow.display_prefixed().to_string(), narrow.display_in(unit).to_string()]
        {
            assert_eq!(text.parse(), Ok(narrow), "{text}");
        }
    }
}

#[test]
fn exponents_that_cancel_only_at_the_end() {
    for text in ["1 ft^60/in^60/yd^-60", "1 F^-16", "1 S^12/J^-4/S^3/F^-7"] {
        survives(any(text));
    }
    let bits = [0x135, 0x117, 0x137, 0x0D4, 0x13D, 0].iter().fold(0xD, |bits, slot| bits << 10 | slot);
    survives(AnyQuantity::new(1.0, dimwire::igtl::UnitCode::from_bits(bits).to_unit().unwrap()).unwrap());
}

#[test]
fn a_unit_that_is_only_a_number_gives_way_to_si() {
    assert_eq!(qty!(500).display_in(unit!(100)).to_string(), "500");
    assert_eq!(any("48 %^10 ‰^10").to_string(), "4.8e-49");
}

#[test]
fn no_symbol_of_another_kind_is_borrowed() {
    assert_eq!(any("2 kBq/s").display_prefixed().to_string(), "2000 1/s²");
    ["7 Ci Ci", "1 bit/s²", "1 Gy kg/J/s", "3 Sv Hz s"].map(any).into_iter().for_each(survives);
}

#[test]
fn a_factor_whose_twos_and_fives_nearly_cancel() {
    survives(any("1 (2^-3000 * 5^1290 * m)"));
}
