//! The rows of the prefix, unit and dimension tables.
//!
//! Each column is a table of its own, so that a program links only those that it reads.

use crate::{Code, Factor, Kind, Meaning, Size, Term, Zero};

#[rustfmt::skip]
mod generated;
pub(crate) mod brief;
pub(crate) mod lookup;
pub(crate) mod names;
pub(crate) mod senses;
pub(crate) mod term;

use generated::{
    CODES, DIMENSION_NAMES, DIMENSION_TERMS, DIMENSIONS, FRACTIONS, HIGHS, LOWS, POWERS, PRINTED, PRINTED_AT,
    ROWS, TRAITS,
};

/// Whether `symbol` is one of the units, with no prefix.
macro_rules! is {
    ($symbol:expr, $($text:literal)|+) => { $symbol.is_among(const { &[$(Symbol::of($text)),+] }) };
}
pub(crate) use is;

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
pub const fn prefix_symbol(power: i32) -> Option<&'static str> {
    match power {
        0 => Some(""),
        -2..=2 => Some(PREFIXES[(power + 12 - (power > 0) as i32) as usize].1),
        -30..=30 if power % 3 == 0 => {
            Some(PREFIXES[(power / 3 + if power > 0 { 13 } else { 10 }) as usize].1)
        }
        _ => None,
    }
}

/// The molar, whose symbol `M` has rules of its own.
pub(crate) const MOLAR: u16 = Symbol::of("M").unit;

/// The prefixes that a unit takes in text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefixes {
    /// None.
    No,
    /// Milli to femto.
    Small,
    /// Kilo and above.
    Large,
    /// All 24.
    All,
}

impl Prefixes {
    /// Whether the prefix of this power of ten is among them.
    #[inline]
    pub const fn allow(self, power: i8) -> bool {
        // A match on both would compile to a table of jumps, which some processors predict badly.
        let (least, most) = match self {
            Self::No => (0, 0),
            Self::Small => (-15, -3),
            Self::Large => (3, i8::MAX),
            Self::All => (i8::MIN, i8::MAX),
        };
        power == 0 || (least <= power && power <= most)
    }
}

/// A unit. Its factor is a shared fraction times 2^`twos` times 10^`tens`.
#[derive(Debug)]
struct Row {
    /// Its place in `CODES`.
    code: u8,
    /// Its place in `FRACTIONS`, and in the tables of their mantissas.
    fraction: u8,
    twos: i8,
    tens: i8,
    /// Its place in `TRAITS`.
    traits: u8,
}

/// What many units have in common.
#[derive(Debug)]
pub(crate) struct Traits {
    pub(crate) kind: Kind,
    pub(crate) zero: Zero,
    pub(crate) prefixes: Prefixes,
    /// Whether its symbol is more often an abbreviation of something else, as `ac` is.
    pub(crate) rare: bool,
}

/// A unit of the table with a prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol {
    /// The unit's place in the table.
    pub unit: u16,
    /// The prefix's power of ten.
    pub prefix: i8,
}

impl Symbol {
    /// The unit with the prefix, if it takes that.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn new(unit: u16, prefix: i8) -> Option<Self> {
        let fits = (unit as usize) < ROWS.len()
            && (prefix == 0 || Self { unit, prefix }.traits().prefixes.allow(prefix));
        if fits { Some(Self { unit, prefix }) } else { None }
    }

    /// Every unit, with no prefix.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..ROWS.len() as u16).map(|unit| Self { unit, prefix: 0 })
    }

    /// The first unit of this code whose zero lies there, unless that is the zero of SI.
    pub(crate) const fn with_zero(code: Code, zero: Zero) -> Option<Self> {
        if zero.is_none() {
            return None;
        }
        let mut symbol = Self { unit: 0, prefix: 0 };
        while (symbol.unit as usize) < ROWS.len() {
            if symbol.traits().zero.0 == zero.0 && symbol.code().equals(code) {
                return Some(symbol);
            }
            symbol.unit += 1;
        }
        None
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn row(self) -> &'static Row {
        &ROWS[self.unit as usize]
    }

    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn traits(self) -> &'static Traits {
        &TRAITS[self.row().traits as usize]
    }

    /// Whether the two units have the same code.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) fn measures(self, other: Self) -> bool {
        self.row().code == other.row().code
    }

    /// Whether it is one of these, prefix and all.
    #[inline(never)]
    pub(crate) fn is_among(self, symbols: &[Self]) -> bool {
        symbols.contains(&self)
    }

    #[inline]
    pub(crate) const fn code(self) -> Code {
        CODES[self.row().code as usize]
    }

    /// What the two mean together.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn meaning(self) -> Meaning {
        let (row, traits) = (self.row(), self.traits());
        let at = row.fraction as usize;
        let tens = row.tens as i32 + self.prefix as i32;
        let low = if at < LOWS.len() { LOWS[at] } else { 0 };
        let size = Size { high: HIGHS[at], low, exponent: POWERS[at] as i32 + row.twos as i32, tens };
        Meaning { code: self.code(), kind: traits.kind, size, zero: traits.zero }
    }

    /// The exact factor to SI.
    pub const fn factor(self) -> Factor {
        let (row, (numerator, denominator, pis)) = (self.row(), FRACTIONS[self.row().fraction as usize]);
        let tens = row.tens as i32 + self.prefix as i32;
        Factor {
            pis: pis as i32,
            ..Factor::rational(numerator, denominator as u128, tens + row.twos as i32, tens)
        }
    }

    /// The unit's printed symbol, without the prefix.
    pub const fn text(self, ascii: bool) -> &'static [u8] {
        let at = 2 * self.unit as usize;
        // The second of each pair is empty unless the first is outside ASCII.
        let at = if ascii && PRINTED_AT[at + 1] != PRINTED_AT[at + 2] { at + 1 } else { at };
        PRINTED.as_bytes().split_at(PRINTED_AT[at + 1] as usize).0.split_at(PRINTED_AT[at] as usize).1
    }
}

/// A named dimension.
#[derive(Clone, Copy, Debug)]
pub struct Named(usize);

impl Named {
    /// The dimension of this code and kind, or else the one that products give.
    pub const fn find(code: Code, kind: Kind) -> Option<Self> {
        let (mut low, mut high) = (0, DIMENSIONS.len());
        while low < high {
            let middle = (low + high) / 2;
            if DIMENSIONS[middle].0.key() < code.key() { low = middle + 1 } else { high = middle }
        }
        while high < DIMENSIONS.len() && DIMENSIONS[high].0.equals(code) {
            if DIMENSIONS[high].1 as u8 == kind as u8 {
                return Some(Self(high));
            }
            high += 1;
        }
        if high > low { Some(Self(low)) } else { None }
    }

    /// What sets it apart from others of the same code.
    pub const fn kind(self) -> Kind {
        DIMENSIONS[self.0].1
    }

    /// The factors of its coherent unit.
    pub const fn terms(self) -> &'static [Term] {
        let (_, _, start, count) = DIMENSIONS[self.0];
        DIMENSION_TERMS.split_at(start as usize).1.split_at(count as usize).0
    }

    /// The name of its type.
    pub const fn type_name(self) -> &'static str {
        DIMENSION_NAMES[self.0].0
    }

    /// Its name in words.
    pub const fn name(self) -> &'static str {
        DIMENSION_NAMES[self.0].1
    }

    /// The symbol of its coherent unit.
    pub const fn symbol(self) -> &'static str {
        DIMENSION_NAMES[self.0].2
    }
}
