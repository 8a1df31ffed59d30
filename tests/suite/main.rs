//! dimwire through its public interface. Expected values come from standards and other people's data.

// The type that `to_generic_array` gives needs this under the next trait solver.
#![recursion_limit = "256"]

mod arithmetic;
mod bases;
mod df;
mod differential;
mod dimensions;
mod display;
mod everyday;
mod exactness;
mod generic;
mod hid;
mod hid_descriptor;
mod hid_reports;
#[cfg(feature = "ieee1451-4")]
mod ieee1451_4;
mod igtl;
mod integrations;
mod macros;
mod origins;
mod parsing;
mod physical_units;
mod pnpsa;
mod porting;
mod quick_parse;
mod random;
mod readings;
mod real_strings;
mod round_trip;
mod runtime;
mod scaled;
mod senses;
#[cfg(feature = "serde")]
mod serde_formats;
mod short_names;
mod spellings;
mod support;
mod teds_read;
mod teds_samples;
mod teds_write;
mod translation;
mod traps;
mod units;
#[cfg(feature = "uom")]
mod uom_differential;
mod values_in_parts;
mod vectors;
#[cfg(all(feature = "senml", feature = "ucum"))]
mod vocabularies;
