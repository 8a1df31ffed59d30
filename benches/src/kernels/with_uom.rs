//! uom.

use std::marker::PhantomData;

use uom::si::electric_potential::millivolt;
use uom::si::f64::{ElectricPotential as Voltage, Energy, Force, Length, Mass, Time, Velocity};
use uom::si::{ISQ, Quantity, SI};
use uom::typenum::{N1, N2, P3, Z0};

type Gravity = Quantity<ISQ<P3, N1, N2, Z0, Z0, Z0, Z0>, SI<f64>, f64>;

macro_rules! new {
    ($x:expr) => {
        Quantity { dimension: PhantomData, units: PhantomData, value: $x }
    };
}
macro_rules! raw {
    ($x:expr) => {
        $x.value
    };
}
macro_rules! from_millivolts {
    ($x:expr) => {
        Voltage::new::<millivolt>($x)
    };
}

kernels!("uom");
