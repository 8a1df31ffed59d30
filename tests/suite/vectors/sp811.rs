//! NIST SP 811 B.9, as GhostWrench/unitdb transcribed it.

use dimwire::prelude::*;

use super::rows;
use crate::support::unit;

/// Where the file's word is not ours, or is ours for another unit. Its acre, chain, fathom and rod are the survey
/// ones, which were retired in 2023, and its calorie is the International Table one.
const SPELLINGS: &str = "grav=gn mil=angular_mil acre=survey_acre ar=are Gs=G cal=cal_IT ton-force=tonf HP=hp \
    deltaF=delta_degF deltaC=delta_degC Ra=degR ang=angstrom chain=survey_chain us_fathom=survey_fathom Nmi=nmi \
    picapt=point rod=survey_rod uk_cwt=long_cwt ozm=oz uk_ton=long_ton ton=short_ton uk_gal=imp_gal uk_gill=imp_gi \
    uk_fl_oz=imp_floz RAD=rad_dose sidereal_hr=sidereal_hour sidereal_min=sidereal_minute sidereal_s=sidereal_second \
    sidereal_yr=sidereal_year tropical_yr=tropical_year tbs=tbsp GRT=register_ton klbf=kip kpond=kgf";

/// In the file, a prefix is in square brackets, a remark in round ones, and all that follows `/` is below the line.
fn translate(cell: &str) -> AnyUnit {
    let plain = cell.split(" (").next().unwrap().replace(['[', ']'], "");
    let ours = |word| {
        SPELLINGS
            .split_whitespace()
            .find_map(|pair| pair.strip_prefix(word)?.strip_prefix('='))
            .unwrap_or(word)
    };
    let sides = plain
        .split('/')
        .map(|side| format!("({})", side.split_whitespace().map(ours).collect::<Vec<_>>().join(" ")));
    unit(&sides.collect::<Vec<_>>().join("/"))
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_row_agrees_to_its_seven_digits() {
    let mut wrong = Vec::new();
    for row in rows("sp811_b9_unitdb.csv", ',', 267) {
        let found =
            AnyQuantity::new(1.0, translate(&row["from"])).unwrap().value_in(translate(&row["to"])).unwrap();
        if (found / row["multiply_by"].parse::<f64>().unwrap() - 1.0).abs() > 5e-7 {
            wrong.push(format!("{} in {} is {found:e}, not {}", row["from"], row["to"], row["multiply_by"]));
        }
    }
    assert_eq!(wrong, [""; 0]);
}
