//! The conversions of uom at the edges of each float, beside what uom itself reads in the SI unit.

use dimwire::prelude::*;
use uom::si;

/// Each way of converting, in both directions. All the other quantities cross as a length does.
macro_rules! crosses {
    ($test:ident, $float:ident) => {
        #[test]
        fn $test() {
            let edges = [0.0, $float::from_bits(1), $float::MIN_POSITIVE, 0.1, 293.15, $float::MAX, $float::INFINITY];
            for number in edges.into_iter().flat_map(|edge| [edge, -edge]).chain([$float::NAN]) {
                crosses!($float, number: Length = Length, si::length::meter);
                crosses!($float, number: Angle = Angle, si::angle::radian);
                crosses!($float, number: Torque = Torque, si::torque::newton_meter);
                crosses!($float, number: ThermodynamicTemperature = TemperaturePoint, si::thermodynamic_temperature::kelvin);
                crosses!($float, number: TemperatureInterval = Temperature, si::temperature_interval::kelvin);
                crosses!($float, number: Information = Information, si::information::bit);
                crosses!($float, number: InformationRate = InformationRate, si::information_rate::bit_per_second);
            }
        }
    };
    ($float:ident, $number:ident: $theirs:ident = $ours:ident, $($unit:ident)::+) => {
        let theirs = si::$float::$theirs::new::<$($unit)::+>($number);
        let (there, back) = (
            si::$float::$theirs::from(Quantity::<$float, $ours>::new($number)),
            Quantity::<$float, $ours>::from(theirs),
        );
        for (found, expected) in [(there.value, theirs.value), (back.value(), theirs.get::<$($unit)::+>())] {
            // uom adds a unit's zero to a number, which can lose the sign of −0.
            let is_same = found == expected || found.is_nan() && expected.is_nan();
            assert!(is_same, "{} of {:e}: {found:e}, {expected:e}", stringify!($theirs), $number);
        }
        let signs = [there.value, back.value()].map($float::is_sign_negative);
        assert!($number.is_nan() || signs == [$number, theirs.value].map($float::is_sign_negative));
    };
}

crosses!(an_f32_crosses_unchanged, f32);
crosses!(an_f64_crosses_unchanged, f64);
