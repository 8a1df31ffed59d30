#![doc = include_str!("../../docs/teds.md")]

mod accessors;
mod builder;
mod channel;
mod codec;
mod draft;
mod enumerations;
mod error;
mod field;
mod frame;
mod header;
mod index;
mod listing;
mod meta;
mod name;
mod sink;
mod tuple;
mod units;
mod value;

pub use builder::Builder;
pub use channel::{AnyChannel, Channel};
pub use codec::Codec;
pub use enumerations::{Calibration, ChannelType, DataModel, SamplingModes};
pub use error::Error;
pub use frame::Teds;
pub use header::{Class, Edition, Header};
pub use meta::Meta;
pub use name::TransducerName;
pub use tuple::Tuple;
pub use units::UnitsForm;
