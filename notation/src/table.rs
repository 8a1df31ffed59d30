//! The rows of the prefix, unit and dimension tables.

use crate::{Code, Kind, Meaning, Term};

#[rustfmt::skip]
mod generated;
pub(crate) mod lookup;

pub use generated::{DIMENSIONS, UNITS};
pub(crate) use generated::{NAME_SLOTS, NAMES, SYMBOL_SLOTS, SYMBOLS};

/// The SI prefixes: power of ten, symbol and name.
#[rustfmt::skip]
pub const PREFIXES: [(i8, &str, &str); 24] = [
    (-30, "q", "quecto"), (-27, "r", "ronto"), (-24, "y", "yocto"), (-21, "z", "zepto"),
    (-18, "a", "atto"),   (-15, "f", "femto"), (-12, "p", "pico"),  (-9, "n", "nano"),
    (-6, "µ", "micro"),   (-3, "m", "milli"),  (-2, "c", "centi"),  (-1, "d", "deci"),
    (1, "da", "deca"),    (2, "h", "hecto"),   (3, "k", "kilo"),    (6, "M", "mega"),
    (9, "G", "giga"),     (12, "T", "tera"),   (15, "P", "peta"),   (18, "E", "exa"),
    (21, "Z", "zetta"),   (24, "Y", "yotta"),  (27, "R", "ronna"),  (30, "Q", "quetta"),
];

/// The symbol of the prefix for a power of ten. That of 10⁰ is empty.
pub fn prefix_symbol(power: i32) -> Option<&'static str> {
    if power == 0 {
        return Some("");
    }
    PREFIXES.iter().find(|prefix| i32::from(prefix.0) == power).map(|prefix| prefix.1)
}

/// The prefixes that a unit takes in text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefixes {
    /// None.
    No,
    /// Kilo and above.
    Large,
    /// All 24.
    All,
}

impl Prefixes {
    /// Whether the prefix of this power of ten is among them.
    #[inline]
    pub fn allow(self, power: i8) -> bool {
        power == 0 || self == Self::All || (self == Self::Large && power >= 3)
    }
}

/// A unit.
#[derive(Debug)]
pub struct UnitRow {
    /// The symbol that is printed.
    pub symbol: &'static str,
    /// The symbol that is printed where only ASCII will do.
    pub ascii: &'static str,
    /// The prefixes that it takes.
    pub prefixes: Prefixes,
    /// Its definition.
    pub meaning: Meaning,
}

/// A named dimension.
#[derive(Debug)]
pub struct DimensionRow {
    /// The name of its type.
    pub type_name: &'static str,
    /// Its name in words.
    pub name: &'static str,
    /// The symbol of its coherent unit.
    pub symbol: &'static str,
    /// Its code.
    pub code: Code,
    /// What sets it apart from others of the same code.
    pub kind: Kind,
    /// The factors of `symbol`.
    pub terms: &'static [Term],
}

/// The dimension of this code and kind, or else the one that products give.
pub const fn dimension(code: Code, kind: Kind) -> Option<&'static DimensionRow> {
    let (mut rows, mut first) = (DIMENSIONS.as_slice(), None);
    while let [row, rest @ ..] = rows {
        if row.code.equals(code) {
            if matches!(kind, Kind::Any) || row.kind as u8 == kind as u8 {
                return Some(row);
            } else if first.is_none() {
                first = Some(row);
            }
        }
        rows = rest;
    }
    first
}
