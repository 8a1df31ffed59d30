//! Reading a TEDS from its container.

use core::fmt;

use super::container::{Bits, Layout, PAGE, REGISTER, TED_HEADER};
use super::walk::Walk;
use super::{Error, Field, Text};

/// The size of the Basic TEDS, in bits.
const BASIC_SIZE: usize = 64;

/// The first template of the final edition.
const FIRST_TEMPLATE: u32 = 25;

/// What memory that was never written reads as in the user's text.
const ERASED: char = '\x7F';

/// A TEDS, borrowed from its bytes. [`Builder`](super::Builder) writes one. `Display` lists its fields.
#[derive(Clone, Copy)]
pub struct Teds<'a> {
    pub(super) bits: Bits<'a>,
    /// Where the last field that could be decoded ends.
    pub(super) end: usize,
}

fn is_blank(bytes: &[u8]) -> bool {
    matches!(bytes.first(), Some(0 | 0xFF)) && bytes.iter().all(|&octet| octet == bytes[0])
}

impl<'a> Teds<'a> {
    /// Reads a bare bit stream, without checksums, as most drivers hand it over.
    ///
    /// # Errors
    ///
    /// It is blank, or ends inside a field.
    pub fn from_stream(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::checked(bytes, Layout::Stream)
    }

    /// Reads a DS2430A: its register of 8 octets and then its 32 octets of EEPROM. A draft TEDS does not use the
    /// register, so for one of those the EEPROM alone will do.
    ///
    /// # Errors
    ///
    /// As for [`from_stream`](Self::from_stream), or the size or the checksum is wrong.
    pub fn from_ds2430a(bytes: &'a [u8]) -> Result<Self, Error> {
        let wrong = Error::WrongContainer {
            offset: bytes.len(),
            reason: "a DS2430A has a register of 8 octets and then 32 of EEPROM, and only a draft TEDS needs no register",
        };
        let unused = match bytes.len().checked_sub(PAGE) {
            Some(REGISTER) if bytes[..REGISTER] != [0xFF; REGISTER] => {
                return Self::checked(bytes, Layout::Registered);
            }
            Some(REGISTER) => REGISTER,
            // PCB's conditioners give 33 octets.
            Some(0 | 1) => 0,
            _ => return Err(wrong),
        };
        Some(Self::checked(bytes, Layout::Eeprom(unused))?).filter(Self::is_draft).ok_or(wrong)
    }

    /// Reads the pages of a DS2431, or of a larger chip of that layout. The stream ends before the first page that has
    /// a wrong checksum, as one that was never written has.
    ///
    /// # Errors
    ///
    /// As for [`from_stream`](Self::from_stream), or a page is incomplete. Or a field or the user's text runs into a
    /// page that has a wrong checksum.
    pub fn from_ds2431(bytes: &'a [u8]) -> Result<Self, Error> {
        if bytes.len() % PAGE != 0 {
            return Err(Error::WrongContainer {
                offset: bytes.len(),
                reason: "the input ends inside a page of 32 octets",
            });
        }
        Self::checked(bytes, Layout::Pages)
    }

    /// Reads a `.ted` file, which has an octet for each bit.
    ///
    /// # Errors
    ///
    /// As for [`from_stream`](Self::from_stream), or it is not such a file.
    pub fn from_ted(bytes: &'a [u8]) -> Result<Self, Error> {
        if let Some(offset) = bytes.iter().position(|&octet| octet > 1) {
            return Err(Error::WrongContainer { offset, reason: "each octet of a .ted file is 00 or 01" });
        }
        match (0..8 * TED_HEADER.len())
            .find(|&bit| bytes.get(bit) != Some(&(TED_HEADER[bit / 8] >> (bit % 8) & 1)))
        {
            Some(offset) => {
                Err(Error::WrongContainer { offset, reason: "a .ted file starts with the bits of `[v03]`" })
            }
            None => Self::checked(bytes, Layout::Ted),
        }
    }

    fn checked(bytes: &'a [u8], layout: Layout) -> Result<Self, Error> {
        if is_blank(bytes) {
            return Err(Error::Blank);
        }
        let written = if layout == Layout::Pages {
            PAGE * (0..bytes.len() / PAGE).take_while(|&page| layout.verify(bytes, page).is_ok()).count()
        } else {
            layout.verify(bytes, 0)?;
            bytes.len()
        };

        let mut teds = Self { bits: Bits { bytes, layout, len: layout.capacity(written) }, end: 0 };
        let mut walk = Walk::new(teds.is_draft());
        while let Some(row) = walk.peek() {
            let needed = teds.end + usize::from(row.size);
            if needed > teds.bits.len {
                teds.bits.verify_next_page()?;
            }
            match (teds.bits.read(teds.end, row.size), row.name) {
                (Some(raw), _) => walk.advance(row, raw),
                // A stream may stop between blocks, where less than an octet of zeros is padding.
                (None, "Selector" | "Extended") => break,
                (None, "Template")
                    if !(teds.end..teds.bits.len).any(|at| teds.bits.bit(at))
                        && teds.end > BASIC_SIZE + 2 =>
                {
                    break;
                }
                (None, field) => {
                    layout.verify(bytes, written.div_ceil(PAGE))?;
                    return Err(Error::TooShort { field, needed, found: teds.bits.len });
                }
            }
            teds.end = needed;
        }
        if teds.padded_text().is_some_and(|text| !matches!(text.chars().last(), Some('\0' | ERASED))) {
            teds.bits.verify_next_page()?;
        }
        Ok(teds)
    }

    /// Whether it is of the draft edition, 0.9. We take it to be if its first template has a number below 25.
    pub fn is_draft(&self) -> bool {
        self.template().is_some_and(|number| u32::from(number) < FIRST_TEMPLATE)
    }

    /// The number of its first template, if that is a standard one and not a maker's own.
    pub fn template(&self) -> Option<u8> {
        self.bits.read(BASIC_SIZE, 10).filter(|bits| bits & 3 == 0).map(|bits| (bits >> 2) as u8)
    }

    /// The fields that could be decoded, in the order of the stream.
    pub fn fields(&self) -> impl Iterator<Item = Field<'a>> + Clone + use<'a> {
        let (bits, mut walk, mut offset) = (self.bits, Walk::new(self.is_draft()), 0);
        core::iter::from_fn(move || {
            let row = walk.peek()?;
            let (start, raw) = (offset, bits.read(offset, row.size)?);
            walk.advance(row, raw);
            offset += usize::from(row.size);
            Some(Field { bits, row, offset: start, raw, measurand: walk.measurand })
        })
    }

    /// The first field that has this [name](Field::name).
    pub fn field(&self, name: &str) -> Option<Field<'a>> {
        self.fields().find(|field| field.name() == name)
    }

    pub(super) fn raw(&self, name: &str) -> Option<u32> {
        self.field(name).map(|field| field.raw)
    }

    /// The user's text at the end, without the NULs that pad it.
    pub fn user_text(&self) -> Option<Text<'a>> {
        let all = self.padded_text()?;
        let count = (1..).zip(all.chars()).filter(|&(_, c)| c != '\0').last().map_or(0, |(count, _)| count);
        Some(Text { count, ..all })
    }

    fn padded_text(&self) -> Option<Text<'a>> {
        self.raw("Extended").filter(|&is_text| is_text == 1)?;
        Some(Text { bits: self.bits, offset: self.end, count: (self.bits.len - self.end) / 7, size: 7 })
    }

    /// Whether it ends in data of unknown length, which may go on beyond the stream.
    pub(super) fn has_open_end(&self) -> bool {
        !self.is_complete() || (self.user_text().is_none() && self.rest().any(|bit| bit))
    }

    /// The bits after the last field, in the order of the stream. They are the user's data, or else a template that is
    /// unknown and all that follows it.
    pub fn rest(&self) -> impl ExactSizeIterator<Item = bool> + Clone + use<'a> {
        let bits = self.bits;
        (self.end..bits.len).map(move |at| bits.bit(at))
    }

    /// Whether every template could be decoded. If not, the remainder is in [`rest`](Self::rest).
    pub fn is_complete(&self) -> bool {
        let last = self.fields().last().map(|field| (field.name(), field.raw));
        // A stream may also stop between two blocks, and be padded with zeros.
        let is_between_blocks = matches!(last, Some(("Serial" | "MeasID", _) | ("Selector", 0)));
        matches!(last, Some(("Selector", 3) | ("Extended", _)))
            || (is_between_blocks && !self.rest().any(|bit| bit))
    }
}

impl fmt::Display for Teds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "A TEDS of IEEE 1451.4{}", if self.is_draft() { ", of the draft edition" } else { "" })?;
        self.fields().try_for_each(|field| writeln!(f, "  {field}"))?;
        match self.user_text() {
            Some(text) => writeln!(f, "  User's text: {text:?}"),
            None if self.is_complete() => Ok(()),
            None => writeln!(f, "  The {} bits that follow cannot be decoded.", self.rest().len()),
        }
    }
}

impl fmt::Debug for Teds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.fields()).finish()
    }
}
