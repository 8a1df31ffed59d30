//! Reads lists without asking serde for its `alloc` feature or its limit of 32 on an array's length.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt::{self, Formatter};

use serde::de::{DeserializeSeed, Error, IgnoredAny, SeqAccess, Visitor};

use super::format::is_csv;

/// Visits exactly `N` items, each read by the seed.
pub(crate) struct Exactly<Seed, const N: usize>(pub(crate) Seed);

impl<'de, Seed: DeserializeSeed<'de> + Copy, const N: usize> Visitor<'de> for Exactly<Seed, N> {
    type Value = [Seed::Value; N];

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} items")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items = [const { None }; N];
        for (count, item) in items.iter_mut().enumerate() {
            *item = Some(list.next_element_seed(self.0)?.ok_or_else(|| Error::invalid_length(count, &self))?);
        }
        let mut count = N + list.size_hint().unwrap_or(0);
        // In CSV, what follows belongs to the next field.
        let must_count_the_rest = list.size_hint().is_none() && !is_csv::<A::Error>();
        while must_count_the_rest && list.next_element::<IgnoredAny>()?.is_some() {
            count += 1;
        }
        if count != N {
            return Err(Error::invalid_length(count, &self));
        }
        Ok(items.map(|item| item.expect("the loop filled every place")))
    }
}

/// Visits any number of items, each read by the seed.
#[cfg(feature = "alloc")]
pub(crate) struct Several<Seed>(pub(crate) Seed);

#[cfg(feature = "alloc")]
impl<'de, Seed: DeserializeSeed<'de> + Copy> Visitor<'de> for Several<Seed> {
    type Value = Vec<Seed::Value>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        core::iter::from_fn(|| list.next_element_seed(self.0).transpose()).collect()
    }
}

/// A list of `N` items.
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
pub(crate) struct List<T, const N: usize>(pub(crate) [T; N]);

#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
impl<'de, T: serde::Deserialize<'de>, const N: usize> serde::Deserialize<'de> for List<T, N> {
    fn deserialize<F: serde::Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        from.deserialize_seq(Exactly(core::marker::PhantomData)).map(Self)
    }
}

/// A list of any length.
#[cfg(all(feature = "alloc", feature = "nalgebra"))]
pub(crate) struct Growing<T>(pub(crate) Vec<T>);

#[cfg(all(feature = "alloc", feature = "nalgebra"))]
impl<'de, T: serde::Deserialize<'de>> serde::Deserialize<'de> for Growing<T> {
    fn deserialize<F: serde::Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        from.deserialize_seq(Several(core::marker::PhantomData)).map(Self)
    }
}
