//! A short string on the stack.

use core::fmt;

/// Up to `N` bytes of text. A write that does not fit keeps the characters that do, and fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    /// No text.
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// The formatted text, if it fits.
    pub fn format(text: fmt::Arguments<'_>) -> Option<Self> {
        let mut buffer = Self::EMPTY;
        fmt::write(&mut buffer, text).ok().map(|()| buffer)
    }

    /// Adds whole characters, if they fit.
    pub const fn push(&mut self, text: &[u8]) {
        if text.len() <= N - self.len {
            let mut i = 0;
            while i < text.len() {
                self.bytes[self.len + i] = text[i];
                i += 1;
            }
            self.len += i;
        }
    }

    /// The same text in other room, or none if it does not fit.
    pub const fn resized<const M: usize>(&self) -> Buffer<M> {
        let mut buffer = Buffer::EMPTY;
        buffer.push(self.as_str().as_bytes());
        buffer
    }

    /// The text so far.
    #[inline]
    pub const fn as_str(&self) -> &str {
        // Only whole characters are ever copied in.
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}

impl<const N: usize> fmt::Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut count = text.len().min(N - self.len);
        while !text.is_char_boundary(count) {
            count -= 1;
        }
        self.bytes[self.len..self.len + count].copy_from_slice(&text.as_bytes()[..count]);
        self.len += count;
        if count == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

impl<const N: usize> fmt::Debug for Buffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
