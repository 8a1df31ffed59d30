//! A whole TEDS: its framing and its header.

use core::fmt;

use super::field::{Field, field};
use super::index::Index;
use super::tuple::Run;
use super::value::{Decode, Found};
use super::{Class, Error, Header, Tuple};
use crate::physical_units::PhysicalUnits;

/// The size of the length field.
const LENGTH: usize = 4;

/// The checksum of the length field and the data block.
#[inline]
pub(super) const fn checksum(octets: &[u8]) -> u16 {
    let (mut sum, mut i) = (0_u16, 0);
    while i < octets.len() {
        sum = sum.wrapping_add(octets[i] as u16);
        i += 1;
    }
    !sum
}

/// A TEDS of any class, borrowed from its octets. `Display` lists it field by field.
///
/// Each field is decoded when it is asked for, so a malformed one leaves the others readable.
#[derive(Clone, Copy)]
pub struct Teds<'a> {
    block: Run<'a>,
    /// What the header says, if there is one that can be read.
    pub(super) class: Option<Class>,
    index: Index,
}

impl<'a> Teds<'a> {
    /// Reads a framed TEDS. Only EEPROM padding, octets of `00` or `FF`, may follow it.
    ///
    /// # Errors
    ///
    /// The length or the checksum is wrong, or a tuple is truncated.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
        let (frame, rest) = split_frame(bytes)?;
        if !rest.iter().all(|octet| matches!(octet, 0x00 | 0xFF)) {
            let stated = (frame.len() - LENGTH) as u32;
            return Err(Error::WrongLength { stated, found: bytes.len() - LENGTH });
        }
        Self::open(checked_block(frame)?, LENGTH)
    }

    /// Reads a framed TEDS from the start of `bytes`, and gives whatever follows it, such as the next TEDS.
    ///
    /// # Errors
    ///
    /// As for [`from_bytes`](Self::from_bytes).
    #[inline]
    pub fn from_prefix(bytes: &'a [u8]) -> Result<(Self, &'a [u8]), Error> {
        let (frame, rest) = split_frame(bytes)?;
        Ok((Self::open(checked_block(frame)?, LENGTH)?, rest))
    }

    /// Reads a data block that has no length and no checksum.
    ///
    /// # Errors
    ///
    /// A tuple is truncated.
    #[inline]
    pub fn from_block(block: &'a [u8]) -> Result<Self, Error> {
        Self::open(block, 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn open(octets: &'a [u8], offset: usize) -> Result<Self, Error> {
        let block = Run::block(octets, offset);
        if let [Header::NUMBER, 4, _, class, _, 1, ..] | [Header::NUMBER, 5, _, _, class, _, 1, ..] = *octets
        {
            let mut teds = Self { block, class: Some(Class(class)), index: Index::EMPTY };
            if teds.index.fill(octets) {
                return Ok(teds);
            }
        }
        let (width, class) = survey(octets, offset)?;
        Ok(Self { block: Run { width, ..block }, class, index: Index::UNKNOWN })
    }

    /// The block's tuples, and any bare text after them.
    #[inline]
    pub(super) fn tuples_and_text(&self) -> (Run<'a>, Option<Run<'a>>) {
        let text = bare_text(self.block, self.class);
        let end = self.block.rest.len() - text.map_or(0, |text| text.rest.len());
        (Run { rest: &self.block.rest[..end], ..self.block }, text)
    }

    /// The header, wherever in the block it stands.
    ///
    /// # Errors
    ///
    /// There is none, or it has the wrong size. Tuple lengths are then taken to be one octet.
    #[inline]
    pub fn header(&self) -> Result<Header, Error> {
        find_header(Run { width: 1, ..self.block })?
            .ok_or_else(|| header_error(self.block.rest, self.block.offset))
    }

    /// The units of a TransducerChannel TEDS, in any of their three forms.
    ///
    /// # Errors
    ///
    /// The TEDS is of another class, or the field is missing or malformed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub fn units(&self) -> Result<PhysicalUnits, Error> {
        self.expect(Class::CHANNEL)?;
        self.get(field!(CHANNEL.PhyUnits))
    }

    /// The tuples of the data block as they stand, the header among them.
    #[inline]
    pub fn tuples(&self) -> impl Iterator<Item = Tuple<'a>> + Clone + use<'a> {
        self.tuples_and_text().0.map(|tuple| Tuple { number: tuple.number, value: tuple.value })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn expect(&self, expected: Class) -> Result<(), Error> {
        match self.class {
            Some(found) if found == expected => Ok(()),
            Some(found) => Err(Error::WrongClass { expected, found }),
            None => Err(header_error(self.block.rest, self.block.offset)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn get<T: Decode<'a>>(&self, field: &'static Field) -> Result<T, Error> {
        T::decode(self.find(field)?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn find(&self, field: &'static Field) -> Result<Found<'a>, Error> {
        self.index.find(&self.block, field).map(|tuple| Found { field, tuple })
    }
}

/// Checks the tuples of a block that is too unusual to index, and gives the width of their lengths and the class.
#[cold]
#[inline]
fn survey(rest: &[u8], offset: usize) -> Result<(u8, Option<Class>), Error> {
    let header = find_header(Run::block(rest, offset))?;
    let (width, class) = (header.map_or(1, |header| header.length_width), header.map(|header| header.class));
    let mut run = Run { width, ..Run::block(rest, offset) };
    if bare_text(run, class).is_none() {
        while run.step().is_some() {}
        run.finish()?;
    }
    Ok((width, class))
}

/// What follows Format in a name TEDS that has text there in place of a tuple, as a published one does.
#[cold]
#[inline]
fn bare_text(mut run: Run<'_>, class: Option<Class>) -> Option<Run<'_>> {
    class.filter(|&class| class == Class::TRANSDUCER_NAME)?;
    let (format, name) = (field!(TRANSDUCER_NAME.Format).number, field!(TRANSDUCER_NAME.TCName).number);
    run.find(|tuple| tuple.number == format || tuple.number == name)
        .filter(|tuple| tuple.number == format)?;
    let printable = run.rest.iter().all(|&octet| octet >= b' ');
    (printable && !run.rest.is_empty()).then_some(run)
}

/// The TEDS that the length field marks off, and what follows it.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn split_frame(bytes: &[u8]) -> Result<(&[u8], &[u8]), Error> {
    let [a, b, c, d, _, _, ..] = *bytes else { return Err(Error::TooShort { found: bytes.len() }) };
    let stated = u32::from_be_bytes([a, b, c, d]);
    let end = usize::try_from(stated)
        .ok()
        .filter(|&length| length >= 2)
        .and_then(|length| length.checked_add(LENGTH));
    end.and_then(|end| bytes.split_at_checked(end))
        .ok_or(Error::WrongLength { stated, found: bytes.len() - LENGTH })
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn checked_block(frame: &[u8]) -> Result<&[u8], Error> {
    let offset = frame.len() - 2;
    let (stated, computed) =
        (u16::from_be_bytes([frame[offset], frame[offset + 1]]), checksum(&frame[..offset]));
    if stated == computed {
        Ok(&frame[LENGTH..offset])
    } else {
        Err(Error::WrongChecksum { offset, stated, computed })
    }
}

impl fmt::Debug for Teds<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.tuples()).finish()
    }
}

#[inline]
fn find_header(run: Run<'_>) -> Result<Option<Header>, Error> {
    let (tuple, header) = match { run }.step() {
        Some(tuple) if tuple.number == Header::NUMBER => (tuple, Header::from_value(tuple.value)),
        _ => return Ok(later_header(run)),
    };
    if header.is_some_and(|header| header.length_width > Header::MAX_WIDTH) {
        return Err(
            Found { field: field!(META.TEDSID), tuple }.invalid("a tuple length is wider than 4 octets")
        );
    }
    Ok(header)
}

/// The tuples before a header have the width that it states, so each width is tried until one leads to its own.
#[inline]
fn later_header(run: Run<'_>) -> Option<Header> {
    [1, 2, 3, 4, 0].into_iter().find_map(|width| {
        let tuple = Run { width, ..run }.find(|tuple| tuple.number == Header::NUMBER)?;
        Header::from_value(tuple.value).filter(|header| header.length_width == width)
    })
}

/// Why `find_header` found none.
#[cold]
#[inline]
fn header_error(rest: &[u8], offset: usize) -> Error {
    let field = field!(META.TEDSID);
    match Run::block(rest, offset).find(|tuple| tuple.number == field.number) {
        Some(tuple) => Found { field, tuple }.wrong_size("4 or 5 octets"),
        None => Error::Missing { field: field.name },
    }
}
