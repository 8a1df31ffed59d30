#![doc = include_str!("../README.md")]
#![no_std]
// The unit tests run under the next trait solver too, where generic-array needs this.
#![cfg_attr(test, recursion_limit = "256")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(not(feature = "bytemuck"), forbid(unsafe_code))]
#![deny(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

// The layers, from the lowest. Rustdoc lists a type's methods in this order.

mod error;
mod inference;
mod physical_units;
#[cfg(any(feature = "ieee1451-4", feature = "nalgebra"))]
mod same;

pub mod dimension;

mod quantity;

pub mod constants;
mod macros;
mod scaled;
mod unit;

pub mod origin;

mod any;

mod text;

mod wire;

mod integrations;
#[cfg(feature = "nalgebra")]
pub mod matrix;
pub mod prelude;
pub mod si;

pub use any::{AnyQuantity, AnyUnit, Conversion};
#[doc(no_inline)]
pub use dimension::{Cancels, Dimension, Measure, Prod, Quot};
pub use error::Error;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033"))]
pub use integrations::glam::glam_methods;
#[cfg(feature = "nalgebra")]
pub use integrations::nalgebra::vector;
#[cfg(feature = "ndarray")]
pub use integrations::ndarray as array;
#[cfg(feature = "num-dual")]
pub use integrations::num_dual::DualQuantity;
#[doc(hidden)]
pub use macros::expansion as __private;
pub use physical_units::{Interpretation, PhysicalUnits};
pub use quantity::{Quantity, Real, Scalar};
pub use scaled::{Count, Rounding, Scaled};
pub use text::{Formatted, ParseError, ParseErrorKind, Primitive};
pub use unit::{Prefix, Unit};
pub use wire::encode_error::EncodeError;
#[cfg(feature = "ieee1451-4")]
pub use wire::ieee1451_4;
#[cfg(feature = "senml")]
pub use wire::senml;
#[cfg(feature = "ucum")]
pub use wire::ucum;
pub use wire::{df, hid, igtl, teds};

/// Not part of the API. The compiler prints a type's short name in errors only if it is exported and not hidden.
#[cfg_attr(doc, doc(hidden))]
pub mod __unnamed {
    pub use crate::dimension::base::With;
    pub use crate::dimension::lookup::ExponentOverflow;
    pub use crate::dimension::unnamed::{A, K, Si, cd, kg, m, mol, power, rad, s, sr};
}

/// Runs the examples of the pages that no module includes.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../docs/guide.md")]
    struct Guide;

    #[doc = include_str!("../docs/accuracy.md")]
    struct Accuracy;

    #[doc = include_str!("../docs/firmware.md")]
    struct Firmware;

    #[doc = include_str!("../docs/upgrading.md")]
    struct Upgrading;

    #[cfg(all(feature = "senml", feature = "ucum"))]
    #[doc = include_str!("../docs/gateway.md")]
    struct Gateway;

    #[cfg(all(feature = "nalgebra", feature = "ndarray", feature = "num-dual-ops"))]
    #[doc = include_str!("../docs/physics.md")]
    struct Physics;

    #[cfg(feature = "glam")]
    #[doc = include_str!("../docs/glam.md")]
    struct Glam;

    #[cfg(feature = "uom")]
    #[doc = include_str!("../docs/migration.md")]
    struct Migration;

    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/serde.md")]
    struct Serde;
}
