//! What follows the number in the binary form of a typed value, and says what it measures.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use dimwire_notation::{Buffer, Code, MAX_TEXT};
use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use super::parts;
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::physical_units::PhysicalUnits;
use crate::unit::label::{put, with_bases};

/// No unit code starts with this octet, so no type without a label loads what follows it.
const LABELLED: u8 = 0xFF;

/// The ten octets of `D`. If it has bases or an origin, it is a tuple of [`LABELLED`], those octets, and its label.
pub(super) struct Stamp<D>(PhantomData<D>);

impl<D: Measure> Stamp<D> {
    pub(super) const NEW: Self = Self(PhantomData);

    /// The bases without the SI unit, whose text may change, and then the origin.
    const LABEL: &'static Buffer<MAX_TEXT> = &{
        let mut text =
            if D::BASES.is_empty() { Buffer::EMPTY } else { with_bases(D::BASES, Code::ONE, true) };
        put(&mut text, D::ORIGIN);
        text
    };

    fn label() -> &'static str {
        const { Self::LABEL.as_str().trim_ascii_start() }
    }

    fn check<E: Error>(found: PhysicalUnits) -> Result<Self, E> {
        if found.is::<D>() {
            Ok(Self::NEW)
        } else {
            Err(E::custom(crate::Error::Mismatch { expected: D::UNITS, found }))
        }
    }

    /// Reads it as the last of the parts that serde has buffered.
    pub(super) fn last<'de, A: SeqAccess<'de>>(mut list: A) -> Result<Self, A::Error> {
        if !is_labelled::<D>() {
            return Self::check(parts::last(list)?);
        }
        let stamp = parts::next(&mut list)?;
        list.next_element::<IgnoredAny>()?.map_or(Ok(stamp), |_| Err(Error::custom("the list is too long")))
    }
}

impl<D: Measure> Serialize for Stamp<D> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if const { is_labelled::<D>() } {
            (LABELLED, D::UNITS.to_bytes(), Self::label()).serialize(to)
        } else {
            D::UNITS.serialize(to)
        }
    }
}

impl<'de, D: Measure> Deserialize<'de> for Stamp<D> {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if const { is_labelled::<D>() } {
            from.deserialize_tuple(3, Self::NEW)
        } else {
            Self::check(PhysicalUnits::deserialize(from)?)
        }
    }
}

impl<'de, D: Measure> Visitor<'de> for Stamp<D> {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a unit with `{}`", Self::label())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self, A::Error> {
        if list.next_element()? != Some(LABELLED) {
            return Err(Error::invalid_value(Unexpected::Other("a unit with no base or origin"), &self));
        }
        let parts::Octets(units) = parts::next(&mut list)?;
        list.next_element::<Label<D>>()?.ok_or_else(|| Error::invalid_length(2, &self))?;
        Self::check(units)
    }
}

/// The label of `D`, and no other text.
struct Label<D>(PhantomData<D>);

impl<'de, D: Measure> Deserialize<'de> for Label<D> {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        from.deserialize_str(Self(PhantomData))
    }
}

impl<D: Measure> Visitor<'_> for Label<D> {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Stamp::<D>::NEW.expecting(f)
    }

    fn visit_str<E: Error>(self, label: &str) -> Result<Self, E> {
        if label == Stamp::<D>::label() {
            Ok(self)
        } else {
            Err(E::invalid_value(Unexpected::Str(label), &self))
        }
    }
}
