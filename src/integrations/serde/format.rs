//! What serde's traits do not say about a format.
//!
//! A type must choose what to ask a deserializer for, and gets one try. No request suits all: serde's buffer gives a
//! list only when asked for anything, serde-json-core refuses that request, and csv answers it by rounding long
//! numbers. Nothing but the names of their types tells these apart. Under any other name a value is asked for in the
//! ordinary way. `tests/formats` checks each name against the real crate.

use core::any::type_name;

/// Whether the deserializer replays what serde buffered for `flatten` or an enum. It claims to be readable, even if
/// what it holds came from a binary format.
pub(super) fn is_buffer<Deserializer>() -> bool {
    type_name::<Deserializer>().starts_with("serde::")
}

/// Whether the error is that of CSV, where every cell is text and a list has no end but that of the row.
pub(super) fn is_csv<Error>() -> bool {
    type_name::<Error>().starts_with("csv::")
}

/// Whether the error is that of a readable format that must be told what kind of value comes next.
pub(super) fn needs_a_hint<Error>() -> bool {
    type_name::<Error>().starts_with("serde_json_core::")
}
