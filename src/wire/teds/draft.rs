//! From the fields that a builder has set to octets.

use super::field::{Field, NUMBERS, Shape};
use super::sink::Sink;
use super::tuple::Run;
use super::value::fault;
use super::{Class, Edition, Error, Header, Tuple, UnitsForm};
use crate::physical_units::PhysicalUnits;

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
    #[inline]
    pub(super) const fn float(number: f64) -> Self {
        Self::Float(if number as f32 == 0.0 && number != 0.0 { f32::NAN } else { number as f32 })
    }
}

/// All of a builder that does not depend on its type, so that a program has one writer.
#[derive(Clone, Copy)]
pub(super) struct Draft<'a> {
    pub(super) class: Class,
    pub(super) edition: Edition,
    pub(super) units_form: UnitsForm,
    pub(super) values: [Option<Value<'a>>; NUMBERS],
    pub(super) raw: &'a [Tuple<'a>],
    /// The tuples of the TEDS that is being edited, and any text that follows them.
    pub(super) base: Option<(Run<'a>, &'a [u8])>,
    /// A fault that a setter has found.
    pub(super) error: Option<Error>,
}

impl Draft<'_> {
    #[inline]
    pub(super) const fn len(&self) -> usize {
        let mut out = Sink::new(&mut [], self.width());
        self.block(&mut out);
        out.len.saturating_add(2)
    }

    #[inline]
    pub(super) const fn write(&self, buffer: &mut [u8]) -> Result<usize, Error> {
        if let Some(error) = self.error {
            return Err(error);
        }
        let mut out = Sink::new(buffer, self.width());
        self.block(&mut out);
        out.finish()
    }

    /// The width of tuple lengths: that of the edited TEDS, or else the least that holds every value.
    #[inline]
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

    #[inline]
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
    #[inline]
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
    #[inline]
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

    #[inline]
    const fn has_raw(&self, number: u8) -> bool {
        let mut i = 0;
        while i < self.raw.len() && self.raw[i].number != number {
            i += 1;
        }
        i < self.raw.len()
    }

    #[inline]
    const fn field(&self, out: &mut Sink<'_>, field: &Field, children: Run<'_>, written: &mut u64) {
        let (offset, open) = (out.len, out.open(field.number));
        if self.values[field.number as usize].is_some() {
            self.value(out, field, offset, written);
        } else if !self.flat(out, field, children.rest, written) {
            self.run(out, children, field.number, written);
        }
        out.close(open);
    }

    /// Writes the children of a container that was read flat, and says whether it was.
    #[inline]
    const fn flat(&self, out: &mut Sink<'_>, container: &Field, before: &[u8], written: &mut u64) -> bool {
        let (mut fields, start) = (self.class.fields(), out.len);
        while let [field, rest @ ..] = fields {
            match field.in_flat(before) {
                Some(_) if field.parent != container.number => {}
                Some(_) if self.is_due(field, 0) => self.value(out, field, start, written),
                Some(place) => out.octets(before.split_at(place.end).0.split_at(place.start).1),
                None => {}
            }
            fields = rest;
        }
        out.len != start
    }

    #[inline]
    const fn value(&self, out: &mut Sink<'_>, field: &Field, offset: usize, written: &mut u64) {
        *written |= 1 << field.number;
        match self.values[field.number as usize] {
            None => {}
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
    }
}
