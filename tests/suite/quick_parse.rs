//! The short way through a typed parse, beside the grammar. A space at the end sends a text the long way.

use std::fmt::Debug;

use dimwire::prelude::*;
use dimwire::{Primitive, Scaled};
use dimwire_notation::table::PREFIXES;
use dimwire_notation::{Kind, Quick, Wanted};

use crate::support::{Random, UNITS, table_rows};

fn both<V: Primitive + Debug, D: Measure>(text: &str) {
    let [short, long] =
        [text, &format!("{text} ")].map(|text| text.parse::<Quantity<V, D>>().map_err(|error| error.kind()));
    assert_eq!(format!("{short:?}"), format!("{long:?}"), "{text}");
}

fn number(random: &mut Random) -> String {
    let (sign, digits) = (random.pick(&["", "", "-"]).to_owned(), random.bits() >> random.between(0, 63));
    match random.between(0, 4) {
        0 => format!("{sign}{digits}"),
        1 => format!("{sign}{}e{}", digits % 100_000, random.between(-330, 310)),
        2 => format!("{sign}{}", random.float(6).abs()),
        _ => format!("{sign}{}.{:03}", digits % 1000, random.bits() % 1000),
    }
}

/// Every symbol and name with every prefix.
fn words() -> Vec<String> {
    let mut words = Vec::new();
    for row in table_rows(include_str!("../../notation/tables/units.txt")) {
        for (_, symbol, name) in PREFIXES.into_iter().chain([(0, "", "")]) {
            words.extend(row[0].split(' ').map(|own| format!("{symbol}{own}")));
            let names = row[0].split(' ').chain(row[1].split(' '));
            words.extend(names.flat_map(|own| [format!("{name}{own}"), format!("{name}{own}s")]));
        }
    }
    words
}

/// Where the short way reads a text, it gives what the grammar does. Says whether it did.
fn agrees(text: &str, like: &str) -> bool {
    let Ok(like) = dimwire_notation::Reading::unit(like).and_then(|unit| unit.spelled(&Default::default()))
    else {
        // No dimension may take what is no unit.
        assert!(
            UNITS.iter().step_by(7).all(|row| Quick::read(
                text,
                &Wanted::new(row.meaning.code, Kind::Any, "?")
            )
            .is_none()),
            "{text}"
        );
        return false;
    };
    let Some(quick) = Quick::read(text, &Wanted::new(like.meaning.code, Kind::Any, "?")) else {
        return false;
    };
    let (scale, expected) = (quick.scale().unwrap(), like.meaning.scale());
    assert!(scale.same(&expected) && quick.factor().unwrap().equals(&like.factor()), "{text}");
    let expected = expected.to_si(&quick.number(), dimwire_notation::Format::Double);
    assert!(quick.to_f64().is_none_or(|value| Some(value.to_bits()) == expected), "{text}");
    true
}

#[test]
fn every_word_means_the_same_both_ways() {
    let mut random = Random(20);
    let read = words().iter().filter(|word| agrees(&format!("{} {word}", number(&mut random)), word)).count();
    assert!(read > 2500, "{read}");
}

#[test]
fn quotients_mean_the_same_both_ways() {
    let (mut random, mut read) = (Random(21), 0);
    let common = [
        "m", "km", "mm", "nm", "NM", "s", "ms", "h", "HR", "min", "kg", "ft", "in", "L", "ML", "°C", "J",
        "Hz", "B", "M", "dB", "%",
    ];
    for _ in 0..40_000 {
        let [above, below] = [(); 2].map(|()| {
            let any = UNITS[random.bits() as usize % UNITS.len()].symbol;
            let word = if random.between(0, 2) == 0 { any } else { random.pick(&common) };
            format!("{word}{}", random.pick(&["", "", "", "²", "3", "^2", "³"]))
        });
        let unit = format!("{above}/{below}");
        let text = format!("{} {unit}", number(&mut random));
        read += usize::from(agrees(&text, &unit));
        if random.between(0, 8) == 0 {
            both::<f64, Velocity>(&text);
            both::<f32, Density>(&text);
            both::<i64, VolumeRate>(&text);
            both::<f64, Radioactivity>(&text);
        }
    }
    assert!(read > 5000, "{read}");
}

#[test]
fn numbers_are_the_same_both_ways() {
    let mut random = Random(22);
    let edges = [
        "0",
        "-0",
        "-0.0",
        "5.",
        ".5",
        ".",
        "-",
        "1e",
        "1e-",
        "1e0400",
        "-273.15",
        "9007199254740993",
        "1e23",
        "4.9e-324",
    ];
    for number in edges.map(String::from).into_iter().chain((0..3000).map(|_| number(&mut random))) {
        for unit in [" m", " ft", " kilometers", " pm", "m", "  m", " m\0", ""] {
            both::<f64, Length>(&format!("{number}{unit}"));
        }
        both::<f32, Length>(&format!("{number} mi"));
        both::<i32, Length>(&format!("{number} km"));
        both::<f64, Dimensionless>(&number);
        both::<f64, TemperaturePoint>(&format!("{number} °C"));
        both::<f64, TemperatureDifference>(&format!("{number} °C"));
        both::<f64, PowerLevel>(&format!("{number} log10(W)"));
        both::<f64, PowerLevel>(&format!("{number} dBm"));
        let [short, long] =
            [" V", " V "].map(|unit| format!("{number}{unit}").parse::<Scaled<i32, Voltage, -3>>().ok());
        assert_eq!(short, long, "{number}");
    }
}
