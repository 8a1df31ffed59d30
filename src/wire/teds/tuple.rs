//! Type, length and value.

use super::{Error, Header};

/// A raw field of a TEDS. What its type number means depends on the class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tuple<'a> {
    /// The type. 128 to 255 belong to manufacturers.
    pub number: u8,
    /// The value's octets.
    pub value: &'a [u8],
}

/// A tuple and its place.
#[derive(Clone, Copy)]
pub(super) struct Placed<'a> {
    pub(super) number: u8,
    pub(super) value: &'a [u8],
    /// Where the tuple starts in the input.
    pub(super) offset: usize,
    /// How many octets its length takes.
    width: u8,
}

impl<'a> Placed<'a> {
    /// The value, read as a run of tuples.
    #[inline]
    pub(super) const fn children(&self) -> Run<'a> {
        Run { rest: self.value, offset: self.offset + 1 + self.width as usize, width: self.width, top: false }
    }
}

/// The tuples of a data block or a container that are still to be read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run<'a> {
    pub(super) rest: &'a [u8],
    pub(super) offset: usize,
    pub(super) width: u8,
    /// Whether this is the data block, where the header's length always takes one octet.
    pub(super) top: bool,
}

impl<'a> Run<'a> {
    pub(super) const EMPTY: Self = Self { rest: &[], offset: 0, width: 1, top: false };

    /// A data block whose lengths take one octet.
    #[inline]
    pub(super) const fn block(rest: &'a [u8], offset: usize) -> Self {
        Self { rest, offset, width: 1, top: true }
    }

    /// The next tuple, unless the run has ended or the tuple is truncated.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn step(&mut self) -> Option<Placed<'a>> {
        let [number, ref after @ ..] = *self.rest else { return None };
        let width = if self.top && number == Header::NUMBER { 1 } else { self.width };
        let (length, after) = match *after {
            [length, ref after @ ..] if width == 1 => (length as usize, after),
            _ => match wide_length(after, width) {
                Some(split) => split,
                None => return None,
            },
        };
        let Some((value, rest)) = after.split_at_checked(length) else { return None };
        let tuple = Placed { number, value, offset: self.offset, width };
        self.offset += 1 + width as usize + length;
        self.rest = rest;
        Some(tuple)
    }

    /// Once `step` gives nothing, whether that is the end.
    #[inline]
    pub(super) const fn finish(&self) -> Result<(), Error> {
        match *self.rest {
            [] => Ok(()),
            [number, ..] => Err(Error::TruncatedTuple { offset: self.offset, number }),
        }
    }
}

/// A big-endian length of `width` octets, and what follows it.
#[cold]
#[inline(never)]
const fn wide_length(octets: &[u8], width: u8) -> Option<(usize, &[u8])> {
    let Some((mut digits, after)) = octets.split_at_checked(width as usize) else { return None };
    let mut length = 0_usize;
    while let [digit, rest @ ..] = digits {
        (length, digits) = (length.saturating_mul(256).saturating_add(*digit as usize), rest);
    }
    Some((length, after))
}

impl<'a> Iterator for Run<'a> {
    type Item = Placed<'a>;

    #[inline]
    fn next(&mut self) -> Option<Placed<'a>> {
        self.step()
    }
}
