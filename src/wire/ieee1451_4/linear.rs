//! From a linear sensor's output to what it measures.

use core::fmt;
use core::marker::PhantomData;

use dimwire_notation::{Kind, Spelled};

use super::{Error, Teds};
use crate::any::compatibility::check;
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::{Acceleration, Current, Force, Measure, Pressure, RatioOf, Voltage};
use crate::quantity::{Quantity, Scalar};

/// Turns a sensor's output, which measures `E`, into the quantity of `D` that it stands for. It costs a subtraction, a
/// multiplication and an addition. [`Teds::reader`] makes one.
pub struct Reader<E, D> {
    line: Line,
    measures: PhantomData<fn(E) -> D>,
}

/// A point and a slope, in SI units.
#[derive(Clone, Copy, Debug)]
struct Line {
    electrical: f64,
    physical: f64,
    /// Physical over electrical.
    slope: f64,
}

impl<E: Measure, D: Measure> Reader<E, D> {
    /// What the sensor measures when it gives `output`.
    #[inline]
    pub fn read<V: Scalar>(&self, output: Quantity<V, E>) -> Quantity<V, D> {
        let Line { electrical, physical, slope } = self.line;
        Quantity::new((output.value - V::literal(electrical)) * V::literal(slope) + V::literal(physical))
    }
}

impl<E, D> Clone for Reader<E, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E, D> Copy for Reader<E, D> {}

impl<E, D> fmt::Debug for Reader<E, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line.fmt(f)
    }
}

fn si<D: Measure>(value: f64) -> AnyQuantity {
    Quantity::<f64, D>::new(value).into()
}

impl Teds<'_> {
    /// The least and the greatest value that the sensor measures.
    ///
    /// # Errors
    ///
    /// The template states no range, or an end of it is not specified or is unconfirmed.
    pub fn physical_range(&self) -> Result<[AnyQuantity; 2], Error> {
        Ok([self.required("MinPhysVal")?, self.required("MaxPhysVal")?])
    }

    /// The sensor's output at the two ends of its physical range.
    ///
    /// # Errors
    ///
    /// As for [`physical_range`](Self::physical_range).
    pub fn electrical_range(&self) -> Result<[AnyQuantity; 2], Error> {
        match (self.template(), self.raw("Precision")) {
            (Some(30), Some(0)) => Ok([0.0, 10.0].map(si::<Voltage>)),
            (Some(30), Some(1)) => Ok([-10.0, 10.0].map(si::<Voltage>)),
            (Some(31), Some(0)) => Ok([0.004, 0.02].map(si::<Current>)),
            (Some(39), Some(0)) => Ok([0.0, 1.0].map(si::<RatioOf<Voltage>>)),
            _ => Ok([self.required("MinElecVal")?, self.required("MaxElecVal")?]),
        }
    }

    /// How much the output changes for each SI unit of what is measured: electrical over physical. It is negative if the
    /// output falls. For a sensor with two gains, it is that of the default one.
    ///
    /// # Errors
    ///
    /// The sensor is not linear, or a field that is needed is not specified or is unconfirmed.
    pub fn sensitivity(&self) -> Result<AnyQuantity, Error> {
        let ([low, high], [least, most]) = self.line()?;
        let step = |end: AnyQuantity| AnyUnit(Spelled::coherent(end.to_units().0, Kind::Any));
        let per = step(high).checked_div(step(most));
        let sensitivity = per.and_then(|unit| {
            AnyQuantity::new((high.value() - low.value()) / (most.value() - least.value()), unit)
        });
        sensitivity.map_err(|cause| Error::Units { field: "the sensitivity", cause })
    }

    /// Prepares to turn the sensor's output, which measures `E`, into quantities of `D`. A bridge's output is a
    /// `RatioOf<Voltage>`, as `qty!(2 mV/V)` is.
    ///
    /// # Errors
    ///
    /// As for [`sensitivity`](Self::sensitivity), or the sensor gives or measures something else.
    pub fn reader<E: Measure, D: Measure>(&self) -> Result<Reader<E, D>, Error> {
        let ([low, high], [least, most]) = self.line()?;
        let of = |end: AnyQuantity| (end.to_units().0, end.unit().0.meaning.kind);
        check((E::UNITS.0, E::KIND), of(low)).map_err(|cause| Error::Units { field: "the output", cause })?;
        check((D::UNITS.0, D::KIND), of(least))
            .map_err(|cause| Error::Units { field: "the measurand", cause })?;
        let slope = (most.value() - least.value()) / (high.value() - low.value());
        // A line that passes through zero is best stated there, so that small readings lose no digits.
        let has_origin = low.value() * most.value() == high.value() * least.value();
        let (electrical, physical) = if has_origin { (0.0, 0.0) } else { (low.value(), least.value()) };
        Ok(Reader { line: Line { electrical, physical, slope }, measures: PhantomData })
    }

    /// Two outputs, and the two values that they stand for.
    fn line(&self) -> Result<([AnyQuantity; 2], [AnyQuantity; 2]), Error> {
        let (electrical, physical) = match (self.template(), self.raw("Kind"), self.raw("MapMeth")) {
            (Some(0), ..) | (Some(25), Some(0), _) => {
                (self.output_for_one()?, [0.0, 1.0].map(si::<Acceleration>))
            }
            (Some(25), ..) => (self.output_for_one()?, [0.0, 1.0].map(si::<Force>)),
            (Some(27), ..) => (self.output_for_one()?, [0.0, 1.0].map(si::<Pressure>)),
            (Some(30 | 31 | 33 | 34 | 39), ..) | (Some(32), _, Some(0)) => {
                (self.electrical_range()?, self.physical_range()?)
            }
            _ => return Err(Error::NotLinear),
        };
        for ([low, high], field) in [(electrical, "MaxElecVal"), (physical, "MaxPhysVal")] {
            if !(high.value() - low.value()).is_normal() {
                return Err(Error::Unavailable {
                    field,
                    reason: "leaves the range empty or endless, so it gives no sensitivity",
                });
            }
        }
        Ok((electrical, physical))
    }

    /// The outputs for none and for one SI unit of the measurand.
    fn output_for_one(&self) -> Result<[AnyQuantity; 2], Error> {
        let field = match self.raw("DefaultFR") {
            None => "Sens@Ref",
            Some(1) => "Sens@Ref.low",
            Some(2) => "Sens@Ref.high",
            Some(_) => {
                return Err(Error::Unavailable {
                    field: "DefaultFR",
                    reason: "names neither of the sensor's two gains",
                });
            }
        };
        let volts = self.required(field)?.value();
        Ok([0.0, if self.raw("Sign") == Some(1) { -volts } else { volts }].map(si::<Voltage>))
    }

    fn required(&self, field: &'static str) -> Result<AnyQuantity, Error> {
        let found = self.field(field).ok_or(Error::Unavailable { field, reason: "is not in this TEDS" })?;
        found.any_quantity()?.ok_or(Error::Unavailable { field, reason: "is not specified" })
    }
}
