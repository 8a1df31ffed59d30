//! One module for each format or vocabulary. Each speaks `PhysicalUnits` or `AnyUnit`, and none knows another.

pub mod df;
pub(crate) mod encode_error;
pub mod hid;
pub mod igtl;
pub mod teds;
