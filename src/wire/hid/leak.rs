//! Whether a sensor's physical range is its own.
//!
//! A physical range stays in force until it is set again. Linux's sensor drivers never apply one, so a device can leave
//! another field's range on a sensor and still work there.

use super::field::range;
use super::item::{self, ItemReader};
use super::{Error, Field, fields};

impl Field<'_> {
    /// Refuses value `index` if it is a sensor's, and its physical range was stated for something else.
    #[inline]
    pub(super) fn refuse_leaked_range(&self, index: u32) -> Result<(), Error> {
        // An end of zero is as good as one that was never stated.
        let is_leaked = |end: usize| self.globals.physical[end].unsigned != 0 && !self.owns_end(end, index);
        if self.own_physical.is_none() && self.has_sensor_usage() && (is_leaked(0) || is_leaked(1)) {
            return Err(self.no_value(
                "this sensor's physical range is left over from an earlier field or collection; \
                 give the right one to `with_physical_range`, or `0..=0` for none",
            ));
        }
        Ok(())
    }

    /// Whether an end of the range was stated for this field, or for one like it, as X is like Y.
    #[inline(never)] // The walk takes much stack, which only a sensor with a physical range should need.
    fn owns_end(&self, end: usize, index: u32) -> bool {
        let stated = self.globals.physical_offsets[end];
        let is_user = |field: &Field<'_>| {
            field.globals.physical_offsets[end] == stated
                && field.globals.physical[end] == self.globals.physical[end]
                && field.usage(0).is_some()
        };
        let first_user = fields(self.locals.bytes).flatten().find(is_user);
        let between = ItemReader { bytes: first_user.as_ref().unwrap_or(self).locals.bytes, offset: stated };
        !between.flatten().any(|item| item.tag == item::END_COLLECTION)
            && first_user.is_none_or(|first| self.is_like(&first, index))
    }

    #[inline]
    fn is_like(&self, earlier: &Field<'_>, index: u32) -> bool {
        let scale = |field: &Field<'_>| {
            (range(field.globals.logical), field.unit_code().unit_bits(), field.unit_code().exponent())
        };
        earlier.has_sensor_usage()
            && scale(earlier) == scale(self)
            && earlier.default_at(0) == self.default_at(index)
    }
}
