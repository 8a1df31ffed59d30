//! The macros that turn a row of the dimension table into trait implementations.

use dimwire_notation::Kind;

use super::base::powers::BasePower;

/// What every measure knows that users need not.
pub trait Sealed: Sized {
    /// What keeps it apart from others with the same code.
    const KIND: Kind = Kind::Any;
    /// Naming this constant stops the build if an exponent has overflowed.
    const IN_RANGE: () = ();
    /// A user's own bases, which the code leaves out.
    const BASES: &'static [BasePower] = &[];
    /// What follows the unit of a point that is counted from an origin, which the code leaves out too.
    const ORIGIN: &'static str = "";
}

/// Whether a measure has bases or an origin.
pub(crate) const fn is_labelled<D: Sealed>() -> bool {
    !D::BASES.is_empty() || !D::ORIGIN.is_empty()
}

/// Any dimension but an overflowed one.
pub trait InRange: super::Dimension {}

/// Implements `Measure` from a kind, an interpretation and doubled exponents.
macro_rules! measure {
    ($name:ident, $kind:ident, $interpretation:expr, $halves:expr) => {
        impl $crate::dimension::declare::Sealed for $name {
            const KIND: dimwire_notation::Kind = dimwire_notation::Kind::$kind;
        }

        impl $crate::dimension::Measure for $name {
            const UNITS: $crate::PhysicalUnits =
                $crate::PhysicalUnits(dimwire_notation::Code::new($interpretation, $halves));
            type Difference = Self;
        }
    };
}

/// Implements `Dimension` from a kind and nine doubled exponents.
macro_rules! dimension {
    ($name:ident, $kind:ident, $($exponent:ident)*) => {
        measure!($name, $kind, 0, [$(<$exponent as $crate::dimension::Exponent>::DOUBLED),*]);

        impl $crate::dimension::Linear for $name {}

        impl $crate::dimension::declare::InRange for $name {}

        impl $crate::dimension::Dimension for $name {
            $crate::dimension::declare::algebra!($($exponent)*);
        }
    };
}

/// The items of `Dimension`, from nine doubled exponents.
macro_rules! algebra {
    ($rad:tt $sr:tt $m:tt $kg:tt $s:tt $a:tt $k:tt $mol:tt $cd:tt) => {
        type Radian = $rad;
        type Steradian = $sr;
        type Metre = $m;
        type Kilogram = $kg;
        type Second = $s;
        type Ampere = $a;
        type Kelvin = $k;
        type Mole = $mol;
        type Candela = $cd;
        type Bases = $crate::dimension::base::list::Nil;
        type Times<B: $crate::dimension::Dimension> = B::AddTo<$rad, $sr, $m, $kg, $s, $a, $k, $mol, $cd>;
        type Over<B: $crate::dimension::Dimension> = B::SubFrom<$rad, $sr, $m, $kg, $s, $a, $k, $mol, $cd>;
        $crate::dimension::declare::algebra!(AddTo: $rad E0 $sr E1 $m E2 $kg E3 $s E4 $a E5 $k E6 $mol E7 $cd E8);
        $crate::dimension::declare::algebra!(SubFrom: $rad E0 $sr E1 $m E2 $kg E3 $s E4 $a E5 $k E6 $mol E7 $cd E8);
    };
    ($operation:ident: $($own:tt $other:ident)*) => {
        type $operation<$($other: $crate::dimension::Exponent),*> =
            $crate::dimension::lookup::Lookup<$($crate::dimension::declare::algebra!($own.$operation($other))),*>;
    };
    (Z0.$operation:ident($other:ident)) => { $other };
    ($own:tt.$operation:ident($other:ident)) => { <$own as $crate::dimension::Exponent>::$operation<$other> };
}

pub(super) use {algebra, dimension, measure};
