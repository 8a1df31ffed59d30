//! dimwire.

use dimwire::{Quantity, dim, dimension, qty};

type Energy = Quantity<f64, dimension::Energy>;
type Force = Quantity<f64, dimension::Force>;
type Gravity = Quantity<f64, dim!("m³/(kg·s²)")>;
type Length = Quantity<f64, dimension::Length>;
type Mass = Quantity<f64, dimension::Mass>;
type Time = Quantity<f64, dimension::Time>;
type Velocity = Quantity<f64, dimension::Velocity>;
type Voltage = Quantity<f64, dimension::Voltage>;

macro_rules! new {
    ($x:expr) => {
        Quantity::new($x)
    };
}
macro_rules! raw {
    ($x:expr) => {
        $x.value()
    };
}
macro_rules! from_millivolts { ($x:expr) => { qty!(($x) mV) } }

kernels!("dimwire");

#[unsafe(no_mangle)]
#[inline(never)]
pub fn dimwire_to_units(force: Force, step: Length) -> [u8; 10] {
    (force / (step * step)).to_units().to_bytes()
}

#[unsafe(no_mangle)]
#[inline(never)]
pub fn raw_to_units(_: f64, _: f64) -> [u8; 10] {
    [0, 128, 128, 126, 130, 124, 128, 128, 128, 128]
}
