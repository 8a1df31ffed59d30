//! Exact numbers: decimals as they are written, and the factors of units.

pub(crate) mod decimal;
pub(crate) mod factor;
pub(crate) mod small;
pub(crate) mod wide;
