//! No dimensions.

use std::primitive::{
    f64 as Energy, f64 as Force, f64 as Gravity, f64 as Length, f64 as Mass, f64 as Time, f64 as Velocity,
    f64 as Voltage,
};

macro_rules! new {
    ($x:expr) => {
        $x
    };
}
macro_rules! raw {
    ($x:expr) => {
        $x
    };
}
macro_rules! from_millivolts {
    ($x:expr) => {
        $x / 1000.0
    };
}

kernels!("raw");
