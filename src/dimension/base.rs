//! A user's own base dimensions: `base!`, and the type of a dimension that has some.
//!
//! Every dimension has a sorted list of bases, which is empty for our own. A product merges the lists, and wraps the SI
//! part in one [`With`] for each base that is left. So there is one type for each dimension, in any order of factors.

pub(crate) mod key;
pub(crate) mod list;
pub(crate) mod powers;

use core::marker::PhantomData;

use key::Key;
use list::{Bases, Wrapped};
use powers::{BasePower, BaseSymbol};

use super::declare::{InRange, Sealed};
use super::unnamed::{Marker, power};
use super::{Dimension, Linear, Measure};
use crate::physical_units::PhysicalUnits;

/// What `base!` declares.
pub trait Base: Dimension {
    /// What gives it its place among other bases.
    type Key: Key;
    /// How it is written, and what tells it from others.
    const SYMBOL: BaseSymbol;
}

/// The dimension `S` times the base `B` to the power `P`. Users never write it, but errors show it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct With<S, B, P = power<1>>(PhantomData<(S, B, P)>);

impl<S: Dimension, B: Base, P: Marker> Sealed for With<S, B, P> {
    const IN_RANGE: () = S::IN_RANGE;
    const BASES: &'static [BasePower] = <<Self as Dimension>::Bases as Bases>::POWERS.as_slice();
}

impl<S: Dimension, B: Base, P: Marker> Measure for With<S, B, P> {
    const UNITS: PhysicalUnits = S::UNITS;
    type Difference = Self;
}

impl<S: Dimension, B: Base, P: Marker> Linear for With<S, B, P> {}

impl<S: InRange, B: Base, P: Marker> InRange for With<S, B, P> {}

#[doc(hidden)]
impl<S: Dimension, B: Base, P: Marker> Dimension for With<S, B, P> {
    type Bases = list::Cons<B, P::Doubled, S::Bases>;
    crate::base!(@algebra S);
}

/// The SI dimension `S` times the bases of `D`.
pub type WithBasesOf<D, S> = Wrapped<<D as Dimension>::Bases, S>;

/// Declares a base dimension of your own, such as money, pixels or ticks.
///
/// Unlike a [`kind!`](crate::kind), a base survives products, quotients, powers and roots, and cancels in any order. The
/// name is both the dimension and a constant for its unit, which goes in braces in [`qty!`](crate::qty),
/// [`unit!`](crate::unit) and [`dim!`](crate::dim).
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::base!(pub Yen, "JPY");
///
/// let tariff: Quantity<f64, Quot<Yen, Energy>> = "36 JPY/kWh".parse()?;
/// let bill: Quantity<f64, Yen> = tariff * qty!(2 kW) * qty!(3 h);
/// assert_eq!(format!("{bill:.0}"), "216 JPY");
/// assert_eq!(tariff, qty!(36 {Yen}/kWh));
/// # Ok::<(), dimwire::ParseError>(())
/// ```
///
/// The symbol is one word of up to 16 bytes, and may not be that of a coherent SI unit. Each declaration is a base of its
/// own, even if another has the same symbol. The manual's page on bases and origins has the rest.
#[macro_export]
macro_rules! base {
    ($(#[$attribute:meta])* $visibility:vis $name:ident, $symbol:literal $(,)?) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $visibility enum $name {}

        #[doc = concat!("The unit `", $symbol, "`.")]
        #[allow(dead_code, non_upper_case_globals)]
        $visibility const $name: $crate::Unit<$name> = $crate::Unit::SI;

        const _: () = {
            const __PLACE: u32 = $crate::__private::place(::core::concat!(
                ::core::module_path!(), ' ', ::core::stringify!($name), ' ', ::core::line!(), ' ', ::core::column!()
            ));

            impl $crate::__private::Base for $name {
                type Key = $crate::__private::base_key!($crate $symbol);
                const SYMBOL: $crate::__private::BaseSymbol =
                    $crate::__private::BaseSymbol::new($symbol, $crate::__private::stored_symbol!($crate $symbol), __PLACE);
            }

            impl $crate::__private::Sealed for $name {
                const BASES: &'static [$crate::__private::BasePower] =
                    <<Self as $crate::Dimension>::Bases as $crate::__private::Bases>::POWERS.as_slice();
            }

            impl $crate::Measure for $name {
                const UNITS: $crate::PhysicalUnits = <$crate::dimension::Dimensionless as $crate::Measure>::UNITS;
                type Difference = Self;
            }

            impl $crate::dimension::Linear for $name {}

            impl $crate::__private::InRange for $name {}

            impl $crate::Dimension for $name {
                type Bases = $crate::__private::Alone<Self>;
                $crate::base!(@algebra $crate::dimension::Dimensionless);
            }
        };
    };
    // The items of `Dimension` but for `Bases`, where `$si` has the SI exponents.
    (@algebra $si:ty) => {
        $crate::kind!(@exponents $si: Radian Steradian Metre Kilogram Second Ampere Kelvin Mole Candela);
        type Times<_B: $crate::Dimension> = $crate::__private::Product<Self, $si, _B>;
        type Over<_B: $crate::Dimension> = $crate::__private::Quotient<Self, $si, _B>;
        $crate::base!(@step $si: AddTo Added _E0 _E1 _E2 _E3 _E4 _E5 _E6 _E7 _E8);
        $crate::base!(@step $si: SubFrom Subtracted _E0 _E1 _E2 _E3 _E4 _E5 _E6 _E7 _E8);
    };
    (@step $si:ty: $step:ident $result:ident $($exponent:ident)*) => {
        type $step<$($exponent: $crate::dimension::Exponent),*> = $crate::__private::$result<Self, $si, $($exponent),*>;
    };
}
