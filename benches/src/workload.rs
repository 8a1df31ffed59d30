//! The source of the crates whose compile time is measured.

use std::fmt::Write;

/// A library, and how the workload is spelled in it.
pub struct Library {
    pub name: &'static str,
    /// Its line in `[dependencies]`, where `{root}` is the checkout.
    pub dependency: &'static str,
    imports: &'static str,
    /// The type of each of `QUANTITIES`.
    type_of: fn(usize) -> String,
    /// The expression that takes the number out of `x`.
    value: &'static str,
    /// A small program that a user might start with.
    pub small_program: &'static str,
}

/// Names in dimwire, uom and dimensioned.
const QUANTITIES: [[&str; 3]; 12] = [
    ["Length", "Length", "Meter"],
    ["Mass", "Mass", "Kilogram"],
    ["Time", "Time", "Second"],
    ["Current", "ElectricCurrent", "Ampere"],
    ["Area", "Area", "Meter2"],
    ["Velocity", "Velocity", "MeterPerSecond"],
    ["Acceleration", "Acceleration", "MeterPerSecond2"],
    ["Force", "Force", "Newton"],
    ["Pressure", "Pressure", "Pascal"],
    ["Energy", "Energy", "Joule"],
    ["Power", "Power", "Watt"],
    ["Voltage", "ElectricPotential", "Volt"],
];

pub const LIBRARIES: [Library; 3] = [
    Library {
        name: "dimwire",
        dependency: "dimwire = { path = '{root}' }",
        imports: "use dimwire::prelude::*;",
        type_of: |i| format!("Quantity<f64, {}>", QUANTITIES[i][0]),
        value: "x.value()",
        small_program: "use dimwire::prelude::*;
            fn main() { println!(\"{}\", (qty!(100 m) / qty!(9.58 s)).value_in(unit!(km/h))); }",
    },
    Library {
        name: "uom",
        dependency: "uom = '0.38'",
        imports: "use uom::si::f64::*;",
        type_of: |i| QUANTITIES[i][1].into(),
        value: "x.value",
        small_program: "use uom::si::{f64::*, length::meter, time::second, velocity::kilometer_per_hour};
            fn main() {
                let speed = Length::new::<meter>(100.0) / Time::new::<second>(9.58);
                println!(\"{}\", speed.get::<kilometer_per_hour>());
            }",
    },
    Library {
        name: "dimensioned",
        dependency: "dimensioned = '0.8'",
        imports: "use dimensioned::si::*;",
        type_of: |i| format!("{}<f64>", QUANTITIES[i][2]),
        value: "x.value_unsafe",
        small_program: "use dimensioned::si::{HR, M, S};
            fn main() { println!(\"{}\", 100.0 * M / (9.58 * S) / (1000.0 * M / HR)); }",
    },
];

/// dimwire, with a base of the user's own in place of three of the twelve quantities.
pub const WITH_BASES: Library = Library {
    name: "dimwire-bases",
    imports: "use dimwire::prelude::*;
        dimwire::base!(pub Yen, \"JPY\");
        dimwire::base!(pub Pixel, \"px\");
        dimwire::base!(pub Tick, \"tick\");",
    type_of: |i| {
        format!(
            "Quantity<f64, {}>",
            ["Yen", "Pixel", "Tick"].get(i.wrapping_sub(9)).unwrap_or(&QUANTITIES[i][0])
        )
    },
    ..LIBRARIES[0]
};

impl Library {
    /// A crate that takes mass times velocity for a force.
    pub fn mistake(&self) -> String {
        let [mass, velocity, force] = [1, 5, 7].map(self.type_of);
        format!(
            "{}\npub fn f(mass: {mass}, speed: {velocity}) {{\n    let _force: {force} = mass * speed;\n}}\n",
            self.imports
        )
    }

    /// A crate of `count` functions, each a chain of seven random `*` and `/`. Every library gets the same chains.
    pub fn chains(&self, count: usize) -> String {
        let mut state = 0x2545_F491_4F6C_DD1D_u64;
        let mut random = |below: usize| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 33) as usize % below
        };
        let mut source = format!("{}\n", self.imports);
        for function in 0..count {
            let arguments: Vec<_> =
                (0..8).map(|i| format!("a{i}: {}", (self.type_of)(random(QUANTITIES.len())))).collect();
            let chain: String =
                (1..8).flat_map(|i| [' ', ['*', '/'][random(2)], ' ', 'a', char::from(b'0' + i)]).collect();
            let (arguments, value) = (arguments.join(", "), self.value);
            writeln!(source, "pub fn f{function}({arguments}) -> f64 {{ let x = a0{chain}; {value} }}")
                .unwrap();
        }
        source
    }
}
