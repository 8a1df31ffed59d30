//! Quantities whose value is another crate's type.

mod duals;
mod others;
mod with_glam;
mod with_nalgebra;
