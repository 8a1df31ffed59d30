//! The templates of thermometers.

use super::{linear, of, relative, row, when};
use crate::wire::ieee1451_4::coding::Coding::{Case, Choice, Disputed, Number};
use crate::wire::ieee1451_4::coding::Row;
use crate::wire::ieee1451_4::coding::Scale::{Fitted, Single};

/// Template 36.
#[rustfmt::skip]
pub(super) const THERMOCOUPLE: &[Row] = &[
    row("MinPhysVal", 11, linear(-273, 1, 0, of!("degC"))),
    row("MaxPhysVal", 11, linear(-273, 1, 0, of!("degC"))),
    row("MinElecVal", 7, linear(-25, 1, -3, of!("V"))),
    row("MaxElecVal", 7, linear(-25, 1, -3, of!("V"))),
    row("TCType", 4, Choice(&["B", "E", "J", "K", "N", "R", "S", "T", "non-standard"])),
    row("CJSource", 1, Choice(&["compensation required", "compensated"])),
    row("SensorImped", 12, relative(1.0, 0.00155, of!("ohm"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
];

/// Template 37.
#[rustfmt::skip]
pub(super) const RTD: &[Row] = &[
    row("MinPhysVal", 11, linear(-200, 1, 0, of!("degC"))),
    row("MaxPhysVal", 11, linear(-200, 1, 0, of!("degC"))),
    row("MinElecVal", 11, linear(0, 1, 0, of!("ohm"))),
    row("MaxElecVal", 13, linear(0, 1, 0, of!("ohm"))),
    row("R0", 2, Case(&["100 Ω", "120 Ω", "1000 Ω", "given"])),
    when(&[("R0", 3)], "RTDCoef_R0", 20, relative(1.0, 4.5e-6, of!("ohm"))),
    row("Curve", 3, Case(&["α = 0.00375", "α = 0.003851", "α = 0.003911", "α = 0.003916", "α = 0.00392", "α = 0.003928", "coarse", "full"])),
    when(&[("Curve", 6)], "RTDCoef_A", 13, linear(3800000, 25, -9, of!("1/K"))),
    when(&[("Curve", 6)], "RTDCoef_B", 10, Disputed),
    when(&[("Curve", 6)], "RTDCoef_C", 7, Disputed),
    when(&[("Curve", 7)], "RTDCoef_A", 32, Number(Single, of!("1/K"))),
    when(&[("Curve", 7)], "RTDCoef_B", 32, Number(Single, of!("1/K^2"))),
    when(&[("Curve", 7)], "RTDCoef_C", 32, Number(Single, of!("1/K^4"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
    row("ExciteAmplMax", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
];

/// Template 38.
#[rustfmt::skip]
pub(super) const THERMISTOR: &[Row] = &[
    row("MinPhysVal", 11, linear(-200, 1, 0, of!("degC"))),
    row("MaxPhysVal", 11, linear(-200, 1, 0, of!("degC"))),
    row("MinElecVal", 18, linear(0, 1, 0, of!("ohm"))),
    row("MaxElecVal", 18, linear(0, 1, 0, of!("ohm"))),
    row("RTDCoef_R0", 20, relative(10.0, 6.3e-6, of!("ohm"))),
    row("SteinhartA", 32, Number(Single, of!("1/K"))),
    row("SteinhartB", 32, Number(Single, of!("1/K"))),
    row("SteinhartC", 32, Number(Single, of!("1/K"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
    row("ExciteAmplMax", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
    row("SelfHeating", 5, relative(0.00025, 0.074, of!("W/K"))),
];
