//! One module for each format or vocabulary. Each speaks `PhysicalUnits` or `AnyUnit`, and none knows another.

pub mod df;
pub(crate) mod encode_error;
pub mod hid;
#[cfg(feature = "ieee1451-4")]
pub mod ieee1451_4;
pub mod igtl;
#[cfg(feature = "senml")]
pub mod senml;
pub mod teds;
#[cfg(feature = "ucum")]
pub mod ucum;
