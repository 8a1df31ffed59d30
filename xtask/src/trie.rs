//! The trie that leads from nine exponents to a named dimension.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use dimwire_notation::Code;

use crate::Result;
use crate::exponents::name;
use crate::tables::Dimension;

/// The order in which `lookup.rs` feeds in the exponents: sr, cd, rad, mol, K, A, kg, m, s. Those that are nearly
/// always zero come first, where all names share the same few states.
const ORDER: [usize; 9] = [1, 8, 0, 7, 6, 5, 3, 2, 4];

pub struct Trie {
    /// The doubled exponents that occur in some name.
    pub slots: Vec<i8>,
    names: BTreeMap<[i8; 9], String>,
}

impl Trie {
    pub fn new(dimensions: &[Dimension]) -> Self {
        let canonical = dimensions
            .iter()
            .filter(|row| row.code().interpretation == Code::PRODUCT && row.kind_of.is_none());
        let names: BTreeMap<_, _> =
            canonical.map(|row| (ORDER.map(|base| row.code().halves[base]), row.type_name.clone())).collect();
        let slots = names.keys().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect();
        Self { slots, names }
    }

    pub fn code(&self) -> Result<String> {
        let slots = self.slots.iter().map(|&slot| name(slot.into())).collect::<Vec<_>>().join(" ");
        let mut out = String::from("use super::named::*;\nuse crate::dimension::Dimension;\n");
        out += "use crate::dimension::lookup::{ExponentOverflow, Found, Miss, Overflowed, states};\n\n";
        writeln!(out, "states! {{\n    slots: {slots};")?;
        let mut paths: Vec<&[i8]> = self.names.keys().flat_map(|key| (0..9).map(|len| &key[..len])).collect();
        paths.sort_unstable();
        paths.dedup();
        let state = |path: &[i8]| match (self.names.get(path), paths.binary_search(&path)) {
            (Some(name), _) => format!("Found<{name}>"),
            (_, Ok(index)) => format!("State{index}"),
            _ => "Miss".into(),
        };
        for path in &paths {
            let next = self.slots.iter().map(|&slot| state(&[path, &[slot][..]].concat()));
            writeln!(out, "    {}: [{}]", state(path), next.collect::<Vec<_>>().join(", "))?;
        }
        Ok(out + "}\n")
    }
}
