//! Octets going into a buffer. Lengths and the checksum are counted here and nowhere else.

use super::frame::checksum;
use super::{Error, Header};

/// Counts on past the end of its buffer, and keeps the first error, since a `const fn` has no `?`.
pub(super) struct Sink<'a> {
    buffer: &'a mut [u8],
    pub(super) len: usize,
    width: u8,
    error: Option<Error>,
}

/// A tuple whose length is still to be filled in.
pub(super) struct Open {
    number: u8,
    offset: usize,
    width: usize,
}

impl<'a> Sink<'a> {
    /// Leaves room for the length field.
    #[inline]
    pub(super) const fn new(buffer: &'a mut [u8], width: u8) -> Self {
        Self { buffer, len: 4, width, error: None }
    }

    #[inline]
    pub(super) const fn fail(&mut self, error: Error) {
        if self.error.is_none() {
            self.error = Some(error);
        }
    }

    #[inline]
    pub(super) const fn octets(&mut self, octets: &[u8]) {
        self.put(self.len, octets);
        self.len = self.len.saturating_add(octets.len());
    }

    #[inline]
    const fn put(&mut self, at: usize, octets: &[u8]) {
        let mut i = 0;
        while i < octets.len() && at.saturating_add(i) < self.buffer.len() {
            self.buffer[at + i] = octets[i];
            i += 1;
        }
    }

    #[inline]
    pub(super) const fn open(&mut self, number: u8) -> Open {
        let open = Open { number, offset: self.len, width: self.width as usize };
        self.octets([number, 0, 0, 0, 0].split_at(1 + open.width).0);
        open
    }

    #[inline]
    pub(super) const fn close(&mut self, Open { number, offset, width }: Open) {
        let length = self.len.saturating_sub(offset).saturating_sub(1 + width) as u64;
        if length >> (8 * width) != 0 {
            self.fail(Error::TupleTooLong { offset, number });
        }
        self.put(offset.saturating_add(1), length.to_be_bytes().split_at(8 - width).1);
    }

    #[inline]
    pub(super) const fn tuple(&mut self, number: u8, value: &[u8]) {
        let open = self.open(number);
        self.octets(value);
        self.close(open);
    }

    /// The header's length takes one octet, whatever the width.
    #[inline]
    pub(super) const fn header(&mut self, value: &[u8]) {
        self.octets(&[Header::NUMBER, value.len() as u8]);
        self.octets(value);
    }

    /// Fills in the length, appends the checksum, and gives the size of the whole.
    #[inline]
    pub(super) const fn finish(mut self) -> Result<usize, Error> {
        let (needed, available) = (self.len.saturating_add(2), self.buffer.len());
        match self.error {
            Some(error) => Err(error),
            None if needed as u64 - 4 > u32::MAX as u64 => Err(Error::TupleTooLong { offset: 0, number: 0 }),
            None if needed > available => Err(Error::BufferTooSmall { needed, available }),
            None => {
                self.put(0, &(needed as u32 - 4).to_be_bytes());
                let sum = checksum(self.buffer.split_at(self.len).0);
                self.octets(&sum.to_be_bytes());
                Ok(needed)
            }
        }
    }
}
