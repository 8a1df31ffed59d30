//! nalgebra: a vector or a matrix as the stored value.

mod components;
mod everyday;
mod extrema;
mod geometry;
mod inverse;
mod operand;
mod products;
#[cfg(feature = "serde")]
mod serde;
pub mod vector;
