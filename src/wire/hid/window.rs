//! Taking a value out of a report with one load, and checking its range with one comparison.

use super::value::Place;

/// The eight bytes around a value, and what must hold of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    start: u32,
    /// How long the report must be.
    needed: u32,
    shift: u32,
    id: u8,
    id_mask: u8,
    mask: u64,
    least: i64,
    /// How many values are allowed.
    count: u64,
}

impl Window {
    /// It allows no value if the field spans nine bytes, or if every one of 2⁶⁴ is in range.
    pub(super) fn around(place: &Place, minimum: i64, maximum: i64) -> Self {
        let (start, mask) = (place.end.saturating_sub(8).min(place.start), u64::MAX >> place.spare);
        let lowest = if place.is_signed { -i128::from(mask / 2) - 1 } else { 0 };
        let (least, most) = (lowest.max(minimum.into()), (lowest + i128::from(mask)).min(maximum.into()));
        Self {
            start: start as u32,
            needed: place.end as u32,
            shift: 8 * (place.start - start) as u32 + place.shift,
            id: place.report_id.unwrap_or(0),
            id_mask: if place.report_id.is_some() { 0xFF } else { 0 },
            mask,
            least: least as i64,
            count: u64::try_from(most - least + 1).ok().filter(|_| place.end - start <= 8).unwrap_or(0),
        }
    }

    /// The value, unless something is wrong with the report.
    #[inline(always)]
    pub(super) fn read(&self, report: &[u8]) -> Option<i64> {
        let start = self.start as usize;
        let bits = match (report.get(start..start + 8), report.first_chunk(), report.last_chunk()) {
            (Some(eight), ..) => u64::from_le_bytes(eight.try_into().ok()?),
            _ if report.len() < self.needed as usize => return None,
            // The whole of a shorter report is in the window. Its two ends may overlap.
            (_, Some(&low), Some(&high)) => {
                u64::from(u32::from_le_bytes(low))
                    | u64::from(u32::from_le_bytes(high)).wrapping_shl(8 * (report.len() as u32 - 4))
            }
            _ => {
                u64::from(*report.first()?)
                    | u64::from(report[report.len() / 2]) << 8
                    | u64::from(*report.last()?) << 16
            }
        };
        let above = bits.wrapping_shr(self.shift).wrapping_sub(self.least as u64) & self.mask;
        (report.first()? & self.id_mask == self.id && above < self.count)
            .then(|| self.least.wrapping_add(above as i64))
    }
}
