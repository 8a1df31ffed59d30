//! The public face of writing a TEDS, new or edited.

use core::fmt;
use core::marker::PhantomData;

use super::draft::{Draft, Value};
use super::field::{Field, NUMBERS};
use super::{Class, Edition, Error, Teds, Tuple, UnitsForm};

/// A TEDS to be written. `T` is the type that reads it back.
///
/// Start with [`channel`](Self::channel), [`meta`](Self::meta), [`transducer_name`](Self::transducer_name) or
/// [`raw`](Self::raw), or from the `edit` method of a TEDS that was read. Values are checked when they are written,
/// and a field that is not set is left out.
///
/// # Put a TEDS in flash
///
/// ```
/// use dimwire::prelude::*;
/// use dimwire::teds::{Builder, Channel, Edition, Teds};
///
/// const PROBE: Builder<Channel<TemperaturePoint>> =
///     Builder::channel(Edition::Ieee2007, qty!(-40 degC), qty!(125 degC), qty!(0.5 K)).warm_up_time(qty!(30 ms));
/// static TEDS: [u8; PROBE.encoded_len()] = PROBE.to_array();
///
/// assert_eq!(Teds::from_bytes(&TEDS)?.channel::<Temperature>()?.low_limit()?, qty!(233.15_f32 K));
/// # Ok::<(), dimwire::teds::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Builder<'a, T> {
    draft: Draft<'a>,
    reader: PhantomData<fn() -> T>,
}

impl<'a> Builder<'a, Teds<'a>> {
    /// A TEDS of any class that holds only a header, to which [`tuples`](Self::tuples) adds.
    #[inline]
    pub const fn raw(edition: Edition, class: Class) -> Self {
        Self::new(edition, class)
    }
}

impl<'a> Teds<'a> {
    /// A builder that writes this TEDS back, framed, with every octet that is not changed.
    #[inline]
    pub fn edit(&self) -> Builder<'a, Self> {
        Builder::editing(self)
    }
}

impl<'a, T> Builder<'a, T> {
    pub(super) const fn new(edition: Edition, class: Class) -> Self {
        let units_form = match edition {
            Edition::Ieee2007 => UnitsForm::Nested,
            Edition::Ieee2024 => UnitsForm::Flat11,
        };
        let draft =
            Draft { class, edition, units_form, values: [None; NUMBERS], raw: &[], base: None, error: None };
        Self { draft, reader: PhantomData }
    }

    pub(super) fn editing(teds: &Teds<'a>) -> Self {
        let (edition, class) =
            teds.header().map_or((Edition::Ieee2007, Class(0)), |header| (header.edition, header.class));
        let (tuples, text) = teds.tuples_and_text();
        let mut builder = Self::new(edition, class);
        builder.draft.base = Some((tuples, text.map_or(&[], |text| text.rest)));
        builder
    }

    pub(super) const fn set(mut self, field: &Field, value: Value<'a>) -> Self {
        self.draft.values[field.number as usize] = Some(value);
        self
    }

    pub(super) const fn with_error(mut self, error: Option<Error>) -> Self {
        self.draft.error = error;
        self
    }

    pub(super) const fn with_units_form(mut self, form: UnitsForm) -> Self {
        self.draft.units_form = form;
        self
    }

    /// The raw tuples to write after the typed fields, such as a manufacturer's. In an edit they replace the tuples
    /// of the same types.
    pub const fn tuples(mut self, tuples: &'a [Tuple<'a>]) -> Self {
        self.draft.raw = tuples;
        self
    }

    /// Writes the length, the tuples and the checksum, and gives the part of `buffer` that they fill.
    ///
    /// # Errors
    ///
    /// The buffer is too small, a number is not finite as `f32`, a time or uncertainty is negative, the limits are
    /// inverted, a UUID has the wrong size, or a raw tuple repeats a typed field.
    pub const fn write_to<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        match self.draft.write(buffer) {
            Ok(len) => Ok(buffer.split_at(len).0),
            Err(error) => Err(error),
        }
    }

    /// How many octets the TEDS takes.
    pub const fn encoded_len(&self) -> usize {
        self.draft.len()
    }

    /// The TEDS as an array of [`encoded_len`](Self::encoded_len) octets, for a `static`.
    ///
    /// # Panics
    ///
    /// If `N` is any other length, or [`write_to`](Self::write_to) would fail. In a `static` that is a compile error.
    #[track_caller]
    pub const fn to_array<const N: usize>(&self) -> [u8; N] {
        let mut array = [0; N];
        let error = match self.draft.write(&mut array) {
            Ok(len) if len == N => return array,
            Ok(needed) => Error::BufferTooSmall { needed, available: N },
            Err(error) => error,
        };
        panic!("{}", error.summary())
    }
}

impl<T> fmt::Debug for Builder<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Draft { class, edition, .. } = &self.draft;
        f.debug_struct("Builder").field("class", class).field("edition", edition).finish_non_exhaustive()
    }
}
