//! Points that are counted from an origin.

use dimwire::origin::{GaugePressure, Origin};
use dimwire::prelude::*;
use dimwire::teds::{Builder, Edition, Teds};
use dimwire::{Scaled, origin};

use crate::support::message;

type Q<D> = Quantity<f64, D>;

origin!(Sea: Length);
origin!(
    /// A height above the ground.
    Ground: Length, "AGL"
);
origin!(Ice: Temperature);
origin!(Cabin: Pressure);
dimwire::base!(Pixel, "px");
origin!(Corner: Pixel);

#[test]
fn points_do_what_points_can() {
    let (low, high) = (Sea::at(qty!(100 m)), Sea::at(qty!(300 m)));
    assert_eq!((low + qty!(200 m), high - qty!(200 m), high - low), (high, low, qty!(200 m)));
    assert_eq!((Sea::at(qty!(1 km)).clamp(low, high), low.max(high), low < high), (high, high, true));
    assert_eq!((Quantity::mean([low, high]), low.abs_diff(high)), (Some(low.midpoint(high)), qty!(200 m)));
    assert_eq!(
        [0.0, 0.25, 1.0, 2.0].map(|share| low.interpolate(high, share).value()),
        [100.0, 150.0, 300.0, 500.0]
    );
    let mut climber = low;
    climber += qty!(5 m);
    climber -= qty!(1 m);
    assert_eq!(climber.round_in(Sea::unit(unit!(10 m))), low);
}

#[test]
fn interpolation_is_exact_at_its_ends_and_does_not_overflow() {
    for (a, b) in [(0.1, 1e17), (1e17, 0.1), (f64::MIN, f64::MAX), (0.3, 0.3)] {
        let [a, b] = [a, b].map(Q::<Length>::new);
        assert_eq!((a.interpolate(b, 0.0), a.interpolate(b, 1.0)), (a, b));
        assert_eq!(a.interpolate(b, 0.5), a.midpoint(b));
    }
}

#[test]
fn generic_code_takes_any_origin() {
    fn mirrored<O: Origin>(point: Q<O>, around: Q<O>) -> Q<O> {
        around + (around - point)
    }
    assert_eq!(mirrored(qty!(1 barg), qty!(2 barg)), qty!(3 barg));
    assert_eq!(
        mirrored(Corner::at(qty!(1 {Pixel})), Corner::at(qty!(3 {Pixel}))).to_string(),
        "5 px from Corner"
    );
}

#[test]
fn a_stated_distance_leads_from_one_origin_to_another() {
    let (field, drone) = (Sea::at(qty!(120 m)), Ground::at(qty!(30 m)));
    assert_eq!(drone.with_origin_at(field), Sea::at(qty!(150 m)));
    assert_eq!(Sea::at(qty!(150 m)).counted_from::<Ground>(field), drone);
    assert_eq!(qty!(2 barg).with_origin_at(qty!(1 atm)), qty!(301_325 Pa));
    assert_eq!(qty!(25 degC).counted_from::<Ice>(qty!(0 degC)), Ice::at(qty!(25 K)));
}

#[test]
fn a_point_names_its_origin_in_every_way_of_printing() {
    let summit = Sea::at(qty!(1524 m));
    let texts = [
        summit.to_string(),
        format!("{summit:?}"),
        summit.display_prefixed().to_string(),
        summit.display_in(Sea::unit(unit!(ft))).to_string(),
        summit.display_in(Sea::unit(unit!(ft) * unit!(s) / unit!(s))).to_string(),
        summit.display_in(Unit::SI).to_string(),
        summit.display_in(Scaled::<i32, Sea, -3>::unit()).to_string(),
        Scaled::<i32, Sea, -3>::new(1_524_000).to_string(),
    ];
    for text in texts {
        assert_eq!((text.parse(), text.matches(" from Sea").count()), (Ok(summit), 1), "{text}");
        assert!(message(text.parse::<Q<Length>>()).contains("a point is no difference"), "{text}");
        assert!(message(text.parse::<Q<Ground>>()).ends_with("`m from AGL`, found `from Sea`"), "{text}");
    }
    assert_eq!(("5000 ft".parse(), "5 ft 11 in from AGL".parse()), (Ok(summit), Ok(Ground::at(qty!(71 in)))));
}

#[test]
fn the_unit_of_a_point_names_its_origin() {
    let (gauge, unit) = (qty!(2 barg), unit!(barg));
    assert_eq!(format!("{} {unit}", gauge.value_in(unit)), "2 bar (g)");
    assert_eq!(format!("{:?}", dimwire::Prefix::Milli * unit), "mbar (g)");
    assert_eq!(format!("{:#}", Sea::unit(unit!(ft))), "ft from Sea");
    assert_eq!(Scaled::<i32, Sea, -3>::unit().to_string(), "mm from Sea");
    assert_eq!(Unit::<Corner>::SI.to_string(), "px from Corner");
}

#[test]
fn a_scale_with_a_zero_of_its_own_is_refused() {
    origin!(Floor: Power);
    assert!(
        "20 °C from Ice".parse::<Q<Ice>>().is_err()
            && "20 C from Ice".parse::<Q<Ice>>().is_err()
            && "3 dBW".parse::<Q<Floor>>().is_err()
    );
    assert_eq!("20 K from Ice".parse(), Ok(Ice::at(qty!(20 K))));
}

#[test]
fn an_absolute_temperature_or_pressure_is_no_point_of_another_origin() {
    origin!(Bath: TemperatureDifference);
    for text in [&qty!(20 degC).to_string(), "20 °C", "527 °R"] {
        assert!(message(text.parse::<Q<Ice>>()).contains("names no origin"), "{text}");
        assert!(text.parse::<Q<Bath>>().is_err() && text.parse::<Scaled<i64, Ice, -3>>().is_err(), "{text}");
    }
    for text in [&qty!(2 bar).to_string(), "2 bara", "30 psia", "2 barg"] {
        assert!(message(text.parse::<Q<Cabin>>()).contains("names no origin"), "{text}");
    }
}

#[test]
fn a_pressure_is_not_both_absolute_and_counted_from_an_origin() {
    let absolute = [
        "bara",
        "BARA",
        "psia",
        "ata",
        "kPaa",
        "kPaA",
        "bar a",
        "bar (a)",
        "bar[A]",
        "bar-abs",
        "Pa_a",
        "bar Absolute",
    ];
    for unit in absolute {
        assert!(format!("2 {unit}").parse::<Q<Pressure>>().is_ok(), "{unit}");
        for mark in ["g", " g", " (g)"] {
            assert!(format!("2 {unit}{mark}").parse::<Q<GaugePressure>>().is_err(), "{unit}{mark}");
        }
        assert!(message(format!("2 {unit} from Cabin").parse::<Q<Cabin>>()).contains("absolute"), "{unit}");
    }
    // The `a` of the pascal is no mark, under any prefix.
    for prefix in "Q R Y Z E P T G M k h da  d c m µ u n p f a z y r q".split(' ') {
        let plain: Q<Pressure> = format!("2 {prefix}Pa").parse().unwrap();
        assert_eq!(format!("2 {prefix}Pa (g)").parse(), Ok(GaugePressure::at(plain)), "{prefix}");
        assert_eq!(format!("2 {prefix}Pa from Cabin").parse(), Ok(Cabin::at(plain)), "{prefix}");
    }
}

#[test]
fn any_space_may_stand_around_the_word_from() {
    for text in ["5 m  from  Sea\n", "5\u{A0}m\u{A0}from\u{A0}Sea", "5 m\tfrom\u{2009}Sea"] {
        assert_eq!(text.parse(), Ok(Sea::at(qty!(5 m))), "{text}");
        assert!(text.parse::<Q<Ground>>().is_err(), "{text}");
    }
    for text in
        ["5 mfrom Sea", "5 m fromSea", "5 m from", "5 m from Seal", "5 m from AGL from Sea", "from Sea"]
    {
        assert!(text.parse::<Q<Sea>>().is_err(), "{text}");
    }
}

#[test]
fn a_gauge_pressure_must_be_marked_as_one() {
    for text in [
        "2 barg",
        "2 bar (g)",
        "2 bar(g)",
        "2 bar g",
        "2 bar [G]",
        "2 BARG",
        "200 kPaG",
        "2 bar gauge",
        "2 bar_g",
        " 2barg\n",
        "200000 Pa (g)",
    ] {
        assert_eq!(text.parse(), Ok(GaugePressure::at(qty!(2 bar))), "{text}");
        assert!(message(text.parse::<Q<Pressure>>()).contains("`GaugePressure`"), "{text}");
    }
    assert_eq!(
        ("30 psig".parse(), "5 mmHg (g)".parse()),
        (Ok(qty!(30 psig)), Ok(GaugePressure::at(qty!(5 mmHg))))
    );
    for text in [
        "2 bara",
        "2 bar (a)",
        "30 psia",
        "2 bar",
        "5 mmHg",
        "5 inHg",
        "2 kg",
        "2 g",
        "2 mg",
        "2 Pa m/mg",
        "2 Pa*kg/g",
        "2 bar from Sea",
        "g",
        "",
    ] {
        assert!(text.parse::<Q<GaugePressure>>().is_err(), "{text}");
    }
    assert_eq!("2 kgf/cm2G".parse(), Ok(GaugePressure::at(qty!(2 at))));
    let gauge = qty!(30 psig);
    assert_eq!(
        [gauge.to_string(), gauge.display_in(unit!(psig)).to_string()].map(|text| text.parse()),
        [Ok(gauge), Ok(gauge)]
    );
    assert!(Q::<GaugePressure>::try_from(AnyQuantity::from(qty!(2 bar))).is_err());
}

#[test]
fn a_gauge_pressure_is_pascals_on_the_wire() {
    let (mut ours, mut plain) = ([0; 80], [0; 80]);
    let gauge = Builder::channel(Edition::Ieee2007, qty!(-1 barg), qty!(10 barg), qty!(1 mbar));
    let absolute = Builder::channel(Edition::Ieee2007, qty!(-1 bar), qty!(10 bar), qty!(1 mbar));
    let octets = gauge.write_to(&mut ours).unwrap();
    assert_eq!(octets, absolute.write_to(&mut plain).unwrap());
    let channel = Teds::from_bytes(octets).unwrap().channel::<GaugePressure>().unwrap();
    assert_eq!(channel.high_limit(), Ok(qty!(10_f32 barg)));
}

#[cfg(feature = "serde")]
#[test]
fn serde_loads_a_point_only_as_that_point() {
    use crate::support::loads_as;

    let (summit, gauge) = (Sea::at(qty!(1524 m)), qty!(2 barg));
    assert_eq!(serde_json::to_string(&(summit, gauge)).unwrap(), r#"["1524 m from Sea","200000 Pa (g)"]"#);
    assert_eq!((loads_as(&summit), loads_as(&gauge)), ([Some(summit); 2], [Some(gauge); 2]));
    assert_eq!(loads_as::<Q<Length>>(&summit), [None; 2]);
    assert_eq!(loads_as::<Q<Ground>>(&summit), [None; 2]);
    assert_eq!(loads_as::<Q<Pressure>>(&gauge), [None; 2]);
    assert_eq!(loads_as::<Q<GaugePressure>>(&qty!(2 bar)), [None; 2]);
    assert_eq!(loads_as::<AnyQuantity>(&gauge), [None; 2]);
    assert_eq!(loads_as::<Q<Ice>>(&qty!(20 degC)), [None; 2]);
    assert_eq!(loads_as::<Q<Cabin>>(&qty!(2 bar)), [None; 2]);
}

#[cfg(feature = "serde")]
mod bare {
    use super::*;

    const DOZEN: Unit<Pixel> = unit!(12 {Pixel});
    const FEET: Unit<Sea> = Sea::unit(unit!(ft));

    dimwire::serde_unit!(mod dozens_per_ms: Quot<Pixel, Time> = {DOZEN}/ms);
    dimwire::serde_unit!(mod feet: Sea = {FEET});
    dimwire::serde_unit!(mod gauge = barg);

    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Row(
        #[serde(with = "dozens_per_ms")] Q<Quot<Pixel, Time>>,
        #[serde(with = "feet")] Option<Q<Sea>>,
        #[serde(with = "gauge")] Q<GaugePressure>,
    );

    #[test]
    fn a_bare_number_may_be_in_a_unit_of_your_own() {
        let row = Row(qty!(24_000 {Pixel}/s), Some(Sea::at(qty!(1524 m))), GaugePressure::at(qty!(300 kPa)));
        assert_eq!(serde_json::to_string(&row).unwrap(), "[2.0,5000.0,3.0]");
        assert_eq!(serde_json::from_str::<Row>("[2, 5000, 3]").unwrap(), row);
    }
}
