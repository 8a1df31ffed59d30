//! serde: text in readable formats, and the value with its ten octets in the others.
//!
//! Users store these. `docs/serde.md` states each format, and `tests/suite/serde_formats.rs` pins it.

pub(crate) mod bare;
pub(crate) mod list;

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;

use dimwire_notation::{Buffer, Code, Digits, MAX_LENGTH};
use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::Primitive;
use crate::unit::Shifted;

/// Reads a string through `FromStr`.
struct Text<T> {
    expecting: &'static str,
    result: PhantomData<T>,
}

const A_QUANTITY: &str = "a string with a number and its unit, such as \"42 mm\"";

impl<T: FromStr<Err: Display>> Text<T> {
    fn new(expecting: &'static str) -> Self {
        Self { expecting, result: PhantomData }
    }

    /// A bare number will do only where it needs no unit.
    fn number<E: de::Error>(self, number: fmt::Arguments<'_>, found: Unexpected<'_>) -> Result<T, E> {
        Buffer::<48>::format(number)
            .and_then(|text| text.as_str().parse().ok())
            .ok_or_else(|| E::invalid_value(found, &self))
    }
}

impl<T: FromStr<Err: Display>> Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.number(format_args!("{number:e}"), Unexpected::Float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.number(format_args!("{number}"), Unexpected::Signed(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.number(format_args!("{number}"), Unexpected::Unsigned(number))
    }
}

/// A number and the ASCII text of its unit, with an exponent where plain digits would be many.
fn write_in_si<S: Serializer>(number: impl Primitive, unit: &str, to: S) -> Result<S::Ok, S::Error> {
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

fn expect_units<D: Measure, E: de::Error>(found: PhysicalUnits) -> Result<(), E> {
    if found.is::<D>() { Ok(()) } else { Err(E::custom(Error::Mismatch { expected: D::UNITS, found })) }
}

/// The value in ASCII, unless that would not read back as the same, as with a user's own symbol.
fn faithful<T: Display + FromStr + PartialEq>(value: &T) -> Option<Buffer<MAX_LENGTH>> {
    Buffer::format(format_args!("{value:#}"))
        .filter(|text| text.as_str().parse().is_ok_and(|back: T| back == *value))
}

impl<V: Primitive + Serialize, D: Measure> Serialize for Quantity<V, D> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() {
            write_in_si(self.value, const { Shifted::<D, 0>::SUFFIX.texts[1] }, to)
        } else {
            (self.value, D::UNITS).serialize(to)
        }
    }
}

impl<'de, V: Primitive + Deserialize<'de>, D: Measure> Deserialize<'de> for Quantity<V, D> {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if !from.is_human_readable() {
            let (value, units) = Deserialize::deserialize(from)?;
            expect_units::<D, _>(units).map(|()| Self::new(value))
        } else if D::UNITS.0 == Code::ONE || D::UNITS.0.interpretation == Code::RATIO {
            from.deserialize_any(Text::new("a number, or a string such as \"5 %\""))
        } else {
            from.deserialize_str(Text::new(A_QUANTITY))
        }
    }
}

impl<I: Count + Serialize, D: Measure, const P: i32> Serialize for Scaled<I, D, P> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() {
            to.collect_str(&format_args!("{self:#}"))
        } else {
            (self.count(), P as i16, D::UNITS).serialize(to)
        }
    }
}

impl<'de, I: Count + Primitive + Deserialize<'de>, D: Measure, const P: i32> Deserialize<'de>
    for Scaled<I, D, P>
{
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if from.is_human_readable() {
            return from.deserialize_str(Text::new(A_QUANTITY));
        }
        let (count, power, units): (I, i16, _) = Deserialize::deserialize(from)?;
        expect_units::<D, _>(units)?;
        if i32::from(power) != P {
            return Err(de::Error::custom(format_args!(
                "expected steps of 10^{P}, found steps of 10^{power}"
            )));
        }
        Ok(Self::new(count))
    }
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
            return from.deserialize_str(Text::new(A_QUANTITY));
        }
        Deserialize::deserialize(from)
            .map(|(value, units): (f64, PhysicalUnits)| Self::coherent(value, units.into()))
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
        from.deserialize_str(Text::new("a string with a unit, such as \"km/h\""))
    }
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
            Self::from_unit(AnyUnit::deserialize(from)?).map_err(de::Error::custom)
        } else {
            Self::from_bytes(Deserialize::deserialize(from)?).map_err(de::Error::custom)
        }
    }
}
