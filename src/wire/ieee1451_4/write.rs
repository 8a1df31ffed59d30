//! From a builder to the octets of a container.

use dimwire_notation::{Kind, Spelled};

use super::builder::Setting;
use super::coding::{Coding, Row, Scale};
use super::container::{Layout, PAGE, REGISTER, TED_HEADER};
use super::walk::Walk;
use super::{Builder, Container, Error};
use crate::any::{AnyQuantity, AnyUnit};

/// The fields of template 25 that are there only if `HasTF` says so.
const TRANSFER_FUNCTION: [&str; 5] = ["TF_SP", "TF_KPr", "TF_KPq", "TF_SL", "TempCoef"];

/// So many zeros after the last one of a text hold a whole NUL of seven bits.
const ROOM_FOR_NUL: usize = 6 + 7;

impl Builder<'_> {
    /// Writes the TEDS as `container` holds it, and gives the octets that were written.
    ///
    /// # Errors
    ///
    /// A value is outside its field's range, the template has no such field, or the chip or the buffer is too small.
    /// Or the TEDS is moved out of a chip in which its undecoded rest may run into a damaged page.
    pub fn write_to<'b>(&self, container: Container, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        // The first pass finds how many bits there are, and how many of them must not be dropped.
        let (mut len, mut needed) = (0_usize, 0);
        self.bits(&mut |bit, is_padding| {
            len += 1;
            needed = if bit || !is_padding { len } else { needed };
        })?;
        let same = self.original.map(|teds| teds.bits).filter(|bits| bits.layout.container() == container);
        if let Some(teds) = self.original.filter(|teds| same.is_none() && teds.has_open_end()) {
            teds.bits.verify_next_page()?;
        }
        let (layout, size) = match (container, same) {
            (Container::Stream, _) => (Layout::Stream, len.div_ceil(8)),
            (Container::Ted, _) => (Layout::Ted, 8 * TED_HEADER.len() + len),
            (_, Some(bits)) => (bits.layout, bits.bytes.len()),
            (Container::Ds2430a, None) if self.original.is_some_and(|teds| teds.is_draft()) => {
                (Layout::Eeprom(0), PAGE)
            }
            (Container::Ds2430a, None) => (Layout::Registered, REGISTER + PAGE),
            (Container::Ds2431, None) => (Layout::Pages, 4 * PAGE),
        };
        let (capacity, available) = (layout.capacity(size), buffer.len());
        if needed > capacity {
            return Err(Error::ChipTooSmall { needed, available: capacity });
        }
        let bytes = buffer.get_mut(..size).ok_or(Error::BufferTooSmall { needed: size, available })?;

        // A register or a page that was never written stays so, unless it is now needed.
        let used = same.map_or(capacity, |bits| bits.len.max(needed));
        let pages = if layout == Layout::Pages { used.div_ceil(8 * (PAGE - 1)) } else { 1 };
        bytes.fill(0);
        match (layout, same) {
            (Layout::Pages, Some(bits)) => {
                // The pages beyond the stream are kept. But the next is erased if a reader could take it to belong.
                let beyond = &mut bytes[PAGE * pages..];
                beyond.copy_from_slice(&bits.bytes[PAGE * pages..]);
                let is_unmoved = len == bits.len && self.user_text.is_none();
                if !is_unmoved && needed + ROOM_FOR_NUL > bits.len {
                    beyond.iter_mut().take(PAGE).for_each(|octet| *octet = 0xFF);
                }
            }
            (Layout::Pages, None) => bytes[PAGE * pages..].fill(0xFF),
            (Layout::Eeprom(unused), _) => bytes[..unused].fill(0xFF),
            (Layout::Ted, _) => {
                (0..8 * TED_HEADER.len()).for_each(|bit| bytes[bit] = TED_HEADER[bit / 8] >> (bit % 8) & 1)
            }
            _ => {}
        }
        let mut at = 0;
        self.bits(&mut |bit, _| {
            if bit {
                let (octet, place) = layout.place(at);
                bytes[octet] |= 1 << place;
            }
            at += 1;
        })?;
        for page in 0..pages {
            if let Some((at, checksum)) = layout.checksum(bytes, page) {
                bytes[at] = checksum;
            }
        }
        Ok(bytes)
    }

    /// Gives each bit of the stream in turn, and says whether a zero there would only be padding.
    fn bits(&self, put: &mut dyn FnMut(bool, bool)) -> Result<(), Error> {
        let mut put_field = |raw: u32, size: u8| (0..size).for_each(|bit| put(raw >> bit & 1 == 1, false));
        let mut walk = Walk::new(self.original.is_some_and(|teds| teds.is_draft()));
        let mut originals = self.original.iter().flat_map(|teds| teds.fields()).peekable();
        let (mut unused, mut has_template, mut is_text) = (self.settings, false, false);
        while let Some(row) = walk.peek() {
            let original = originals.next_if(|field| field.name() == row.name).map(|field| field.raw);
            let setting = unused.iter_mut().find_map(|place| place.take_if(|(name, _)| *name == row.name));
            let raw = match (setting, row.name, original) {
                (Some((_, setting)), ..) => encode(row, setting, walk.measurand)?,
                (_, "Extended", _) if self.user_text.is_some() => 1,
                (_, "HasTF", _)
                    if unused.iter().flatten().any(|(name, _)| TRANSFER_FUNCTION.contains(name)) =>
                {
                    1
                }
                (_, _, Some(raw)) => raw,
                (_, "Selector" | "Template" | "Extended", _) if self.original.is_some() => break,
                (_, "Selector", _) => 3 * u32::from(has_template),
                (_, "Extended", _) => 1,
                _ if matches!(row.coding, Coding::Raw | Coding::Chr5 | Coding::Case(_)) => 0,
                _ if matches!(row.coding, Coding::Choice(names) if names.len() > row.all_ones() as usize) => {
                    0
                }
                _ => row.all_ones(),
            };
            put_field(raw, row.size);
            walk.advance(row, raw);
            (has_template, is_text) = (has_template || row.name == "Template", row.name == "Extended");
        }
        if let Some(&(field, _)) = unused.iter().flatten().next() {
            return Err(Error::Unavailable { field, reason: "is not in this template" });
        }
        match self.user_text {
            Some(_) if !is_text => Err(Error::Unavailable {
                field: "The user's text",
                reason: "has no known place in this TEDS",
            }),
            Some(text) if !text.is_ascii() => {
                Err(Error::InvalidValue { field: "The user's text", reason: "is not ASCII" })
            }
            Some(text) => {
                text.bytes().for_each(|letter| put_field(letter.into(), 7));
                Ok(())
            }
            None => {
                self.original.iter().flat_map(|teds| teds.rest()).for_each(|bit| put(bit, true));
                Ok(())
            }
        }
    }
}

fn encode(row: &Row, setting: Setting, measurand: Option<&Spelled>) -> Result<u32, Error> {
    let field = row.name;
    // All ones would say "not specified".
    let most =
        row.all_ones() - u32::from(matches!(row.coding, Coding::Whole | Coding::Date | Coding::Number(..)));
    match (setting, row.coding) {
        (Setting::Invalid(reason), _) => Err(Error::InvalidValue { field, reason }),
        (Setting::Raw(raw), _) if raw <= most => Ok(raw),
        (Setting::Raw(_), _) => Err(Error::OutOfRange { field, least: 0.0, most: most.into() }),
        (
            Setting::Si(value, code),
            Coding::Number(scale @ (Scale::Single | Scale::Linear { .. } | Scale::Relative { .. }), unit),
        ) if unit.or(measurand).is_some() => {
            let unit = AnyUnit(unit.or(measurand).copied().unwrap_or(Spelled::coherent(code, Kind::Any)));
            let given = AnyQuantity::coherent(value, AnyUnit(Spelled::coherent(code, Kind::Any)));
            let number = given.value_in(unit).map_err(|cause| Error::Units { field, cause })?;
            scale.encode(number, most).ok_or_else(|| {
                let ends = if matches!(scale, Scale::Single) {
                    [f32::MIN, f32::MAX].map(f32::to_bits)
                } else {
                    [0, most]
                };
                let [least, most] =
                    ends.map(|n| scale.decode(n).unwrap_or(f64::NAN) * unit.scale() + unit.offset());
                Error::OutOfRange { field, least, most }
            })
        }
        _ => Err(Error::Unavailable {
            field,
            reason: "has a scale that our sources do not settle, so it is not written",
        }),
    }
}
