//! What is special to the first release.

use dimwire::prelude::*;

/// Every symbol of its table.
pub fn symbols() -> Vec<&'static str> {
    dimwire_notation::table::UNITS.iter().flat_map(|row| [row.symbol, row.ascii]).collect()
}

/// This release read any two symbols with a space between as their product.
#[test]
fn a_product_with_a_space_is_read_when_its_dimension_is_known() {
    let mut words = symbols();
    words.extend(["mA", "kW", "kg", "kPa", "pm", "mm", "Qm", "fs"]);
    words.sort();
    words.dedup();
    let (mut read, mut changed) = (0, Vec::new());
    for text in words.iter().flat_map(|left| words.iter().map(move |right| format!("5 {left} {right}"))) {
        let Ok(then) = text.parse::<old::AnyQuantity>() else { continue };
        let units = PhysicalUnits::from_bytes(then.to_units().to_bytes()).unwrap();
        match AnyQuantity::parse_as(&text, units) {
            Ok(now) if now.value() == then.value() => read += 1,
            _ => changed.push(text),
        }
    }
    // These name one unit, and reading them as a product was wrong.
    let is_one_unit = |text: &String| {
        let (left, right) = text["5 ".len()..].split_once(' ').unwrap();
        ["°", "deg"].contains(&left) && ["C", "F", "K", "R", "delta_degC", "delta_degF"].contains(&right)
    };
    changed.retain(|text| !is_one_unit(text));
    assert!(read > 40_000 && changed.is_empty(), "{read} are read, but not {changed:?}");
}
