//! A whole TEDS: its framing, and finding a field in it.

use core::fmt;

use super::field::{Field, NUMBERS, field};
use super::tuple::{Placed, Run};
use super::value::{Decode, Found};
use super::{Class, Error, Header, Tuple};
use crate::PhysicalUnits;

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
    pub(super) block: Run<'a>,
    header: Option<Header>,
    /// A bit for each type that occurs, and for each that occurs again.
    present: u64,
    repeated: u64,
    /// For each type that occurs, where in the block to start looking for it.
    starts: [u16; NUMBERS],
}

impl<'a> Teds<'a> {
    /// Reads a framed TEDS. Only EEPROM padding, octets of `00` or `FF`, may follow it.
    ///
    /// # Errors
    ///
    /// The length or the checksum is wrong, or a tuple is truncated.
    #[inline]
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
        let (frame, rest) = split_frame(bytes)?;
        if !rest.iter().all(|octet| matches!(octet, 0x00 | 0xFF)) {
            let stated = (frame.len() - LENGTH) as u32;
            return Err(Error::WrongLength { stated, found: bytes.len() - LENGTH });
        }
        Self::index(checked_block(frame)?, LENGTH)
    }

    /// Reads a framed TEDS from the start of `bytes`, and gives whatever follows it, such as the next TEDS.
    ///
    /// # Errors
    ///
    /// As for [`from_bytes`](Self::from_bytes).
    pub fn from_prefix(bytes: &'a [u8]) -> Result<(Self, &'a [u8]), Error> {
        let (frame, rest) = split_frame(bytes)?;
        Ok((Self::index(checked_block(frame)?, LENGTH)?, rest))
    }

    /// Reads a data block that has no length and no checksum.
    ///
    /// # Errors
    ///
    /// A tuple is truncated.
    pub fn from_block(block: &'a [u8]) -> Result<Self, Error> {
        Self::index(block, 0)
    }

    #[inline]
    fn index(block: &'a [u8], offset: usize) -> Result<Self, Error> {
        let mut run = Run { rest: block, offset, width: 1, top: true };
        let header = find_header(run)?;
        run.width = header.map_or(1, |header| header.length_width);
        let mut teds = Self { block: run, header, present: 0, repeated: 0, starts: [0; NUMBERS] };
        let mut start = 0;
        while let Some(tuple) = run.step() {
            start = u16::try_from(tuple.offset - offset).unwrap_or(start);
            if let Some(slot) = teds.starts.get_mut(usize::from(tuple.number)) {
                let bit = 1 << tuple.number;
                if teds.present & bit == 0 {
                    *slot = start;
                }
                teds.repeated |= teds.present & bit;
                teds.present |= bit;
            }
        }
        match run.finish() {
            Err(error) if teds.bare_text().is_none() => Err(error),
            _ => Ok(teds),
        }
    }

    /// What follows Format in a name TEDS that has text there in place of a tuple, as a published one does.
    #[cold]
    pub(super) fn bare_text(&self) -> Option<Run<'a>> {
        self.expect(Class::TRANSDUCER_NAME).ok()?;
        let mut run = self.block;
        let (format, name) = (field!(TRANSDUCER_NAME.Format).number, field!(TRANSDUCER_NAME.TCName).number);
        run.find(|tuple| tuple.number == format || tuple.number == name)
            .filter(|tuple| tuple.number == format)?;
        let printable = run.rest.iter().all(|&octet| octet >= b' ');
        (printable && !run.rest.is_empty()).then_some(run)
    }

    /// The header, wherever in the block it stands.
    ///
    /// # Errors
    ///
    /// There is none, or it has the wrong size. Tuple lengths are then taken to be one octet.
    #[inline]
    pub fn header(&self) -> Result<Header, Error> {
        self.header.ok_or_else(|| self.header_error())
    }

    #[cold]
    fn header_error(&self) -> Error {
        let field = field!(META.TEDSID);
        match { self.block }.find(|tuple| tuple.number == field.number) {
            Some(tuple) => Found { field, tuple }.wrong_size("4 or 5 octets"),
            None => Error::Missing { field: field.name },
        }
    }

    /// The units of a TransducerChannel TEDS, in any of their three forms.
    ///
    /// # Errors
    ///
    /// The TEDS is of another class, or the field is missing or malformed.
    #[inline]
    pub fn units(&self) -> Result<PhysicalUnits, Error> {
        self.expect(Class::CHANNEL)?;
        self.get(field!(CHANNEL.PhyUnits))
    }

    /// The tuples of the data block as they stand, the header among them.
    pub fn tuples(&self) -> impl Iterator<Item = Tuple<'a>> + Clone + use<'a> {
        let end = self.bare_text().map_or(usize::MAX, |text| text.offset);
        self.block
            .take_while(move |tuple| tuple.offset < end)
            .map(|tuple| Tuple { number: tuple.number, value: tuple.value })
    }

    #[inline]
    pub(super) fn expect(&self, expected: Class) -> Result<(), Error> {
        let found = self.header()?.class;
        if found == expected { Ok(()) } else { Err(Error::WrongClass { expected, found }) }
    }

    #[inline(always)]
    pub(super) fn get<T: Decode<'a>>(&self, field: &'static Field) -> Result<T, Error> {
        T::decode(self.find(field)?)
    }

    /// A field's tuple: in its container, or else at the top, where some writers put it.
    #[inline(always)]
    pub(super) fn find(&self, field: &'static Field) -> Result<Found<'a>, Error> {
        if field.parent != 0 {
            if let Some(tuple) =
                self.at_top(field.parent, field)?.map(|parent| child(parent, field)).transpose()?.flatten()
            {
                return Ok(Found { field, tuple });
            }
        }
        let tuple = self.at_top(field.number, field)?.ok_or(Error::Missing { field: field.name })?;
        Ok(Found { field, tuple })
    }

    #[inline(always)]
    fn at_top(&self, number: u8, field: &Field) -> Result<Option<Placed<'a>>, Error> {
        if self.present >> number & 1 == 0 {
            return Ok(None);
        }
        let start = usize::from(self.starts[usize::from(number)]);
        let rest = self.block.rest.get(start..).unwrap_or_default();
        let mut run = Run { rest, offset: self.block.offset + start, ..self.block };
        match run.step() {
            Some(tuple) if tuple.number == number && self.repeated >> number & 1 == 0 => Ok(Some(tuple)),
            _ => self.search(number, field),
        }
    }

    #[cold]
    fn search(&self, number: u8, field: &Field) -> Result<Option<Placed<'a>>, Error> {
        only(&mut { self.block }, number, field)
    }
}

/// The one tuple of this type in the run.
#[inline]
fn only<'a>(run: &mut Run<'a>, number: u8, field: &Field) -> Result<Option<Placed<'a>>, Error> {
    let mut matching = run.filter(|tuple| tuple.number == number);
    match (matching.next(), matching.next()) {
        (_, Some(again)) => Err(Error::Duplicate { field: field.name, offset: again.offset }),
        (first, None) => Ok(first),
    }
}

#[inline]
fn child<'a>(mut parent: Placed<'a>, field: &Field) -> Result<Option<Placed<'a>>, Error> {
    if let Some(place) = field.in_flat(parent.value) {
        parent.value = &parent.value[place];
        return Ok(Some(parent));
    }
    let mut run = parent.children();
    let found = only(&mut run, field.number, field)?;
    if found.is_some() { Ok(found) } else { run.finish().map(|()| None) }
}

/// The TEDS that the length field marks off, and what follows it.
#[inline]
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

#[inline]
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
#[cold]
fn later_header(run: Run<'_>) -> Option<Header> {
    [1, 2, 3, 4, 0].into_iter().find_map(|width| {
        let tuple = Run { width, ..run }.find(|tuple| tuple.number == Header::NUMBER)?;
        Header::from_value(tuple.value).filter(|header| header.length_width == width)
    })
}

impl fmt::Debug for Teds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.tuples()).finish()
    }
}
