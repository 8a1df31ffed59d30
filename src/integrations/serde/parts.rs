//! Reads the parts of a binary form from serde's buffer, which `flatten` and most enums load through.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use num_traits::{NumCast, ToPrimitive};
use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, SeqAccess, Unexpected, Visitor};

use super::list::Exactly;
use crate::physical_units::PhysicalUnits;

const A_TUPLE: &str = "a number and the ten octets of its unit";

/// The next part, which must be there.
pub(super) fn next<'de, T: Deserialize<'de>, A: SeqAccess<'de>>(parts: &mut A) -> Result<T, A::Error> {
    parts.next_element()?.ok_or_else(|| Error::invalid_value(Unexpected::Other("a shorter list"), &A_TUPLE))
}

/// The unit, which must be the last part.
pub(super) fn last<'de, A: SeqAccess<'de>>(mut parts: A) -> Result<PhysicalUnits, A::Error> {
    let Octets(units) = next(&mut parts)?;
    match parts.next_element::<IgnoredAny>()? {
        None => Ok(units),
        Some(_) => Err(Error::invalid_value(Unexpected::Other("a longer list"), &A_TUPLE)),
    }
}

/// The unit whose ten octets the list holds.
pub(super) fn octets<'de, A: SeqAccess<'de>>(list: A) -> Result<PhysicalUnits, A::Error> {
    PhysicalUnits::from_bytes(Exactly(PhantomData).visit_seq(list)?).map_err(Error::custom)
}

/// A unit as its octets, although the deserializer may call itself readable, as the buffer does.
pub(super) struct Octets(pub(super) PhysicalUnits);

impl<'de> Deserialize<'de> for Octets {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        struct ListOrBytes;

        impl<'de> Visitor<'de> for ListOrBytes {
            type Value = PhysicalUnits;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("the ten octets of a unit")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<PhysicalUnits, A::Error> {
                octets(list)
            }

            fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<PhysicalUnits, E> {
                bytes.try_into().map_err(E::custom)
            }
        }

        if from.is_human_readable() {
            from.deserialize_any(ListOrBytes).map(Self)
        } else {
            PhysicalUnits::deserialize(from).map(Self)
        }
    }
}

/// A number, even of 128 bits, which the buffer refuses to give when asked for it by name.
pub(super) struct Number<V>(pub(super) V);

impl<'de, V: NumCast + Deserialize<'de>> Deserialize<'de> for Number<V> {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if size_of::<V>() == size_of::<u128>() {
            from.deserialize_any(Wide(PhantomData)).map(Self)
        } else {
            V::deserialize(from).map(Self)
        }
    }
}

/// Visits an `i128` or a `u128`.
struct Wide<V>(PhantomData<V>);

impl<V: NumCast> Wide<V> {
    fn cast<E: Error>(self, number: impl ToPrimitive) -> Result<V, E> {
        V::from(number).ok_or_else(|| E::invalid_value(Unexpected::Other("an integer out of range"), &self))
    }
}

impl<V: NumCast> Visitor<'_> for Wide<V> {
    type Value = V;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a 128-bit integer")
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<V, E> {
        self.cast(number)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<V, E> {
        self.cast(number)
    }

    /// As rmp-serde writes it: sixteen bytes, the most significant first.
    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<V, E> {
        let bytes = bytes.try_into().map_err(|_| E::invalid_length(bytes.len(), &self))?;
        let is_signed = V::from(-1).is_some();
        if is_signed { self.cast(i128::from_be_bytes(bytes)) } else { self.cast(u128::from_be_bytes(bytes)) }
    }
}
