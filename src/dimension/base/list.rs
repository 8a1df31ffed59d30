//! The sorted list of a dimension's bases, as types. Its arithmetic is total, as that of exponents is.

use core::marker::PhantomData;

use typenum::{P2, Z0};

use super::key::{Key, Order};
use super::powers::{BasePower, BasePowers};
use super::{Base, With};
use crate::dimension::lookup::{ExponentOverflow, Lookup};
use crate::dimension::unnamed::{Marker, Powers};
use crate::dimension::{Dimension, Exponent};

/// Bases in the order of their keys, each with a doubled exponent that is not zero.
pub trait Bases {
    /// The same list as a value.
    const POWERS: &'static BasePowers;
    /// The list times `B` to the power `E / 2`.
    type Insert<B: Base, E: Exponent>: Bases;
    /// The product of two lists.
    type Times<Other: Bases>: Bases;
    /// The list with each exponent negated.
    type Recip: Bases;
    /// The list with each exponent halved.
    type Half: Bases;
    /// The list with a third of each exponent.
    type Third: Bases;
    /// The dimension that has these bases and the SI part `S`.
    type Wrap<S: Dimension>: Dimension;
    /// The first if there are no bases, and otherwise the second.
    type IfEmpty<Then: Dimension, Else: Dimension>: Dimension;
}

#[derive(Debug)]
pub enum Nil {}

impl Bases for Nil {
    const POWERS: &'static BasePowers = &BasePowers::EMPTY;
    type Insert<B: Base, E: Exponent> = Cons<B, E, Self>;
    type Times<Other: Bases> = Other;
    type Recip = Self;
    type Half = Self;
    type Third = Self;
    type Wrap<S: Dimension> = S;
    type IfEmpty<Then: Dimension, Else: Dimension> = Then;
}

#[derive(Debug)]
pub struct Cons<First, Doubled, Rest>(PhantomData<(First, Doubled, Rest)>);

/// The list of one base.
pub type Alone<B> = Cons<B, P2, Nil>;

impl<First: Base, Doubled: Exponent, Rest: Bases> Bases for Cons<First, Doubled, Rest> {
    const POWERS: &'static BasePowers =
        &Rest::POWERS.after(BasePower { symbol: First::SYMBOL, halves: Doubled::DOUBLED as i16 });
    type Insert<B: Base, E: Exponent> = <<B::Key as Key>::Compare<First::Key> as Order>::Pick<
        Cons<B, E, Self>,
        <ClassOf<E::AddTo<Doubled>> as Class>::ListIfZero<Rest, Cons<First, E::AddTo<Doubled>, Rest>>,
        Cons<First, Doubled, Rest::Insert<B, E>>,
    >;
    type Times<Other: Bases> = <Rest::Times<Other> as Bases>::Insert<First, Doubled>;
    type Recip = Cons<First, Doubled::SubFrom<Z0>, Rest::Recip>;
    type Half = Cons<First, Doubled::Half, Rest::Half>;
    type Third = Cons<First, Doubled::Third, Rest::Third>;
    type Wrap<S: Dimension> = <Doubled::Class as Class>::Onto<Rest::Wrap<S>, First, Doubled::Spell<Powers>>;
    type IfEmpty<Then: Dimension, Else: Dimension> = Else;
}

/// What the lists need to know of an exponent.
pub trait Class {
    type ListIfZero<Then: Bases, Else: Bases>: Bases;
    type IfZero<Then: Dimension, Else: Dimension>: Dimension;
    /// `S` times `B` to the power `P`, which is of this class.
    type Onto<S: Dimension, B: Base, P: Marker>: Dimension;
    /// `S` times `B`, where the second's exponent in `S` is of this class. Most dimensions have a second in them, and
    /// the compiler is then spared a look at the other exponents.
    type OntoBySecond<S: Dimension, B: Base, P: Marker>: Dimension;
}

type ClassOf<E> = <E as Exponent>::Class;

/// `Then` if the dimension `S`, which has no second in it, is a plain number, and otherwise `Else`.
macro_rules! if_plain {
    ($s:ident $then:ty, $else:ty) => {
        <$s::Bases as Bases>::IfEmpty<
            if_plain!($s $then, $else; Radian Steradian Metre Kilogram Ampere Kelvin Mole Candela),
            $else,
        >
    };
    ($s:ident $then:ty, $else:ty;) => { $then };
    ($s:ident $then:ty, $else:ty; $unit:ident $($rest:ident)*) => {
        <ClassOf<$s::$unit> as Class>::IfZero<if_plain!($s $then, $else; $($rest)*), $else>
    };
}

macro_rules! classes {
    ($($name:ident: $if_zero:ident, $onto:ty, $by_second:ty;)*) => {$(
        #[derive(Debug)]
        pub enum $name {}

        impl Class for $name {
            type ListIfZero<Then: Bases, Else: Bases> = $if_zero;
            type IfZero<Then: Dimension, Else: Dimension> = $if_zero;
            type Onto<S: Dimension, B: Base, P: Marker> = $onto;
            type OntoBySecond<S: Dimension, B: Base, P: Marker> = $by_second;
        }
    )*};
}

classes! {
    // A base alone is the user's own type.
    Zero: Then, S, if_plain!(S B, With<S, B, P>);
    One: Else, <ClassOf<S::Second> as Class>::OntoBySecond<S, B, P>, With<S, B, P>;
    Other: Else, With<S, B, P>, With<S, B, P>;
    OutOfRange: Else, ExponentOverflow, With<S, B, P>;
}

/// The dimension that has the bases `L` and the SI part `S`.
pub type Wrapped<L, S> = <L as Bases>::Wrap<S>;

type BasesOf<D> = <D as Dimension>::Bases;

macro_rules! steps {
    ($($unit:ident $exponent:ident)*) => {
        /// The dimension that has the exponents of `D` and no bases.
        pub type SiPart<D> = Lookup<$(<D as Dimension>::$unit),*>;

        /// `D` times the SI dimension that has these exponents. Here and below, `S` has the same SI exponents as `D`
        /// and fewer bases, so the compiler finds them sooner.
        pub type Added<D, S, $($exponent),*> =
            Wrapped<BasesOf<D>, Lookup<$(<<S as Dimension>::$unit as Exponent>::AddTo<$exponent>),*>>;

        /// The SI dimension that has these exponents, over `D`.
        pub type Subtracted<D, S, $($exponent),*> = Wrapped<
            <BasesOf<D> as Bases>::Recip,
            Lookup<$(<<S as Dimension>::$unit as Exponent>::SubFrom<$exponent>),*>,
        >;

        /// `D` times `B`, where `D` has bases.
        pub type Product<D, S, B> = Wrapped<
            <BasesOf<B> as Bases>::Times<BasesOf<D>>,
            Lookup<$(<<B as Dimension>::$unit as Exponent>::AddTo<<S as Dimension>::$unit>),*>,
        >;

        /// `D` over `B`, where `D` has bases.
        pub type Quotient<D, S, B> = Wrapped<
            <<BasesOf<B> as Bases>::Recip as Bases>::Times<BasesOf<D>>,
            Lookup<$(<<B as Dimension>::$unit as Exponent>::SubFrom<<S as Dimension>::$unit>),*>,
        >;
    };
}

steps!(Radian E0 Steradian E1 Metre E2 Kilogram E3 Second E4 Ampere E5 Kelvin E6 Mole E7 Candela E8);
