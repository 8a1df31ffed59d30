//! The TransducerChannel TEDS.

use core::marker::PhantomData;
use core::ops::Deref;

use dimwire_notation::{Code, Decimal};

use super::accessors::accessors;
use super::draft::Value;
use super::field::field;
use super::value::Decode;
use super::{
    Builder, Calibration, ChannelType, Class, DataModel, Edition, Error, SamplingModes, Teds, UnitsForm,
};
use crate::dimension::{Measure, Time};
use crate::{AnyQuantity, PhysicalUnits, Quantity};

/// A TransducerChannel TEDS whose dimension is known only at run time.
#[derive(Clone, Copy, Debug)]
pub struct AnyChannel<'a> {
    teds: Teds<'a>,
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
    #[inline]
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
    pub fn any_channel(&self) -> Result<AnyChannel<'a>, Error> {
        self.expect(Class::CHANNEL).map(|()| AnyChannel { teds: *self })
    }
}

/// The number as the decimal that it prints as, so that 0.1 does not become 0.10000000149.
pub(super) fn reading(number: f32, units: PhysicalUnits) -> AnyQuantity {
    let widened = Decimal::shortest(number).and_then(|decimal| decimal.round(0));
    AnyQuantity::coherent(widened.unwrap_or(number.into()), units.into())
}

/// The code of the distance between two values.
pub(super) fn difference(units: PhysicalUnits) -> PhysicalUnits {
    if units.0.interpretation == Code::LEVEL { PhysicalUnits(units.0.read_as(Code::GAIN)) } else { units }
}

/// Each of these fails if its own field, or the units that it is in, is missing, repeated or malformed.
impl AnyChannel<'_> {
    /// The lowest value. It also fails if it is above the highest.
    pub fn low_limit(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.limits().0?, self.teds.units()?))
    }

    /// The highest value. It also fails if it is below the lowest.
    pub fn high_limit(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.limits().1?, self.teds.units()?))
    }

    /// The worst-case uncertainty.
    pub fn uncertainty(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.teds.get(field!(CHANNEL.OError))?, difference(self.teds.units()?)))
    }

    /// Where the independent variable of a data set starts.
    pub fn series_origin(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(self.teds.get(field!(CHANNEL.SOrigin))?, self.teds.get(field!(CHANNEL.SUnits))?))
    }

    /// How far that variable moves from one sample to the next.
    pub fn series_step(&self) -> Result<AnyQuantity, Error> {
        Ok(reading(
            self.teds.get(field!(CHANNEL.StepSize))?,
            difference(self.teds.get(field!(CHANNEL.SUnits))?),
        ))
    }

    #[inline(always)]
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

impl<'a, D: Measure> Builder<'a, Channel<'a, D>> {
    /// A TransducerChannel TEDS, whose units are those of its limits. Until it is set otherwise, it describes a
    /// sensor with no calibration and no self-test.
    pub const fn channel(
        edition: Edition,
        low: Quantity<f64, D>,
        high: Quantity<f64, D>,
        uncertainty: Quantity<f64, D::Difference>,
    ) -> Self {
        Self::new(edition, Class::CHANNEL)
            .calibration(Calibration::None)
            .channel_type(ChannelType::Sensor)
            .set(field!(CHANNEL.PhyUnits), Value::Units(D::UNITS))
            .limits(low, high)
            .uncertainty(uncertainty)
            .has_self_test(false)
    }

    /// The lowest and the highest value, each as the nearest `f32`.
    pub const fn limits(self, low: Quantity<f64, D>, high: Quantity<f64, D>) -> Self {
        let (low, high) = (*low.as_value(), *high.as_value());
        let inverted = Error::InvertedLimits { low: low as f32, high: high as f32 };
        self.set(field!(CHANNEL.LowLimit), Value::float(low))
            .set(field!(CHANNEL.HiLimit), Value::float(high))
            .with_error(if low > high { Some(inverted) } else { None })
    }

    /// The worst-case uncertainty.
    pub const fn uncertainty(self, uncertainty: Quantity<f64, D::Difference>) -> Self {
        self.set(field!(CHANNEL.OError), Value::float(*uncertainty.as_value()))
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

    /// How units are written. In an edit, this also rewrites the channel's own.
    pub const fn units_form(self, form: UnitsForm) -> Self {
        self.with_units_form(form).set(field!(CHANNEL.PhyUnits), Value::Units(D::UNITS))
    }
}

accessors! {
    CHANNEL, AnyChannel<'a>, [D] Builder<'a, Channel<'a, D>>;
    /// Where the calibration comes from.
    calibration: CalKey as Calibration,
    /// Whether this is a sensor, an actuator or an event sensor.
    channel_type: ChanType as ChannelType,
    /// Whether the channel can test itself.
    has_self_test: SelfTest as bool,
    /// Whether the channel has several ranges.
    is_multi_range: MRange as bool,
    /// How a sample is represented.
    data_model: DatModel as DataModel,
    /// How many octets a sample takes.
    sample_octets: ModLenth as u8,
    /// How many bits of a sample are significant.
    significant_bits: SigBits as u16,
    /// The most samples in a data set.
    max_repetitions: Repeats as u16,
    /// The most samples that are kept from before a trigger.
    max_pre_trigger_samples: PreTrigg as u16,
    /// The update time.
    update_time: UpdateT as Time,
    /// The set-up time of a write.
    write_setup_time: WSetupT as Time,
    /// The set-up time of a read.
    read_setup_time: RSetupT as Time,
    /// The sampling period.
    sampling_period: SPeriod as Time,
    /// The warm-up time.
    warm_up_time: WarmUpT as Time,
    /// The delay of a read.
    read_delay: RDelayT as Time,
    /// How long the self-test takes.
    self_test_time: TestTime as Time,
    /// The source of a sample's time: 0 none, 1 incoming, 2 outgoing, 3 and 4 an interval, 5 the time of day.
    time_source: TimeSrc as u8,
    /// The incoming propagation delay.
    incoming_delay: InPropDl as Time,
    /// The outgoing propagation delay.
    outgoing_delay: OutPropD as Time,
    /// The uncertainty of the time from trigger to sample.
    trigger_uncertainty: TSError as Time,
    /// The sampling modes that the channel has.
    sampling_modes: SampMode as SamplingModes,
    /// The sampling mode that it starts in.
    default_sampling_mode: SDefault as SamplingModes,
    /// When data is sent: 0 on command, 1 also with a full buffer, 2 also at an interval, 3 all. Unconfirmed.
    transmission: DataXmit as u8,
    /// 0 for at most one buffer, 1 always buffered, 2 either but unbuffered at first, 3 either but buffered at first.
    buffering: Buffered as u8,
    /// At the end of a data set: 0 not applicable, 1 hold, 2 recirculate, 3 and 4 either, with 1 or 2 at first.
    end_of_data_set: EndOfSet as u8,
    /// The edges that are reported: 0 not applicable, 1 rising, 2 falling, 3 both, 5 to 7 selectable.
    edge_reporting: EdgeRpt as u8,
    /// How an actuator halts: 0 not applicable, 1 at once, 2 after the data set, 3 by a ramp.
    actuator_halt: ActHalt as u8,
    /// An event sensor's pattern: 0 not applicable, 1 fixed, 2 changeable and checked, 3 changeable and unchecked.
    event_sensor_options: ESOption as u8,
}
