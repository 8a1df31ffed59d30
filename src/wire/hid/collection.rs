//! The collections that a field stands in.

use super::descriptor::MAX_DEPTH;
use super::item::{self, ItemReader};
use super::usages::runs;
use super::{Error, Field};

/// A collection, which groups the fields of one thing, such as a battery or a finger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Collection {
    usage: Option<u32>,
    kind: u32,
    index: u32,
    offset: usize,
}

impl Collection {
    /// Its usage, with the page in the upper 16 bits.
    #[inline]
    pub fn usage(&self) -> Option<u32> {
        self.usage
    }

    /// Its type: 0 is physical, 1 application, 2 logical, 3 report, 4 named array, 5 usage switch, 6 usage modifier.
    #[inline]
    pub fn kind(&self) -> u32 {
        self.kind
    }

    /// How many collections with the same usage come before it in the same parent. The second finger has 1.
    #[inline]
    pub fn index(&self) -> u32 {
        self.index
    }

    /// Where its Collection item starts in the descriptor.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset
    }
}

/// Each collection as it opens, and `None` as one closes. The items have already been checked.
fn brackets(bytes: &[u8]) -> impl Iterator<Item = Option<Collection>> {
    let (mut pages, mut pushed, mut page, mut locals) = ([0; MAX_DEPTH], 0_usize, 0, (0, 0));
    ItemReader { bytes, offset: 0 }.flatten().filter_map(move |item| {
        let (start, first_page) = locals;
        match item.tag {
            item::USAGE_PAGE => page = item.data.unsigned as u16,
            item::PUSH => (pages[pushed % MAX_DEPTH], pushed) = (page, pushed + 1),
            item::POP => {
                (page, pushed) = (pages[pushed.wrapping_sub(1) % MAX_DEPTH], pushed.saturating_sub(1))
            }
            item::INPUT | item::OUTPUT | item::FEATURE | item::COLLECTION | item::END_COLLECTION => {
                locals = (item.offset, page)
            }
            _ => {}
        }
        let usage = || {
            runs(ItemReader { bytes: &bytes[..item.offset], offset: start }, first_page, page)
                .next()
                .map(|run| run.first)
        };
        match item.tag {
            item::COLLECTION => Some(Some(Collection {
                usage: usage(),
                kind: item.data.unsigned,
                index: 0,
                offset: item.offset,
            })),
            item::END_COLLECTION => Some(None),
            _ => None,
        }
    })
}

impl Field<'_> {
    /// The collections that it stands in, from the outermost.
    ///
    /// # Errors
    ///
    /// They nest more than 16 deep.
    pub fn collections(&self) -> Result<impl DoubleEndedIterator<Item = Collection> + Clone + use<>, Error> {
        let (mut path, mut depth) = ([Collection::default(); MAX_DEPTH], 0_usize);
        for bracket in brackets(self.locals.bytes) {
            if let Some((place, collection)) = path.get_mut(depth).zip(bracket) {
                *place = collection;
            }
            depth = if bracket.is_some() { depth + 1 } else { depth.saturating_sub(1) };
        }
        if depth > MAX_DEPTH {
            return Err(self.no_value("this field's collections nest more than 16 deep"));
        }
        // A second walk counts the elder siblings of each: those at its depth, after its parent opened.
        let mut level = 0_usize;
        for bracket in brackets(self.locals.bytes) {
            if let Some(other) = bracket.filter(|_| level < depth) {
                let after_parent = level == 0 || path[level - 1].offset < other.offset;
                path[level].index += u32::from(
                    after_parent && other.offset < path[level].offset && other.usage == path[level].usage,
                );
            }
            level = if bracket.is_some() { level + 1 } else { level.saturating_sub(1) };
        }
        Ok(path.into_iter().take(depth))
    }
}
