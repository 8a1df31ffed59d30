//! Numbers: decimals as they are written, exact factors, and the wide floating point that joins them to `f64`.

pub(crate) mod decimal;
pub(crate) mod digits;
pub(crate) mod factor;
pub(crate) mod float;
pub(crate) mod integer;
mod powers;
pub(crate) mod shortest;
pub(crate) mod size;
pub(crate) mod wide;
