//! Finding a field's tuple without walking the block again.

use super::Error;
use super::field::{Field, NUMBERS};
use super::tuple::{Placed, Run};

/// No tuple has this type.
const ABSENT: u8 = 0;

/// The block is not indexed, so it has to be searched.
const SEARCH: u8 = u8::MAX;

/// For each type, the place in the block of its tuple's one-octet length.
#[derive(Clone, Copy)]
pub(super) struct Index([u8; NUMBERS]);

impl Index {
    pub(super) const EMPTY: Self = Self([ABSENT; NUMBERS]);

    pub(super) const UNKNOWN: Self = Self([SEARCH; NUMBERS]);

    /// Indexes a block whose lengths take one octet. It fails on a long one, a repeated type or a truncated tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn fill(&mut self, block: &[u8]) -> bool {
        // The sum of the types' bits differs from their union if one is repeated.
        let (mut place, mut union, mut sum) = (1, 0_u64, 0_u64);
        while place < block.len() {
            let number = block[place - 1];
            if let Some(entry) = self.0.get_mut(usize::from(number)) {
                *entry = place as u8;
                (union, sum) = (union | 1 << number, sum.wrapping_add(1 << number));
            }
            place += 2 + usize::from(block[place]);
        }
        place == block.len() + 1 && block.len() < SEARCH.into() && union == sum
    }

    /// A field's tuple: in its container, or else at the top, where some writers put it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn find<'a>(&self, block: &Run<'a>, field: &Field) -> Result<Placed<'a>, Error> {
        if field.parent != 0 {
            if let Some(parent) = self.at_top(block, field.parent, field)? {
                if let Some(tuple) = child(parent, field)? {
                    return Ok(tuple);
                }
            }
        }
        self.at_top(block, field.number, field)?.ok_or(Error::Missing { field: field.name })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn at_top<'a>(&self, block: &Run<'a>, number: u8, field: &Field) -> Result<Option<Placed<'a>>, Error> {
        match self.0[usize::from(number)] {
            ABSENT => Ok(None),
            SEARCH => search(block.rest, block.offset, block.width, number, field),
            place => {
                let start = usize::from(place) - 1;
                let rest = block.rest.get(start..).unwrap_or_default();
                Ok(Run { rest, offset: block.offset + start, width: 1, top: false }.step())
            }
        }
    }
}

/// The block comes in pieces, so that a caller's TEDS can stay in registers.
#[cold]
#[inline(never)]
fn search<'a>(
    rest: &'a [u8],
    offset: usize,
    width: u8,
    number: u8,
    field: &Field,
) -> Result<Option<Placed<'a>>, Error> {
    only(&mut Run { width, ..Run::block(rest, offset) }, number, field)
}

/// The one tuple of this type in the run.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn only<'a>(run: &mut Run<'a>, number: u8, field: &Field) -> Result<Option<Placed<'a>>, Error> {
    let mut found = None;
    while let Some(tuple) = run.step() {
        if tuple.number == number && found.replace(tuple).is_some() {
            return Err(Error::Duplicate { field: field.name, offset: tuple.offset });
        }
    }
    Ok(found)
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn child<'a>(mut parent: Placed<'a>, field: &Field) -> Result<Option<Placed<'a>>, Error> {
    if let Some(place) = field.in_flat(parent.value) {
        parent.value = &parent.value[place];
        return Ok(Some(parent));
    }
    let mut run = parent.children();
    let found = only(&mut run, field.number, field)?;
    if found.is_some() { Ok(found) } else { run.finish().map(|()| None) }
}
