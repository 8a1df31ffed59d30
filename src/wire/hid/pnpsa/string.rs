//! The unit string and its variants.

use crate::wire::hid::Error;

/// The type byte of a USB string descriptor.
const STRING_DESCRIPTOR: u8 = 3;

/// The most bytes that a string descriptor has.
const MAX_LENGTH: usize = 254;

#[inline]
const fn invalid(offset: usize, reason: &'static str) -> Error {
    Error::InvalidString { offset, reason }
}

#[inline]
fn is_marker(c: char) -> bool {
    ('\u{1}'..='\u{4}').contains(&c)
}

/// A unit's symbol in several notations, as one USB string descriptor holds them. It is for display only.
///
/// ```
/// use dimwire::hid::pnpsa::UnitString;
///
/// let string = UnitString { unicode: "Ω", ascii: Some("Ohm"), ..UnitString::default() };
/// let (mut descriptor, mut text) = ([0; 254], [0; 378]);
/// assert_eq!(UnitString::from_descriptor(string.write_to(&mut descriptor)?, &mut text)?, string);
/// # Ok::<(), dimwire::hid::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct UnitString<'a> {
    /// The variant that comes first, with no marker.
    pub unicode: &'a str,
    /// The variant marked U+0001. It is required unless the first is ASCII.
    pub ascii: Option<&'a str>,
    /// The variant marked U+0002.
    pub html: Option<&'a str>,
    /// The variant marked U+0003.
    pub rtf: Option<&'a str>,
    /// The variant marked U+0004.
    pub tex: Option<&'a str>,
}

impl<'a> UnitString<'a> {
    /// Splits the text of a string descriptor, as a USB library gives it.
    ///
    /// # Errors
    ///
    /// A variant is repeated, or the ASCII one is missing where it is required or is not ASCII.
    #[inline]
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let (mut pieces, mut variants) = (text.split(is_marker), [None; 4]);
        let unicode = pieces.next().unwrap_or_default();
        for ((offset, marker), piece) in text.match_indices(is_marker).zip(pieces) {
            if variants[usize::from(marker.as_bytes()[0]) - 1].replace(piece).is_some() {
                return Err(invalid(offset, "a variant occurs a second time"));
            }
        }
        let [ascii, html, rtf, tex] = variants;
        Self { unicode, ascii, html, rtf, tex }.checked()
    }

    /// Reads a whole string descriptor. Its text is put in `buffer` as UTF-8, for which 378 bytes always do.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse); the descriptor's length, type or UTF-16 is wrong; or the buffer is too small.
    #[inline]
    pub fn from_descriptor(descriptor: &[u8], buffer: &'a mut [u8]) -> Result<Self, Error> {
        let units = match descriptor {
            [length, STRING_DESCRIPTOR, units @ ..]
                if usize::from(*length) == descriptor.len() && length % 2 == 0 =>
            {
                units
            }
            _ => return Err(invalid(0, "a string descriptor starts with its even length and the type 3")),
        };
        let (mut needed, mut offset) = (0, 2);
        for c in char::decode_utf16(units.chunks_exact(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])))
        {
            let c = c.map_err(|_| invalid(offset, "the text is not UTF-16"))?;
            if let Some(place) = buffer.get_mut(needed..needed + c.len_utf8()) {
                c.encode_utf8(place);
            }
            (needed, offset) = (needed + c.len_utf8(), offset + 2 * c.len_utf16());
        }
        let text = buffer.get(..needed).and_then(|text| core::str::from_utf8(text).ok());
        Self::parse(text.ok_or(Error::BufferTooSmall { needed, available: buffer.len() })?)
    }

    /// Writes a whole string descriptor, and gives the part of `buffer` that it fills.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse); a variant holds a marker; or the descriptor or the buffer is too small for it.
    #[inline]
    pub fn write_to<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        let marked = (1..).zip(self.checked()?.marked()).filter_map(|(marker, text)| Some((marker, text?)));
        let units = marked.flat_map(|(marker, text)| [marker].into_iter().chain(text.encode_utf16()));
        let bytes = self.unicode.encode_utf16().chain(units).flat_map(u16::to_le_bytes);
        let (needed, available) = (2 + bytes.clone().count(), buffer.len());
        if needed > MAX_LENGTH {
            return Err(invalid(MAX_LENGTH, "a string descriptor holds at most 126 UTF-16 units"));
        }
        let descriptor = buffer.get_mut(..needed).ok_or(Error::BufferTooSmall { needed, available })?;
        for (place, byte) in
            descriptor.iter_mut().zip([needed as u8, STRING_DESCRIPTOR].into_iter().chain(bytes))
        {
            *place = byte;
        }
        Ok(descriptor)
    }

    /// The variant for a legacy code page: the Unicode one if every character `fits`, and else the ASCII one.
    #[inline]
    pub fn for_code_page(&self, fits: impl FnMut(char) -> bool) -> &'a str {
        if self.unicode.chars().all(fits) { self.unicode } else { self.ascii.unwrap_or(self.unicode) }
    }

    #[inline]
    fn marked(&self) -> [Option<&'a str>; 4] {
        [self.ascii, self.html, self.rtf, self.tex]
    }

    /// An offset here is within the variant.
    #[inline]
    fn checked(self) -> Result<Self, Error> {
        let mut variants = [Some(self.unicode)].into_iter().chain(self.marked()).flatten();
        if let Some(offset) = variants.find_map(|variant| variant.find(is_marker)) {
            return Err(invalid(offset, "a variant holds a marker, U+0001 to U+0004"));
        }
        match (self.ascii, self.ascii.unwrap_or(self.unicode).find(|c: char| !c.is_ascii())) {
            (_, None) => Ok(self),
            (None, Some(offset)) => {
                Err(invalid(offset, "this character needs an ASCII variant, and there is none"))
            }
            (Some(_), Some(offset)) => {
                Err(invalid(offset, "this character of the ASCII variant is not ASCII"))
            }
        }
    }
}
