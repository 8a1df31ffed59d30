//! Writing a TEDS, new or edited.

use core::fmt;
use core::marker::PhantomData;

use super::field::{Field, NUMBERS, Shape};
use super::sink::Sink;
use super::tuple::Run;
use super::value::fault;
use super::{Class, Edition, Error, Header, Teds, Tuple, UnitsForm};
use crate::PhysicalUnits;

/// What a field has been set to.
#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Byte(u8),
    Word(u16),
    Float(f32),
    Units(PhysicalUnits),
    Octets(&'a [u8]),
}

impl Value<'_> {
    /// The nearest `f32`. A number that would vanish becomes NaN, so that it is refused as one that overflows is.
    pub(super) const fn float(number: f64) -> Self {
        Self::Float(if number as f32 == 0.0 && number != 0.0 { f32::NAN } else { number as f32 })
    }
}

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

/// All that does not depend on `T`, so that a program has one writer.
#[derive(Clone, Copy)]
struct Draft<'a> {
    class: Class,
    edition: Edition,
    units_form: UnitsForm,
    values: [Option<Value<'a>>; NUMBERS],
    raw: &'a [Tuple<'a>],
    /// The tuples of the TEDS that is being edited, and any text that follows them.
    base: Option<(Run<'a>, &'a [u8])>,
    /// A fault that a setter has found.
    error: Option<Error>,
}

impl<'a> Builder<'a, Teds<'a>> {
    /// A TEDS of any class that holds only a header, to which [`tuples`](Self::tuples) adds.
    pub const fn raw(edition: Edition, class: Class) -> Self {
        Self::new(edition, class)
    }
}

impl<'a> Teds<'a> {
    /// A builder that writes this TEDS back, framed, with every octet that is not changed.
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
        let text = teds.bare_text().map_or(0, |text| text.rest.len());
        let (rest, text) = teds.block.rest.split_at(teds.block.rest.len() - text);
        let mut builder = Self::new(edition, class);
        builder.draft.base = Some((Run { rest, ..teds.block }, text));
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
        let mut out = Sink::new(&mut [], self.draft.width());
        self.draft.block(&mut out);
        out.len.saturating_add(2)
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

impl Draft<'_> {
    const fn write(&self, buffer: &mut [u8]) -> Result<usize, Error> {
        if let Some(error) = self.error {
            return Err(error);
        }
        let mut out = Sink::new(buffer, self.width());
        self.block(&mut out);
        out.finish()
    }

    /// The width of tuple lengths: that of the edited TEDS, or else the least that holds every value.
    const fn width(&self) -> u8 {
        if let Some((base, _)) = self.base {
            return base.width;
        }
        // Typed fields other than octets are far below 256.
        let (mut lengths, mut i) = (1, 0);
        while i < NUMBERS + self.raw.len() {
            if i >= NUMBERS {
                lengths |= self.raw[i - NUMBERS].value.len();
            } else if let Some(Value::Octets(octets)) = self.values[i] {
                lengths |= octets.len();
            }
            i += 1;
        }
        let width = lengths.ilog2() as u8 / 8 + 1;
        if width < Header::MAX_WIDTH { width } else { Header::MAX_WIDTH }
    }

    const fn block(&self, out: &mut Sink<'_>) {
        let (base, text) = match (self.base, self.edition) {
            (Some(base), _) => base,
            (None, edition) => {
                match edition {
                    Edition::Ieee2007 => out.header(&[0, self.class.0, 1, self.width()]),
                    Edition::Ieee2024 => out.header(&[0, 0xFF, self.class.0, 2, self.width()]),
                }
                (Run::EMPTY, [].as_slice())
            }
        };
        self.run(out, base, 0, &mut 0);
        let mut raw = self.raw;
        while let [tuple, rest @ ..] = raw {
            match self.class.field(tuple.number) {
                Some(field) if field.number == Header::NUMBER || self.is_due(field, 0) => {
                    out.fail(Error::Duplicate { field: field.name, offset: out.len });
                }
                _ => {}
            }
            out.tuple(tuple.number, tuple.value);
            raw = rest;
        }
        out.octets(text);
    }

    /// Writes the block, or the container `parent`: what `base` has, changed where a field is set, then the rest.
    const fn run(&self, out: &mut Sink<'_>, mut base: Run<'_>, parent: u8, written: &mut u64) {
        while let Some(tuple) = base.step() {
            match self.class.field(tuple.number) {
                _ if parent == 0 && tuple.number == Header::NUMBER => out.header(tuple.value),
                Some(field) if (parent == 0 || parent == field.parent) && self.is_due(field, 0) => {
                    self.field(out, field, tuple.children(), written);
                }
                _ if parent == 0 && self.has_raw(tuple.number) => {}
                _ => out.tuple(tuple.number, tuple.value),
            }
        }
        if let Err(error) = base.finish() {
            out.fail(error);
        }
        let mut fields = self.class.fields();
        while let [field, rest @ ..] = fields {
            if field.parent == parent && self.is_due(field, *written) {
                self.field(out, field, Run::EMPTY, written);
            }
            fields = rest;
        }
    }

    /// Whether the field, or one inside it, is set and not yet `written`.
    const fn is_due(&self, field: &Field, written: u64) -> bool {
        let mut fields = self.class.fields();
        while let [other, rest @ ..] = fields {
            let within = other.number == field.number || other.parent == field.number;
            if within && self.values[other.number as usize].is_some() && written >> other.number & 1 == 0 {
                return true;
            }
            fields = rest;
        }
        false
    }

    const fn has_raw(&self, number: u8) -> bool {
        let mut i = 0;
        while i < self.raw.len() && self.raw[i].number != number {
            i += 1;
        }
        i < self.raw.len()
    }

    const fn field(&self, out: &mut Sink<'_>, field: &Field, children: Run<'_>, written: &mut u64) {
        let (offset, open) = (out.len, out.open(field.number));
        *written |= 1 << field.number;
        match self.values[field.number as usize] {
            None => self.run(out, children, field.number, written),
            Some(Value::Byte(byte)) => out.octets(&[byte]),
            Some(Value::Word(word)) => out.octets(&word.to_be_bytes()),
            Some(Value::Units(units)) => self.units_form.write(units, out),
            Some(Value::Float(number)) => {
                if let Some(reason) = fault(field.shape, number) {
                    out.fail(Error::InvalidValue { field: field.name, offset, reason });
                }
                out.octets(&number.to_be_bytes());
            }
            Some(Value::Octets(octets)) => {
                let (size, expected) = match self.edition {
                    Edition::Ieee2007 => (10, "10 octets"),
                    Edition::Ieee2024 => (16, "16 octets"),
                };
                if matches!(field.shape, Shape::Uuid) && octets.len() != size {
                    out.fail(Error::WrongSize { field: field.name, offset, found: octets.len(), expected });
                }
                out.octets(octets);
            }
        }
        out.close(open);
    }
}
