//! Unit strings in use, with what each one's source means by it.

use dimwire::prelude::*;

const FILES: [(&str, usize); 5] =
    [("home_assistant", 178), ("opendbc", 202), ("sunspec", 44), ("cf", 113), ("modelica", 232)];

/// Valid symbols that a source uses for something else, so that only a known dimension can put them right. Not
/// even that helps the last three: `Grad` is the gigaradian, and CF's year is the tropical one where ours has 365 days.
const MISREAD: [&str; 11] = ["B", "C", "F", "G", "g", "NM", "deg/S", "R/min", "Grad/sec", "year", "m year-1"];

pub struct Case {
    pub text: String,
    pub factor: f64,
    offset: f64,
    pub units: PhysicalUnits,
}

pub fn cases(file: &str, count: usize) -> Vec<Case> {
    cases_in(&format!("unit_strings/{file}.tsv"), count, ["string", "factor"])
}

/// The rows of a file whose text and factor are in the columns of these names.
pub fn cases_in(path: &str, count: usize, [text, factor]: [&str; 2]) -> Vec<Case> {
    let case = |row: super::Row| {
        let exponents = row["rad sr m kg s A K mol cd"]
            .split(' ')
            .map(|power| (128.0 + 2.0 * power.parse::<f64>().unwrap()) as u8);
        let units =
            PhysicalUnits::try_from(&[0].into_iter().chain(exponents).collect::<Vec<_>>()[..]).unwrap();
        Case {
            text: row[text].clone(),
            factor: row[factor].parse().unwrap(),
            offset: row["offset"].parse().unwrap(),
            units,
        }
    };
    super::rows(path, '\t', count).into_iter().map(case).collect()
}

impl Case {
    /// The files have no ratios, and leave the radian out of a torque.
    pub fn is(&self, unit: AnyUnit) -> bool {
        let is_ratio = unit.to_units().interpretation() == dimwire::Interpretation::Ratio;
        let mut found = if is_ratio { Dimensionless::UNITS } else { unit.to_units() }.to_bytes();
        found[1] += if unit.to_string().contains("Nm") { 2 } else { 0 };
        let close = |found: f64, expected: f64| (found - expected).abs() <= 1e-6 * expected.abs();
        found == self.units.to_bytes()
            && close(unit.scale(), self.factor)
            && close(unit.offset(), self.offset)
    }
}

/// The share of the five files that `read` gets right, and the strings that it gets wrong.
fn score(read: impl Fn(&Case) -> Option<AnyUnit>) -> (f64, Vec<String>) {
    let all: Vec<_> = FILES.iter().flat_map(|&(file, count)| cases(file, count)).collect();
    let (right, wrong): (Vec<_>, Vec<_>) =
        all.iter().filter_map(|case| Some((case, read(case)?))).partition(|(case, unit)| case.is(*unit));
    let refused: Vec<_> = all.iter().filter(|case| read(case).is_none()).map(|case| &case.text).collect();
    println!("{} of {} right; refused: {refused:?}", right.len(), all.len());
    (right.len() as f64 / all.len() as f64, wrong.iter().map(|(case, _)| case.text.clone()).collect())
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn most_are_read_with_no_dimension_known() {
    let (share, wrong) = score(|case| case.text.parse().ok());
    println!("wrong: {wrong:?}");
    assert!(share >= 0.88 && wrong.iter().all(|text| MISREAD.contains(&text.as_str())), "{share} {wrong:?}");
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn more_are_read_with_it() {
    let (share, wrong) = score(|case| AnyUnit::parse_as(&case.text, case.units).ok());
    assert!(
        share >= 0.93 && wrong.iter().all(|text| MISREAD[8..].contains(&text.as_str())),
        "{share} {wrong:?}"
    );
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn nine_hints_in_ten_are_right() {
    let (mut given, mut wrong) = (0, Vec::new());
    for case in FILES
        .iter()
        .chain(&[("senml", 94), ("ucum_common", 729)])
        .flat_map(|&(file, count)| cases(file, count))
    {
        let Err(error) = case.text.parse::<AnyUnit>() else { continue };
        let Some(hints) = error.to_string().split_once("did you mean").map(|(_, hints)| hints.to_owned())
        else {
            continue;
        };
        let followed =
            |hint: &str| [&case.text[..error.span().start], hint, &case.text[error.span().end..]].concat();
        given += 1;
        if !hints
            .split('`')
            .skip(1)
            .step_by(2)
            .any(|hint| followed(hint).parse().is_ok_and(|unit| case.is(unit)))
        {
            wrong.push(format!("{}:{hints}", case.text));
        }
    }
    println!("{given} hints; wrong: {wrong:?}");
    assert!(given >= 10 && 10 * wrong.len() <= given, "{wrong:?} of {given}");
}

#[cfg(feature = "ucum")]
#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_common_ucum_unit_is_read_and_written() {
    for case in cases("ucum_common", 729) {
        let unit = dimwire::ucum::parse(&case.text).unwrap_or_else(|error| panic!("{}: {error}", case.text));
        assert!(case.is(unit), "{}", case.text);
        assert_eq!(
            dimwire::ucum::parse(dimwire::ucum::encode(unit).unwrap().as_str()),
            Ok(unit),
            "{}",
            case.text
        );
    }
}

#[cfg(feature = "senml")]
#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_senml_unit_is_read_and_has_a_primary_one() {
    for case in cases("senml", 94) {
        let unit = dimwire::senml::parse(&case.text).unwrap_or_else(|error| panic!("{}: {error}", case.text));
        assert!(case.is(unit), "{}", case.text);
        let (value, primary) = dimwire::senml::encode(AnyQuantity::new(1.0, unit).unwrap()).unwrap();
        let back = AnyQuantity::new(value, dimwire::senml::parse(primary).unwrap()).unwrap();
        crate::support::assert_close(back.value(), case.factor + case.offset, 1e-9);
    }
}
