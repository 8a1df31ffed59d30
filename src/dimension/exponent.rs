//! Arithmetic on one doubled exponent. It is total, so it needs no `where` clauses.

use typenum::{NInt, NonZero, PInt, Unsigned, Z0};

use super::base::list::{Class, OutOfRange};
use super::generated::trie::State;
use super::lookup::Overflowed;
use super::unnamed::{Base, Marker};

pub trait Sealed {}

impl Sealed for Z0 {}
impl<U: Unsigned + NonZero> Sealed for PInt<U> {}
impl<U: Unsigned + NonZero> Sealed for NInt<U> {}
impl Sealed for Overflow {}

/// One of the typenum integers from `N128` to `P127`, as twice an exponent. This trait is sealed.
pub trait Exponent: Sealed {
    /// The integer's value.
    const DOUBLED: i8;

    #[doc(hidden)]
    type HalfUp: Exponent;
    #[doc(hidden)]
    type HalfDown: Exponent;
    #[doc(hidden)]
    type Up: Exponent;
    #[doc(hidden)]
    type Down: Exponent;
    // Longer steps keep large sums shallow, and this crate quick to build.
    #[doc(hidden)]
    type EightUp: Exponent;
    #[doc(hidden)]
    type EightDown: Exponent;
    #[doc(hidden)]
    type Half: Exponent;
    #[doc(hidden)]
    type Third: Exponent;
    /// `R + Self`.
    #[doc(hidden)]
    type AddTo<R: Exponent>: Exponent;
    /// `R - Self`.
    #[doc(hidden)]
    type SubFrom<R: Exponent>: Exponent;
    /// The state of the trie that this exponent leads to from `S`.
    #[doc(hidden)]
    type Step<S: State>: State;
    /// Whether it is 0, 1 or another.
    #[doc(hidden)]
    type Class: Class;
    /// The base unit `B` to this power, as errors show it.
    #[doc(hidden)]
    type Spell<B: Base>: Marker;
}

/// What no octet holds: a sum past either end, or a half or third that is not whole. Every operation keeps it.
#[derive(Debug)]
pub enum Overflow {}

impl Exponent for Overflow {
    const DOUBLED: i8 = 0;
    type HalfUp = Self;
    type HalfDown = Self;
    type Up = Self;
    type Down = Self;
    type EightUp = Self;
    type EightDown = Self;
    type Half = Self;
    type Third = Self;
    type AddTo<R: Exponent> = Self;
    type SubFrom<R: Exponent> = Self;
    type Step<S: State> = Overflowed;
    type Class = OutOfRange;
    type Spell<B: Base> = B::Power<0, 1>;
}

/// Turns each row of the generated table into an [`Exponent`].
macro_rules! exponents {
    ($($name:ident = $numerator:literal / $denominator:literal: $half_up:ident, $half_down:ident, $up:ident,
       $down:ident, $eight_up:ident, $eight_down:ident,
       $half:ident, $third:ident, $slot:ident, $class:ident, $plus:ty, $minus:ty;)*) => {$(
        #[doc(hidden)]
        impl Exponent for $name {
            const DOUBLED: i8 = <$name as typenum::Integer>::I8;
            type HalfUp = $half_up;
            type HalfDown = $half_down;
            type Up = $up;
            type Down = $down;
            type EightUp = $eight_up;
            type EightDown = $eight_down;
            type Half = $half;
            type Third = $third;
            type AddTo<R: Exponent> = $plus;
            type SubFrom<R: Exponent> = $minus;
            type Step<S: State> = S::$slot;
            type Class = $class;
            type Spell<B: Base> = B::Power<$numerator, $denominator>;
        }

        impl Representable for Fraction<$numerator, $denominator> {
            type Doubled = $name;
        }
    )*};
}
pub(super) use exponents;

#[cfg(test)]
mod tests {
    use core::any::type_name;

    use typenum::consts::*;
    use typenum::{Diff, Sum};

    use super::{Exponent, Overflow};

    fn same<A, B>() {
        assert_eq!(type_name::<A>(), type_name::<B>());
    }

    /// Checks a sum or difference against typenum's own, which is `Overflow` to us outside an octet.
    fn agrees<Ours, Theirs: typenum::Integer>() {
        if (-128..128).contains(&Theirs::I32) { same::<Ours, Theirs>() } else { same::<Ours, Overflow>() }
    }

    /// Every exponent is `16 × high + low`, and is tried on both sides of `+` and `-`.
    macro_rules! check {
        ($($high:ident)*) => {$(check!(@low $high: Z0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15);)*};
        (@low $high:ident: $($low:ident)*) => {$({
            type E = Sum<typenum::Prod<$high, P16>, $low>;
            check!(@with E: N128 N5 N1 P1 P2 P127);
            agrees::<<N2 as Exponent>::AddTo<E>, Diff<E, P2>>();
            parts::<E>();
        })*};
        (@with $e:ident: $($other:ident)*) => {$(
            agrees::<<$e as Exponent>::AddTo<$other>, Sum<$other, $e>>();
            agrees::<<$e as Exponent>::SubFrom<$other>, Diff<$other, $e>>();
            agrees::<<$other as Exponent>::SubFrom<$e>, Diff<$e, $other>>();
        )*};
    }

    fn parts<E: Exponent + typenum::Integer>() {
        fn value<E: Exponent>() -> Option<i8> {
            (type_name::<E>() != type_name::<Overflow>()).then_some(E::DOUBLED)
        }
        assert_eq!(value::<E::Half>(), (E::I8 % 2 == 0).then_some(E::I8 / 2));
        assert_eq!(value::<E::Third>(), (E::I8 % 3 == 0).then_some(E::I8 / 3));
    }

    #[test]
    fn the_table_agrees_with_typenum() {
        check!(N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7);
    }
}
