//! The names that most programs need. None has one letter or is in lower case, so none captures a variable.

#[doc(no_inline)]
pub use crate::dimension::generated::named::*;
#[doc(no_inline)]
pub use crate::dimension::{
    Cancels, Dimension, Gain, GainPer, Level, Measure, Prod, Quot, RatioOf, TemperatureDifference,
    TemperaturePoint,
};
#[doc(no_inline)]
#[allow(deprecated)]
pub use crate::dimension::{TemperatureInterval, ThermodynamicTemperature};
#[doc(no_inline)]
pub use crate::{AnyQuantity, AnyUnit, PhysicalUnits, Quantity, Unit, dim, qty, unit};
