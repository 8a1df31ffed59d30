//! OpenIGTLink and HID.

use dimwire::prelude::*;
use dimwire::{hid, igtl};

use super::{Row, rows};
use crate::support::{assert_close, hex};

fn check(unit: AnyUnit, row: &Row) {
    let doubled = |cell: &String| {
        cell.strip_suffix("/2")
            .map_or_else(|| 2 * cell.parse::<i8>().unwrap(), |halves| halves.parse().unwrap())
    };
    let exponents = ["rad", "sr", "m", "kg", "s", "A", "K", "mol", "cd"].map(|base| doubled(&row[base]));
    assert_eq!(unit.to_units().doubled_exponents(), exponents, "{row:?}");
    // The HID file gives 15 digits.
    assert_close(unit.scale(), row["scale"].parse().unwrap(), 5e-15);
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_openigtlink_code() {
    for row in rows("openigtlink.tsv", '\t', 83) {
        let code = igtl::UnitCode::from_bits(u64::from_str_radix(&row["code"][2..], 16).unwrap());
        assert_eq!(code.to_unit().is_err(), row["status"] == "invalid", "{row:?}");
        let Ok(unit) = code.to_unit() else { continue };
        check(unit, &row);
        assert_eq!(
            code.has_ambiguous_prefix(),
            row["scale"] != row["scale_if_prefix_on_first_unit"],
            "{row:?}"
        );
        let ours = igtl::UnitCode::from_unit(unit).unwrap();
        check(ours.to_unit().unwrap(), &row);
        assert!(!ours.has_ambiguous_prefix(), "{row:?}");
        if row["status"] == "ok" && !row["terms"].contains(' ') {
            assert_eq!(ours, code, "{row:?}");
        }
    }
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_hid_code() {
    for row in rows("hid.tsv", '\t', 74) {
        let items = hex(&format!("{} {}", row["unit_item"], row["exponent_item"]).replace('-', ""));
        let (code, extended) = (hid::UnitCode::from_items(&items).unwrap(), row["kind"] == "pnpsa");
        let unit = if extended {
            hid::pnpsa::Parts::from_code(code).and_then(hid::pnpsa::Parts::to_unit)
        } else {
            code.to_unit()
        };
        assert_eq!(
            unit.is_err(),
            ["reserved-system", "vendor", "forbidden"].contains(&row["status"].as_str()),
            "{row:?}"
        );
        assert_eq!(code.has_unit(), row["status"] != "no-unit", "{row:?}");
        let Ok(unit) = unit else { continue };
        check(unit, &row);
        if extended {
            assert_eq!(
                *hid::pnpsa::Parts::from_unit(unit).unwrap().to_code().unwrap().to_items(),
                items,
                "{row:?}"
            );
        } else if code.has_unit() && code.exponent() < 8 {
            assert_eq!(
                (hid::UnitCode::from_unit(unit), code.exponent().to_string()),
                (Ok(code), row["exponent"].clone()),
                "{row:?}"
            );
        }
    }
}
