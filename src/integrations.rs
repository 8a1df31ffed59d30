//! One module for each optional dependency.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "serde")]
pub(crate) mod serde;
#[cfg(feature = "uom")]
mod uom;

#[cfg(any(feature = "nalgebra", feature = "num-complex"))]
mod real_scalars;
