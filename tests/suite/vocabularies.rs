//! UCUM and SenML.

use dimwire::prelude::*;
use dimwire::{EncodeError, Interpretation, Prefix, senml, ucum};

use crate::support::{Random, UNITS, any, assert_close, message, unit};

#[test]
fn ucum_has_its_own_precedence_and_meanings() {
    let codes = [
        ("kg/m.s", "kg*s/m"),
        ("/min.m", "m/min"),
        ("10*3/uL", "1000/uL"),
        ("10^-2.m", "cm"),
        ("2+10", "1024"),
        ("m-2", "1/m^2"),
        ("g/(8.h){shift}", "g/(8 h)"),
        ("{a.b/c}", "1"),
        ("/100{cells}", "%"),
        ("a", "julian_year"),
        ("Gb", "Gi"),
        ("cd", "cd"),
        ("Pa", "Pa"),
        ("dam", "10 m"),
        ("KiBy", "KiB"),
        ("mCel", "m°C"),
        ("10.Cel", "10 °C"),
        ("dB[W]", "dBW"),
        ("dB[SPL]", "dBSPL"),
        ("cm[H2O]2", "cmH2O^2"),
        ("[in_i]3", "in^3"),
        ("''", "arcsec"),
        ("\u{FEFF}m\r\n", "m"),
    ];
    for (code, ours) in codes {
        assert_eq!(ucum::parse(code), Ok(unit(ours)), "{code}");
    }
    assert_eq!(ucum::parse("mg/dL").unwrap().to_string(), "mg/dL");
}

#[test]
fn ucum_errors_name_the_cause_and_the_place() {
    assert_eq!(
        message(ucum::parse("m[IU]/L")),
        "column 1: `m[IU]` is an arbitrary unit, which a procedure defines and which converts to no other"
    );
    assert_eq!(message(ucum::parse("kg/")), "column 4: the end of the text stands where a unit should");
    let deep = "(".repeat(17);
    let refusals = [
        ("[pH]", "no multiple"),
        ("Cel/h", "special unit"),
        ("Cel2", "special unit"),
        ("k[in_i]", "not a unit"),
        ("µg", "not a unit"),
        ("KG", "not a unit"),
        ("m s", "stands where"),
        ("(m)2", "stands where"),
        ("m{a b}", "annotation"),
        ("(m", "`)`"),
        ("", "a unit"),
        ("m99", "exponent"),
        ("m99999999", "exponent"),
        ("10*400", "range"),
        ("0.m", "range"),
        ("-2", "not a unit"),
        ("10+3/ul", "a power of ten is `10*3`"),
        ("10-3.m", "gives a number an exponent"),
        ("g/100+1", "gives a number an exponent"),
        ("(12+2){a}", "gives a number an exponent"),
        (&deep, "deep"),
    ];
    for (code, cause) in refusals {
        assert!(message(ucum::parse(code)).contains(cause), "{code}: {}", message(ucum::parse(code)));
    }
}

#[test]
fn ucum_is_written_in_the_units_own_symbols() {
    let codes = [
        ("km/h", "km/h"),
        ("µΩ", "uOhm"),
        ("kWh/km", "kW.h/km"),
        ("kg/kWh", "kg/(kW.h)"),
        ("°F", "[degF]"),
        ("0.01 °C", "cCel"),
        ("ft^3/min", "[ft_i]3/min"),
        ("%", "%"),
        ("1", "1"),
        ("1/s", "1/s"),
        ("dBV", "dB[V]"),
        ("dB", "dB"),
        ("mm/m", "mm/m"),
        ("L/(100 km)", "10*-2.L/km"),
        ("yr", "31536.10*3.s"),
        ("Qm", "10*30.m"),
        ("KiB", "KiBy"),
        ("MiB/s", "MiBy/s"),
        ("J/GiB", "J/GiBy"),
        ("GB/s", "GBy/s"),
        ("Mb/s", "Mbit/s"),
        ("kBps", "kBy/s"),
        ("mAs", "mA.s"),
        ("8", "8"),
        ("3 dB", "3.10*-1.B"),
        ("3 Np", "3.Np"),
    ];
    for (ours, code) in codes {
        assert_eq!(ucum::encode(unit(ours)).unwrap().as_str(), code);
    }
    assert_eq!(ucum::encode(ucum::parse("mm[Hg]").unwrap()).unwrap().as_str(), "mm[Hg]");
    assert_eq!(ucum::encode(unit("dBm")), Err(EncodeError::Offset));
    assert!(
        ["V/√Hz", "dB/km", "digital", "log10(m)", "sqrt(2) m"]
            .iter()
            .all(|text| ucum::encode(unit(text)).is_err())
    );
}

#[test]
fn whatever_is_written_in_ucum_reads_back() {
    let (mut random, mut written) = (Random(29), 0);
    let singles = UNITS.iter().flat_map(|row| {
        [Prefix::None, Prefix::Milli, Prefix::Quetta].map(|prefix| unit(row.symbol).checked_prefix(prefix))
    });
    let compounds = (0..500).map(|_| {
        let [a, b] = [(); 2].map(|()| unit(UNITS[random.bits() as usize % UNITS.len()].symbol));
        a.checked_mul(b.checked_powi(random.between(-2, 2))?)
    });
    for unit in singles.chain(compounds).flatten() {
        let Ok(code) = ucum::encode(unit) else { continue };
        let back = ucum::parse(code.as_str()).unwrap_or_else(|error| panic!("{unit} as {code}: {error}"));
        let is_ratio = unit.to_units().interpretation() == Interpretation::Ratio;
        assert!(
            back == unit
                || (is_ratio && (back.to_units(), back.scale()) == (Dimensionless::UNITS, unit.scale())),
            "{unit} as {code}"
        );
        written += 1;
    }
    assert!(written > 1200, "{written}");
}

#[test]
fn the_lowest_exponent_is_written_so_that_it_reads_back() {
    for (text, code) in [("s^-64", "s-64"), ("ha^-32", "10*-128.m-64"), ("m*s^-64/A", "m.s-64/A")] {
        assert_eq!(ucum::encode(unit(text)).unwrap().as_str(), code);
        assert_eq!(ucum::parse(code), Ok(unit(text)));
    }
}

#[test]
fn senml_names_have_their_own_meanings() {
    let names = [
        ("%", "1"),
        ("/100", "%"),
        ("B", "byte"),
        ("vars", "J"),
        ("dBm", "dBm"),
        ("dBW", "dBW"),
        ("dB", "dB"),
        ("Cel\n", "°C"),
    ];
    for (name, ours) in names {
        assert_eq!(senml::parse(name), Ok(unit(ours)), "{name}");
    }
    assert_eq!(
        AnyQuantity::new(9.4, senml::parse("Bspl").unwrap()).unwrap().value_in(unit("dBSPL")),
        Ok(94.0)
    );
    assert!(message(senml::parse("pH")).contains("acidity"));
    assert_eq!(message(senml::parse("psi")), "column 1: `psi` is not a unit of SenML");
}

#[test]
fn senml_is_written_in_the_primary_unit() {
    let records = [
        ("2 bar", 2e5, "Pa"),
        ("77 °F", 25.0, "Cel"),
        ("300 K", 300.0, "K"),
        ("9 Δ°F", 5.0, "K"),
        ("45 %", 0.45, "/"),
        ("5 mm/m", 0.005, "/"),
        ("2 kB", 16e3, "bit"),
        ("1 B/s", 8.0, "bit/s"),
        ("3 1/s", 3.0, "Hz"),
        ("1 kBq", 1e3, "Bq"),
        ("2 mSv", 0.002, "Sv"),
        ("1 kWh", 3.6e6, "J"),
        ("2 kVA", 2e3, "VA"),
        ("1 varh", 3600.0, "vars"),
        ("10 dBm", -20.0, "dBW"),
        ("94 dBSPL", 9.4, "Bspl"),
        ("1 Ah", 3600.0, "C"),
        ("150 Wh/km", 540.0, "J/m"),
        ("15 kWh/(100 km)", 540.0, "J/m"),
        ("1 h*kW/km", 3600.0, "J/m"),
        ("2 J/m", 2.0, "J/m"),
        ("2 kN", 2e3, "N"),
        ("2 kg*m/s^2", 2.0, "N"),
        ("1 h*kVA", 3.6e6, "VAs"),
        ("1 min*var", 60.0, "vars"),
        ("1 h^-1*kvarh", 1e3, "var"),
        ("1 h*kW", 3.6e6, "J"),
    ];
    for (text, value, name) in records {
        assert_eq!(senml::encode(any(text)), Ok((value, name)), "{text}");
    }
    assert_eq!(message(senml::encode(qty!(12 Nm))), "the format lists no unit for torque (N·m/rad)");
    assert!(["1 rad/s", "1 m^2/s^2", "0 dBV", "1 dB/s"].iter().all(|text| senml::encode(any(text)).is_err()));
}

#[test]
fn ucum_keeps_binary_prefixes() {
    for prefix in ["Ki", "Mi", "Gi", "Ti"] {
        for rest in ["By", "bit", "By/s", "bit/s"] {
            let code = format!("{prefix}{rest}");
            assert_eq!(ucum::encode(ucum::parse(&code).unwrap()).unwrap().as_str(), code);
        }
    }
}

#[test]
fn a_neper_is_twenty_over_ln_ten_decibels_in_ucum_too() {
    let neper = AnyQuantity::new(1.0, ucum::parse("Np").unwrap()).unwrap();
    assert_close(neper.value_in(ucum::parse("dB").unwrap()).unwrap(), 20.0 / 10_f64.ln(), 1e-15);
}

#[test]
fn senml_names_convert_to_their_registered_primary_units() {
    let names = [
        ("NTU", 1.0, "/"),
        ("ppb", 1e-9, "/"),
        ("ppt", 1e-12, "/"),
        ("VAh", 3600.0, "VAs"),
        ("mg/l", 1e-3, "kg/m3"),
        ("ug/l", 1e-6, "kg/m3"),
        ("g/l", 1.0, "kg/m3"),
        ("Wh/km", 3.6, "J/m"),
        ("J/m", 1.0, "J/m"),
        ("N", 1.0, "N"),
        ("kVAh", 3.6e6, "VAs"),
        ("vars", 1.0, "vars"),
    ];
    for (name, value, primary) in names {
        let one = AnyQuantity::new(1.0, senml::parse(name).unwrap()).unwrap();
        assert_eq!(senml::encode(one), Ok((value, primary)), "{name}");
    }
}

#[test]
fn senml_has_only_finite_numbers() {
    for number in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for name in ["m", "km", "Cel", "dBm", "/"] {
            let quantity = AnyQuantity::new(number, senml::parse(name).unwrap()).unwrap();
            assert_eq!(senml::encode(quantity), Err(EncodeError::NotFinite), "{number} {name}");
        }
    }
}
