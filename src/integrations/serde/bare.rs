//! Quantities as bare numbers in a stated unit: what `serde_unit!` calls.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use dimwire_notation::{Factor, Scale};
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Visitor};
use serde::ser::{self, Serialize, SerializeTuple, Serializer};

use super::list::Exactly;
use crate::any::AnyUnit;
use crate::dimension::{Measure, Temperature, TemperatureDifference, TemperaturePoint};
use crate::error::Error;
use crate::quantity::{Quantity, Real};
use crate::text::Primitive;
use crate::text::formatted::Value;
use crate::unit::Unit;

/// A field that can be stored as bare numbers in a unit of `D`.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be a bare number in a unit of `{D}`",
    note = "the field must be a `Quantity<f64, {D}>` or a `Quantity<f32, {D}>`, or hold those in `Option`s, arrays and `Vec`s"
)]
pub trait Bare<D>: Sized {
    /// Writes the number of `unit`.
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error>;
    /// Reads a number of `unit`.
    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error>;
}

/// A measure whose units can also count `E`, as kelvins count a temperature point.
pub trait Serves<E>: Sized {
    /// The same unit, as one of `E`.
    fn adapt(unit: &Unit<Self>) -> Result<Unit<E>, Error>;
}

impl<D> Serves<D> for D {
    fn adapt(unit: &Unit<D>) -> Result<Unit<D>, Error> {
        Ok(*unit)
    }
}

macro_rules! serves {
    ($($from:ident => $to:ident,)*) => {$(
        impl Serves<$to> for $from {
            fn adapt(unit: &Unit<Self>) -> Result<Unit<$to>, Error> {
                AnyUnit::from(*unit).try_into()
            }
        }
    )*};
}

serves! {
    Temperature => TemperaturePoint,
    Temperature => TemperatureDifference,
    TemperaturePoint => TemperatureDifference,
}

#[diagnostic::do_not_recommend]
impl<V: Real + Primitive + Serialize + DeserializeOwned, D: Serves<E>, E: Measure> Bare<D>
    for Quantity<V, E>
{
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        // The number that `display_in` prints, so that 42 mm is stored as 42 and not 42.00000000000001.
        let number = D::adapt(unit).and_then(|unit| {
            match Value::new(self.value).number_in(&unit.spelled.meaning.scale()) {
                Some(decimal) => V::in_si(&decimal, &Scale::SI, || Factor::ONE, 0),
                None => Ok(self.value),
            }
        });
        number.map_err(ser::Error::custom)?.serialize(to)
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        let (number, unit) = (V::deserialize(from)?, D::adapt(unit).map_err(de::Error::custom)?);
        let value = number.to_decimal().map_or(Ok(number), |decimal| {
            V::in_si(&decimal, &unit.spelled.meaning.scale(), || unit.factor, 0)
        });
        value.map(Quantity::new).map_err(de::Error::custom)
    }
}

/// Part of a field, ready to be written.
struct Part<'a, T, D>(&'a T, &'a Unit<D>);

impl<T: Bare<D>, D> Serialize for Part<'_, T, D> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.write(self.1, to)
    }
}

/// Reads part of a field. As a visitor, it reads an `Option` of that.
struct Seed<'a, T, D>(&'a Unit<D>, PhantomData<T>);

impl<T, D> Clone for Seed<'_, T, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, D> Copy for Seed<'_, T, D> {}

impl<'de, T: Bare<D>, D> DeserializeSeed<'de> for Seed<'_, T, D> {
    type Value = T;

    fn deserialize<F: Deserializer<'de>>(self, from: F) -> Result<T, F::Error> {
        T::read(self.0, from)
    }
}

impl<'de, T: Bare<D>, D> Visitor<'de> for Seed<'_, T, D> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an optional value")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<F: Deserializer<'de>>(self, from: F) -> Result<Option<T>, F::Error> {
        T::read(self.0, from).map(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Bare<D>, D> Bare<D> for Option<T> {
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(|part| Part(part, unit)).serialize(to)
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        from.deserialize_option(Seed(unit, PhantomData))
    }
}

/// A tuple, as serde writes any array.
#[diagnostic::do_not_recommend]
impl<T: Bare<D>, D, const N: usize> Bare<D> for [T; N] {
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        let mut tuple = to.serialize_tuple(N)?;
        self.iter().try_for_each(|part| tuple.serialize_element(&Part(part, unit)))?;
        tuple.end()
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        from.deserialize_tuple(N, Exactly(Seed(unit, PhantomData)))
    }
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<T: Bare<D>, D> Bare<D> for alloc::vec::Vec<T> {
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self.iter().map(|part| Part(part, unit)))
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        from.deserialize_seq(super::list::Several(Seed(unit, PhantomData)))
    }
}
