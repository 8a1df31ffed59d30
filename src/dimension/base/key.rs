//! The order of bases, as types.
//!
//! A key is a tree of bits: the 16 bytes of the symbol, and then a hash of the place where the base is declared. So two
//! symbols never share a key, and bases are sorted by their symbols.

use core::marker::PhantomData;

use super::list::Bases;

/// The result of a comparison.
pub trait Order {
    /// This order, unless it is `Equal`. Only then are `A` and `B` compared.
    type Then<A: Key, B: Key>: Order;
    /// The one of the three lists that goes with this order.
    type Pick<IfLess: Bases, IfEqual: Bases, IfGreater: Bases>: Bases;
}

macro_rules! orders {
    ($($name:ident: $then:ty, $pick:ident;)*) => {$(
        #[derive(Debug)]
        pub enum $name {}

        impl Order for $name {
            type Then<A: Key, B: Key> = $then;
            type Pick<IfLess: Bases, IfEqual: Bases, IfGreater: Bases> = $pick;
        }
    )*};
}

orders! {
    Less: Self, IfLess;
    Equal: A::Compare<B>, IfEqual;
    Greater: Self, IfGreater;
}

/// A bit, or two keys side by side.
///
/// A part of the symbol that is all zeros is one zero bit, however long it is. So that bit is less than any pair.
pub trait Key {
    type High: Key;
    type Low: Key;
    /// How this key stands to `Other`.
    type Compare<Other: Key>: Order;
    /// How the bit 0 stands to this one.
    type FromZero: Order;
    /// How the bit 1 stands to this one.
    type FromOne: Order;
}

/// One bit of a key.
#[derive(Debug)]
pub enum Bit<const SET: bool> {}

impl Key for Bit<false> {
    type High = Self;
    type Low = Self;
    type Compare<Other: Key> = Other::FromZero;
    type FromZero = Equal;
    type FromOne = Greater;
}

impl Key for Bit<true> {
    type High = Self;
    type Low = Self;
    type Compare<Other: Key> = Other::FromOne;
    type FromZero = Less;
    type FromOne = Equal;
}

/// Two keys, the more significant first.
#[derive(Debug)]
pub struct Pair<High, Low>(PhantomData<(High, Low)>);

impl<High: Key, Low: Key> Key for Pair<High, Low> {
    type High = High;
    type Low = Low;
    type Compare<Other: Key> = <High::Compare<Other::High> as Order>::Then<Low, Other::Low>;
    type FromZero = Less;
    type FromOne = Less;
}

/// Four bits, the highest first.
pub type Nibble<const A: bool, const B: bool, const C: bool, const D: bool> =
    Pair<Pair<Bit<A>, Bit<B>>, Pair<Bit<C>, Bit<D>>>;

/// The FNV-1a hash of the text that says where a base is declared.
pub const fn place(text: &str) -> u32 {
    const OFFSET_BASIS: u32 = 0x811C_9DC5;
    const PRIME: u32 = 0x0100_0193;
    let (mut hash, mut rest) = (OFFSET_BASIS, text.as_bytes());
    while let [byte, tail @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u32).wrapping_mul(PRIME), tail);
    }
    hash
}
