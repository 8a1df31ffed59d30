//! The items that a report descriptor is made of.

use super::Error;

// An item's first byte, without the two bits of its size.
pub(super) const INPUT: u8 = 0x80;
pub(super) const OUTPUT: u8 = 0x90;
pub(super) const FEATURE: u8 = 0xB0;
pub(super) const COLLECTION: u8 = 0xA0;
pub(super) const END_COLLECTION: u8 = 0xC0;
pub(super) const USAGE_PAGE: u8 = 0x04;
pub(super) const LOGICAL_MINIMUM: u8 = 0x14;
pub(super) const LOGICAL_MAXIMUM: u8 = 0x24;
pub(super) const PHYSICAL_MINIMUM: u8 = 0x34;
pub(super) const PHYSICAL_MAXIMUM: u8 = 0x44;
pub(super) const UNIT_EXPONENT: u8 = 0x54;
pub(super) const UNIT: u8 = 0x64;
pub(super) const REPORT_SIZE: u8 = 0x74;
pub(super) const REPORT_ID: u8 = 0x84;
pub(super) const REPORT_COUNT: u8 = 0x94;
pub(super) const PUSH: u8 = 0xA4;
pub(super) const POP: u8 = 0xB4;
pub(super) const USAGE: u8 = 0x08;
pub(super) const USAGE_MINIMUM: u8 = 0x18;
pub(super) const USAGE_MAXIMUM: u8 = 0x28;

/// The whole first byte of a long item.
const LONG: u8 = 0xFE;

/// The data of a short item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Data {
    pub(super) unsigned: u32,
    /// 0, 1, 2 or 4.
    pub(super) size: u8,
}

impl Data {
    /// The number in as few bytes as hold it, but at least one.
    #[inline]
    pub(super) const fn shortest(unsigned: u32) -> Self {
        let size = match unsigned {
            0..=0xFF => 1,
            0x100..=0xFFFF => 2,
            _ => 4,
        };
        Self { unsigned, size }
    }

    #[inline]
    pub(super) const fn signed(self) -> i32 {
        match self.size {
            1 => self.unsigned as i8 as i32,
            2 => self.unsigned as i16 as i32,
            _ => self.unsigned as i32,
        }
    }
}

/// Four bits as a two's complement number.
#[inline]
pub(super) const fn signed_nibble(bits: u32) -> i8 {
    (bits as i8) << 4 >> 4
}

#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) tag: u8,
    /// A long item's is left out, since none is defined.
    pub(super) data: Data,
    pub(super) offset: usize,
}

impl Item {
    #[inline]
    pub(super) fn invalid(self, reason: &'static str) -> Error {
        Error::InvalidItem { offset: self.offset, reason }
    }
}

/// The items of `bytes` from `offset` on. It ends after an error.
#[derive(Clone, Copy, Debug)]
pub(super) struct ItemReader<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) offset: usize,
}

impl Iterator for ItemReader<'_> {
    type Item = Result<Item, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let offset = self.offset;
        let (&first, rest) = self.bytes.get(offset..)?.split_first()?;
        let (size, skipped) = match first {
            LONG => (0, 2 + rest.first().map_or(0, |&length| usize::from(length))),
            _ => ([0, 1, 2, 4][usize::from(first & 3)], 0),
        };
        self.offset += 1 + usize::from(size) + skipped;
        if self.offset > self.bytes.len() {
            return Some(Err(Error::TruncatedItem { offset }));
        }
        let unsigned =
            rest[..size.into()].iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte));
        Some(Ok(Item { tag: first & !3, data: Data { unsigned, size }, offset }))
    }
}
