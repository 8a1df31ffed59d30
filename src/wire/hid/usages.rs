//! The usages that a main item's local items declare.

use super::item::{self, ItemReader};
use super::{Field, sensors};

/// The usages from the first to the last, each with its page in the upper 16 bits.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) first: u32,
    pub(super) last: u32,
    /// Whether the item left its page to the Usage Page.
    is_short: bool,
}

impl Run {
    #[inline]
    pub(super) fn len(self) -> u32 {
        (self.last - self.first).saturating_add(1)
    }
}

/// The runs of usages in `locals`, given the Usage Page at their start and at the main item.
///
/// A Usage Page that comes late still applies. As in Linux, it goes back over the short usages, and stops at the last
/// that already has it.
pub(super) fn runs(locals: ItemReader<'_>, first_page: u16, last_page: u16) -> impl Iterator<Item = Run> {
    let declared = move || {
        let (mut page, mut minimum) = (first_page, None);
        locals.flatten().filter_map(move |item| {
            let (number, is_short) = (item.data.unsigned, item.data.size != 4);
            let last = if is_short { u32::from(page) << 16 | number } else { number };
            match item.tag {
                item::USAGE => return Some(Run { first: last, last, is_short }),
                item::USAGE_MAXIMUM => {
                    return minimum.take().filter(|&first| first <= last).map(|first| Run {
                        first,
                        last,
                        is_short,
                    });
                }
                item::USAGE_MINIMUM => minimum = Some(last),
                item::USAGE_PAGE => page = number as u16,
                item::POP => page = last_page,
                _ => {}
            }
            None
        })
    };
    let has_page = |(_, run): &(usize, Run)| run.is_short && run.last >> 16 == u32::from(last_page);
    let settled = (1..).zip(declared()).filter(has_page).last().map_or(0, |(count, _)| count);
    declared().enumerate().map(move |(index, run)| {
        let moved = |usage: u32| u32::from(last_page) << 16 | usage & 0xFFFF;
        let is_late = run.is_short && index >= settled && run.first >> 16 == run.last >> 16;
        if is_late { Run { first: moved(run.first), last: moved(run.last), ..run } } else { run }
    })
}

impl Field<'_> {
    fn runs(&self) -> impl Iterator<Item = Run> {
        runs(self.locals, self.first_page, self.globals.usage_page)
    }

    /// The usage of value `index`, with its page in the upper 16 bits. The last usage stands for any further values.
    #[inline]
    pub fn usage(&self, index: u32) -> Option<u32> {
        let (mut left, mut last) = (index.saturating_add(self.skipped), None);
        for run in self.runs() {
            if left <= run.last - run.first {
                return Some(run.first + left);
            }
            (left, last) = (left - run.len(), Some(run.last));
        }
        last
    }

    #[inline]
    pub(super) fn usage_count(&self) -> u32 {
        self.runs().fold(0, |count, run| run.len().saturating_add(count))
    }

    #[inline]
    pub(super) fn has_sensor_usage(&self) -> bool {
        self.runs().any(|run| (run.first >> 16..=run.last >> 16).contains(&sensors::PAGE))
    }

    /// The index of each value that is declared with `usage`.
    pub(super) fn indices_of(&self, usage: u32) -> impl Iterator<Item = u32> {
        let starts = self.runs().scan(0_u32, |start, run| {
            Some((core::mem::replace(start, start.saturating_add(run.len())), run))
        });
        let indices = starts.filter(move |(_, run)| (run.first..=run.last).contains(&usage));
        indices
            .map(move |(start, run)| start.saturating_add(usage - run.first))
            .filter(|&index| index < self.count())
    }
}
