//! The run-time tables of `dimwire-notation`.

use std::fmt::Write;

use dimwire_notation::{home_slot, short_key};

use crate::Result;
use crate::tables::{Dimension, Units};

/// The rows are plain structs and enums, so their `Debug` form is the Rust expression that builds them.
pub fn tables(units: &Units, dimensions: &[Dimension]) -> Result<String> {
    let mut out = String::from("use super::{DimensionRow, Prefixes::*, UnitRow};\n");
    out += "use crate::{Code, Factor, Kind::*, Meaning, Term};\n";

    writeln!(out, "\n/// Every unit.\npub static UNITS: [UnitRow; {}] = [", units.rows.len())?;
    for unit in &units.rows {
        writeln!(out, "    {:?},", unit.row)?;
    }

    writeln!(
        out,
        "];\n\n/// Every named dimension.\npub static DIMENSIONS: [DimensionRow; {}] = [",
        dimensions.len()
    )?;
    for row in dimensions {
        writeln!(
            out,
            "    DimensionRow {{ type_name: {:?}, name: {:?}, symbol: {:?}, code: {:?}, kind: {:?}, terms: &{:?} }},",
            row.type_name,
            row.words(),
            row.symbol,
            row.code(),
            row.unit.meaning.kind,
            row.unit.spelling.terms(),
        )?;
    }

    writeln!(out, "];\n\n/// Names in lower case and in order, each with its index in `UNITS`.")?;
    writeln!(out, "pub(crate) static NAMES: [(&str, u16); {}] = [", units.names.len())?;
    for entry in &units.names {
        writeln!(out, "    {entry:?},")?;
    }

    writeln!(out, "];\n\n/// Each symbol's key, its index in `UNITS`, and its text.")?;
    writeln!(out, "pub(crate) static SYMBOLS: [(u64, u16, &str); {}] = [", units.symbols.len())?;
    let mut slots = [u16::MAX; 1024];
    if units.symbols.len() > slots.len() / 2 {
        return Err("the hash table of symbols is more than half full".into());
    }
    let mut symbols: Vec<_> = units.symbols.iter().collect();
    // SI units come first in the table, and so get their home slots.
    symbols.sort_by_key(|(_, unit)| **unit);
    for (index, (symbol, unit)) in (0..).zip(symbols) {
        let key = short_key(symbol.as_bytes()).ok_or("a symbol is too long")?;
        let free = (home_slot(key)..).map(|slot| slot % slots.len()).find(|&slot| slots[slot] == u16::MAX);
        slots[free.ok_or("no free slot")?] = index;
        writeln!(out, "    ({key:#x}, {unit}, {symbol:?}),")?;
    }

    writeln!(
        out,
        "];\n\n/// A hash table of indices into `SYMBOLS`.\npub(crate) static SLOTS: [u16; 1024] = ["
    )?;
    for line in slots.chunks(16) {
        writeln!(out, "    {},", line.iter().map(u16::to_string).collect::<Vec<_>>().join(", "))?;
    }
    Ok(out + "];\n")
}
