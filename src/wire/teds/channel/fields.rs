//! The fields of a channel that do not depend on its dimension.

use super::AnyChannel;
use crate::dimension::Time;
use crate::quantity::Quantity;
use crate::wire::teds::accessors::accessors;
use crate::wire::teds::draft::Value;
use crate::wire::teds::field::field;
use crate::wire::teds::{Builder, Calibration, ChannelType, DataModel, Error, SamplingModes};

accessors! {
    CHANNEL, AnyChannel<'a>, [T: AsRef<AnyChannel<'a>>] Builder<'a, T>;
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
