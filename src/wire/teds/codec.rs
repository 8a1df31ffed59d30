//! Between a channel's samples and quantities.

use core::fmt;
use core::marker::PhantomData;

use super::field::field;
use super::{AnyChannel, Calibration, Channel, DataModel, Error};
use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// Turns a channel's samples into quantities of `D`, and back. [`Channel::codec`] makes one.
pub struct Codec<D> {
    model: Model,
    /// How many values a sample may have if it is an integer of two octets, and otherwise zero.
    short_values: u32,
    measure: PhantomData<fn() -> D>,
}

#[derive(Clone, Copy, Debug)]
enum Model {
    Integer { octets: u8, most: u64 },
    Single,
    Double,
}

impl AnyChannel<'_> {
    /// One sample as a quantity. For many of a known dimension, [`Channel::codec`] is faster.
    ///
    /// # Errors
    ///
    /// As for [`Channel::codec`] and [`Codec::read`].
    #[inline]
    pub fn read_sample(&self, sample: &[u8]) -> Result<AnyQuantity, Error> {
        Ok(AnyQuantity::coherent(self.model()?.read(sample)?, self.teds.units()?.into()))
    }

    #[inline]
    fn model(&self) -> Result<Model, Error> {
        let refuse = |reason| Err(Error::NoQuantity { reason });
        match self.calibration()? {
            Calibration::Supplied => {
                return refuse("the samples need a Calibration TEDS, which dimwire cannot apply");
            }
            Calibration::Custom => {
                return refuse(
                    "the samples need a Calibration TEDS or a method of the maker's own, which dimwire cannot apply",
                );
            }
            _ => {}
        }
        let invalid = |field, reason| Err(self.teds.find(field)?.invalid(reason));
        let (model, octets) = (self.data_model()?, self.sample_octets());
        match (model, octets) {
            (DataModel::Single, Ok(4) | Err(Error::Missing { .. })) => Ok(Model::Single),
            (DataModel::Double, Ok(8) | Err(Error::Missing { .. })) => Ok(Model::Double),
            (DataModel::Integer, Ok(octets @ 1..=8)) => match self.significant_bits() {
                Ok(0) | Err(Error::Missing { .. }) => {
                    Ok(Model::Integer { octets, most: u64::MAX >> (64 - 8 * octets) })
                }
                Ok(bits) if bits <= 8 * u16::from(octets) => {
                    Ok(Model::Integer { octets, most: u64::MAX >> (64 - bits) })
                }
                Ok(_) => {
                    invalid(field!(CHANNEL.SigBits), "there are more significant bits than a sample has")
                }
                Err(error) => Err(error),
            },
            (DataModel::Fraction | DataModel::LongFraction, _) => {
                refuse("the samples are fractions, and no source says where their point is")
            }
            (DataModel::Bits | DataModel::LongInteger | DataModel::TimeOfDay, _) => refuse(
                "the samples are bit sequences, long integers or times of day, which are not quantities",
            ),
            (_, Ok(_)) => invalid(field!(CHANNEL.ModLenth), "the length does not suit the data model"),
            (_, Err(error)) => Err(error),
        }
    }
}

impl<D: Measure> Channel<'_, D> {
    /// Prepares to read and write the channel's samples.
    ///
    /// # Errors
    ///
    /// The channel needs a Calibration TEDS, or its data model is missing, inconsistent, or not one of numbers.
    pub fn codec(&self) -> Result<Codec<D>, Error> {
        let model = self.model()?;
        let short_values = if let Model::Integer { octets: 2, most } = model { most as u32 + 1 } else { 0 };
        Ok(Codec { model, short_values, measure: PhantomData })
    }
}

impl Model {
    #[inline]
    fn len(self) -> usize {
        match self {
            Self::Integer { octets, .. } => octets.into(),
            Self::Single => 4,
            Self::Double => 8,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn read(self, sample: &[u8]) -> Result<f64, Error> {
        match (self, sample) {
            (Self::Single, &[a, b, c, d]) => Ok(f32::from_be_bytes([a, b, c, d]).into()),
            (Self::Double, &[a, b, c, d, e, f, g, h]) => Ok(f64::from_be_bytes([a, b, c, d, e, f, g, h])),
            (Self::Integer { octets, most }, _) if sample.len() == usize::from(octets) => {
                let whole = sample.iter().fold(0, |whole, &octet| whole << 8 | u64::from(octet));
                if whole <= most.min(1 << f64::MANTISSA_DIGITS) {
                    Ok(whole as i64 as f64)
                } else {
                    read_large(whole, most)
                }
            }
            _ => Err(Error::SampleSize { expected: self.len(), found: sample.len() }),
        }
    }
}

#[cold]
fn read_large(whole: u64, most: u64) -> Result<f64, Error> {
    let reason = match whole {
        _ if whole > most => "the integer has more bits than are significant",
        _ if whole as f64 as u128 != whole.into() => "the integer has more digits than an f64 holds",
        _ => return Ok(whole as f64),
    };
    Err(Error::Sample { cause: crate::Error::Meaningless { reason } })
}

impl<D: Measure> Codec<D> {
    /// How many octets a sample takes. To read a data set, pass each of its `chunks` of this size to `read`.
    #[inline]
    pub fn sample_len(&self) -> usize {
        self.model.len()
    }

    /// The quantity that one sample stands for.
    ///
    /// # Errors
    ///
    /// It has another length, or is an integer with bits that are not significant or that an `f64` cannot hold.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read(&self, sample: &[u8]) -> Result<Quantity<f64, D>, Error> {
        // The two commonest samples are told by their length.
        let value = match *sample {
            [a, b] if u32::from(u16::from_be_bytes([a, b])) < self.short_values => {
                u16::from_be_bytes([a, b]).into()
            }
            [a, b, c, d] if matches!(self.model, Model::Single) => f32::from_be_bytes([a, b, c, d]).into(),
            _ => self.model.read(sample)?,
        };
        Ok(Quantity::new(value))
    }

    /// Writes one sample at the start of `buffer`, and gives its octets. An `f32` is the nearest one.
    ///
    /// # Errors
    ///
    /// The buffer is too small, or the value is outside the data model's range. An integer is never rounded, so call
    /// `round_in(Unit::SI)` first if you want that.
    pub fn write_to<'b>(&self, value: Quantity<f64, D>, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        let bits = match self.model {
            Model::Single => value.cast::<f32>().map(|narrow| narrow.value.to_bits().into()),
            Model::Double => Ok(value.value.to_bits()),
            Model::Integer { most, .. } => value.cast::<u64>().and_then(|whole| {
                Some(whole.value).filter(|&whole| whole <= most).ok_or(crate::Error::OutOfRange)
            }),
        };
        let (expected, found) = (self.sample_len(), buffer.len());
        let sample = buffer.get_mut(..expected).ok_or(Error::SampleSize { expected, found })?;
        sample.copy_from_slice(&bits.map_err(|cause| Error::Sample { cause })?.to_be_bytes()[8 - expected..]);
        Ok(sample)
    }
}

impl<D> Clone for Codec<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Codec<D> {}

impl<D> fmt::Debug for Codec<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.model.fmt(f)
    }
}
