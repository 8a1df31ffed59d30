//! dimensioned.

use dimensioned::Sqrt;
use dimensioned::si::{self, SI};
use dimensioned::typenum::{N1, N2, P3, Z0, tarr};

type Energy = si::Joule<f64>;
type Force = si::Newton<f64>;
type Gravity = SI<f64, tarr![P3, N1, N2, Z0, Z0, Z0, Z0]>;
type Length = si::Meter<f64>;
type Mass = si::Kilogram<f64>;
type Time = si::Second<f64>;
type Velocity = si::MeterPerSecond<f64>;
type Voltage = si::Volt<f64>;

macro_rules! new {
    ($x:expr) => {
        SI::new($x)
    };
}
macro_rules! raw {
    ($x:expr) => {
        $x.value_unsafe
    };
}
macro_rules! from_millivolts {
    ($x:expr) => {
        $x / 1000.0 * si::V
    };
}

kernels!("dimensioned");
