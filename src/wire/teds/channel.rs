//! The TransducerChannel TEDS.

mod builder;
mod fields;

use core::marker::PhantomData;
use core::ops::Deref;

use dimwire_notation::{Code, Decimal};

use super::field::field;
use super::value::Decode;
use super::{Builder, Class, Error, Teds};
use crate::any::AnyQuantity;
use crate::dimension::Measure;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;

/// A TransducerChannel TEDS whose dimension is known only at run time.
#[derive(Clone, Copy, Debug)]
pub struct AnyChannel<'a> {
    pub(super) teds: Teds<'a>,
}

/// A TransducerChannel TEDS that is known to measure `D`. It has the other fields of [`AnyChannel`] too.
#[derive(Clone, Copy, Debug)]
pub struct Channel<'a, D> {
    any: AnyChannel<'a>,
    measure: PhantomData<fn() -> D>,
}

impl<'a> Teds<'a> {
    /// The TEDS as a channel that measures `D`. The codes are compared as [`Quantity::from_units`] compares them.
    ///
    /// # Errors
    ///
    /// As for [`units`](Self::units), or the channel measures something else.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn channel<D: Measure>(&self) -> Result<Channel<'a, D>, Error> {
        self.expect(Class::CHANNEL)?;
        let found = self.find(field!(CHANNEL.PhyUnits))?;
        match Quantity::<(), D>::from_units((), PhysicalUnits::decode(found)?) {
            Ok(_) => Ok(Channel { any: AnyChannel { teds: *self }, measure: PhantomData }),
            Err(cause) => Err(Error::Units { offset: found.tuple.offset, cause }),
        }
    }

    /// The TEDS as a channel of whatever dimension it has.
    ///
    /// # Errors
    ///
    /// The TEDS is of another class.
    #[inline]
    pub fn any_channel(&self) -> Result<AnyChannel<'a>, Error> {
        self.expect(Class::CHANNEL).map(|()| AnyChannel { teds: *self })
    }
}

/// The number as the decimal that it prints as, so that 0.1 does not become 0.10000000149.
#[inline]
pub(super) fn reading(number: f32, units: PhysicalUnits) -> AnyQuantity {
    let widened = Decimal::of_f32(number).and_then(|decimal| decimal.to_f64());
    AnyQuantity::coherent(widened.unwrap_or(number.into()), units.into())
}

/// The code of the distance between two values.
#[inline]
pub(super) fn difference(units: PhysicalUnits) -> PhysicalUnits {
    if units.0.interpretation == Code::LEVEL { PhysicalUnits(units.0.read_as(Code::GAIN)) } else { units }
}

/// Each of these fails if its own field, or the units that it is in, is missing, repeated or malformed.
impl AnyChannel<'_> {
    /// The lowest value. It also fails if it is above the highest.
    #[inline]
    pub fn low_limit(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.limits().0?, self.teds.units()?))
    }

    /// The highest value. It also fails if it is below the lowest.
    #[inline]
    pub fn high_limit(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.limits().1?, self.teds.units()?))
    }

    /// The worst-case uncertainty.
    #[inline]
    pub fn uncertainty(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.teds.get(field!(CHANNEL.OError))?, difference(self.teds.units()?)))
    }

    /// Where the independent variable of a data set starts.
    #[inline]
    pub fn series_origin(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.teds.get(field!(CHANNEL.SOrigin))?, self.teds.get(field!(CHANNEL.SUnits))?))
    }

    /// How far that variable moves from one sample to the next.
    #[inline]
    pub fn series_step(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(
            self.teds.get(field!(CHANNEL.StepSize))?,
            difference(self.teds.get(field!(CHANNEL.SUnits))?),
        ))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn limits(&self) -> (Result<f32, Error>, Result<f32, Error>) {
        match (self.teds.get(field!(CHANNEL.LowLimit)), self.teds.get(field!(CHANNEL.HiLimit))) {
            (Ok(low), Ok(high)) if low > high => {
                let inverted = Err(Error::InvertedLimits { low, high });
                (inverted, inverted)
            }
            limits => limits,
        }
    }
}

/// Each field fails if it is missing, repeated or malformed.
impl<'a, D: Measure> Channel<'a, D> {
    /// The lowest value. It also fails if it is above the highest.
    #[inline]
    pub fn low_limit(&self) -> Result<Quantity<f32, D>, Error> {
        self.any.limits().0.map(Quantity::new)
    }

    /// The highest value. It also fails if it is below the lowest.
    #[inline]
    pub fn high_limit(&self) -> Result<Quantity<f32, D>, Error> {
        self.any.limits().1.map(Quantity::new)
    }

    /// The worst-case uncertainty.
    #[inline]
    pub fn uncertainty(&self) -> Result<Quantity<f32, D::Difference>, Error> {
        self.any.teds.get(field!(CHANNEL.OError))
    }

    /// A builder that writes this TEDS back with every octet that is not changed.
    pub fn edit(&self) -> Builder<'a, Self> {
        Builder::editing(&self.any.teds)
    }
}

impl<'a, D> Deref for Channel<'a, D> {
    type Target = AnyChannel<'a>;

    #[inline]
    fn deref(&self) -> &AnyChannel<'a> {
        &self.any
    }
}

impl<'a, D> AsRef<AnyChannel<'a>> for Channel<'a, D> {
    fn as_ref(&self) -> &AnyChannel<'a> {
        self
    }
}

impl AsRef<Self> for AnyChannel<'_> {
    #[inline]
    fn as_ref(&self) -> &Self {
        self
    }
}
