//! `qty!`, `unit!` and `dim!`, and what their expansions call.

/// A quantity from a value and a unit.
///
/// The unit follows the grammar of [`AnyUnit`](crate::AnyUnit). Put it in a string if Rust cannot tokenise it. An
/// unknown unit is a compile error.
///
/// A literal is converted exactly at compile time and rounded once. It is an `f64` unless it has a suffix. Any other
/// value is a variable, field, index or call, or an expression in brackets.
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
/// It also serves an `Option` of one. Nothing can be checked on load but the number's range.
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
#[cfg(feature = "serde")]
#[macro_export]
macro_rules! serde_unit {
    ($visibility:vis mod $name:ident = $($unit:tt)+) => {
        #[doc(hidden)]
        $visibility mod $name {
            use $crate::__private::{Bare, serde};

            type Measured = $crate::dim!($($unit)+);

            #[allow(dead_code)]
            pub fn serialize<T: Bare<Measured>, S: serde::Serializer>(field: &T, to: S) -> Result<S::Ok, S::Error> {
                field.write(&$crate::unit!($($unit)+), to)
            }

            #[allow(dead_code)]
            pub fn deserialize<'de, T: Bare<Measured>, D: serde::Deserializer<'de>>(from: D) -> Result<T, D::Error> {
                T::read(&$crate::unit!($($unit)+), from)
            }
        }
    };
}

/// Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use dimwire_macros::{dim, qty, unit};
    #[cfg(feature = "serde")]
    pub use {crate::integrations::serde::bare::Bare, serde};

    pub use crate::dimension::unnamed::Unnamed;
    use crate::{Measure, Quantity, Real, Unit};

    /// The names in the expansion of `unit!`.
    pub mod parts {
        pub use dimwire_notation::Kind::*;
        pub use dimwire_notation::table::Prefixes::*;
        pub use dimwire_notation::{Code, Factor, Meaning, Spelling, Term};

        pub const fn unit<D: crate::Measure>(meaning: Meaning, spelling: Spelling) -> crate::Unit<D> {
            crate::Unit::from_spelled(dimwire_notation::Spelled { meaning, spelling })
        }
    }

    /// The expression in `qty!`. Method lookup tries `self`, then `&self`, then `&mut self`. That picks a `const fn`
    /// for `f64` and `f32`, makes an untyped float an `f64`, and still serves generic code.
    #[derive(Debug)]
    pub struct Number<V>(pub V);

    impl Number<f64> {
        #[inline(always)]
        pub const fn in_unit<D: Measure>(self, unit: &Unit<D>) -> Quantity<f64, D> {
            Quantity::new(unit.scale.forward(self.0))
        }
    }

    impl Number<f32> {
        #[inline(always)]
        pub const fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<f32, D> {
            Quantity::new(unit.scale.forward_f32(self.0))
        }
    }

    pub trait OtherStorage<V> {
        fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<V, D>
        where
            V: Real;
    }

    impl<V> OtherStorage<V> for Number<V> {
        #[inline]
        fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<V, D>
        where
            V: Real,
        {
            unit.of(self.0)
        }
    }
}
