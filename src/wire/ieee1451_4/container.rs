//! Where the bits of the stream lie in a chip or a file.

use super::Error;

/// What holds a TEDS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Container {
    /// The bare bit stream, as most drivers hand it over.
    Stream,
    /// A DS2430A: its register of 8 octets, and then its 32 octets of EEPROM.
    Ds2430a,
    /// A DS2431: pages of 32 octets, each of which starts with a checksum.
    Ds2431,
    /// A `.ted` file, or virtual TEDS.
    Ted,
}

pub(super) const PAGE: usize = 32;
pub(super) const REGISTER: usize = 8;

/// What a `.ted` file starts with, at one octet for each bit.
pub(super) const TED_HEADER: &[u8; 5] = b"[v03]";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    Stream,
    /// A register, a checksum of everything, and the rest.
    Registered,
    /// So many octets that are not used, then a checksum of what follows it, and the stream. Draft TEDS have this.
    Eeprom(usize),
    Pages,
    Ted,
}

impl Layout {
    pub(super) fn container(self) -> Container {
        match self {
            Self::Stream => Container::Stream,
            Self::Registered | Self::Eeprom(_) => Container::Ds2430a,
            Self::Pages => Container::Ds2431,
            Self::Ted => Container::Ted,
        }
    }

    /// The octet that holds a bit of the stream, and the bit's place in it.
    pub(super) fn place(self, bit: usize) -> (usize, usize) {
        let octet = bit / 8;
        match self {
            Self::Stream => (octet, bit % 8),
            Self::Registered => (octet + usize::from(octet >= REGISTER), bit % 8),
            Self::Eeprom(unused) => (unused + 1 + octet, bit % 8),
            Self::Pages => (octet + 1 + octet / (PAGE - 1), bit % 8),
            Self::Ted => (8 * TED_HEADER.len() + bit, 0),
        }
    }

    /// How many bits of stream so many octets hold.
    pub(super) fn capacity(self, octets: usize) -> usize {
        match self {
            Self::Stream => octets.saturating_mul(8),
            Self::Registered => 8 * (octets - 1),
            Self::Eeprom(unused) => 8 * (octets - unused - 1),
            Self::Pages => (octets / PAGE).saturating_mul(8 * (PAGE - 1)),
            Self::Ted => octets - 8 * TED_HEADER.len(),
        }
    }

    /// Where a page's checksum is, and what it should be.
    pub(super) fn checksum(self, bytes: &[u8], page: usize) -> Option<(usize, u8)> {
        let (covered, at) = match (self, page) {
            (Self::Registered, 0) => (bytes, REGISTER),
            (Self::Eeprom(unused), 0) => (bytes.get(unused..)?, unused),
            (Self::Pages, _) => (bytes.chunks_exact(PAGE).nth(page)?, page * PAGE),
            _ => return None,
        };
        Some((at, covered.iter().fold(*bytes.get(at)?, |sum, &octet| sum.wrapping_sub(octet))))
    }

    pub(super) fn verify(self, bytes: &[u8], page: usize) -> Result<(), Error> {
        match self.checksum(bytes, page) {
            Some((at, computed)) if bytes[at] != computed => {
                Err(Error::WrongChecksum { page, stated: bytes[at], computed })
            }
            _ => Ok(()),
        }
    }
}

/// The stream inside a container.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bits<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) layout: Layout,
    /// How many bits it has. The first page with a wrong checksum does not count, nor do those after it.
    pub(super) len: usize,
}

impl Bits<'_> {
    /// Fails if the stream stops at a page that is damaged, rather than at one that was never written or at the chip's end.
    pub(super) fn verify_next_page(&self) -> Result<(), Error> {
        let page = self.len / (8 * (PAGE - 1));
        match self.bytes.chunks_exact(PAGE).nth(page) {
            Some(octets) if self.layout == Layout::Pages && octets != [0xFF; PAGE] => {
                self.layout.verify(self.bytes, page)
            }
            _ => Ok(()),
        }
    }

    pub(super) fn bit(&self, at: usize) -> bool {
        let (octet, place) = self.layout.place(at);
        self.bytes.get(octet).is_some_and(|octet| octet >> place & 1 == 1)
    }

    /// A field of up to 32 bits, of which the lowest comes first.
    pub(super) fn read(&self, at: usize, size: u8) -> Option<u32> {
        let end = Some(at + usize::from(size)).filter(|&end| end <= self.len)?;
        Some((at..end).rev().fold(0, |field, at| field << 1 | u32::from(self.bit(at))))
    }
}
