//! The type of a dimension that has no name. It spells its real exponents, so that errors can be read.
//!
//! Users never write it: naming one more dimension changes which products have it.

use core::marker::PhantomData;

use dimwire_notation::Code;

use super::declare::{InRange, Sealed, algebra};
use super::{Dimension, Exponent, Linear, Measure};
use crate::physical_units::PhysicalUnits;

/// The real exponent `N / D`.
#[derive(Debug)]
pub struct Fraction<const N: i8, const D: u8> {}

/// A real exponent that an octet holds, in lowest terms.
pub trait Representable {
    /// Twice the exponent.
    type Doubled: Exponent;
}

/// A base unit to a power, such as `kg<2>`.
pub trait Marker {
    /// Twice the power.
    type Doubled: Exponent;
}

/// A base unit, as the family of its markers.
pub trait Base {
    /// Its marker for the power `N / D`.
    type Power<const N: i8, const D: u8>: Marker
    where
        Fraction<N, D>: Representable;
}

macro_rules! markers {
    ($($base:ident $marker:ident,)*) => {$(
        /// A base unit.
        #[derive(Debug)]
        pub enum $base {}

        /// The base unit to the power `N / D`. Braces keep its short name out of the value namespace.
        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $marker<const N: i8, const D: u8 = 1> {}

        impl<const N: i8, const D: u8> Marker for $marker<N, D>
        where
            Fraction<N, D>: Representable,
        {
            type Doubled = <Fraction<N, D> as Representable>::Doubled;
        }

        impl Base for $base {
            type Power<const N: i8, const D: u8> = $marker<N, D> where Fraction<N, D>: Representable;
        }
    )*};
}

markers! {
    Metres m, Kilograms kg, Seconds s, Amperes A, Kelvins K, Moles mol, Candelas cd, Radians rad, Steradians sr,
    Powers power,
}

/// A product of powers of the base units. The rarer ones come last, where the compiler leaves out defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(clippy::type_complexity, reason = "there are nine base units")]
pub struct Si<
    M,
    Kg = kg<0>,
    S = s<0>,
    Amp = A<0>,
    Kel = K<0>,
    Mol = mol<0>,
    Cd = cd<0>,
    Rad = rad<0>,
    Sr = sr<0>,
>(PhantomData<(M, Kg, S, Amp, Kel, Mol, Cd, Rad, Sr)>);

/// What `dim!` expands to. Spelled out, it would set off clippy's `type_complexity` in users' code.
#[rustfmt::skip]
pub type Unnamed<
    const M: i8, const M_: u8, const KG: i8, const KG_: u8, const S: i8, const S_: u8,
    const AMP: i8, const AMP_: u8, const KEL: i8, const KEL_: u8, const MOL: i8, const MOL_: u8,
    const CD: i8, const CD_: u8, const RAD: i8, const RAD_: u8, const SR: i8, const SR_: u8,
> = Si<m<M, M_>, kg<KG, KG_>, s<S, S_>, A<AMP, AMP_>, K<KEL, KEL_>, mol<MOL, MOL_>, cd<CD, CD_>, rad<RAD, RAD_>, sr<SR, SR_>>;

macro_rules! for_si {
    ($($trait:ident { $($item:tt)* })*) => {$(
        #[doc(hidden)]
        impl<M: Marker, Kg: Marker, S: Marker, Amp: Marker, Kel: Marker, Mol: Marker, Cd: Marker, Rad: Marker, Sr: Marker>
            $trait for Si<M, Kg, S, Amp, Kel, Mol, Cd, Rad, Sr>
        {
            $($item)*
        }
    )*};
}

macro_rules! doubled {
    ($($marker:ident)*) => { doubled!(@types $($marker::Doubled),*); };
    (@types $($exponent:ty),*) => { algebra!($($exponent)*); };
}

for_si! {
    Sealed {}
    Linear {}
    InRange {}
    Measure {
        const UNITS: PhysicalUnits = PhysicalUnits(Code::new(Code::PRODUCT, [
            Rad::Doubled::DOUBLED, Sr::Doubled::DOUBLED, M::Doubled::DOUBLED, Kg::Doubled::DOUBLED,
            S::Doubled::DOUBLED, Amp::Doubled::DOUBLED, Kel::Doubled::DOUBLED, Mol::Doubled::DOUBLED,
            Cd::Doubled::DOUBLED,
        ]));
        type Difference = Self;
    }
    Dimension {
        doubled!(Rad Sr M Kg S Amp Kel Mol Cd);
    }
}
