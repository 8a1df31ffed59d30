//! `qty!`, `unit!` and `dim!`, and what their expansions call.

/// A quantity from a value and a unit.
///
/// The unit follows the grammar of [`AnyUnit`](crate::AnyUnit). Put it in a string if Rust cannot tokenise it. An
/// unknown unit is a compile error.
///
/// A literal is converted exactly at compile time and rounded once. It is an `f64` unless it has a suffix. Any other
/// value is a variable, field, index, call or cast, or an expression in brackets.
///
/// A constant [`Unit`](crate::Unit) of your own goes in braces, as in `qty!(350 {FLIGHT_LEVEL})` or `qty!(36 {Yen}/kWh)`.
///
/// Kelvins are a `Temperature`, unless the context asks for a `TemperaturePoint` or a `TemperatureDifference`.
///
/// ```
/// use dimwire::prelude::*;
///
/// const GRAVITY: Quantity<f64, Acceleration> = qty!(9.81 m/s^2);
/// const NOISE: Quantity<f32, VoltageNoiseDensity> = qty!(4_f32 "nV/√Hz");
///
/// let raw = 1650.0;
/// assert_eq!(qty!((2.0 * raw) mV), qty!(3.3 V));
/// assert_eq!(qty!(2_i32 km).value(), 2000);
/// ```
#[macro_export]
macro_rules! qty {
    ($($tokens:tt)*) => { $crate::__private::qty!($crate $($tokens)*) };
}

/// A constant [`Unit`](crate::Unit), written as in [`qty!`]. It may start with a number.
///
/// ```
/// use dimwire::prelude::*;
///
/// const FLIGHT_LEVEL: Unit<Length> = unit!(100 ft).named("FL");
///
/// assert_eq!(qty!(10 m/s).value_in(unit!(km/h)), 36.0);
/// assert_eq!(qty!(35000 ft).display_in(FLIGHT_LEVEL).to_string(), "350 FL");
/// ```
#[macro_export]
macro_rules! unit {
    ($($tokens:tt)*) => { $crate::__private::unit!($crate $($tokens)*) };
}

/// The type of what a unit measures, written as in [`qty!`]. It is the named dimension if there is one.
///
/// Here, braces hold a dimension, as in `dim!({Yen}/kWh)`.
///
/// ```
/// use dimwire::prelude::*;
///
/// let noise: Quantity<f64, dim!(V/Hz^(1/2))> = qty!(4 nV) / qty!(1 Hz).sqrt();
/// let named: Quantity<f64, VoltageNoiseDensity> = noise;
/// ```
#[macro_export]
macro_rules! dim {
    ($($tokens:tt)*) => { $crate::__private::dim!($crate $($tokens)*) };
}

/// Declares a module for `#[serde(with = "…")]`, under which a float quantity is a bare number in a stated unit.
///
/// It also serves `Option`s, arrays and `Vec`s of them, nested in any way. Nothing can be checked on load but the number's range.
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::serde_unit!(mod millimetres = mm);
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Bolt {
///     #[serde(with = "millimetres")]
///     length_mm: Quantity<f64, Length>,
/// }
///
/// assert_eq!(serde_json::to_string(&Bolt { length_mm: qty!(4.2 cm) })?, r#"{"length_mm":42.0}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// For a unit of your own, say what it measures. Both names are looked up in the module that holds the declaration.
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::base!(Dollar, "USD");
/// const CENT: Unit<Dollar> = unit!(0.01 {Dollar});
///
/// dimwire::serde_unit!(mod cents_per_kwh: Quot<Dollar, Energy> = {CENT}/kWh);
/// # fn main() {}
/// ```
#[cfg(feature = "serde")]
#[macro_export]
macro_rules! serde_unit {
    ($visibility:vis mod $name:ident = $($unit:tt)+) => {
        #[doc(hidden)]
        $visibility mod $name {
            $crate::serde_unit!(@functions $crate::dim!($($unit)+), $($unit)+);
        }
    };
    ($visibility:vis mod $name:ident: $measure:ty = $($unit:tt)+) => {
        #[doc(hidden)]
        $visibility mod $name {
            #[allow(unused_imports, clippy::wildcard_imports)]
            use super::*;

            $crate::serde_unit!(@functions $measure, $($unit)+);
        }
    };
    (@functions $measure:ty, $($unit:tt)+) => {
        #[allow(dead_code, private_bounds)]
        pub fn serialize<__Field: $crate::__private::Bare<$measure>, __To: $crate::__private::serde::Serializer>(
            field: &__Field,
            to: __To,
        ) -> ::core::result::Result<__To::Ok, __To::Error> {
            $crate::__private::Bare::<$measure>::write(field, &$crate::unit!($($unit)+), to)
        }

        #[allow(dead_code, private_bounds)]
        pub fn deserialize<'de, __Field: $crate::__private::Bare<$measure>, __From: $crate::__private::serde::Deserializer<'de>>(
            from: __From,
        ) -> ::core::result::Result<__Field, __From::Error> {
            $crate::__private::Bare::<$measure>::read(&$crate::unit!($($unit)+), from)
        }
    };
}

/// A constant [`Scaled`](crate::Scaled), in the integer type and the scale that the context asks for.
///
/// A value that is not a whole number of steps, or that the integer cannot hold, stops the build. Here, braces
/// hold a dimension and stand for its coherent unit, as in `scaled!(1.99 {Dollar})`.
///
/// ```
/// use dimwire::prelude::*;
/// use dimwire::{Scaled, scaled};
///
/// const SUPPLY: Scaled<u16, Voltage, -3> = scaled!(3.3 V);
/// assert_eq!(SUPPLY.count(), 3300);
/// ```
#[macro_export]
macro_rules! scaled {
    ($($tokens:tt)*) => { $crate::__private::scaled!($crate $($tokens)*) };
}

#[doc(hidden)]
pub mod expansion;
mod kelvins;
mod single;

#[cfg(any(
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "nalgebra",
    feature = "num-dual"
))]
pub(crate) use expansion::Number;
