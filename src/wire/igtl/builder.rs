//! Writing a SENSOR message.

use super::crc::crc64;
use super::sensor::{ENTRY, EXTENDED_HEADER, NAME, PREAMBLE, TYPE};
use super::{Error, Metadata, Sensor, Timestamp, UnitCode};
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// A SENSOR message to be written. It has header version 1 unless it is given an identifier or metadata.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Builder<'a> {
    name: &'a str,
    timestamp: Timestamp,
    status: u8,
    message_id: Option<u32>,
    metadata: &'a [Metadata<'a>],
}

/// A size as a big-endian field of `N` bytes.
fn size<const N: usize>(part: &'static str, found: usize) -> Result<[u8; N], Error> {
    let limit = u32::MAX >> (32 - 8 * N);
    let bytes = u32::try_from(found).ok().filter(|&found| found <= limit).ok_or(Error::TooLong {
        part,
        limit,
        found,
    })?;
    Ok(core::array::from_fn(|i| bytes.to_be_bytes()[4 - N + i]))
}

/// Counts on past the end of its buffer.
struct Sink<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl Sink<'_> {
    #[inline]
    fn put(&mut self, bytes: &[u8]) {
        let end = self.len.saturating_add(bytes.len());
        if let Some(place) = self.buffer.get_mut(self.len..end) {
            place.copy_from_slice(bytes);
        }
        self.len = end;
    }
}

impl<'a> Builder<'a> {
    /// A message from the device of this name: ASCII, and at most 20 bytes.
    #[inline]
    pub const fn sensor(device_name: &'a str) -> Self {
        let timestamp = Timestamp { seconds: 0, fraction: 0 };
        Self { name: device_name, timestamp, status: 0, message_id: None, metadata: &[] }
    }

    /// When the values were taken.
    #[inline]
    pub const fn timestamp(self, timestamp: Timestamp) -> Self {
        Self { timestamp, ..self }
    }

    /// The status byte, which the protocol reserves.
    #[inline]
    pub const fn status(self, status: u8) -> Self {
        Self { status, ..self }
    }

    /// The message's identifier, which takes header version 2.
    #[inline]
    pub const fn message_id(self, id: u32) -> Self {
        Self { message_id: Some(id), ..self }
    }

    /// The metadata, which takes header version 2.
    #[inline]
    pub const fn metadata(self, metadata: &'a [Metadata<'a>]) -> Self {
        Self { metadata, ..self }
    }

    /// Writes a message of `values` in coherent SI, and gives the part of `buffer` that it fills. Without metadata
    /// that is at most 82 bytes, and 8 for each value. If the unit field cannot hold `D`, the program does not build.
    ///
    /// # Errors
    ///
    /// There are more than 255 values, the name or the metadata does not fit its field, or the buffer is too small.
    pub fn write_to<'b, V: Copy + Into<f64>, D: Measure>(
        &self,
        values: &[Quantity<V, D>],
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], Error> {
        self.write(UnitCode::of::<D>(), &mut values.iter().map(|value| value.value.into()), buffer)
    }

    /// As [`write_to`](Self::write_to), for numbers whose unit is known only at run time.
    ///
    /// # Errors
    ///
    /// As for [`write_to`](Self::write_to), or the unit field is invalid.
    #[inline]
    pub fn write_numbers_to<'b>(
        &self,
        numbers: &[f64],
        unit: UnitCode,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], Error> {
        unit.to_unit()?;
        self.write(unit, &mut numbers.iter().copied(), buffer)
    }

    #[inline]
    fn write<'b>(
        &self,
        unit: UnitCode,
        numbers: &mut dyn ExactSizeIterator<Item = f64>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], Error> {
        if !self.name.is_ascii() || self.name.contains('\0') {
            return Err(Error::InvalidName);
        }
        let too_long =
            Error::TooLong { part: "length of the device name", limit: NAME as u32, found: self.name.len() };
        let padding = [0; NAME].get(self.name.len()..).ok_or(too_long)?;
        let extended = self.message_id.is_some() || !self.metadata.is_empty();

        let mut out = Sink { buffer, len: Sensor::HEADER_LEN };
        if extended {
            self.extended_header(&mut out)?;
        }
        let mut preamble = [self.status; PREAMBLE];
        [preamble[0]] = size("number of values", numbers.len())?;
        preamble[2..].copy_from_slice(&unit.to_bits().to_be_bytes());
        out.put(&preamble);
        numbers.for_each(|number| out.put(&number.to_be_bytes()));
        if extended {
            self.trailer(&mut out)?;
        }

        let (needed, available) = (out.len, buffer.len());
        let message = buffer.get_mut(..needed).ok_or(Error::BufferTooSmall { needed, available })?;
        let (header, body) = message.split_at_mut(Sensor::HEADER_LEN);
        let mut out = Sink { buffer: header, len: 0 };
        out.put(&[0, 1 + u8::from(extended)]);
        out.put(TYPE);
        out.put(self.name.as_bytes());
        out.put(padding);
        out.put(&self.timestamp.seconds.to_be_bytes());
        out.put(&self.timestamp.fraction.to_be_bytes());
        out.put(&(body.len() as u64).to_be_bytes());
        out.put(&crc64(body).to_be_bytes());
        Ok(message)
    }

    #[inline]
    fn extended_header(&self, out: &mut Sink<'_>) -> Result<(), Error> {
        let sizes = self.metadata.iter().flat_map(|entry| [entry.key.len(), entry.value.len()]);
        out.put(&(EXTENDED_HEADER as u16).to_be_bytes());
        out.put(&size::<2>("size of the metadata header", 2 + ENTRY * self.metadata.len())?);
        out.put(&size::<4>("size of the metadata", sizes.fold(0, usize::saturating_add))?);
        out.put(&self.message_id.unwrap_or(0).to_be_bytes());
        Ok(())
    }

    #[inline]
    fn trailer(&self, out: &mut Sink<'_>) -> Result<(), Error> {
        out.put(&size::<2>("count of metadata", self.metadata.len())?);
        for entry in self.metadata {
            out.put(&size::<2>("length of a key", entry.key.len())?);
            out.put(&entry.encoding.to_be_bytes());
            out.put(&size::<4>("length of a value", entry.value.len())?);
        }
        self.metadata.iter().flat_map(|entry| [entry.key, entry.value]).for_each(|bytes| out.put(bytes));
        Ok(())
    }
}
