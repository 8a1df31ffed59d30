//! Every row of the files that other people published. They are not part of the project: `DIMWIRE_VECTORS` names
//! their folder, and `cargo test -- --ignored` runs these tests.

mod codata;
mod device_vocabularies;
mod hid_descriptors;
#[cfg(feature = "ieee1451-4")]
mod ieee1451_4;
mod ieee21450;
mod sp811;
mod unit_strings;
mod uom_names;
mod wire_codes;

use std::collections::HashMap;
use std::path::Path;

type Row = HashMap<String, String>;

fn read(name: &str) -> String {
    let folder =
        std::env::var_os("DIMWIRE_VECTORS").expect("DIMWIRE_VECTORS names the folder of vector files");
    std::fs::read_to_string(Path::new(&folder).join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// The rows of a table, of which there must be `count`, by the names in its first line.
fn rows(name: &str, separator: char, count: usize) -> Vec<Row> {
    let text = read(name);
    let mut lines = text.lines().map(|line| line.split(separator).map(String::from));
    let columns = lines.next().unwrap();
    let rows: Vec<Row> = lines.map(|cells| columns.clone().zip(cells).collect()).collect();
    assert_eq!(rows.len(), count, "{name}");
    rows
}
