//! One module for each optional dependency.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033"))]
pub(crate) mod glam;
#[cfg(feature = "nalgebra")]
pub(crate) mod nalgebra;
#[cfg(feature = "ndarray")]
pub mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
pub(crate) mod num_dual;
#[cfg(any(feature = "nalgebra", feature = "num-dual"))]
mod power_of_two;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub(crate) mod serde;
#[cfg(feature = "uom")]
mod uom;
