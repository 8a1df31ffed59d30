//! Loads a value from a deserializer that calls itself readable.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;

use dimwire_notation::Buffer;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Unexpected, Visitor,
};

use super::format::{is_buffer, is_csv, needs_a_hint};

/// A type that is stored as text in readable formats.
pub(super) trait Stored<'de>: FromStr<Err: Display> {
    /// What an error says was expected.
    const EXPECTING: &'static str;
    /// Whether a bare number will do in place of text.
    const TAKES_NUMBERS: bool = false;

    /// Reads the binary form, as serde's buffer replays it.
    fn from_parts<A: SeqAccess<'de>>(_: A) -> Result<Self, A::Error> {
        Err(Error::invalid_type(Unexpected::Seq, &Self::EXPECTING))
    }

    /// Reads the binary form, where the format has packed it into a string of bytes.
    fn from_bytes<E: Error>(bytes: &[u8]) -> Result<Self, E> {
        Err(E::invalid_type(Unexpected::Bytes(bytes), &Self::EXPECTING))
    }

    /// Whether the text is what a quantity of another dimension is stored as, though this type could read it.
    fn is_anothers(_: &str) -> bool {
        false
    }

    /// Whether this is an integer so large that an `f64` may not tell it from its neighbours.
    fn outgrows_floats(&self) -> bool {
        false
    }
}

pub(super) fn load<'de, T: Stored<'de>, F: Deserializer<'de>>(from: F) -> Result<T, F::Error> {
    let may_be_a_number = T::TAKES_NUMBERS && !is_csv::<F::Error>() && !needs_a_hint::<F::Error>();
    let reader = Reader { is_buffered: is_buffer::<F>(), stored: PhantomData };
    if may_be_a_number || reader.is_buffered {
        from.deserialize_any(reader)
    } else {
        from.deserialize_str(reader)
    }
}

struct Reader<T> {
    /// Whether serde may be trying one variant after another.
    is_buffered: bool,
    stored: PhantomData<T>,
}

impl<'de, T: Stored<'de>> Reader<T> {
    /// A bare number will do where it needs no unit, and where it was the text of a cell until serde buffered it.
    fn number<E: Error>(self, number: fmt::Arguments<'_>, found: Unexpected<'_>) -> Result<T, E> {
        if !T::TAKES_NUMBERS && !is_csv::<E>() {
            return Err(E::invalid_type(found, &self));
        }
        Buffer::<48>::format(number)
            .and_then(|text| text.as_str().parse().ok())
            .ok_or_else(|| E::invalid_value(found, &self))
    }
}

/// Whether the number needs more digits than the 15 that every `f64` keeps.
fn is_long(number: f64) -> bool {
    Buffer::<48>::format(format_args!("{number:.14e}")).is_none_or(|text| text.as_str().parse() != Ok(number))
}

impl<'de, T: Stored<'de>> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(T::EXPECTING)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        if self.is_buffered && T::is_anothers(text) {
            return Err(E::invalid_value(
                Unexpected::Str(text),
                &"the valid symbol of a unit of this dimension",
            ));
        }
        text.parse().or_else(|error| {
            // csv's own floats include `Infinity`, `INF` and `nan`.
            let is_word = T::TAKES_NUMBERS && is_csv::<E>() && text.ends_with(char::is_alphabetic);
            match is_word.then(|| text.parse()) {
                Some(Ok(number)) => self.visit_f64(number),
                _ => Err(E::custom(error)),
            }
        })
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<T, E> {
        T::from_bytes(bytes)
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<T, E> {
        let value = self.number(format_args!("{number:e}"), Unexpected::Float(number))?;
        if value.outgrows_floats() && (is_csv::<E>() || is_long(number)) {
            return Err(E::custom(format_args!(
                "the format read {number:e} as a float, which may have lost digits of the integer"
            )));
        }
        Ok(value)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<T, E> {
        // csv takes a cell for a signed integer only if it has a minus sign.
        let sign = if number == 0 && is_csv::<E>() { "-" } else { "" };
        self.number(format_args!("{sign}{number}"), Unexpected::Signed(number))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<T, E> {
        self.number(format_args!("{number}"), Unexpected::Unsigned(number))
    }

    fn visit_i128<E: Error>(self, number: i128) -> Result<T, E> {
        self.number(format_args!("{number}"), Unexpected::Other("a 128-bit integer"))
    }

    fn visit_u128<E: Error>(self, number: u128) -> Result<T, E> {
        self.number(format_args!("{number}"), Unexpected::Other("a 128-bit integer"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<T, A::Error> {
        T::from_parts(parts)
    }

    /// An XML element with nothing but text. An attribute might name a unit, so it is not passed over.
    fn visit_map<A: MapAccess<'de>>(self, mut element: A) -> Result<T, A::Error> {
        let refusal = || Error::invalid_type(Unexpected::Map, &T::EXPECTING);
        let Some(Key::Text) = element.next_key()? else { return Err(refusal()) };
        let value = element.next_value_seed(self)?;
        if element.next_key::<Key>()?.is_some() { Err(refusal()) } else { Ok(value) }
    }
}

/// Reads the text of an XML element.
impl<'de, T: Stored<'de>> DeserializeSeed<'de> for Reader<T> {
    type Value = T;

    fn deserialize<F: Deserializer<'de>>(self, from: F) -> Result<T, F::Error> {
        from.deserialize_str(self)
    }
}

/// A key of the map that quick-xml makes of an element.
enum Key {
    Text,
    Other,
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        struct Name;

        impl Visitor<'_> for Name {
            type Value = Key;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("a name")
            }

            fn visit_str<E: Error>(self, name: &str) -> Result<Key, E> {
                Ok(if name == "$text" { Key::Text } else { Key::Other })
            }
        }

        from.deserialize_identifier(Name)
    }
}
