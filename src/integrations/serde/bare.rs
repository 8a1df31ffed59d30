//! A quantity as a bare number in a stated unit: what `serde_unit!` calls.

use dimwire_notation::Decimal;
use serde::de::{self, Deserialize, DeserializeOwned, Deserializer};
use serde::ser::{self, Serialize, Serializer};

use crate::dimension::Measure;
use crate::error::Error;
use crate::quantity::{Quantity, Real};
use crate::text::Primitive;
use crate::unit::Unit;

/// A field that can be a bare number in a unit of `D`.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be a bare number in a unit of `{D}`",
    note = "the field must be a `Quantity<f64, {D}>`, a `Quantity<f32, {D}>`, or an `Option` of one"
)]
pub trait Bare<D>: Sized {
    /// Writes the number of `unit`.
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error>;
    /// Reads a number of `unit`.
    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error>;
}

/// The number that `display_in` prints, so that 42 mm is stored as 42 and not 42.00000000000001.
fn number_of<V: Real, D: Measure, E: ser::Error>(quantity: Quantity<V, D>, unit: &Unit<D>) -> Result<V, E> {
    let number = quantity.display_in(*unit).number().ok_or(Error::OutOfRange);
    number.and_then(|number| Quantity::<_, D>::new(number).cast()).map(Quantity::value).map_err(E::custom)
}

fn quantity_of<V: Primitive, D: Measure, E: de::Error>(
    number: V,
    unit: &Unit<D>,
) -> Result<Quantity<V, D>, E> {
    let value =
        Decimal::shortest(number).map_or(Ok(number), |decimal| V::in_si(decimal, &unit.spelled.meaning));
    value.map(Quantity::new).map_err(E::custom)
}

#[diagnostic::do_not_recommend]
impl<V: Real + Primitive + Serialize + DeserializeOwned, D: Measure> Bare<D> for Quantity<V, D> {
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        number_of(*self, unit)?.serialize(to)
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        quantity_of(V::deserialize(from)?, unit)
    }
}

#[diagnostic::do_not_recommend]
impl<V: Real + Primitive + Serialize + DeserializeOwned, D: Measure> Bare<D> for Option<Quantity<V, D>> {
    fn write<S: Serializer>(&self, unit: &Unit<D>, to: S) -> Result<S::Ok, S::Error> {
        self.map(|quantity| number_of(quantity, unit)).transpose()?.serialize(to)
    }

    fn read<'de, F: Deserializer<'de>>(unit: &Unit<D>, from: F) -> Result<Self, F::Error> {
        Option::deserialize(from)?.map(|number| quantity_of(number, unit)).transpose()
    }
}
