//! One field of a report, and from its bits to a quantity.

use core::ops::RangeInclusive;

use super::descriptor::Globals;
use super::item::{self, Data, Reader};
use super::{Error, UnitCode};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// Which way a report goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ReportKind {
    /// From the device.
    Input,
    /// To the device.
    Output,
    /// Either way, on request.
    Feature,
}

/// What one Input, Output or Feature item declares: [`count`](Self::count) values of one size, range and unit.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a> {
    pub(super) kind: ReportKind,
    pub(super) flags: u32,
    pub(super) bit_offset: u32,
    pub(super) globals: Globals,
    /// The items from the main item before this one up to this one, and the usage page at their start.
    pub(super) locals: Reader<'a>,
    pub(super) first_page: u16,
    pub(super) own_unit: Option<AnyUnit>,
}

/// As in Linux, a maximum is unsigned unless the minimum is negative, since devices write 255 as `25 FF`.
#[inline]
fn range([minimum, maximum]: [Data; 2]) -> (i64, i64) {
    let minimum = minimum.signed().into();
    (minimum, if minimum < 0 { maximum.signed().into() } else { maximum.unsigned.into() })
}

impl Field<'_> {
    /// Which way its report goes.
    pub fn kind(&self) -> ReportKind {
        self.kind
    }

    /// The ID of its report, if the device numbers them.
    pub fn report_id(&self) -> Option<u8> {
        self.globals.report_id
    }

    /// Where its first value starts in the report, not counting the ID.
    pub fn bit_offset(&self) -> u32 {
        self.bit_offset
    }

    /// How many bits each value has.
    pub fn bit_size(&self) -> u32 {
        self.globals.report_size
    }

    /// How many values it has.
    pub fn count(&self) -> u32 {
        self.globals.report_count
    }

    /// Whether it is constant, as padding is.
    pub fn is_constant(&self) -> bool {
        self.flags & 1 != 0
    }

    /// Whether each value is that of one usage. Otherwise the values are indices of the usages that are active.
    pub fn is_variable(&self) -> bool {
        self.flags & 2 != 0
    }

    /// The usage of value `index`, with its page in the upper 16 bits. The last usage stands for any further values.
    #[inline]
    pub fn usage(&self, index: u32) -> Option<u32> {
        let (mut page, mut minimum, mut left, mut last) = (self.first_page, None, index, None);
        for item in self.locals.flatten() {
            let number = item.data.unsigned;
            let usage = if item.data.size == 4 { number } else { u32::from(page) << 16 | number };
            let first = match item.tag {
                item::USAGE => Some(usage),
                item::USAGE_MAXIMUM => minimum.take().filter(|&minimum| minimum <= usage),
                _ => None,
            };
            match (item.tag, first) {
                (_, Some(first)) if left <= usage - first => return Some(first + left),
                (_, Some(first)) => (left, last) = (left - (usage - first) - 1, Some(usage)),
                (item::USAGE_MINIMUM, _) => minimum = Some(usage),
                (item::USAGE_PAGE, _) => page = number as u16,
                (item::POP, _) => page = self.globals.usage_page,
                _ => {}
            }
        }
        last
    }

    /// The values that a report may hold.
    #[inline]
    pub fn logical_range(&self) -> RangeInclusive<i64> {
        let (minimum, maximum) = range(self.globals.logical);
        minimum..=maximum
    }

    /// What the ends of the logical range stand for, in the field's unit. It is the logical range if none is stated.
    #[inline]
    pub fn physical_range(&self) -> RangeInclusive<i64> {
        match range(self.globals.physical) {
            (0, 0) => self.logical_range(),
            (minimum, maximum) => minimum..=maximum,
        }
    }

    /// The Unit and Unit Exponent items that are in force.
    pub fn unit_code(&self) -> UnitCode {
        self.globals.unit
    }

    /// The field with `unit` in place of both items: for a device that states the wrong one or none, or for PnPSA.
    #[must_use]
    #[inline]
    pub fn with_unit(self, unit: impl Into<AnyUnit>) -> Self {
        Self { own_unit: Some(unit.into()), ..self }
    }

    /// The unit of a physical value.
    ///
    /// # Errors
    ///
    /// As for [`UnitCode::to_unit`].
    #[inline]
    pub fn unit(&self) -> Result<AnyUnit, Error> {
        self.own_unit.map_or_else(|| self.globals.unit.to_unit(), Ok)
    }

    /// Value `index` of a report, which starts with its ID if the device numbers them.
    ///
    /// # Errors
    ///
    /// The report is another one or too short, there is no such value, or it has more than 32 bits.
    #[inline]
    pub fn logical_value(&self, report: &[u8], index: u32) -> Result<i64, Error> {
        let data = match (self.report_id(), report) {
            (None, data) => data,
            (Some(id), [first, data @ ..]) if *first == id => data,
            _ => return Err(self.no_value("the report does not start with this field's ID")),
        };
        let size = self.bit_size();
        if index >= self.count() {
            return Err(self.no_value("the index is not below this field's count"));
        } else if !(1..=32).contains(&size) {
            return Err(self.no_value("only a value of 1 to 32 bits is a number"));
        }
        let start = self.bit_offset + index * size;
        let bytes = data.get((start / 8) as usize..(start + size).div_ceil(8) as usize);
        let bytes = bytes.ok_or(self.no_value("the report is too short for this field"))?;
        let bits = bytes.iter().rev().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
        let at_top = bits >> (start % 8) << (64 - size);
        Ok(if *self.logical_range().start() < 0 {
            at_top as i64 >> (64 - size)
        } else {
            (at_top >> (64 - size)) as i64
        })
    }

    /// What a logical value stands for.
    ///
    /// # Errors
    ///
    /// The unit is invalid, the value is outside the logical range, or that is one point and the physical one is not.
    #[inline]
    pub fn any_quantity(&self, logical: i64) -> Result<AnyQuantity, Error> {
        let ((minimum, maximum), (low, high)) =
            (self.logical_range().into_inner(), self.physical_range().into_inner());
        if !(minimum..=maximum).contains(&logical) {
            return Err(Error::OutsideLogicalRange { value: logical, minimum, maximum });
        } else if minimum == maximum && low != high {
            return Err(
                self.no_value("this field's logical range is one point, but its physical range is not")
            );
        }
        let steps = i128::from(maximum - minimum).max(1);
        let above = i128::from(logical - minimum) * i128::from(high - low) + i128::from(low) * steps;
        Ok(AnyQuantity::new(above as f64 / steps as f64, self.unit()?)?)
    }

    /// What a logical value stands for, as a quantity of `D`.
    ///
    /// # Errors
    ///
    /// As for [`any_quantity`](Self::any_quantity), or the field measures something else.
    pub fn quantity<D: Measure>(&self, logical: i64) -> Result<Quantity<f64, D>, Error> {
        Ok(self.any_quantity(logical)?.try_into()?)
    }

    #[inline]
    fn no_value(&self, reason: &'static str) -> Error {
        Error::NoValue { offset: self.locals.bytes.len(), reason }
    }
}
