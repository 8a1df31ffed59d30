//! nalgebra: a vector or a matrix as the stored value, and matrices of mixed units.

mod components;
mod everyday;
mod extrema;
mod geometry;
mod inverse;
pub mod matrix;
mod operand;
mod products;
#[cfg(feature = "serde")]
mod serde;
pub mod vector;
