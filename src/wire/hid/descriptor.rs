//! Walking a report descriptor.

use core::iter::FusedIterator;

use super::field::{Globals, OwnUnit};
use super::item::{self, Item, ItemReader};
use super::{Error, Field, ReportKind};

/// How many Push items may be in force. Linux allows 4.
pub(super) const MAX_DEPTH: usize = 16;

/// The fields of a report descriptor, one for each Input, Output and Feature item.
#[inline]
pub fn fields(descriptor: &[u8]) -> Fields<'_> {
    Fields {
        items: ItemReader { bytes: descriptor, offset: 0 },
        globals: Globals::default(),
        stack: [Globals::default(); MAX_DEPTH],
        depth: 0,
        locals: (0, 0),
        report_bits: [[0; 256]; 3],
    }
}

/// The iterator of [`fields`]. It ends after an error, and takes about 4 KiB of stack.
#[derive(Clone)]
pub struct Fields<'a> {
    items: ItemReader<'a>,
    globals: Globals,
    stack: [Globals; MAX_DEPTH],
    depth: usize,
    /// Where the local items of the next field start, and the usage page there.
    locals: (usize, u16),
    /// How long each report is so far, by kind and ID.
    report_bits: [[u32; 256]; 3],
}

impl<'a> Fields<'a> {
    #[inline]
    fn advance(&mut self) -> Result<Option<Field<'a>>, Error> {
        while let Some(item) = self.items.next().transpose()? {
            let field = match item.tag {
                item::INPUT => Some(self.field(item, ReportKind::Input)?),
                item::OUTPUT => Some(self.field(item, ReportKind::Output)?),
                item::FEATURE => Some(self.field(item, ReportKind::Feature)?),
                item::COLLECTION | item::END_COLLECTION => None,
                _ => {
                    self.global(item)?;
                    continue;
                }
            };
            self.locals = (self.items.offset, self.globals.usage_page);
            if field.is_some() {
                return Ok(field);
            }
        }
        Ok(None)
    }

    #[inline]
    fn global(&mut self, item: Item) -> Result<(), Error> {
        let (globals, number) = (&mut self.globals, item.data.unsigned);
        match item.tag {
            item::USAGE_PAGE => {
                globals.usage_page =
                    number.try_into().map_err(|_| item.invalid("a usage page has at most 16 bits"))?;
            }
            item::LOGICAL_MINIMUM => globals.logical[0] = item.data,
            item::LOGICAL_MAXIMUM => globals.logical[1] = item.data,
            item::PHYSICAL_MINIMUM => {
                (globals.physical[0], globals.physical_offsets[0]) = (item.data, item.offset)
            }
            item::PHYSICAL_MAXIMUM => {
                (globals.physical[1], globals.physical_offsets[1]) = (item.data, item.offset)
            }
            item::UNIT => globals.unit.unit = number,
            item::UNIT_EXPONENT => globals.unit.exponent = item.data,
            item::REPORT_SIZE => globals.report_size = number,
            item::REPORT_COUNT => globals.report_count = number,
            item::REPORT_ID => {
                globals.report_id =
                    Some(number.try_into().map_err(|_| item.invalid("a report ID has at most 8 bits"))?);
            }
            item::PUSH => {
                *self.stack.get_mut(self.depth).ok_or(item.invalid("Push nests more than 16 deep"))? =
                    *globals;
                self.depth += 1;
            }
            item::POP => {
                self.depth = self.depth.checked_sub(1).ok_or(item.invalid("Pop has no Push before it"))?;
                *globals = self.stack[self.depth];
            }
            _ => {}
        }
        Ok(())
    }

    #[inline]
    fn field(&mut self, item: Item, kind: ReportKind) -> Result<Field<'a>, Error> {
        let Globals { report_size, report_count, report_id, .. } = self.globals;
        let length = &mut self.report_bits[kind as usize][usize::from(report_id.unwrap_or(0))];
        let bit_offset = *length;
        let end = report_size.checked_mul(report_count).and_then(|bits| bits.checked_add(bit_offset));
        *length = end.ok_or(item.invalid("the report would have more than 2³² bits"))?;
        Ok(Field {
            kind,
            flags: item.data.unsigned,
            bit_offset,
            globals: self.globals,
            locals: ItemReader { bytes: &self.items.bytes[..item.offset], offset: self.locals.0 },
            first_page: self.locals.1,
            skipped: 0,
            own_unit: OwnUnit::None,
            own_logical: None,
            own_physical: None,
        })
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Result<Field<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.advance().inspect_err(|_| self.items.bytes = &[]).transpose()
    }
}

impl FusedIterator for Fields<'_> {}

impl core::fmt::Debug for Fields<'_> {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Fields").field("offset", &self.items.offset).finish_non_exhaustive()
    }
}
