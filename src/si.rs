//! Short names, for a program that keeps to one float type.
//!
//! Import one of the two modules in place of the prelude. There `Length` is a whole quantity, and the literals of `qty!`
//! need no suffix.
//!
//! ```
//! use dimwire::si::f32::*;
//!
//! fn current(supply: Voltage, load: Resistance) -> Current {
//!     supply / load
//! }
//!
//! assert_eq!(format!("{:.2}", current(qty!(3.3 V), qty!(4.7 kohm)).display_in(unit!(mA))), "0.70 mA");
//! ```
//!
//! Where a dimension alone is wanted, as in `Unit<D>` or `Scaled<I, D, P>`, write `dim!(V)` or
//! `dimwire::dimension::Voltage`. Both styles name the same types, so modules that use either work together.

#[rustfmt::skip]
mod generated;

/// The items of one module, from the names of the dimensions.
macro_rules! short_names {
    ($float:ident: $($name:ident)*) => {
        #[doc(no_inline)]
        pub use crate::dimension::{Cancels, Dimension, Gain, GainPer, Level, Measure, Prod, Quot, RatioOf};
        #[doc(no_inline)]
        pub use crate::{AnyQuantity, AnyUnit, PhysicalUnits, Quantity, Unit, dim, unit};

        $(
            #[doc = concat!("A quantity of [`dimension::", stringify!($name), "`](crate::dimension::", stringify!($name), ").")]
            pub type $name = Quantity<core::primitive::$float, crate::dimension::$name>;
        )*
    };
}

/// Quantities that store an `f32`.
pub mod f32 {
    super::generated::with_names!(short_names f32);

    #[doc(inline)]
    pub use crate::__qty_f32 as qty;
}

/// Quantities that store an `f64`.
pub mod f64 {
    super::generated::with_names!(short_names f64);

    #[doc(no_inline)]
    pub use crate::qty;
}

/// As [`qty!`](crate::qty), but a number whose type nothing else gives is an `f32`.
#[doc(hidden)]
#[macro_export]
macro_rules! __qty_f32 {
    ($($tokens:tt)*) => { $crate::__private::qty_f32!($crate $($tokens)*) };
}
