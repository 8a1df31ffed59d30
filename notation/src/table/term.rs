//! One factor of a unit's spelling.

use super::Symbol;

/// A prefixed symbol to a power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// The unit's place in the table, or from `Term::OWN` on the slot of a user's own symbol.
    pub unit: u16,
    /// The prefix's power of ten.
    pub prefix: i8,
    /// Twice the exponent.
    pub halves: i8,
}

impl Term {
    /// A symbol to the power `halves / 2`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(symbol: Symbol, halves: i8) -> Self {
        Self { unit: symbol.unit, prefix: symbol.prefix, halves }
    }

    /// The term without its exponent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn symbol(self) -> Symbol {
        Symbol { unit: self.unit, prefix: self.prefix }
    }
}
