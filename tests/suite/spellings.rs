//! Ordinary spellings: names with hyphens, run-together units, differences, everyday units and marks.

use dimwire::prelude::*;

use crate::support::{any, assert_close, message, unit};

/// Each of the texts, which `|` parts, is the plain unit, and so is what it prints as.
#[track_caller]
fn assert_spell(spellings: &[(&str, &str)]) {
    for (plain, others) in spellings {
        for text in others.split('|') {
            let found = [unit(text), unit(&unit(text).to_string()), any(&format!("2 {text}")).unit()];
            assert_eq!(found, [unit(plain); 3], "{text}");
        }
    }
}

/// Each text is the plain unit when that dimension is known.
#[track_caller]
fn assert_settle(spellings: &[(&str, &str)]) {
    for (plain, others) in spellings {
        for text in others.split('|') {
            assert_eq!(AnyUnit::parse_as(text, unit(plain).to_units()), Ok(unit(plain)), "{text}");
        }
    }
}

#[test]
fn names_may_have_hyphens_or_underscores() {
    let names = [
        ("m/s", "meters per second"),
        ("m/s^2", "meters per second per second|meters per second squared"),
        ("°C", "degrees Celsius"),
        ("kWh/m^2", "kilowatt hours per square meter"),
        ("W/(m^2*K)", "watts per square meter degree kelvin|watts per square meter kelvin"),
        ("ft^3/min", "cubic feet per minute"),
        ("1/min", "per minute"),
        ("lbf/in^2", "pounds force per square inch"),
        ("mmHg", "millimeters of mercury"),
        ("cmH2O", "centimeters of water"),
        ("kvarh", "kilovolt ampere hours reactive"),
        ("N*s", "newton seconds"),
        ("ohm*m", "ohm meters"),
        ("ppm", "parts per million"),
        ("%", "per cent|percent relative humidity"),
        ("J/kg", "joules per kilogram dry air"),
        ("Δ°F", "delta degrees fahrenheit"),
        ("8 bit/s", "B per second"),
    ];
    for (plain, spaced) in names {
        [" ", "-", "_"].iter().for_each(|gap| assert_spell(&[(plain, &spaced.replace(' ', gap))]));
    }
}

#[test]
fn names_may_be_in_camel_case() {
    assert_spell(&[
        ("m/s", "metrePerSecond|MetersPerSecond|mPerSecond"),
        ("m/s^2", "metrePerSecondSquared|metrePerSecondPerSecond"),
        ("kg/m^3", "kilogramPerCubicMetre"),
        ("ft^3/min", "cubicFootPerMinute"),
        ("kWh/yr", "kilowattHourPerYear"),
        ("1/min", "PerMinute"),
        ("foot_lambert/s", "foot_lambertPerSecond"),
        ("inHg", "inchesOfMercury"),
        ("arcmin", "minuteOfArc"),
        ("ppm", "partsPerMillion"),
        ("%", "PerCent|percentage"),
        ("1024 bit/s", "kibibitPerSecond"),
    ]);
    assert_settle(&[("lbf/in^2", "poundPerSquareInch|POUND_PER_SQUARE_INCH|POUND/INCH^2")]);
}

#[test]
fn a_symbol_that_camel_case_may_have_changed_is_refused() {
    let texts = [
        "gramPerMl",
        "MmPerSecond",
        "newtonPerSquareMm",
        "metrePerMs",
        "metrePerNs",
        "metrePerS",
        "litrePerGal",
        "BPerSecond",
    ];
    for text in texts {
        assert!(message(text.parse::<AnyUnit>()).contains(&format!("unknown unit `{text}`")), "{text}");
    }
    for text in ["PerMl", "gram PerMl", "furlongerPerSecond", "metrePer", "metrePerson"] {
        assert!(message(text.parse::<AnyUnit>()).contains("unknown unit"), "{text}");
    }
}

#[test]
fn camel_case_that_could_group_in_two_ways_is_refused() {
    let texts = ["newtonMetreSquared", "mV/inchPerSecond", "1/metrePerSecond", "newton per metrePerSecond"];
    for text in texts.into_iter().chain(["pascalS", "milliPascalS", "degreeS"]) {
        assert!(message(text.parse::<AnyUnit>()).contains("unknown unit"), "{text}");
    }
    assert_spell(&[("N*s/m", "N/(metrePerSecond)"), ("m^2", "metreSquared"), ("Pa", "PASCALS|Pascals")]);
}

#[test]
fn a_country_after_mpg_is_no_factor_and_a_weighted_level_is_refused() {
    assert_spell(&[("mi/gal", "mpg-us|mpg US"), ("mi/imp_gal", "mpg-uk|mpg UK")]);
    assert!(message("60 dBA".parse::<AnyQuantity>()).contains("weighted"));
}

#[test]
fn an_underscore_that_may_be_a_slash_is_refused() {
    for text in ["km_h", "m_s", "kg_m3", "miles_hour", "rad_sec", "l_min", "deg_second"] {
        assert!(message(text.parse::<AnyUnit>()).contains("could multiply or divide"), "{text}");
    }
    assert!(message("30 psi_g".parse::<AnyQuantity>()).contains("gauge"));
}

#[test]
fn what_is_bound_to_a_divisor_divides_too() {
    assert_spell(&[
        ("W/(m*K)", "W/m-K|W/m-°C"),
        ("W/(m^2*K)", "W/m²K|W/m2K|W/m^2K|W/m2-K|Wm-2K-1|W/m²°C"),
        ("kJ/(kg*K)", "kJ/kgK|kJ/kg°C|kJ/kg-K|kJ/(kgK)"),
        ("J/(mol*K)", "J/molK"),
        ("Btu/(h*ft^2*°F)", "Btu/h-ft2-°F|Btu/hr-ft²°F"),
        ("Btu/(lb*°F)", "Btu/lb-°F|Btu/lb°F"),
    ]);
    assert_settle(&[
        ("W/(m*K)", "W/mK|W/m°C|W/m°K|W/m·K|W/m K|W/m-C|w/m-k"),
        ("Btu*in/(h*ft^2*°F)", "Btu-in/h-ft2-F"),
        ("m/s^2", "ms-2|ms⁻²"),
        ("mL/(kg*min)", "mL/kg-min"),
        ("lbf*s/ft^2", "lb-s/ft2"),
        ("lb*ft^2", "lb-ft2"),
    ]);
    // A valid symbol keeps its meaning, and a dimension cannot tell on which side a plain number stands.
    assert_eq!((unit("W/mK"), unit("ms-1")), (unit("kW/K"), unit("1/ms")));
    assert!(["kg/m3 %", "kg/m3-%"].iter().all(|text| AnyUnit::parse_as(text, Density::UNITS).is_err()));
    assert!(AnyUnit::parse_as("W/m*K", unit("W*K/m").to_units()).is_err());
}

#[test]
fn products_may_be_run_together() {
    assert_spell(&[
        ("N*s", "Ns"),
        ("N*s^2/m", "Ns²/m"),
        ("J*s", "Js"),
        ("ohm*m", "Ωm|ohmm"),
        ("Mohm*cm", "MΩcm"),
        ("ohm*mm^2/m", "Ωmm²/m"),
        ("A*m^2", "Am²"),
        ("kg/m^3", "kgm-3"),
        ("N*mm", "Nmm"),
        ("kWh", "kWhr|kWHr"),
        ("g/cm^3", "gcm-3"),
        ("lbf*ft", "ftlb|ftlbs|ftlbf"),
    ]);
    // These are a plural, a gram, a kilometre, a standard cubic metre and a kilowatt of mechanical power.
    assert!(["kgs", "kms", "gm", "Km", "Sm3", "kWm"].iter().all(|text| text.parse::<AnyUnit>().is_err()));
}

#[test]
fn a_difference_is_never_a_point() {
    assert_spell(&[("Δ°C", "deltaC|ΔC|delta_C|ΔK|deltaK|∆K|delta degC"), ("Δ°F", "deltaF|ΔF|Δ°F|delta°F")]);
    for text in ["2 deltaC", "2 ΔK", "3.6 deltaF"] {
        assert_eq!(text.parse::<Quantity<f64, TemperatureDifference>>().map(Quantity::value), Ok(2.0));
        assert!(text.parse::<Quantity<f64, TemperaturePoint>>().is_err(), "{text}");
    }
}

/// The factors are those of NIST SP 811, or follow from its gallon, pound and mile.
#[test]
fn everyday_units_have_their_published_sizes() {
    let sizes = [
        ("mpg", "1/m^2", 4.251437e5),
        ("mcg", "kg", 1e-9),
        ("kgal", "m^3", 3.785412),
        ("MGD", "m^3/s", 4.381264e-2),
        ("klb", "kg", 453.5924),
        ("psf", "Pa", 47.88026),
        ("bpm", "Hz", 1.0 / 60.0),
        ("cpm", "Hz", 1.0 / 60.0),
        ("counts", "1", 1.0),
        ("wt%", "kg/kg", 0.01),
        ("mired", "1/K", 1e-6),
        ("a", "s", 31_557_600.0),
        ("PS", "W", 735.4988),
        ("Btuh", "W", 0.2930711),
        ("°daysF", "K*s", 48_000.0),
    ];
    for (text, si, size) in sizes {
        assert_close(AnyUnit::parse_as(text, unit(si).to_units()).unwrap().scale(), size, 5e-7);
    }
    assert_eq!("40 dB-Hz".parse(), Ok(qty!(10 kHz)));
    assert!(message("month".parse::<AnyUnit>()).contains("28 to 31 days"));
    assert!(message("ton".parse::<AnyUnit>()).contains("`t` or `short_ton`"));
    assert!(message("degree-days".parse::<AnyUnit>()).contains("`°daysC` or `°daysF`"));
}

#[test]
fn a_country_in_brackets_chooses_a_volume() {
    assert_spell(&[
        ("gal", "gal (US)"),
        ("imp_gal/min", "gal (UK)/min"),
        ("imp_floz", "fl oz (UK)"),
        ("imp_pt", "pint (UK)"),
    ]);
    assert!(message("ton_TNT (UK)".parse::<AnyUnit>()).contains("name the unit itself"));
}

#[test]
fn a_mark_that_changes_no_number_is_passed_over() {
    assert_spell(&[
        ("V", "V DC|VDC|VAC|Vac|V ac|V-dc|V_DC|Vrms|volts AC"),
        ("mA", "mA DC|mAdc|mArms"),
        ("kW", "kW AC|kWdc"),
        ("g/kg", "gH₂O/kgAir|g/kg_dry"),
    ]);
    assert_eq!((unit("W ac-1"), unit("g dry_pt")), (unit("W/ac"), unit("g*dry_pt")));
    assert!(
        ["Vpp", "V pp", "Vpk", "V peak", "Vp-p", "ADC", "m DC"]
            .iter()
            .all(|text| text.parse::<AnyUnit>().is_err())
    );
}

/// The plain forms are Unicode's compatibility decompositions.
#[test]
fn squared_forms_are_their_letters() {
    let squared = "㍱㎀㎂㎃㎇㎉㎊㎍㎎㎏㎐㎑㎒㎓㎕㎖㎘㎚㎛㎜㎝㎞㎟㎠㎡㎢㎣㎤㎥㎧㎨㎩㎪㎫㎭㎮㎯㎲㎳㎶㎷㎸㎹㎽㎾㎿㏀㏁㏃㏄㏈㏊㏓㏖㏜㏞";
    let plain = "hPa pA μA mA GB kcal pF μg mg kg Hz kHz MHz GHz μl ml kl nm μm mm cm km mm2 cm2 m2 km2 mm3 cm3 m3 m∕s \
                 m∕s2 Pa kPa MPa rad rad∕s rad∕s2 μs ms μV mV kV MV mW kW MW kΩ MΩ Bq cc dB ha lx mol Sv V∕m";
    assert_eq!(squared.chars().count(), plain.split(' ').count());
    for (squared, plain) in squared.chars().zip(plain.split(' ')) {
        assert_spell(&[(plain, &squared.to_string())]);
    }
    assert_spell(&[("kg/m^3", "㎏/㎥"), ("kW*h", "㎾·h"), ("mm^2", "㎜²"), ("N/(m/s^2)", "N/㎨")]);
}
