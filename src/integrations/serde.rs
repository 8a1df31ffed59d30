//! serde: text in readable formats, and the value with its ten octets in the others.
//!
//! Users store these. `docs/serde.md` states each format, and `tests/suite/serde_formats.rs` pins it.

pub(crate) mod bare;
mod format;
pub(crate) mod list;
mod parts;
mod readable;
mod stamp;

use core::fmt::Display;
use core::str::FromStr;

use dimwire_notation::{Buffer, Code, Digits, Kind, MAX_LENGTH, Parsed, Reading, Words};
use serde::de::{self, Deserialize, Deserializer, SeqAccess};
use serde::ser::{self, Serialize, Serializer};

use self::format::is_csv;
use self::parts::Number;
use self::readable::Stored;
use self::stamp::Stamp;
use crate::any::compatibility::check;
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::Primitive;
use crate::unit::{Shifted, Suffix};
use crate::wire::encode_error::EncodeError;

const A_QUANTITY: &str = "a string with a number and its unit, such as \"42 mm\"";

/// Whether a bare number loads as `D`.
pub(super) const fn takes_numbers<D: Measure>() -> bool {
    (D::UNITS.0.equals(Code::ONE) || D::UNITS.0.interpretation == Code::RATIO) && !is_labelled::<D>()
}

/// Whether the magnitude of an integer is at least `limit`.
fn reaches<V: Primitive>(number: V, limit: u128) -> bool {
    V::IS_WHOLE && number.to_i128().is_none_or(|number| number.unsigned_abs() >= limit)
}

/// A number and the ASCII text of its unit, with an exponent where plain digits would be many.
fn write_in_si<V: Primitive, S: Serializer>(number: V, unit: &str, to: S) -> Result<S::Ok, S::Error> {
    if V::IS_WHOLE && unit.is_empty() && is_csv::<S::Error>() {
        // With an exponent, the cell would reach serde's buffer as a rounded float.
        return to.collect_str(&number);
    }
    let Some(decimal) = number.to_decimal() else { return to.collect_str(&format_args!("{number}{unit}")) };
    let mut digits = match u64::try_from(decimal.digits) {
        Ok(magnitude) => Digits::decimal(decimal.negative, magnitude, decimal.tens),
        Err(_) => Digits::long(&decimal),
    };
    if digits.append(unit) {
        to.serialize_str(digits.as_str())
    } else {
        to.collect_str(&format_args!("{}{unit}", digits.as_str()))
    }
}

/// Whether a text is in the coherent unit of another dimension than `D`, as `5 C` is for a temperature, or in that of a
/// level where `D` is none, or the reverse.
fn is_anothers<D: Measure>(text: &str) -> bool {
    let mut parsed = Parsed::EMPTY;
    let unit = Reading::quantity(text, &mut { dimwire_notation::Number::ZERO });
    let is_read = unit.and_then(|unit| unit.parse(&Words::default(), &mut parsed)).is_ok();
    is_read
        && parsed.meaning.is_coherent()
        && check((D::UNITS.0, Kind::Any), (parsed.meaning.code, Kind::Any)).is_err()
}

/// The value in ASCII, unless that would not read back as the same, as with a user's own symbol.
fn faithful<T: Display + FromStr + PartialEq>(value: &T) -> Option<Buffer<MAX_LENGTH>> {
    Buffer::format(format_args!("{value:#}"))
        .filter(|text| text.as_str().parse().is_ok_and(|back: T| back == *value))
}

impl<V: Primitive + Serialize, D: Measure> Serialize for Quantity<V, D> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() {
            write_in_si(self.value, const { Shifted::<D, 0>::SUFFIX.texts[Suffix::ASCII] }, to)
        } else {
            (self.value, Stamp::<D>::NEW).serialize(to)
        }
    }
}

impl<'de, V: Primitive + Deserialize<'de>, D: Measure> Deserialize<'de> for Quantity<V, D> {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if from.is_human_readable() {
            return readable::load(from);
        }
        Deserialize::deserialize(from).map(|(value, _): (V, Stamp<D>)| Self::new(value))
    }
}

impl<'de, V: Primitive + Deserialize<'de>, D: Measure> Stored<'de> for Quantity<V, D> {
    const EXPECTING: &'static str =
        if Self::TAKES_NUMBERS { "a number, or a string such as \"5 %\"" } else { A_QUANTITY };
    const TAKES_NUMBERS: bool = takes_numbers::<D>();

    fn from_parts<A: SeqAccess<'de>>(mut list: A) -> Result<Self, A::Error> {
        let Number(value) = parts::next(&mut list)?;
        Stamp::<D>::last(list).map(|_| Self::new(value))
    }

    fn is_anothers(text: &str) -> bool {
        is_anothers::<D>(text)
    }

    fn outgrows_floats(&self) -> bool {
        reaches(self.value, 1 << f64::MANTISSA_DIGITS)
    }
}

impl<I: Count + Serialize, D: Measure, const P: i32> Serialize for Scaled<I, D, P> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() {
            to.collect_str(&format_args!("{self:#}"))
        } else {
            (self.count(), P as i16, Stamp::<D>::NEW).serialize(to)
        }
    }
}

impl<'de, I: Count + Primitive + Deserialize<'de>, D: Measure, const P: i32> Deserialize<'de>
    for Scaled<I, D, P>
{
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if from.is_human_readable() {
            return readable::load(from);
        }
        let (count, power, units) = Deserialize::deserialize(from)?;
        scaled(count, power, units)
    }
}

impl<'de, I: Count + Primitive + Deserialize<'de>, D: Measure, const P: i32> Stored<'de> for Scaled<I, D, P> {
    const EXPECTING: &'static str = A_QUANTITY;

    fn from_parts<A: SeqAccess<'de>>(mut list: A) -> Result<Self, A::Error> {
        let (Number(count), power) = (parts::next(&mut list)?, parts::next(&mut list)?);
        scaled(count, power, Stamp::last(list)?)
    }

    fn is_anothers(text: &str) -> bool {
        is_anothers::<D>(text)
    }

    fn outgrows_floats(&self) -> bool {
        reaches(self.count(), 10_u128.pow(f64::DIGITS))
    }
}

fn scaled<I: Count, D: Measure, const P: i32, E: de::Error>(
    count: I,
    power: i16,
    _: Stamp<D>,
) -> Result<Scaled<I, D, P>, E> {
    if i32::from(power) != P {
        return Err(E::custom(format_args!("expected steps of 10^{P}, found steps of 10^{power}")));
    }
    Ok(Scaled::new(count))
}

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if !to.is_human_readable() {
            return (self.value(), self.to_units()).serialize(to);
        }
        match faithful(self) {
            Some(text) => to.serialize_str(text.as_str()),
            None => write_in_si(self.value(), self.unit().0.in_si().text(true, true).as_str(), to),
        }
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if from.is_human_readable() {
            return readable::load(from);
        }
        Deserialize::deserialize(from)
            .map(|(value, units): (f64, PhysicalUnits)| Self::coherent(value, units.into()))
    }
}

impl<'de> Stored<'de> for AnyQuantity {
    const EXPECTING: &'static str = A_QUANTITY;

    fn from_parts<A: SeqAccess<'de>>(mut list: A) -> Result<Self, A::Error> {
        let value = parts::next(&mut list)?;
        Ok(Self::coherent(value, parts::last(list)?.into()))
    }
}

/// Text in every format, since only that holds an exact factor.
impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let meaning = self.0.meaning;
        match faithful(self)
            .or_else(|| faithful(&Self(self.0.relabelled(meaning.code, meaning.kind, meaning.zero))))
        {
            Some(text) => to.serialize_str(text.as_str()),
            None => Err(ser::Error::custom(format_args!(
                "the unit `{self}` has no text that reads back as itself"
            ))),
        }
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        readable::load(from)
    }
}

impl Stored<'_> for AnyUnit {
    const EXPECTING: &'static str = "a string with a unit, such as \"km/h\"";
}

impl Serialize for PhysicalUnits {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() {
            to.collect_str(&format_args!("{self:#}"))
        } else {
            self.to_bytes().serialize(to)
        }
    }
}

impl<'de> Deserialize<'de> for PhysicalUnits {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if from.is_human_readable() {
            readable::load(from).and_then(|Coherent(units)| units.map_err(de::Error::custom))
        } else {
            Self::from_bytes(Deserialize::deserialize(from)?).map_err(de::Error::custom)
        }
    }
}

/// The code of a unit that was read, or the reason that it has none.
struct Coherent(Result<PhysicalUnits, EncodeError>);

impl FromStr for Coherent {
    type Err = <AnyUnit as FromStr>::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse::<AnyUnit>().map(PhysicalUnits::from_unit).map(Self)
    }
}

impl<'de> Stored<'de> for Coherent {
    const EXPECTING: &'static str = AnyUnit::EXPECTING;

    fn from_parts<A: SeqAccess<'de>>(list: A) -> Result<Self, A::Error> {
        parts::octets(list).map(|units| Self(Ok(units)))
    }

    fn from_bytes<E: de::Error>(bytes: &[u8]) -> Result<Self, E> {
        PhysicalUnits::try_from(bytes).map(|units| Self(Ok(units))).map_err(E::custom)
    }
}
