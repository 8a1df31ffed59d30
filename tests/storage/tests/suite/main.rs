//! Quantities whose value is another crate's type.

mod bases;
mod differential;
mod duals;
mod matrices;
mod others;
#[allow(dead_code, reason = "the main suite uses the rest")]
#[path = "../../../suite/random.rs"]
mod random;
mod with_glam;
mod with_nalgebra;
mod with_ndarray;
