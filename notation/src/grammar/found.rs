//! The result of looking a word up.

use crate::{Symbol, Term};

/// What a word stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Found {
    Nothing,
    Symbol(Symbol),
    /// The caller's own unit at this place.
    Own(u16),
    /// A product. The second term may have the exponent 0.
    Terms([Term; 2]),
    /// One of two units.
    Either([Symbol; 2]),
}
