//! The User's Transducer Name TEDS.

use super::accessors::accessors;
use super::draft::Value;
use super::field::field;
use super::{Builder, Class, Edition, Error, Teds};

/// A User's Transducer Name TEDS.
#[derive(Clone, Copy, Debug)]
pub struct TransducerName<'a> {
    teds: Teds<'a>,
}

impl<'a> Teds<'a> {
    /// The TEDS as a User's Transducer Name TEDS.
    ///
    /// # Errors
    ///
    /// It is of another class.
    #[inline]
    pub fn transducer_name(&self) -> Result<TransducerName<'a>, Error> {
        self.expect(Class::TRANSDUCER_NAME).map(|()| TransducerName { teds: *self })
    }
}

impl<'a> TransducerName<'a> {
    /// The name. Text that stands after Format without a tuple of its own is also read.
    ///
    /// # Errors
    ///
    /// The name is missing, repeated or not UTF-8. Its octets are then still among the [raw tuples](Teds::tuples).
    #[inline]
    pub fn text(&self) -> Result<&'a str, Error> {
        let field = field!(TRANSDUCER_NAME.TCName);
        let (octets, offset) = match (self.teds.find(field), self.teds.tuples_and_text().1) {
            (Ok(found), _) => (found.tuple.value, found.tuple.offset),
            (Err(Error::Missing { .. }), Some(text)) => (text.rest, text.offset),
            (Err(error), _) => return Err(error),
        };
        let not_text = Error::InvalidValue { field: field.name, offset, reason: "the name is not UTF-8" };
        core::str::from_utf8(octets).map_err(|_| not_text)
    }
}

impl<'a> Builder<'a, TransducerName<'a>> {
    /// A User's Transducer Name TEDS, in format 0 until it is set. A device need only have room for a data block of
    /// 160 octets.
    #[inline]
    pub const fn transducer_name(edition: Edition, name: &'a str) -> Self {
        Self::new(edition, Class::TRANSDUCER_NAME)
            .format(0)
            .set(field!(TRANSDUCER_NAME.TCName), Value::Octets(name.as_bytes()))
    }
}

accessors! {
    TRANSDUCER_NAME, TransducerName<'a>, [] Builder<'a, TransducerName<'a>>;
    /// 0 for a name of the user's own form, and 1 for the standard's text-based TEDS structure.
    format: Format as u8,
}
