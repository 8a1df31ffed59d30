//! Unit codes and TEDS.

use std::collections::HashMap;

use dimwire::prelude::*;
use dimwire::teds::{Error, Teds};

use super::rows;
use crate::support::{frame, hex};

/// The code of a typed value, and whether received octets make a value of its type.
type Lowered = (PhysicalUnits, fn(PhysicalUnits) -> bool);

fn lower<D: Measure>(quantity: Quantity<f64, D>) -> Lowered {
    (quantity.to_units(), |units| units.is::<D>() && Quantity::<f64, D>::from_units(1.0, units).is_ok())
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn all_41_unit_codes_match_typed_expressions() {
    let (m, kg, s, a, mol, cd, sr) =
        (qty!(1 m), qty!(1 kg), qty!(1 s), qty!(1 A), qty!(1 mol), qty!(1 cd), qty!(1 sr));
    let newton = kg * m / (s * s);
    let watt = newton * m / s;
    let volt = watt / a;
    #[rustfmt::skip]
    let typed = HashMap::from([
        ("meter", lower(m)), ("kilogram", lower(kg)), ("second", lower(s)), ("ampere", lower(a)),
        ("kelvin", lower(qty!(1 K))), ("mole", lower(mol)), ("candela", lower(cd)), ("radian", lower(m.atan2(m))),
        ("steradian", lower(sr)), ("hertz", lower(1.0 / s)), ("area", lower(m * m)), ("volume", lower(m.powi::<3>())),
        ("acceleration", lower(m / s / s)), ("wave_number", lower(m.recip())), ("density", lower(kg / (m * m * m))),
        ("specific_volume", lower(m * m * m / kg)), ("current_density", lower(a / (m * m))),
        ("magnetic_field_strength", lower(a / m)), ("amount_of_substance_concentration", lower(mol / (m * m * m))),
        ("luminance", lower(cd / (m * m))), ("newton", lower(newton)), ("pascal", lower(newton / (m * m))),
        ("joule", lower(newton * m)), ("watt", lower(watt)), ("coulomb", lower(a * s)), ("volt", lower(volt)),
        ("farad", lower(a * s / volt)), ("ohm", lower(volt / a)), ("siemens", lower(a / volt)),
        ("weber", lower(volt * s)), ("tesla", lower(volt * s / (m * m))), ("henry", lower(volt * s / a)),
        ("degree_celsius", lower(qty!(1 degC))), ("lumen", lower(cd * sr)), ("lux", lower(cd * sr / (m * m))),
        ("noise_spectral_density", lower(volt / s.recip().sqrt())), ("mass_fraction", lower(mol.ratio_to(mol))),
        ("strain", lower(m.ratio_to(m))), ("radiated_power_quantity", lower(watt.gain_over(watt))),
        ("count", lower(m / m)), ("switch_position", lower(Quantity::<f64, DigitalData>::new(1.0))),
    ]);
    for row in rows("ieee21450_units.tsv", '\t', 41) {
        let (name, octets) = (row["name"].as_str(), hex(&row["hex"]));
        let (decoded, (lowered, accepts)) = (PhysicalUnits::try_from(&octets[..]).unwrap(), typed[name]);
        assert_eq!(lowered.to_bytes()[..], octets, "{name}");
        assert!(accepts(decoded) && decoded.name().is_some(), "{name}");
    }
}

/// A numeric field by the name that the file gives it.
fn number(teds: &Teds, name: &str) -> Option<Result<f32, Error>> {
    let seconds = |time: Result<Quantity<f32, Time>, Error>| time.map(Quantity::value);
    let value = |quantity: Result<AnyQuantity, Error>| quantity.map(|quantity| quantity.value() as f32);
    let (meta, channel) = (teds.meta(), teds.any_channel());
    Some(match (name, meta, channel) {
        ("OHoldOff", Ok(meta), _) => seconds(meta.timeout()),
        ("SHoldOff", Ok(meta), _) => seconds(meta.slow_access_timeout()),
        ("TestTime", Ok(meta), _) => seconds(meta.self_test_time()),
        ("MaxChan", Ok(meta), _) => meta.channel_count().map(f32::from),
        ("CalKey", _, Ok(channel)) => channel.calibration().map(|key| f32::from(key as u8)),
        ("ChanType", _, Ok(channel)) => channel.channel_type().map(|kind| f32::from(kind as u8)),
        ("LowLimit", _, Ok(channel)) => value(channel.low_limit()),
        ("HiLimit", _, Ok(channel)) => value(channel.high_limit()),
        ("OError", _, Ok(channel)) => value(channel.uncertainty()),
        ("SelfTest", _, Ok(channel)) => channel.has_self_test().map(f32::from),
        ("MRange", _, Ok(channel)) => channel.is_multi_range().map(f32::from),
        ("DatModel", _, Ok(channel)) => channel.data_model().map(|model| f32::from(model as u8)),
        ("ModLenth", _, Ok(channel)) => channel.sample_octets().map(f32::from),
        ("SigBits", _, Ok(channel)) => channel.significant_bits().map(f32::from),
        ("Repeats", _, Ok(channel)) => channel.max_repetitions().map(f32::from),
        ("SOrigin", _, Ok(channel)) => value(channel.series_origin()),
        ("StepSize", _, Ok(channel)) => value(channel.series_step()),
        ("PreTrigg", _, Ok(channel)) => channel.max_pre_trigger_samples().map(f32::from),
        ("UpdateT", _, Ok(channel)) => seconds(channel.update_time()),
        ("WSetupT", _, Ok(channel)) => seconds(channel.write_setup_time()),
        ("RSetupT", _, Ok(channel)) => seconds(channel.read_setup_time()),
        ("SPeriod", _, Ok(channel)) => seconds(channel.sampling_period()),
        ("WarmUpT", _, Ok(channel)) => seconds(channel.warm_up_time()),
        ("RDelayT", _, Ok(channel)) => seconds(channel.read_delay()),
        ("TestTime", _, Ok(channel)) => seconds(channel.self_test_time()),
        ("TimeSrc", _, Ok(channel)) => channel.time_source().map(f32::from),
        ("InPropDl", _, Ok(channel)) => seconds(channel.incoming_delay()),
        ("OutPropD", _, Ok(channel)) => seconds(channel.outgoing_delay()),
        ("TSError", _, Ok(channel)) => seconds(channel.trigger_uncertainty()),
        ("SampMode", _, Ok(channel)) => channel.sampling_modes().map(|modes| modes.to_bits().into()),
        ("SDefault", _, Ok(channel)) => channel.default_sampling_mode().map(|modes| modes.to_bits().into()),
        ("DataXmit", _, Ok(channel)) => channel.transmission().map(f32::from),
        ("Buffered", _, Ok(channel)) => channel.buffering().map(f32::from),
        ("EndOfSet", _, Ok(channel)) => channel.end_of_data_set().map(f32::from),
        ("EdgeRpt", _, Ok(channel)) => channel.edge_reporting().map(f32::from),
        ("ActHalt", _, Ok(channel)) => channel.actuator_halt().map(f32::from),
        ("ESOption", _, Ok(channel)) => channel.event_sensor_options().map(f32::from),
        _ => return None,
    })
}

fn check_field(teds: &Teds, name: &str, stated: &str) {
    let has_tuple = |number| teds.tuples().any(|tuple| tuple.number == number && tuple.value == hex(stated));
    let agrees = match (name, number(teds, name)) {
        (_, Some(found)) if stated.starts_with('!') => matches!(found, Err(Error::WrongSize { .. })),
        (_, Some(found)) => found == Ok(stated.parse().unwrap()),
        ("PhyUnits", _) => {
            teds.units().unwrap().to_bytes()[..] == hex(&stated[stated.find('(').unwrap() + 1..][..20])
        }
        ("SUnits", _) => {
            teds.any_channel().unwrap().series_step().unwrap().to_units().to_bytes()[..]
                == hex(&stated[7..27])
        }
        ("UUID", _) => teds.meta().unwrap().uuid() == Ok(&hex(stated)),
        ("TEDSID", _) => has_tuple(3),
        ("Directon", _) => has_tuple(37),
        ("DAngles", _) => has_tuple(38),
        ("type128", _) => has_tuple(128),
        _ => matches!(name, "length" | "checksum"),
    };
    assert!(agrees, "{name}={stated} in\n{teds}");
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_teds_gives_its_fields_and_is_written_back_whole() {
    for row in rows("teds.tsv", '\t', 8) {
        let (bytes, unframed) = (hex(&row["hex"]), row["kind"].ends_with("-block"));
        let teds = if unframed { Teds::from_block(&bytes) } else { Teds::from_bytes(&bytes) }.unwrap();
        let framed = if unframed { frame(&bytes) } else { bytes.clone() };
        assert_eq!(teds.edit().write_to(&mut [0; 300]), Ok(&framed[..]));
        if row["decoded"].contains("use for framing only") {
            assert!(matches!(teds.meta(), Err(Error::WrongSize { field: "TEDSID", .. })));
            continue;
        }
        for entry in row["decoded"].split(" | ").next().unwrap().split("; ") {
            if let Some((name, stated)) =
                entry.rsplit('{').next().unwrap().trim_end_matches('}').split_once('=')
            {
                check_field(&teds, name, stated);
            }
        }
    }
}
