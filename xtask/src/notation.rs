//! The run-time tables of `dimwire-notation`.

use std::fmt::Write;

use dimwire_notation::{home_slot, name_key, short_key};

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
    let mut symbols: Vec<_> = units.symbols.iter().collect();
    // SI units come first in the table, and so get their home slots.
    symbols.sort_by_key(|(_, unit)| **unit);
    let keys: Option<Vec<_>> = symbols.iter().map(|(symbol, _)| short_key(symbol.as_bytes())).collect();
    let keys = keys.ok_or("a symbol is too long")?;
    for (key, (symbol, unit)) in keys.iter().zip(symbols) {
        writeln!(out, "    ({key:#x}, {unit}, {symbol:?}),")?;
    }
    let name_keys: Option<Vec<_>> = units.names.keys().map(|name| name_key(name.as_bytes())).collect();
    Ok(out
        + "];\n"
        + &hash_table("SYMBOL", &keys)?
        + &hash_table("NAME", &name_keys.ok_or("a name is empty")?)?)
}

fn hash_table(of: &str, keys: &[u64]) -> Result<String> {
    let mut slots = [u16::MAX; 1024];
    if keys.len() > slots.len() * 3 / 4 {
        return Err(format!("{of}_SLOTS is too full").into());
    }
    for (index, &key) in (0..).zip(keys) {
        let free = (home_slot(key)..).map(|slot| slot % slots.len()).find(|&slot| slots[slot] == u16::MAX);
        slots[free.ok_or("no free slot")?] = index;
    }
    let mut out = format!(
        "\n/// A hash table of indices into `{of}S`.\npub(crate) static {of}_SLOTS: [u16; 1024] = [\n"
    );
    for line in slots.chunks(16) {
        writeln!(out, "    {},", line.iter().map(u16::to_string).collect::<Vec<_>>().join(", "))?;
    }
    Ok(out + "];\n")
}
