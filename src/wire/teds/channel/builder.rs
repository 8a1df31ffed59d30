//! Starting a channel, and setting the fields that have its dimension.

use dimwire_notation::{Kind, Spelled};

use super::{AnyChannel, Channel, difference};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::{Measure, Temperature};
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::wire::teds::draft::Value;
use crate::wire::teds::field::field;
use crate::wire::teds::{Builder, Calibration, ChannelType, Class, Edition, Error, UnitsForm};

impl<'a, D: Measure> Builder<'a, Channel<'a, D>> {
    /// A TransducerChannel TEDS, whose units are those of its limits. Until it is set otherwise, it describes a
    /// sensor with no calibration and no self-test.
    pub const fn channel(
        edition: Edition,
        low: Quantity<f64, D>,
        high: Quantity<f64, D>,
        uncertainty: Quantity<f64, D::Difference>,
    ) -> Self {
        Self::sensor(edition, D::UNITS).limits(low, high).uncertainty(uncertainty)
    }

    /// The lowest and the highest value, each as the nearest `f32`.
    pub const fn limits(self, low: Quantity<f64, D>, high: Quantity<f64, D>) -> Self {
        self.limits_in_si(*low.as_value(), *high.as_value())
    }

    /// The worst-case uncertainty.
    pub const fn uncertainty(self, uncertainty: Quantity<f64, D::Difference>) -> Self {
        self.set(field!(CHANNEL.OError), Value::float(*uncertainty.as_value()))
    }
}

impl<'a> Builder<'a, AnyChannel<'a>> {
    /// As [`channel`](Builder::channel), for limits whose dimension is known only at run time.
    ///
    /// # Errors
    ///
    /// The three do not measure the same, or the uncertainty is a temperature reading: `0.5 °C` is 273.65 K.
    #[inline]
    pub fn any_channel(
        edition: Edition,
        low: AnyQuantity,
        high: AnyQuantity,
        uncertainty: AnyQuantity,
    ) -> Result<Self, crate::Error> {
        let (si, code) = (AnyUnit(low.unit().0.in_si()), difference(low.to_units()).0);
        let kind = if code == Temperature::UNITS.0 { Kind::Difference } else { si.0.meaning.kind };
        let step = AnyUnit(Spelled::coherent(code, kind));
        let builder = Self::sensor(edition, low.to_units()).limits_in_si(low.value(), high.value_in(si)?);
        Ok(builder.set(field!(CHANNEL.OError), Value::float(uncertainty.value_in(step)?)))
    }
}

impl<'a, T: AsRef<AnyChannel<'a>>> Builder<'a, T> {
    const fn sensor(edition: Edition, units: PhysicalUnits) -> Self {
        Self::new(edition, Class::CHANNEL)
            .calibration(Calibration::None)
            .channel_type(ChannelType::Sensor)
            .set(field!(CHANNEL.PhyUnits), Value::Units(units))
            .has_self_test(false)
    }

    const fn limits_in_si(self, low: f64, high: f64) -> Self {
        let inverted = Error::InvertedLimits { low: low as f32, high: high as f32 };
        self.set(field!(CHANNEL.LowLimit), Value::float(low))
            .set(field!(CHANNEL.HiLimit), Value::float(high))
            .with_error(if low > high { Some(inverted) } else { None })
    }

    /// Where the independent variable of a data set starts, and how far it moves from one sample to the next.
    pub const fn series<S: Measure>(
        self,
        origin: Quantity<f64, S>,
        step: Quantity<f64, S::Difference>,
    ) -> Self {
        self.set(field!(CHANNEL.SOrigin), Value::float(*origin.as_value()))
            .set(field!(CHANNEL.StepSize), Value::float(*step.as_value()))
            .set(field!(CHANNEL.SUnits), Value::Units(S::UNITS))
    }

    /// How units are written. An edit leaves the units that it does not set as they are.
    pub const fn units_form(self, form: UnitsForm) -> Self {
        self.with_units_form(form)
    }
}
