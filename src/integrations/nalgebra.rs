//! nalgebra: a vector or a matrix as the stored value.

mod components;
mod extrema;
mod geometry;
mod products;
#[cfg(feature = "serde")]
mod serde;
