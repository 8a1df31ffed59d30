//! nalgebra: a vector or a matrix as the stored value, and matrices of mixed units.

mod components;
mod extrema;
mod geometry;
mod inverse;
pub mod matrix;
mod products;
#[cfg(feature = "serde")]
mod serde;
