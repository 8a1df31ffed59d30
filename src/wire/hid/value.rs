//! From the bits of a report to a logical value, and from that to a quantity.

use super::{Error, Field};
use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// Where one value lies in a report.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub(super) report_id: Option<u8>,
    /// The bytes that hold it, counted with the ID.
    pub(super) start: usize,
    pub(super) end: usize,
    /// How many bits of the first byte come before it.
    pub(super) shift: u32,
    /// 64 less its size.
    pub(super) spare: u32,
    pub(super) is_signed: bool,
    /// Where its main item starts in the descriptor.
    offset: usize,
}

impl Place {
    #[inline]
    pub(super) fn read(&self, report: &[u8]) -> Result<i64, Error> {
        if self.report_id.is_some_and(|id| report.first() != Some(&id)) {
            return Err(self.refuse("the report does not start with this field's ID"));
        }
        let bytes =
            report.get(self.start..self.end).ok_or(self.refuse("the report is too short for this field"))?;
        let bits = match (bytes.first_chunk(), bytes.last_chunk()) {
            // The two ends may overlap.
            (Some(&low), Some(&high)) if bytes.len() <= size_of::<u64>() => {
                let [low, high] = [u32::from_le_bytes(low), u32::from_le_bytes(high)].map(u64::from);
                (low | high << (8 * (bytes.len() - size_of::<u32>()))) >> self.shift
            }
            _ => {
                (bytes.iter().rev().fold(0, |bits, &byte| bits << 8 | u128::from(byte)) >> self.shift) as u64
            }
        };
        let at_top = bits << self.spare;
        if self.is_signed {
            return Ok(at_top as i64 >> self.spare);
        }
        i64::try_from(at_top >> self.spare)
            .map_err(|_| self.refuse("the value is unsigned, and too large for an i64"))
    }

    #[inline]
    fn refuse(&self, reason: &'static str) -> Error {
        Error::NoValue { offset: self.offset, reason }
    }
}

impl Field<'_> {
    #[inline]
    pub(super) fn place(&self, index: u32) -> Result<Place, Error> {
        let size = self.bit_size();
        if index >= self.count() {
            return Err(self.no_value("the index is not below this field's count"));
        } else if !(1..=64).contains(&size) {
            return Err(self.no_value("only a value of 1 to 64 bits is a number"));
        }
        let (first, id) = (self.bit_offset + index * size, usize::from(self.report_id().is_some()));
        Ok(Place {
            report_id: self.report_id(),
            start: (first / 8) as usize + id,
            end: (first + size).div_ceil(8) as usize + id,
            shift: first % 8,
            spare: 64 - size,
            is_signed: *self.logical_range().start() < 0,
            offset: self.locals.bytes.len(),
        })
    }

    /// Value `index` of a report, which starts with its ID if the device numbers them.
    ///
    /// # Errors
    ///
    /// The report is another one or too short, there is no such value, or an `i64` cannot hold it.
    #[inline]
    pub fn logical_value(&self, report: &[u8], index: u32) -> Result<i64, Error> {
        self.place(index)?.read(report)
    }

    /// The physical value is `(logical × times + plus) / over`. These are the three, for value `index`.
    #[inline]
    pub(super) fn mapping(&self, index: u32) -> Result<[i128; 3], Error> {
        let [(minimum, maximum), (low, high)] = [self.logical_range(), self.physical_range()]
            .map(|range| (i128::from(*range.start()), i128::from(*range.end())));
        if (minimum, maximum) == (low, high) {
            return Ok([1, 0, 1]);
        }
        self.refuse_leaked_range(index)?;
        match maximum - minimum {
            0 if low != high => {
                Err(self.no_value("this field's logical range is one point, but its physical range is not"))
            }
            steps @ 1.. => Ok([high - low, low * maximum - high * minimum, steps]),
            // The range is one point, or holds no value.
            _ => Ok([0, low, 1]),
        }
    }

    /// What a logical value stands for.
    ///
    /// # Errors
    ///
    /// The unit is invalid, the value is outside the logical range, or that is one point and the physical one is not.
    /// Or the field is a sensor's, and its physical range is left over from another field.
    #[inline]
    pub fn any_quantity(&self, logical: i64) -> Result<AnyQuantity, Error> {
        let (minimum, maximum) = self.logical_range().into_inner();
        if !(minimum..=maximum).contains(&logical) {
            return Err(Error::OutsideLogicalRange { value: logical, minimum, maximum });
        }
        let [times, plus, over] = self.mapping(0)?;
        // The product alone may wrap. The sum is `over` times a value in the physical range, which an `i128` holds.
        let scaled = i128::from(logical).wrapping_mul(times).wrapping_add(plus);
        Ok(AnyQuantity::new(scaled as f64 / over as f64, self.unit()?)?)
    }

    /// What a logical value stands for, as a quantity of `D`. For each of many reports, a [`reader`](Self::reader) is
    /// far faster.
    ///
    /// # Errors
    ///
    /// As for [`any_quantity`](Self::any_quantity), or the field measures something else.
    pub fn quantity<D: Measure>(&self, logical: i64) -> Result<Quantity<f64, D>, Error> {
        Ok(self.any_quantity(logical)?.try_into()?)
    }
}
