//! TEDS of IEEE 1451.4 from makers of sensors and instruments.

use dimwire::ieee1451_4::{Container, Error, Teds, Value};

use super::rows;
use crate::support::hex;

/// The chip of Metra's application note, whose printed checksum is wrong.
const MISPRINTED: &str = "metra_an11e";

fn open<'a>(container: &str, bytes: &'a [u8]) -> (Result<Teds<'a>, Error>, Container) {
    match container {
        "ted" => (Teds::from_ted(bytes), Container::Ted),
        "stream" => (Teds::from_stream(bytes), Container::Stream),
        "pages" => (Teds::from_ds2431(bytes), Container::Ds2431),
        _ => (Teds::from_ds2430a(bytes), Container::Ds2430a),
    }
}

/// Whether a field has the value that the file states. It is `None` where we give only the raw bits.
fn agrees(teds: &Teds, name: &str, stated: &str) -> Option<bool> {
    let quoted = stated.trim_matches('"');
    match name {
        "Checksum" | "BitsLeft" => return None,
        "UserText" => return Some(teds.user_text().unwrap() == quoted.replace("\\x10", "\x10").as_str()),
        _ => {}
    }
    // Of the selectors, the file lists the last.
    let field = teds
        .fields()
        .filter(|field| field.name() == name)
        .last()
        .unwrap_or_else(|| panic!("there is no {name} in {teds}"));
    Some(match field.value() {
        None => stated == "unspecified",
        Some(Value::Unconfirmed) => return None,
        Some(Value::Number(quantity)) => {
            let (number, tolerance) = stated.split_once('~').unwrap_or((stated, "0"));
            let [number, tolerance] = [number, tolerance].map(|text| text.parse::<f64>().unwrap());
            // The file gives seven digits.
            (quantity.number() - number).abs() <= tolerance + 1e-6 * number.abs()
        }
        Some(Value::Text(text)) => text == quoted,
        Some(Value::Date(date)) => date.to_string() == stated,
        Some(Value::Choice(choice)) if choice == stated => true,
        Some(_) => stated.parse() == Ok(field.raw()),
    })
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_value_matches_and_every_bit_is_rewritten() {
    for row in rows("ieee1451_4.tsv", '\t', 23) {
        let (name, mut bytes) = (&row["name"], hex(&row["hex"]));
        if name == MISPRINTED {
            let error = Error::WrongChecksum { page: 0, stated: 0x89, computed: 0x21 };
            assert_eq!(Teds::from_ds2430a(&bytes).err(), Some(error));
            bytes[8] = 0x21;
        }
        let (teds, container) = open(&row["container"], &bytes);
        let teds = teds.unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(teds.is_complete(), "{name}");
        for column in ["published", "decoded"] {
            for (field, stated) in row[column].split("; ").filter_map(|pair| pair.split_once('=')) {
                let verdict = agrees(&teds, field, stated);
                assert!(verdict.unwrap_or(column == "decoded"), "{name}: {field}={stated} in {teds}");
            }
        }
        assert_eq!(teds.edit().write_to(container, &mut [0; 1024]), Ok(&bytes[..]), "{name}");
    }
}
