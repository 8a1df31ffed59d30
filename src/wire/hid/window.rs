//! Taking a value out of a report with one load, and checking its range with one comparison.
//!
//! The value is not shifted down. It stays at its place in the bytes that were loaded, and the range and the scale are
//! moved there instead. A power of two changes no digit of a float, so the result is the same.

use super::value::Place;

/// The four bytes around a value, and what must hold of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    start: u32,
    /// How long the report must be.
    end: u32,
    id: u8,
    id_mask: u8,
    /// The value's bits.
    mask: u64,
    least: i64,
    /// How far above `least` the first value that is not allowed lies.
    limit: u64,
    scale: f64,
}

impl Window {
    /// It allows no value if the field spans more than four bytes.
    #[inline]
    pub(super) fn around(place: &Place, minimum: i64, maximum: i64, scale: f64) -> Self {
        let (id, id_mask) = place.report_id.map_or((0, 0), |id| (id, u8::MAX));
        let span = place.end - place.start;
        let start = place.end.saturating_sub(size_of::<u32>());
        let closed = Self {
            start: start as u32,
            end: place.end as u32,
            id,
            id_mask,
            mask: 0,
            least: 0,
            limit: 0,
            scale,
        };
        if span > size_of::<u32>() {
            return closed;
        }
        let (shift, mask) = (8 * (place.start - start) as u32 + place.shift, u64::MAX >> place.spare);
        let lowest = if place.is_signed { -((mask / 2) as i64) - 1 } else { 0 };
        let (least, most) = (lowest.max(minimum), (lowest + mask as i64).min(maximum));
        if least > most {
            return closed;
        }
        Self {
            mask: mask << shift,
            least: least << shift,
            limit: (most.abs_diff(least) + 1) << shift,
            scale: scale / f64::from(1_u32 << shift),
            ..closed
        }
    }

    /// The value times the scale, unless something is wrong with the report.
    #[inline(always)]
    pub(super) fn read(&self, report: &[u8]) -> Option<f64> {
        let start = self.start as usize;
        let bits = match (report.get(start..start + 4), report) {
            (Some(four), _) => u32::from_le_bytes(four.try_into().ok()?),
            (_, &[a, b, c]) if self.end <= 3 => u32::from_le_bytes([a, b, c, 0]),
            (_, &[a, b]) if self.end <= 2 => u32::from_le_bytes([a, b, 0, 0]),
            _ => return None,
        };
        let above = u64::from(bits).wrapping_sub(self.least as u64) & self.mask;
        (report.first()? & self.id_mask == self.id && above < self.limit)
            .then(|| (self.least + above as i64) as f64 * self.scale)
    }
}
