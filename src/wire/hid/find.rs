//! Finding one value of a report by its usage and its collections.

use super::{Error, Field, ReportKind, fields};

/// How many collections a query may name.
const MAX_STEPS: usize = 8;

/// Starts a search of a report descriptor for the one value that has `usage`, with its page in the upper 16 bits.
#[inline]
pub fn find(descriptor: &[u8], usage: u32) -> Query<'_> {
    Query { descriptor, usage, kind: None, report_id: None, steps: [(0, None); MAX_STEPS], len: 0 }
}

/// A search for one value, which [`find`] starts. Narrow it until only one value fits.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Query<'a> {
    descriptor: &'a [u8],
    usage: u32,
    kind: Option<ReportKind>,
    report_id: Option<u8>,
    /// The usage of each collection that the value must be in, and perhaps its index.
    steps: [(u32, Option<u32>); MAX_STEPS],
    len: usize,
}

impl<'a> Query<'a> {
    /// Keeps the values that stand in a collection of this usage, at any depth.
    #[inline]
    pub fn within(self, collection: u32) -> Self {
        self.step(collection, None)
    }

    /// As [`within`](Self::within), for the collection that has this [`index`](super::Collection::index) among its like.
    #[inline]
    pub fn within_nth(self, collection: u32, index: u32) -> Self {
        self.step(collection, Some(index))
    }

    /// Keeps the values of reports that go this way. A UPS often has one usage both as an input and as a feature.
    #[inline]
    pub fn kind(self, kind: ReportKind) -> Self {
        Self { kind: Some(kind), ..self }
    }

    /// Keeps the values of the report that has this ID.
    #[inline]
    pub fn report_id(self, id: u8) -> Self {
        Self { report_id: Some(id), ..self }
    }

    #[inline]
    fn step(mut self, usage: u32, index: Option<u32>) -> Self {
        if let Some(place) = self.steps.get_mut(self.len) {
            *place = (usage, index);
        }
        Self { len: self.len + 1, ..self }
    }

    /// The field, narrowed to the one value that was found. So that value's index is 0.
    ///
    /// # Errors
    ///
    /// The descriptor is invalid, no value fits or several do, or the query names more than eight collections.
    #[inline]
    pub fn field(self) -> Result<Field<'a>, Error> {
        let steps = self
            .steps
            .get(..self.len)
            .ok_or(Error::InvalidCode { reason: "a query names at most 8 collections" })?;
        let (mut found, mut count) = (None, 0_usize);
        for field in fields(self.descriptor) {
            let field = field?;
            let is_in_report = self.kind.is_none_or(|kind| kind == field.kind())
                && self.report_id.is_none_or(|id| Some(id) == field.report_id());
            let Some(index) =
                field.indices_of(self.usage).next().filter(|_| is_in_report && field.is_variable())
            else {
                continue;
            };
            let path = field.collections()?;
            let is_within = |&(usage, index): &(u32, Option<u32>)| {
                path.clone().any(|collection| {
                    collection.usage() == Some(usage) && index.is_none_or(|index| index == collection.index())
                })
            };
            if steps.iter().all(is_within) {
                (found, count) = (Some((field, index)), count + field.indices_of(self.usage).count());
            }
        }
        let (Some((mut field, index)), 1) = (found, count) else {
            return Err(Error::NotUnique { usage: self.usage, count });
        };
        field.bit_offset += index * field.bit_size();
        (field.skipped, field.globals.report_count) = (index, 1);
        Ok(field)
    }
}
