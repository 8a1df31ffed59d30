//! Dates, which a TEDS stores as days after 1 January 1998.

use core::fmt;

const FIRST_YEAR: u16 = 1998;

/// A day of the Gregorian calendar. A TEDS holds those from 1998-01-01 to 2177-06-05.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    /// The year.
    pub year: u16,
    /// The month, from 1 to 12.
    pub month: u8,
    /// The day of the month, from 1.
    pub day: u8,
}

/// The year, the month and the length of each month, from the first on.
fn months() -> impl Iterator<Item = (u16, u8, u32)> {
    (FIRST_YEAR..2178).flat_map(|year| {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let lengths = [31, 28 + u32::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        (1..).zip(lengths).map(move |(month, length)| (year, month, length))
    })
}

impl Date {
    pub(super) fn from_days(mut days: u32) -> Option<Self> {
        for (year, month, length) in months() {
            if days < length {
                return Some(Self { year, month, day: days as u8 + 1 });
            }
            days -= length;
        }
        None
    }

    pub(super) fn to_days(self) -> Option<u32> {
        let before = months().take_while(|&(year, month, _)| (year, month) < (self.year, self.month));
        let days = (before.map(|month| month.2).sum::<u32>() + u32::from(self.day)).checked_sub(1)?;
        Some(days).filter(|&days| Self::from_days(days) == Some(self))
    }
}

/// As in ISO 8601: `2025-01-15`.
impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}
