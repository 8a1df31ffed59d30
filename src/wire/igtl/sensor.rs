//! Reading a SENSOR message.

use super::crc::crc64;
use super::{Error, Timestamp, UnitCode};
use crate::dimension::Measure;
use crate::quantity::Quantity;
use crate::unit::Unit;

/// The type field, with its padding.
pub(super) const TYPE: &[u8; 12] = b"SENSOR\0\0\0\0\0\0";

/// The size of the device name's field.
pub(super) const NAME: usize = 20;

/// The size of version 2's extended header.
pub(super) const EXTENDED_HEADER: usize = 12;

/// The size of the count, the status and the unit, which come before the values.
pub(super) const PREAMBLE: usize = 10;

/// The size of one entry of the metadata header.
pub(super) const ENTRY: usize = 8;

/// A key and its value, in a message of header version 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Metadata<'a> {
    /// The key.
    pub key: &'a [u8],
    /// The value's character set, by its IANA number: 3 is ASCII and 106 is UTF-8.
    pub encoding: u16,
    /// The value.
    pub value: &'a [u8],
}

/// A SENSOR message, borrowed from its bytes. [`Builder`](super::Builder) writes one.
#[derive(Clone, Copy, Debug)]
pub struct Sensor<'a> {
    name: &'a [u8],
    timestamp: Timestamp,
    status: u8,
    unit: UnitCode,
    values: &'a [u8],
    extension: Extension<'a>,
}

/// What header version 2 adds.
#[derive(Clone, Copy, Debug, Default)]
struct Extension<'a> {
    message_id: Option<u32>,
    /// The entries of the metadata header.
    entries: &'a [u8],
    /// The keys and values.
    metadata: &'a [u8],
}

/// What is left of a part of the message.
struct Reader<'a> {
    rest: &'a [u8],
    offset: usize,
}

impl Reader<'_> {
    #[inline]
    fn wrong_size(&self, part: &'static str, expected: u64) -> Error {
        Error::WrongSize { part, offset: self.offset, expected, found: self.rest.len() }
    }

    #[inline]
    fn take(&mut self, part: &'static str, size: u64) -> Result<Self, Error> {
        let split = usize::try_from(size).ok().and_then(|size| self.rest.split_at_checked(size));
        let (taken, rest) = split.ok_or(self.wrong_size(part, size))?;
        let taken = Self { rest: taken, offset: self.offset };
        *self = Self { rest, offset: self.offset + taken.rest.len() };
        Ok(taken)
    }

    #[inline]
    fn take_last(&mut self, part: &'static str, size: u64) -> Result<Self, Error> {
        let before = (self.rest.len() as u64).checked_sub(size).ok_or(self.wrong_size(part, size))?;
        let first = self.take(part, before)?;
        Ok(core::mem::replace(self, first))
    }

    #[inline]
    fn expect(&self, part: &'static str, size: u64) -> Result<(), Error> {
        if self.rest.len() as u64 == size { Ok(()) } else { Err(self.wrong_size(part, size)) }
    }
}

#[inline]
fn number(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

impl<'a> Sensor<'a> {
    /// The size of a message's header.
    pub const HEADER_LEN: usize = 58;

    /// The size of the whole message that starts with `header`, of whatever type, for reading from a stream. The peer
    /// chooses it, so bound it before you allocate.
    #[inline]
    pub fn message_len(header: &[u8; Sensor::HEADER_LEN]) -> u64 {
        number(&header[42..50]).saturating_add(Self::HEADER_LEN as u64)
    }

    /// Reads one whole message, of header version 1 or 2.
    ///
    /// # Errors
    ///
    /// It is of another type or version, a size is wrong, or the CRC is.
    #[inline]
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::read(bytes, true)
    }

    /// As [`from_bytes`](Self::from_bytes), but whatever the CRC says. Some senders leave it at zero.
    ///
    /// # Errors
    ///
    /// The message is of another type or version, or a size is wrong.
    #[inline]
    pub fn from_bytes_ignoring_crc(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::read(bytes, false)
    }

    #[inline]
    fn read(bytes: &'a [u8], checks_crc: bool) -> Result<Self, Error> {
        let mut body = Reader { rest: bytes, offset: 0 };
        let header = body.take("header", Self::HEADER_LEN as u64)?.rest;
        let (version, stated) = (number(&header[..2]) as u16, number(&header[50..]));
        // openigtlink-rust writes the protocol's number, 3, for header version 2.
        if !matches!(version, 1..=3) {
            return Err(Error::UnknownVersion { version });
        }
        if header[2..9] != TYPE[..7] {
            return Err(Error::NotSensor { found: core::array::from_fn(|i| header[2 + i]) });
        }
        body.expect("body", number(&header[42..50]))?;
        let computed = if checks_crc { crc64(body.rest) } else { stated };
        if stated != computed {
            return Err(Error::WrongCrc { stated, computed });
        }
        // openigtlink-rust labels a plain body version 2. With an extended header, none could have just that length.
        let plain =
            body.rest.first().is_some_and(|&count| body.rest.len() == PREAMBLE + 8 * usize::from(count));
        let extension =
            if version > 1 && !plain { strip_extension(&mut body)? } else { Extension::default() };
        let preamble = body.take("count, status and unit", PREAMBLE as u64)?.rest;
        body.expect("array of values", 8 * u64::from(preamble[0]))?;
        Ok(Self {
            name: header[14..14 + NAME].split(|&byte| byte == 0).next().unwrap_or_default(),
            timestamp: Timestamp {
                seconds: number(&header[34..38]) as u32,
                fraction: number(&header[38..42]) as u32,
            },
            status: preamble[1],
            unit: UnitCode::from_bits(number(&preamble[2..])),
            values: body.rest,
            extension,
        })
    }

    /// The name of the device.
    ///
    /// # Errors
    ///
    /// It is not text. UTF-8 is accepted, though the protocol asks for ASCII.
    #[inline]
    pub fn device_name(&self) -> Result<&'a str, Error> {
        core::str::from_utf8(self.name).map_err(|_| Error::InvalidName)
    }

    /// When the values were taken.
    #[inline]
    pub fn timestamp(&self) -> Timestamp {
        self.timestamp
    }

    /// The message's identifier, if its header version is 2.
    #[inline]
    pub fn message_id(&self) -> Option<u32> {
        self.extension.message_id
    }

    /// The status byte, which the protocol reserves.
    #[inline]
    pub fn status(&self) -> u8 {
        self.status
    }

    /// The unit of all the values.
    #[inline]
    pub fn unit_code(&self) -> UnitCode {
        self.unit
    }

    /// The values as they were sent, in the unit of [`unit_code`](Self::unit_code).
    #[inline]
    pub fn numbers(&self) -> impl ExactSizeIterator<Item = f64> + Clone + use<'a> {
        self.values.chunks_exact(8).map(|bytes| f64::from_bits(number(bytes)))
    }

    /// The values as quantities of `D`.
    ///
    /// # Errors
    ///
    /// The unit field is invalid or measures something else, or a value leaves the range of `f64` in SI.
    pub fn values<D: Measure>(
        &self,
    ) -> Result<impl ExactSizeIterator<Item = Quantity<f64, D>> + Clone + use<'a, D>, Error> {
        let unit = Unit::<D>::from_wire(self.unit.to_unit()?)?;
        let ordinary = |number: f64| number.is_finite() && number != 0.0;
        if self.numbers().any(|number| ordinary(number) && !ordinary(unit.of(number).value())) {
            return Err(crate::Error::OutOfRange.into());
        }
        Ok(self.numbers().map(move |number| unit.of(number)))
    }

    /// The metadata, which only header version 2 has.
    #[inline]
    pub fn metadata(&self) -> impl Iterator<Item = Metadata<'a>> + Clone + use<'a> {
        self.extension.entries.chunks_exact(ENTRY).scan(self.extension.metadata, |rest, entry| {
            let (key, after) = rest.split_at_checked(number(&entry[..2]) as usize)?;
            let (value, after) = after.split_at_checked(number(&entry[4..]) as usize)?;
            *rest = after;
            Some(Metadata { key, encoding: number(&entry[2..4]) as u16, value })
        })
    }
}

/// Leaves only the content in `body`.
#[inline]
fn strip_extension<'a>(body: &mut Reader<'a>) -> Result<Extension<'a>, Error> {
    let fixed = Reader { ..*body }.take("extended header", EXTENDED_HEADER as u64)?.rest;
    body.take("extended header", number(&fixed[..2]))?.take("extended header", EXTENDED_HEADER as u64)?;
    let metadata = body.take_last("metadata", number(&fixed[4..8]))?;
    let mut entries = body.take_last("metadata header", number(&fixed[2..4]))?;
    if !entries.rest.is_empty() {
        let count = number(entries.take("count of metadata", 2)?.rest);
        entries.expect("list of metadata", count * ENTRY as u64)?;
    }
    let sizes = entries.rest.chunks_exact(ENTRY).map(|entry| number(&entry[..2]) + number(&entry[4..]));
    metadata.expect("metadata", sizes.sum())?;
    Ok(Extension {
        message_id: Some(number(&fixed[8..]) as u32),
        entries: entries.rest,
        metadata: metadata.rest,
    })
}
