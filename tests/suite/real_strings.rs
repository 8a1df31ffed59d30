//! The unit strings that real systems send: what is read, what is refused, and what a known dimension settles.

use dimwire::ParseErrorKind;
use dimwire::prelude::*;

use crate::support::{any, message, unit};

type Q<D> = Quantity<f64, D>;

#[test]
fn ordinary_spellings_mean_what_the_plain_one_does() {
    let spellings = [
        ("m^2", "m2|sq m|sqm|square metres|metres squared|square_meter"),
        ("m/s^2", "m/s2|m s-2|m.s-2|metres per second squared|m/sec2"),
        ("kg/(m^2*s)", "kg m-2 s-1|kg m-2s-1|kg/m2/s|kg m−2 s−1"),
        ("J", "kg.m2/s2|N-m|newton-metre|newton metres|Ws"),
        ("W/(m*sr)", "W m-2 sr-1 (m-1)-1"),
        ("kWh/(100 km)", "kWh/100km|kWh/100 km|kWh per 100 km"),
        ("mm/(3 h)", "mm/3h"),
        ("kV*A", "kvar|kVAr|kVAR|kVA"),
        ("V*A*h", "varh|VArh|VAh"),
        ("°C", "Cel|cel|DegC|degreesC|° Celsius|º C|deg. C|degrees centigrade|°c|˚C"),
        ("°F", "deg Fahrenheit|degrees F|Deg F"),
        ("K", "degK|°K|degrees K|deg Kelvin|degrees\u{A0}K"),
        ("8 bit/s", "B/s|Bps|bytes/sec"),
        ("kbit/s", "kb/s|kbps|Kbps|kbits per second"),
        ("Mbit/s", "Mbps|Mb/s"),
        ("mG", "mGauss|milligauss|mgauss"),
        ("0.01 deg", "cdeg|centidegrees"),
        ("0.001 deg/s", "mdps|mdeg/s"),
        ("us", "uSec|usec|µsecs|micro second"),
        ("km/h", "kph|KPH|kmh|Kmph"),
        ("kn", "kts|knots"),
        ("gal/min", "gpm|GPM"),
        ("ft^3/min", "cfm|cu ft/min|cu. ft./min|cubic feet per minute|ft3/min"),
        ("inH2O", "inH₂O|inches H2O|in. H2O|inWC"),
        ("fl_oz", "fl. oz.|fl.oz|fl oz|FL OZ"),
        ("mol/L", "M|molar"),
        ("umol/L", "µM|uM|micromolar"),
        ("%", "% RH|%RH|%rh|percent RH|Pct"),
        ("psi", "psia|PSIA|psi(a)|psi abs|psid"),
        ("bar", "bara|bar a|bar (a)|bar(A)"),
        ("lbf*ft", "lb-ft|ft-lb|ft-lbs|foot-pounds|pound-feet"),
        ("deg", "degrees_north|degree east|Degs"),
    ];
    for (plain, others) in spellings {
        for text in others.split('|') {
            let (found, expected) = (unit(text), unit(plain));
            assert_eq!(
                (found, unit(&found.to_string()), any(&format!("2 {text}")).unit()),
                (expected, expected, expected),
                "{text}"
            );
        }
    }
    assert_eq!(
        (qty!(2 kg m-2 s-1), qty!(2 kg.m2/s2), qty!(15 kWh/100km)),
        (qty!(2 kg/m^2/s), qty!(2 J), qty!(540 N))
    );
    assert_eq!((qty!(1 sq ft), qty!(25 degrees K), qty!(1 B/s)), (qty!(144 in^2), qty!(25 K), qty!(8 bps)));
}

#[test]
fn what_would_be_misread_is_refused_with_its_cause() {
    let refusals = [
        (
            "gauge pressure",
            "2 bar (g)|2 bar g|2 barg|30 psig|30 PSIG|2 bar(g)|5 kPa G|5 kPaG|1 MPa [g]|3 psi gauge|3 psi-g",
        ),
        ("compass", "45° N|45 deg S|45°N|12° E|12 degrees W"),
        (
            "qualifier",
            "1 V pk|1 Vpp|1 V peak|1 in/s-pk|3 oz t|5 V min|12 V in|230 V L2|3 MW t|5 kg C m-2|5 % N|4 mol %|2 lb m",
        ),
        ("qualifier", "5 ppm H2|1 W PF|20 deg T|100 kPa A|1 lb-ft^2|5 mg/L-N|1 Btu/h-F"),
        (
            "remark",
            "25 °C (77 °F)|1 inHg (60 °F)|5 m (approx.)|12 V (ac)|5 mm (min)|1 kPa (lbf/in^2)|9 dB (A)",
        ),
        ("normal cubic metre", "5 Nm3/h|5 Nm³"),
        ("ambiguous here", "2A3|5ft6|1h30|5 ft6in|3 V-5 V|9.8 m/s-2|1 m1"),
    ];
    for (cause, texts) in refusals {
        for text in texts.split('|') {
            let error = message(text.parse::<AnyQuantity>());
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
    assert!(message("10*3/uL".parse::<AnyUnit>()).contains("in UCUM it is a power of ten"));
    assert!(message("2 bar g".parse::<Q<Pressure>>()).contains("gauge"));
}

#[test]
fn products_and_valid_symbols_keep_their_meaning() {
    for text in ["V*ac", "bar·g", "%*RH", "deg*N", "oz*t", "kW*min", "°*C", "kg*C"] {
        let (left, right) = text.split_once(['*', '·']).unwrap();
        assert_eq!(Ok(unit(text)), unit(left).checked_mul(unit(right)), "{text}");
    }
    for text in [
        "A h",
        "lbf in",
        "t km",
        "Pa s",
        "m in^-1",
        "degree s-1",
        "% K-1",
        "L min-1",
        "kg (m/s)",
        "acre ft",
        "N m",
    ] {
        assert_eq!(unit(text), unit(&text.replacen(' ', "*", 1)), "{text}");
    }
    assert_eq!(
        [unit("C"), unit("pH"), unit("b/s"), unit("B")].map(|unit| format!("{:#}", unit.to_units())),
        ["C", "H", "m^2/s", "log10(W/W)"]
    );
    // The compiler checks a macro's dimension, so there a space still multiplies.
    assert_eq!(qty!(1 kW min), qty!(60 kJ));
}

#[test]
fn a_known_dimension_settles_a_text_that_has_one_reading() {
    assert_eq!(("25 C".parse(), "77 F".parse()), (Ok(qty!(25 degC)), Ok(qty!(25 degC))));
    assert_eq!("2 C".parse::<Q<TemperatureDifference>>().map(Q::value), Ok(2.0));
    assert_eq!(("16 g".parse(), "150 ug/√Hz".parse()), (Ok(qty!(16 gn)), Ok(qty!(150 "µgn/√Hz"))));
    assert_eq!(
        ("12 NM".parse(), "12 nM".parse(), "1 ft lb".parse()),
        (Ok(qty!(12 Nm)), Ok(qty!(12 Nm)), Ok(qty!(1 lbft)))
    );
    assert_eq!(("3 B".parse(), "5 nM".parse()), (Ok(qty!(24 bit)), Ok(qty!(5 nmol/L))));
    assert_eq!(
        ("1 kpa".parse(), "2 KW".parse(), "9 mm/S".parse()),
        (Ok(qty!(1 kPa)), Ok(qty!(2 kW)), Ok(qty!(9 mm/s)))
    );
    assert_eq!("4 J/(kg C)".parse(), Ok(qty!(4 J/(kg K))));
    assert_eq!(
        ("1 NM".parse(), "1 Mm".parse(), "1 C".parse()),
        (Ok(qty!(1852 m)), Ok(qty!(1000 km)), Ok(qty!(1 A*s)))
    );
    assert_eq!(AnyUnit::parse_as("N·m", Torque::UNITS), Ok(unit("Nm")));
    assert_eq!(AnyUnit::parse_as("B", Information::UNITS), Ok(unit("byte")));
    assert_eq!(AnyQuantity::parse_as("-40 C", Temperature::UNITS), Ok(any("-40 °F")));

    assert_eq!(
        message("5 mhz".parse::<Q<Frequency>>()),
        "column 3: `mhz` is ambiguous: it could be `mHz` or `MHz`"
    );
    assert_eq!(
        message("10 MM".parse::<Q<Length>>()),
        "column 4: `MM` is ambiguous: it could be `mm` or `Mm`"
    );
    assert_eq!("1 MM/S".parse::<Q<Velocity>>().map_err(|error| error.kind()), Err(ParseErrorKind::Ambiguous));
    assert!(
        "2 kg".parse::<Q<Acceleration>>().is_err()
            && "3 B".parse::<Q<Dimensionless>>().is_err()
            && "5 m".parse::<Q<Time>>().is_err()
    );
}

#[test]
fn a_space_multiplies_where_the_product_has_the_known_dimension() {
    assert_eq!(("5 mA min".parse(), "5 kW min".parse()), (Ok(qty!(0.3 C)), Ok(qty!(300 kJ))));
    assert_eq!(("5 ppm h".parse(), "5 °C min".parse()), (Ok(qty!(18 ms)), Ok(qty!(300 K*s))));
    assert_eq!(("2 bar g".parse(), "2 Pa d".parse()), (Ok(qty!(200 Pa*kg)), Ok(qty!(48 Pa*h))));
    assert!(message("5 mA min".parse::<Q<Current>>()).contains("qualifier"));
    assert!(message("5 m (10 %)".parse::<Q<Length>>()).contains("remark"));
}

#[test]
fn a_valid_symbol_in_mixed_case_is_not_read_in_another() {
    assert!(message("5 Pa".parse::<Q<Current>>()).contains("expected current (A), found pressure (Pa)"));
    assert!("5 pA".parse::<Q<Pressure>>().is_err() && "5 kN".parse::<Q<Velocity>>().is_err());
    assert_eq!(("5 PA".parse(), "5 mS".parse()), (Ok(qty!(5 Pa)), Ok(qty!(5 ms))));
}

#[test]
fn a_hint_names_the_unit_meant_or_both_or_none() {
    let hint =
        |error: String| error.split_once("; did you mean ").map(|(_, hint)| hint.replace(['`', '?'], ""));
    let hints = [
        ("mhz", Some("mHz or MHz")),
        ("grad", Some("gon or deg")),
        ("ppt", Some("1e-12 or ‰")),
        ("KB", Some("kB or KiB")),
        ("kilgram", Some("kilogram")),
        ("celcius", Some("celsius")),
        ("KG", Some("kg")),
        ("U", None),
        ("meq", None),
    ];
    for (typed, meant) in hints {
        assert_eq!(hint(message(typed.parse::<AnyUnit>())).as_deref(), meant, "{typed}");
    }
    assert_eq!(hint(message("1 kgs".parse::<Q<Mass>>())).as_deref(), Some("kg"));
    assert_eq!(hint(message("1 kgs".parse::<Q<Time>>())), None);
}

#[test]
fn decibels_for_each_unit() {
    let loss: Q<GainPer<Length>> = qty!(0.2 dB/km);
    assert_eq!((loss * qty!(80 km), qty!(80 km) * loss), (qty!(16 dB), qty!(16 dB)));
    assert_eq!(
        ("0.2 dB/km".parse(), "0.2 dB km-1".parse(), loss.to_string().parse()),
        (Ok(loss), Ok(loss), Ok(loss))
    );
    assert_eq!(any("0.2 dB/km").checked_mul(any("80 km")).unwrap().to_string(), "16 dB");
    assert!(
        "0.2 dB/km".parse::<Q<Wavenumber>>().is_err() && "0.2 1/km".parse::<Q<GainPer<Length>>>().is_err()
    );

    let floor: Q<Level<Energy>> = qty!(-174 dBm/Hz);
    assert_eq!((qty!(-114 dBm/MHz), any("-114 dBm/MHz").value_in(unit("dBm/Hz"))), (floor, Ok(-174.0)));
    assert!((floor.to_linear() * qty!(1 MHz)).to_level().is_close_to(qty!(-114 dBm), qty!(1e-12 dB)));
    assert_eq!(
        (floor.display_in(unit!(dBm / kHz)).to_string(), qty!(120 dBuV/m).to_linear()),
        ("-144 dBm/kHz".into(), qty!(1 V/m))
    );
    assert!(
        ["dBm/s", "dBm/km", "dB m", "1/(dB/km)", "(dB/km)^2"]
            .iter()
            .all(|text| text.parse::<AnyUnit>().is_err())
    );
}

#[test]
fn a_gain_with_the_lowest_exponent_is_printed_so_that_it_reads_back() {
    let unit = |text: &str| text.parse::<AnyUnit>().unwrap();
    for (text, printed) in
        [("B*rad^-64", "log10(W/W)*rad^-64"), ("B*s^-64*rad*A^-3", "log10(W/W)*s^-64*rad*A^-3")]
    {
        assert_eq!(format!("{:#}", unit(text)), printed);
        assert_eq!((unit(printed), unit(&unit(text).to_string())), (unit(text), unit(text)));
    }
}

#[test]
fn a_level_is_divided_by_only_one_unit() {
    for text in ["dBm/Hz/m", "dBW/m^2/Hz", "dBm/Hz/Hz", "dBm Hz-1 m-1", "(dBm/Hz)/m", "dBW/(m^2 Hz)"] {
        let error = text.parse::<AnyUnit>().unwrap_err().to_string();
        assert!(error.contains("cannot be multiplied, divided or raised"), "{text}: {error}");
    }
}

#[test]
fn ten_over_a_unit_is_not_taken_for_a_power_of_ten() {
    let unit: AnyUnit = "10*1/g^2".parse().unwrap();
    assert_eq!((unit.scale(), format!("{unit:#}").as_str()), (1e7, "10*1/g^2"));
    assert!("10*12/L".parse::<AnyUnit>().is_err());
}

#[test]
fn a_unit_whose_factor_is_rounded_keeps_its_zero_in_print() {
    for symbol in ["°C", "°F", "dBSPL", "dBm", "dBmV", "dBµV"] {
        let unit: AnyUnit = format!("√√2*{symbol}").parse().unwrap();
        let text = unit.to_string();
        assert!(text.starts_with("1.18920711500272106671749997056047") && text.ends_with(symbol), "{text}");
        assert_eq!(text.parse(), Ok(unit));
    }
}

#[test]
fn a_ratio_whose_sides_partly_cancel_prints_as_the_ratio_that_it_is() {
    for (text, scale) in
        [("pM/uM", 1e-6), ("(mmol/L)/(mol/L)", 1e-3), ("(km/s)/(m/s)", 1e3), ("(mN m)/(N m)", 1e-3)]
    {
        let unit: AnyUnit = text.parse().unwrap();
        assert_eq!(unit.scale(), scale, "{text}");
        assert_eq!(unit.to_string().parse(), Ok(unit), "{text} is printed as {unit}");
    }
}

#[test]
fn a_level_with_a_number_in_front_keeps_its_reference_in_print() {
    for (text, printed) in [("√√16*dBm", "2·dBm"), ("√√81*dBSPL", "3·dBSPL"), ("√√1*dBµV", "dBµV")]
    {
        assert_eq!(text.parse::<AnyUnit>().unwrap().to_string(), printed);
    }
    // The square of 10²⁰ + 1 is too long to be held exactly.
    let density: AnyUnit = "100000000000000000001*100000000000000000001*dBm/MHz".parse().unwrap();
    let text = density.to_string();
    assert!(text.starts_with("1.00000000000000000002") && text.ends_with("e40·dBm/MHz"), "{text}");
    assert_eq!(text.parse(), Ok(density));
}
