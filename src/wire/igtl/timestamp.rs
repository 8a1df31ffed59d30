//! The time in a message's header.

use core::time::Duration;

use crate::error::Error;

const NANOS: u64 = 1_000_000_000;

/// A time since 1970 UTC. Zero means that none is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp {
    /// Whole seconds.
    pub seconds: u32,
    /// The rest, in 2⁻³² s.
    pub fraction: u32,
}

/// Rounds to the nearest nanosecond.
impl From<Timestamp> for Duration {
    #[inline]
    fn from(time: Timestamp) -> Self {
        Self::new(time.seconds.into(), ((u64::from(time.fraction) * NANOS + (1 << 31)) >> 32) as u32)
    }
}

/// Keeps every nanosecond. A time past the year 2106 is out of range.
impl TryFrom<Duration> for Timestamp {
    type Error = Error;

    #[inline]
    fn try_from(time: Duration) -> Result<Self, Error> {
        let seconds = time.as_secs().try_into().map_err(|_| Error::OutOfRange)?;
        Ok(Self { seconds, fraction: (((u64::from(time.subsec_nanos()) << 32) + NANOS / 2) / NANOS) as u32 })
    }
}
