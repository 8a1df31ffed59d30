//! UCUM, beside octofhir-ucum.

use physics::prelude::*;
use physics::ucum;

/// Checks that both libraries give a code the size and the dimension of `unit`.
#[track_caller]
fn agree(code: &str, unit: AnyUnit) {
    let theirs = octofhir_ucum::analyse(code).unwrap_or_else(|error| panic!("{code}: {error}"));
    let [rad, sr, m, kg, s, a, k, mol, cd] = unit.to_units().doubled_exponents().map(|doubled| doubled / 2);
    // UCUM's bases are m, s, g, rad, K, C and cd, and its mole is a number.
    assert_eq!(theirs.dimension.0, [m, s - a, kg, rad + 2 * sr, k, a, cd], "{code}");
    let ours = unit.scale() * 1e3_f64.powi(kg.into()) * 6.02214076e23_f64.powi(mol.into());
    assert!(
        (theirs.factor.to_f64() / ours - 1.0).abs() < 1e-12,
        "{code}: {} and {ours}",
        theirs.factor.to_f64()
    );
}

#[test]
fn every_atom_means_the_same() {
    let mut compared = 0;
    for atom in octofhir_ucum::get_all_units() {
        let theirs = octofhir_ucum::analyse(atom.code).unwrap();
        match ucum::parse(atom.code) {
            Err(error) if !theirs.arbitrary.is_empty() => {
                assert!(error.to_string().contains("arbitrary"), "{error}")
            }
            Err(error) => assert!(theirs.special.is_some(), "{error}"),
            Ok(_) if theirs.special.is_some() => {}
            Ok(unit) => {
                agree(atom.code, unit);
                let prefixed = format!("Y{}", atom.code);
                assert_eq!(
                    ucum::parse(&prefixed).is_ok(),
                    octofhir_ucum::validate(&prefixed).is_ok(),
                    "{prefixed}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 240, "{compared}");
}

#[test]
fn the_grammars_agree() {
    for code in [
        "kg/m.s",
        "/min.m",
        "10*3/uL",
        "10.L/(min.m2)",
        "g/(8.h)/kg",
        "{cells}/[HPF]",
        "KiBy/s",
        "m+2.s-1",
        "4.[pi]/3",
    ] {
        agree(code, ucum::parse(code).unwrap());
    }
}

#[test]
fn what_we_write_means_the_same_to_them() {
    let symbols = "m km µs kg lb psi mmHg kWh mAh rpm mph Nm °R deg mdeg yr acre gal Btu hp MB GB KiB Mibit kb Bps mAs Ω lx % ppm Da pc mol/L Δ°F";
    let units: Vec<AnyUnit> = symbols.split(' ').map(|symbol| symbol.parse().unwrap()).collect();
    for (&above, &below) in units.iter().flat_map(|above| units.iter().map(move |below| (above, below))) {
        for unit in [
            above,
            above.checked_div(below).unwrap(),
            above.checked_mul(below.checked_powi(2).unwrap()).unwrap(),
        ] {
            if let Ok(code) = ucum::encode(unit) {
                agree(code.as_str(), unit);
            }
        }
    }
    for text in ["°C", "°F", "m°C", "dB", "Np", "dBW", "dBµV", "dBSPL"] {
        let code = ucum::encode(text.parse::<AnyUnit>().unwrap()).unwrap();
        assert!(octofhir_ucum::analyse(code.as_str()).unwrap().special.is_some(), "{code}");
    }
}
