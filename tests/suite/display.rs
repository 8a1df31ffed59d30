//! Printing.

use dimwire::prelude::*;

use crate::support::any;

#[test]
fn every_quantity_prints_with_its_unit() {
    assert_eq!((qty!(2 kg) * qty!(9.81 m/s^2)).to_string(), "19.62 N");
    assert_eq!(format!("{} {} {} {}", qty!(2 Bq), qty!(2 Sv), qty!(0.5), qty!(7_i32 m)), "2 Bq 2 Sv 0.5 7 m");
    assert_eq!(format!("{:?}, {:e}", qty!(2 m/s), qty!(1500 Pa)), "2.0 m/s, 1.5e3 Pa");
    assert_eq!(format!("{:?}", any("4.7 kohm")), "4.7 kΩ");
}

#[test]
fn a_chosen_unit_shows_no_rounding_noise() {
    assert_eq!(qty!(1 ft).display_in(unit!(in)).to_string(), "12 in");
    assert_eq!(qty!(25 degC).display_in(unit!(degF)).to_string(), "77 °F");
    assert_eq!(qty!(0.1_f32 s).display_in(unit!(ms)).to_string(), "100 ms");
    assert_eq!(qty!(90 deg).display_in(unit!(deg)).to_string(), "90°");
    assert_eq!(qty!(-3 dBm).display_in(unit!(dBm)).to_string(), "-3 dBm");
}

#[test]
fn the_automatic_prefix_suits_the_value() {
    let cases = [
        ("0.1 s", "100 ms"),
        ("0.001 kg", "1 g"),
        ("1500 kg", "1.5 Mg"),
        ("4e-9 V/√Hz", "4 nV/√Hz"),
        ("-4700 Ω", "-4.7 kΩ"),
        ("2e6 m²", "2 km²"),
        ("0.002 m²", "2000 mm²"),
        ("1e-9 m³", "1 mm³"),
        ("0 m", "0 m"),
        ("1e33 m", "1000 Qm"),
        ("1000 m", "1 km"),
        ("999 m", "999 m"),
        ("inf m", "inf m"),
    ];
    for (text, expected) in cases {
        assert_eq!(any(text).display_prefixed().to_string(), expected);
    }
    assert_eq!(format!("{:.1}", qty!(999.96 m).display_prefixed()), "1.0 km");
    assert_eq!(format!("{:.1}", qty!(999.94 m).display_prefixed()), "999.9 m");
}

#[test]
fn the_alternate_form_is_ascii() {
    let printed =
        ["5 µΩ", "4 nV/√Hz", "25 °C", "9 m/s²", "90°", "1 J/(mol·K)"].map(|text| format!("{:#}", any(text)));
    assert_eq!(printed, ["5 uohm", "4 nV/sqrt(Hz)", "25 degC", "9 m/s^2", "90 deg", "1 J/(mol*K)"]);
}

#[test]
fn precision_is_the_numbers_and_width_the_wholes() {
    let g = qty!(9.81 m/s^2);
    assert_eq!(
        format!("{g:12.1}|{g:<12.1}|{g:*^12.0}|{g:+}|{g:010.1}"),
        "    9.8 m/s²|9.8 m/s²    |**10 m/s²***|+9.81 m/s²|009.8 m/s²"
    );
    assert_eq!(format!("{:>8}|{:6}|", any("5 µm"), unit!(km / h)), "    5 µm|km/h  |");
}
