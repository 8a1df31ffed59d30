//! `kind!`.

/// Declares a kind of your own, such as an altitude or a radius. For what must survive a product, such as money,
/// use [`base!`](crate::base).
///
/// A kind adds to itself, compares with itself, and stays what it is when a number scales it. It does not add to
/// another kind or to a plain number. `kind!(Altitude: Length)` gives it the exponents of a dimension; without one it
/// has none.
///
/// **A product forgets the kind.** It counts there as its dimension, so pixels times metres are a `Length`, and pixels
/// per second a `Frequency`. [`cast_kind`](crate::Quantity::cast_kind) puts a kind back. Text and the wire formats
/// also see only the dimension.
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::kind!(pub Pixels);
///
/// let width = Quantity::<f64, Pixels>::new(600.0) + Quantity::new(40.0);
/// let pitch = qty!(1 in) / Quantity::<f64, Pixels>::new(320.0);
/// assert_eq!(width * pitch, qty!(2 in));
/// assert_eq!(width.display_in(Unit::SI.named("px")).to_string(), "640 px");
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
