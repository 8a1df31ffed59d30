//! From nine exponents to the one type that has them.
//!
//! The exponents drive a trie, one step each. The state at the end is a name, a miss or an overflow.

use core::marker::PhantomData;

use super::declare::Sealed;
use super::exponent::Overflow;
use super::generated::trie::{State, State0};
use super::unnamed::{
    Amperes, Candelas, Kelvins, Kilograms, Metres, Moles, Radians, Seconds, Si, Steradians,
};
use super::{Dimension, Exponent, Linear, Measure};
use crate::physical_units::PhysicalUnits;

/// The dimension that has these exponents.
pub type Lookup<Rad, Sr, M, Kg, S, A, K, Mol, Cd> =
    <Exponents<Rad, Sr, M, Kg, S, A, K, Mol, Cd> as Resolve>::Output;

#[derive(Debug)]
#[expect(clippy::type_complexity, reason = "there are nine base units")]
pub struct Exponents<Rad, Sr, M, Kg, S, A, K, Mol, Cd>(PhantomData<(Rad, Sr, M, Kg, S, A, K, Mol, Cd)>);

pub trait Resolve {
    type Output: Dimension;
}

impl<Rad, Sr, M, Kg, S, A, K, Mol, Cd> Resolve for Exponents<Rad, Sr, M, Kg, S, A, K, Mol, Cd>
where
    Rad: Exponent,
    Sr: Exponent,
    M: Exponent,
    Kg: Exponent,
    S: Exponent,
    A: Exponent,
    K: Exponent,
    Mol: Exponent,
    Cd: Exponent,
{
    // The order of the steps is the generator's `ORDER`.
    type Output = <S::Step<
        M::Step<Kg::Step<A::Step<K::Step<Mol::Step<Rad::Step<Cd::Step<Sr::Step<State0>>>>>>>>,
    > as State>::Or<
        Si<
            M::Spell<Metres>,
            Kg::Spell<Kilograms>,
            S::Spell<Seconds>,
            A::Spell<Amperes>,
            K::Spell<Kelvins>,
            Mol::Spell<Moles>,
            Cd::Spell<Candelas>,
            Rad::Spell<Radians>,
            Sr::Spell<Steradians>,
        >,
    >;
}

/// The state at the end of a name's path.
#[derive(Debug)]
pub struct Found<D>(PhantomData<D>);

/// The state once no name can match.
#[derive(Debug)]
pub enum Miss {}

/// The state once an exponent has overflowed.
#[derive(Debug)]
pub enum Overflowed {}

/// Declares `State`, with one associated type for each exponent that occurs in a name, and each row's state.
macro_rules! states {
    (slots: $($slot:ident)*; $($state:ident: $next:tt)*) => {
        pub trait State {
            $(type $slot: State;)*
            /// Where every other exponent leads.
            type Other: State;
            /// The result, given the unnamed type of the same exponents.
            type Or<Unnamed: Dimension>: Dimension;
        }

        impl<D: Dimension> State for Found<D> {
            $(type $slot = Miss;)*
            type Other = Miss;
            type Or<Unnamed: Dimension> = D;
        }

        impl State for Miss {
            $(type $slot = Self;)*
            type Other = Self;
            type Or<Unnamed: Dimension> = Unnamed;
        }

        impl State for Overflowed {
            $(type $slot = Self;)*
            type Other = Self;
            type Or<Unnamed: Dimension> = ExponentOverflow;
        }

        states!(@each [$($slot)*] $($state $next)*);
    };
    (@each $slots:tt $($state:ident $next:tt)*) => {$(states!(@one $slots $state $next);)*};
    (@one [$($slot:ident)*] $state:ident [$($next:ty),*]) => {
        pub enum $state {}

        impl State for $state {
            $(type $slot = $next;)*
            type Other = Miss;
            type Or<Unnamed: Dimension> = Unnamed;
        }
    };
}
pub(super) use states;

/// The result of a product whose exponents leave −64 to 63.5. A program that makes a value of it does not build.
///
/// The parameter only puts off evaluating the constants below until a user's program names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExponentOverflow<const FITS: bool = false> {}

impl<const FITS: bool> Sealed for ExponentOverflow<FITS> {
    const IN_RANGE: () = require(FITS);
}

/// `track_caller` keeps the standard library's source out of the error.
#[track_caller]
const fn require(fits: bool) {
    assert!(fits, "an exponent of this dimension is outside the range -64 to 63.5");
}

impl<const FITS: bool> Measure for ExponentOverflow<FITS> {
    const UNITS: PhysicalUnits = {
        let () = Self::IN_RANGE;
        super::Dimensionless::UNITS
    };
    type Difference = Self;
}

impl<const FITS: bool> Linear for ExponentOverflow<FITS> {}

impl<const FITS: bool> Dimension for ExponentOverflow<FITS> {
    super::declare::algebra!(Overflow Overflow Overflow Overflow Overflow Overflow Overflow Overflow Overflow);
}
