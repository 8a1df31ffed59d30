//! A known dimension gives a word another sense only where the table of senses says so.

use dimwire::prelude::*;
use dimwire::{Conversion, Error, ParseErrorKind};
use dimwire_notation::table::PREFIXES;

use crate::support::{any, message, table_rows, unit};

type Q<D> = Quantity<f64, D>;

/// A row of the table of senses, read here and not by the generator.
struct Sense {
    words: Vec<&'static str>,
    sense: &'static str,
    scope: &'static str,
    codes: Vec<PhysicalUnits>,
}

impl Sense {
    fn all() -> Vec<Self> {
        let sense = |row: Vec<&'static str>| {
            let codes = row[2]
                .split(", ")
                .filter_map(|text| Some(text.parse::<AnyUnit>().ok()?.to_units()))
                .collect();
            Self { words: row[0].split(' ').collect(), sense: row[1], scope: row[2], codes }
        };
        table_rows(include_str!("../../notation/tables/senses.txt")).map(sense).collect()
    }

    fn applies(&self, wanted: PhysicalUnits, in_divisor: bool) -> bool {
        const KELVIN: usize = 7;
        match self.scope {
            "any" => true,
            "heat" => wanted.to_bytes()[KELVIN] != 128,
            "divisor" => in_divisor,
            _ => self.codes.contains(&wanted),
        }
    }
}

/// Every symbol with every prefix that it takes.
fn symbols() -> Vec<String> {
    let whole = table_rows(include_str!("../../notation/tables/units.txt"))
        .flat_map(|row| row[0].split(' ').collect::<Vec<_>>());
    let prefixes = || PREFIXES.iter().map(|prefix| prefix.1).chain(["", "u"]);
    let mut words: Vec<_> =
        whole.flat_map(|symbol| prefixes().map(move |prefix| format!("{prefix}{symbol}"))).collect();
    words.retain(|word| word.parse::<AnyUnit>().is_ok());
    words
}

/// Tries each symbol in each form against each named dimension, and gives the number of times that a sense was taken.
fn only_the_table_is_accepted(forms: &[&str]) -> usize {
    let mut dimensions: Vec<_> = table_rows(include_str!("../../notation/tables/dimensions.txt"))
        .map(|row| unit(row[1]).to_units())
        .collect();
    dimensions.dedup();
    let (senses, mut taken) = (Sense::all(), 0);
    for word in symbols() {
        let listed: Vec<_> = senses.iter().filter(|row| row.words.contains(&word.as_str())).collect();
        for form in forms {
            let Ok(own) = form.replace('_', &word).parse::<AnyUnit>() else { continue };
            for &wanted in &dimensions {
                // Levels convert to their plain quantities, and so on. `AnyQuantity` knows which, and reads no senses.
                let fits = |unit: &AnyUnit| {
                    let value = AnyQuantity::new(1.0, *unit).unwrap().value_in(wanted.into());
                    unit.to_units() == wanted
                        || !matches!(value, Err(Error::Mismatch { .. } | Error::KindMismatch { .. }))
                };
                let sense = listed.iter().find(|row| row.applies(wanted, form.contains("/_")));
                let in_sense =
                    sense.and_then(|row| form.replace('_', &format!("({})", row.sense)).parse().ok());
                let expected = [Some(own), in_sense].into_iter().flatten().find(fits);
                let found = AnyUnit::parse_as(&form.replace('_', &word), wanted).ok();
                let size = |unit: AnyUnit| (unit.scale(), unit.offset());
                assert_eq!(found.map(size), expected.map(size), "`{word}` in `{form}` as {wanted:?}");
                taken += usize::from(found.is_some() && !fits(&own));
            }
        }
    }
    taken
}

#[test]
fn a_symbol_alone_has_no_sense_but_those_of_the_table() {
    assert!(only_the_table_is_accepted(&["_"]) >= 30);
}

#[test]
#[ignore = "takes minutes unless it is optimised"]
fn a_symbol_in_a_quotient_has_no_sense_but_those_of_the_table() {
    assert!(
        only_the_table_is_accepted(&["_/s", "_/h", "_/m", "_/m^2", "_/kg", "1/_", "m/_", "W/_", "V/_"]) >= 30
    );
}

#[test]
fn every_sense_of_the_table_is_read() {
    for row in Sense::all().iter().filter(|row| !row.sense.contains(' ') && row.scope != "divisor") {
        // These need their dimension to be read at all.
        let meant = unit(&row.sense.replace("nM", "nmol/L"));
        if !row.codes.is_empty() && !row.codes.contains(&meant.to_units()) {
            continue;
        }
        for word in &row.words {
            let found = AnyUnit::parse_as(word, meant.to_units())
                .and_then(|unit| unit.to_string().parse::<AnyUnit>());
            assert_eq!(
                found.map(|unit| Conversion::new(unit, meant).map(|to| to.apply(1.0))),
                Ok(Ok(1.0)),
                "{word}"
            );
        }
    }
}

fn is_mismatch<D: Measure>(text: &str) -> bool {
    let kind = text.parse::<Q<D>>().map_err(|error| error.kind());
    matches!(kind, Err(ParseErrorKind::Invalid(Error::Mismatch { .. })))
}

#[test]
fn a_wrong_dimension_is_an_error_in_any_case() {
    assert!(
        ["5 kg", "5 KG", "5 Kg", "5 ft", "5 FT", "5 mg"].into_iter().all(is_mismatch::<MagneticFluxDensity>)
    );
    assert!(is_mismatch::<Resistivity>("5 m/s") && is_mismatch::<MolarConcentration>("5 mm"));
    assert!(is_mismatch::<Force>("5 gn") && is_mismatch::<Torque>("5 nm") && is_mismatch::<Jerk>("5 g/s"));
    assert!(is_mismatch::<Resistance>("5 m") && is_mismatch::<Time>("5 m") && is_mismatch::<Force>("5 lb"));
}

#[test]
fn a_prefix_is_not_trusted_where_its_case_was_lost() {
    let refusals = [
        ("5 MS/M", "S/m", "`mS` or `MS`"),
        ("1013 MBar", "Pa", "`mbar` or `Mbar`"),
        ("1013 MBAR", "Pa", "`mbar` or `Mbar`"),
        ("5 ML/MIN", "m^3/s", "`mL` or `ML`"),
        ("5 ML/HR", "m^3/s", "`mL` or `ML`"),
        ("5 ML/H", "m^3/s", "`mL` or `ML`"),
        ("5 mv", "V", "`mV` or `MV`"),
        ("5 Mw", "W", "`mW` or `MW`"),
        ("5 mPA", "Pa", "`mPa` or `MPa`"),
        ("5 CALORIES", "J", "`cal` or `kcal`"),
        ("5 MT", "kg", "`t` or `Mt`"),
        ("250 Cal", "J", "`cal` or `kcal`"),
        ("250 Calories", "J", "`cal` or `kcal`"),
    ];
    for (text, wanted, readings) in refusals {
        let error = message(AnyQuantity::parse_as(text, unit(wanted).to_units()));
        assert!(error.contains(readings), "{text}: {error}");
        assert!(
            text.parse::<AnyQuantity>().map_or(true, |alone| alone.to_units() != unit(wanted).to_units()),
            "{text}"
        );
    }
    for (text, plain) in [
        ("5 mBar", "5 mbar"),
        ("5 mAH", "5 mAh"),
        ("5 KM/H", "5 km/h"),
        ("5 n/mm2", "5 MPa"),
        ("5 US/CM", "5 uS/cm"),
        ("5 MW", "5e6 W"),
        ("5 (π·MW)", "5 (pi*MW)"),
        ("5 MV/A", "5 Mohm"),
    ] {
        assert_eq!(AnyQuantity::parse_as(text, any(plain).to_units()), Ok(any(plain)), "{text}");
    }
    assert!("5 MBTU".parse::<Q<Energy>>().is_err() && "5 Mbbl".parse::<Q<Volume>>().is_err());
    assert!("5 MSec".parse::<Q<Time>>().is_err() && "5 mbps".parse::<Q<InformationRate>>().is_err());
}

#[test]
fn another_case_gives_only_what_people_write() {
    let refusals = [
        ("bit", "gb|KB|kib"),
        ("bit/s", "KBps|kBPS"),
        ("rad", "GRAD"),
        ("J", "gcal"),
        ("m", "GM"),
        ("s", "gs|ts"),
        ("N", "tn"),
        ("kg", "Hg"),
        ("C", "CC|DC"),
        ("V", "CV|HV|MVDC"),
        ("A", "MADC|MARMS"),
        ("m^3", "tl"),
        ("W/m", "n/a"),
    ];
    for (wanted, texts) in refusals {
        texts
            .split('|')
            .for_each(|text| assert!(AnyUnit::parse_as(text, unit(wanted).to_units()).is_err(), "{text}"));
    }
    for (text, plain) in
        [("GHZ", "GHz"), ("twh", "TWh"), ("HPA", "hPa"), ("CM", "cm"), ("KV", "kV"), ("Kib", "Kibit")]
    {
        assert_eq!(AnyUnit::parse_as(text, unit(plain).to_units()), Ok(unit(plain)), "{text}");
    }
}

#[test]
fn a_normal_volume_is_refused_in_any_case() {
    for text in ["5 NL/min", "5 Nl/h", "5 NM3/h", "5 NM³/h", "5 nm3/h", "5 Nm³/h", "5 Sm3/d", "5 scfm"] {
        assert!(message(text.parse::<Q<VolumeRate>>()).contains("normal volume"), "{text}");
        assert!(message(text.parse::<AnyQuantity>()).contains("normal volume"), "{text}");
    }
    assert_eq!(["1 nm³", "1 nm^3"].map(str::parse), [Ok(qty!(1e-27 m^3)), Ok(qty!(1e-27 m^3))]);
}

#[test]
fn only_a_force_times_a_length_is_a_torque() {
    for text in ["12 N·m", "12 m*N", "0.012 kN m", "1200 N·cm", "12 Nm", "12 J/rad"] {
        assert_eq!((text.parse(), any(text).try_into()), (Ok(qty!(12 Nm)), Ok(qty!(12 Nm))), "{text}");
    }
    for text in [
        "12 kW·h",
        "12 W s",
        "12 Wh",
        "12 V*C",
        "12 Pa*m^3",
        "12 kg*m^2/s^2",
        "12 Gy*kg",
        "12 W/Hz",
        "12 hph",
    ] {
        assert!(is_mismatch::<Torque>(text) && Q::<Torque>::try_from(any(text)).is_err(), "{text}");
    }
    assert!(Q::<Torque>::try_from(any("2 kW").checked_mul(any("3 h")).unwrap()).is_err());
    assert_eq!(any("2 N").checked_mul(any("3 m")).unwrap().try_into(), Ok(qty!(6 Nm)));
}

#[test]
fn a_fraction_by_volume_is_not_one_by_mass() {
    for text in ["400 ppmv", "400 ppbv", "4 vol%", "4 mol%", "4 % V/V", "4 % v/v"] {
        assert!(text.parse::<Q<MassFraction>>().is_err(), "{text}");
    }
    assert!(
        "400 ppmw".parse::<Q<AmountFraction>>().is_err() && "4 wt%".parse::<Q<AmountFraction>>().is_err()
    );
    assert!(Q::<MassFraction>::try_from(any("400 ppmv")).is_err());
    let values = [
        "400 ppmv".parse::<Q<AmountFraction>>().map(Q::value),
        "400 ppmv".parse::<Q<Dimensionless>>().map(Q::value),
        "400 ppmw".parse::<Q<MassFraction>>().map(Q::value),
        "400 ppm".parse::<Q<MassFraction>>().map(Q::value),
        "0.04 wt%".parse::<Q<MassFraction>>().map(Q::value),
    ];
    assert!(values.iter().all(|value| *value == Ok(0.0004)), "{values:?}");
    assert_eq!(qty!(400 ppmv), qty!(400 ppm));
}
