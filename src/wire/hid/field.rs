//! One field of a report, as the descriptor declares it and as a user corrects it.

use core::ops::RangeInclusive;

use super::item::{Data, ItemReader};
use super::{Error, UnitCode, sensors};
use crate::any::AnyUnit;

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
    pub(super) locals: ItemReader<'a>,
    pub(super) first_page: u16,
    /// How many of the item's values come before the first of this field, which [`find`](super::find) narrows to one.
    pub(super) skipped: u32,
    pub(super) own_unit: OwnUnit,
    pub(super) own_logical: Option<(i64, i64)>,
    pub(super) own_physical: Option<(i64, i64)>,
}

/// The global items that are in force.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Globals {
    pub(super) usage_page: u16,
    pub(super) logical: [Data; 2],
    pub(super) physical: [Data; 2],
    /// Where the item of each end of the physical range starts in the descriptor.
    pub(super) physical_offsets: [usize; 2],
    pub(super) unit: UnitCode,
    pub(super) report_size: u32,
    pub(super) report_count: u32,
    pub(super) report_id: Option<u8>,
}

/// A unit that the user has supplied.
#[derive(Clone, Copy, Debug)]
pub(super) enum OwnUnit {
    None,
    /// In place of both items.
    Whole(AnyUnit),
    /// In place of the Unit item.
    Base(AnyUnit),
    /// In place of a Unit item of zero.
    Default(AnyUnit),
}

/// As in Linux, a maximum is unsigned unless the minimum is negative, since devices write 255 as `25 FF`.
#[inline]
pub(super) fn range([minimum, maximum]: [Data; 2]) -> (i64, i64) {
    let minimum = minimum.signed().into();
    (minimum, if minimum < 0 { maximum.signed().into() } else { maximum.unsigned.into() })
}

impl Field<'_> {
    /// Which way its report goes.
    #[inline]
    pub fn kind(&self) -> ReportKind {
        self.kind
    }

    /// The ID of its report, if the device numbers them.
    #[inline]
    pub fn report_id(&self) -> Option<u8> {
        self.globals.report_id
    }

    /// Where its first value starts in the report, not counting the ID.
    #[inline]
    pub fn bit_offset(&self) -> u32 {
        self.bit_offset
    }

    /// How many bits each value has.
    #[inline]
    pub fn bit_size(&self) -> u32 {
        self.globals.report_size
    }

    /// How many values it has.
    #[inline]
    pub fn count(&self) -> u32 {
        self.globals.report_count
    }

    /// Whether it is constant, as padding is.
    #[inline]
    pub fn is_constant(&self) -> bool {
        self.flags & 1 != 0
    }

    /// Whether each value is that of one usage. Otherwise the values are indices of the usages that are active.
    #[inline]
    pub fn is_variable(&self) -> bool {
        self.flags & 2 != 0
    }

    /// Whether a value is a change since the last report, as a mouse's movement is.
    #[inline]
    pub fn is_relative(&self) -> bool {
        self.flags & 4 != 0
    }

    /// Whether a value outside the logical range means that the device has none. Without this flag, such a value
    /// suggests that the range is wrong.
    #[inline]
    pub fn has_null_state(&self) -> bool {
        self.flags & 0x40 != 0
    }

    /// The values that a report may hold.
    #[inline]
    pub fn logical_range(&self) -> RangeInclusive<i64> {
        let (minimum, maximum) = self.own_logical.unwrap_or(range(self.globals.logical));
        minimum..=maximum
    }

    /// What the ends of the logical range stand for, in the field's unit. It is the logical range if none is stated.
    #[inline]
    pub fn physical_range(&self) -> RangeInclusive<i64> {
        match self.own_physical.unwrap_or(range(self.globals.physical)) {
            (0, 0) => self.logical_range(),
            (minimum, maximum) => minimum..=maximum,
        }
    }

    /// The Unit and Unit Exponent items that are in force.
    #[inline]
    pub fn unit_code(&self) -> UnitCode {
        self.globals.unit
    }

    /// The field with another logical range, for a device that states a wrong one. Its values are signed if the range
    /// starts below zero. If the device states no physical range, that follows this one.
    #[must_use]
    #[inline]
    pub fn with_logical_range(self, range: RangeInclusive<i64>) -> Self {
        Self { own_logical: Some(range.into_inner()), ..self }
    }

    /// The field with another physical range, for a device that states a wrong one or leaves an earlier field's in force.
    /// As in a descriptor, `0..=0` means that there is none, so that a value stands for itself. The unit and the Unit
    /// Exponent still apply.
    #[must_use]
    #[inline]
    pub fn with_physical_range(self, range: RangeInclusive<i64>) -> Self {
        Self { own_physical: Some(range.into_inner()), ..self }
    }

    /// The field with `unit` in place of both items, so that the Unit Exponent no longer counts. That suits PnPSA, and
    /// a device whose exponent is wrong.
    #[must_use]
    pub fn with_unit(self, unit: impl Into<AnyUnit>) -> Self {
        Self { own_unit: OwnUnit::Whole(unit.into()), ..self }
    }

    /// The field with `unit` in place of the Unit item, for a device that states a wrong one, such as in³ for inches.
    /// The Unit Exponent still applies.
    #[must_use]
    pub fn with_base_unit(self, unit: impl Into<AnyUnit>) -> Self {
        Self { own_unit: OwnUnit::Base(unit.into()), ..self }
    }

    /// The field with `unit` if the device states none. The Unit Exponent still applies, and so does the unit's offset:
    /// 2500 at the exponent −2 in °C is 25 °C.
    #[must_use]
    pub fn with_default_unit(self, unit: impl Into<AnyUnit>) -> Self {
        let yields = matches!(self.own_unit, OwnUnit::Whole(_) | OwnUnit::Base(_));
        if yields { self } else { Self { own_unit: OwnUnit::Default(unit.into()), ..self } }
    }

    /// The unit of a physical value. Where none is stated or supplied, it is the default of a known sensor usage, or else
    /// the bare power of ten.
    ///
    /// # Errors
    ///
    /// As for [`UnitCode::to_unit`], or the values have different defaults, which only a [`reader`](Self::reader) serves.
    #[inline]
    pub fn unit(&self) -> Result<AnyUnit, Error> {
        let first = self.default_at(0);
        let is_defaulted = matches!(self.own_unit, OwnUnit::None) && !self.globals.unit.has_unit();
        // The last usage stands for all further values, and a run of usages with one default is short.
        let mut others = (1..self.count().min(self.usage_count().saturating_sub(self.skipped)).min(1 << 16))
            .map(|index| self.default_at(index));
        if is_defaulted && self.has_sensor_usage() && others.any(|other| other != first) {
            return Err(self
                .no_value("this field's values have different default units, so each needs its own reader"));
        }
        self.unit_at(0)
    }

    #[inline]
    pub(super) fn unit_at(&self, index: u32) -> Result<AnyUnit, Error> {
        let code = self.globals.unit;
        let base = match self.own_unit {
            OwnUnit::Whole(unit) => return Ok(unit),
            OwnUnit::Base(unit) => Some(unit),
            _ if code.has_unit() => None,
            OwnUnit::Default(unit) => Some(unit),
            OwnUnit::None => self.default_at(index),
        };
        base.map_or_else(|| code.to_unit(), |base| code.applied_to(base.0))
    }

    #[inline]
    pub(super) fn default_at(&self, index: u32) -> Option<AnyUnit> {
        sensors::default_unit(self.usage(index).filter(|_| self.is_variable())?)
    }

    #[inline]
    pub(super) fn no_value(&self, reason: &'static str) -> Error {
        Error::NoValue { offset: self.locals.bytes.len(), reason }
    }
}
