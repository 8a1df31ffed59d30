//! The vocabularies of buildings and of electronic parts, and QUDT's symbols.

use dimwire::prelude::*;

use super::unit_strings::{Case, cases_in};

fn vocabulary(file: &str, count: usize) -> Vec<Case> {
    cases_in(&format!("unit_strings_2/{file}.tsv"), count, ["string", "factor"])
}

/// How many of the strings `read` gets right, and those that it gets wrong.
fn score(cases: &[Case], read: impl Fn(&Case) -> Option<AnyUnit>) -> (usize, Vec<&str>) {
    let texts = |wanted: Option<bool>| -> Vec<_> {
        let cases = cases.iter().filter(|case| read(case).map(|unit| case.is(unit)) == wanted);
        cases.map(|case| case.text.as_str()).collect()
    };
    let (right, wrong) = (texts(Some(true)).len(), texts(Some(false)));
    println!("{right} of {} right\nwrong: {wrong:?}\nrefused: {:?}", cases.len(), texts(None));
    (right, wrong)
}

fn with_dimension(case: &Case) -> Option<AnyUnit> {
    AnyUnit::parse_as(&case.text, case.units).ok()
}

fn without_dimension(case: &Case) -> Option<AnyUnit> {
    case.text.parse().ok()
}

/// Valid symbols that a source uses for something else. Haystack and BACnet have the European therm. Haystack
/// has `t` for the short ton, and `mVA`
/// for megavolt-amperes. QUDT rounds `fc`, and has `pc` for the pica, `pt` for the point, and two years called `a`.
const MISREAD: [&str; 9] = ["therm", "therms", "therm/h", "t", "mVA", "fc", "pc", "pt", "a"];

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn the_vocabularies_of_buildings_are_read() {
    for (file, count) in [("haystack", 284), ("energyplus", 201), ("bacnet", 349)] {
        let cases = vocabulary(file, count);
        let (right, wrong) = score(&cases, with_dimension);
        assert!(
            100 * right >= 85 * count && wrong.iter().all(|text| MISREAD.contains(text)),
            "{file}: {right} {wrong:?}"
        );
        assert!(100 * score(&cases, without_dimension).0 >= 80 * count, "{file}");
    }
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn none_of_qudt_is_misread() {
    let cases = vocabulary("qudt", 2459);
    let (right, wrong) = score(&cases, with_dimension);
    assert!(right > 1900 && wrong.iter().all(|text| MISREAD.contains(text)), "{right} {wrong:?}");
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_value_of_a_part_is_read() {
    for case in cases_in("part_values.tsv", 48, ["text", "value in SI"]) {
        let read = AnyQuantity::parse_as(&case.text, case.units);
        assert_eq!(read.map(|quantity| quantity.value()), Ok(case.factor), "{}", case.text);
    }
}
