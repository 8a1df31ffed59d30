//! `kind!`.

/// Declares a kind of your own, such as a radius that must not be mixed with a diameter. For what must survive a
/// product, such as money or pixels, use [`base!`](crate::base). For a place on a scale, such as a height above the
/// sea, use [`origin!`](crate::origin!).
///
/// A kind adds to itself, compares with itself, and stays what it is when a number scales it. It does not add to
/// another kind or to a plain number. `kind!(Radius: Length)` gives it the exponents of a dimension; without one it
/// has none.
///
/// **A product forgets the kind.** It counts there as its dimension, so a radius times a length is an `Area`, and a
/// radius per second a `Velocity`. [`cast_kind`](crate::Quantity::cast_kind) puts a kind back. Text and the wire
/// formats also see only the dimension.
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::kind!(pub Radius: Length);
///
/// let radius = Quantity::<f64, Radius>::new(2.0) + qty!(1 m).cast_kind::<Radius>();
/// let area: Quantity<f64, Area> = radius * qty!(2 m);
/// assert_eq!(area, qty!(6 m^2));
/// assert_eq!(radius.to_string(), "3 m");
/// ```
#[macro_export]
macro_rules! kind {
    ($(#[$attribute:meta])* $visibility:vis $name:ident) => {
        $crate::kind!($(#[$attribute])* $visibility $name: $crate::dimension::Dimensionless);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $base:ty) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $visibility enum $name {}

        impl $crate::__private::Sealed for $name {
            const KIND: $crate::__private::Kind = <$base as $crate::__private::Sealed>::KIND;
            const BASES: &'static [$crate::__private::BasePower] = <$base as $crate::__private::Sealed>::BASES;
        }

        impl $crate::Measure for $name {
            const UNITS: $crate::PhysicalUnits = <$base as $crate::Measure>::UNITS;
            type Difference = Self;
        }

        impl $crate::dimension::Linear for $name {}

        impl $crate::Dimension for $name {
            $crate::kind!(@exponents $base: Radian Steradian Metre Kilogram Second Ampere Kelvin Mole Candela);
            $crate::kind!(@step $base: AddTo _E0 _E1 _E2 _E3 _E4 _E5 _E6 _E7 _E8);
            $crate::kind!(@step $base: SubFrom _E0 _E1 _E2 _E3 _E4 _E5 _E6 _E7 _E8);
            type Bases = <$base as $crate::Dimension>::Bases;
            type Times<_B: $crate::Dimension> = $crate::Prod<$base, _B>;
            type Over<_B: $crate::Dimension> = $crate::Quot<$base, _B>;
        }
    };
    (@exponents $base:ty: $($unit:ident)*) => { $(type $unit = <$base as $crate::Dimension>::$unit;)* };
    (@step $base:ty: $step:ident $($exponent:ident)*) => {
        type $step<$($exponent: $crate::dimension::Exponent),*> = <$base as $crate::Dimension>::$step<$($exponent),*>;
    };
}
