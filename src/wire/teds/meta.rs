//! The Meta-TEDS.

use super::accessors::accessors;
use super::draft::Value;
use super::field::field;
use super::{Builder, Class, Edition, Error, Teds};
use crate::dimension::Time;
use crate::quantity::Quantity;

/// A Meta-TEDS, which describes a whole module. Its groups and proxies are among the [raw tuples](Teds::tuples).
#[derive(Clone, Copy, Debug)]
pub struct Meta<'a> {
    teds: Teds<'a>,
}

impl<'a> Teds<'a> {
    /// The TEDS as a Meta-TEDS.
    ///
    /// # Errors
    ///
    /// It is of another class.
    #[inline]
    pub fn meta(&self) -> Result<Meta<'a>, Error> {
        self.expect(Class::META).map(|()| Meta { teds: *self })
    }
}

impl<'a> Meta<'a> {
    /// A builder that writes this TEDS back with every octet that is not changed.
    #[inline]
    pub fn edit(&self) -> Builder<'a, Self> {
        Builder::editing(&self.teds)
    }
}

impl<'a> Builder<'a, Meta<'a>> {
    /// A Meta-TEDS with its required fields. The self-test time is zero until it is set.
    #[inline]
    pub const fn meta(
        edition: Edition,
        uuid: &'a [u8],
        channel_count: u16,
        timeout: Quantity<f64, Time>,
    ) -> Self {
        Self::new(edition, Class::META)
            .uuid(uuid)
            .timeout(timeout)
            .self_test_time(Quantity::new(0.0))
            .channel_count(channel_count)
    }
}

accessors! {
    META, Meta<'a>, [] Builder<'a, Meta<'a>>;
    /// The module's identifier: 10 octets in the 2007 edition, and 16 in that of 2024.
    uuid: UUID as Octets,
    /// The operational time-out.
    timeout: OHoldOff as Time,
    /// The time-out of slow access.
    slow_access_timeout: SHoldOff as Time,
    /// How long the self-test takes.
    self_test_time: TestTime as Time,
    /// How many channels the module has.
    channel_count: MaxChan as u16,
}
