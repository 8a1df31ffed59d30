//! The templates of sensors that state a physical and an electrical range.

use super::{linear, of, relative, row, when};
use crate::wire::ieee1451_4::coding::Coding::{Case, Choice, Disputed, Measurand, Number, Whole};
use crate::wire::ieee1451_4::coding::Row;
use crate::wire::ieee1451_4::coding::Scale::{Fitted, Single};

/// Template 30.
#[rustfmt::skip]
pub(super) const VOLTAGE: &[Row] = &[
    row("Precision", 2, Case(&["0 to 10 V", "-10 to 10 V", "coarse", "full"])),
    when(&[("Precision", 2)], "MinElecVal", 11, Disputed),
    when(&[("Precision", 2)], "MaxElecVal", 11, Disputed),
    when(&[("Precision", 3)], "MinElecVal", 32, Number(Single, of!("V"))),
    when(&[("Precision", 3)], "MaxElecVal", 32, Number(Single, of!("V"))),
    row("ACDCCoupling", 1, Choice(&["DC", "AC"])),
    row("SensorImped", 12, relative(1.0, 0.0017, of!("ohm"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("Powered", 1, Case(&["no", "yes"])),
    when(&[("Powered", 1)], "ExciteAmplNom", 9, linear(1, 1, -1, of!("V"))),
    when(&[("Powered", 1)], "ExciteAmplMin", 9, linear(1, 1, -1, of!("V"))),
    when(&[("Powered", 1)], "ExciteAmplMax", 9, linear(1, 1, -1, of!("V"))),
    when(&[("Powered", 1)], "ExciteType", 2, Choice(&["DC", "bipolar DC", "AC rms"])),
    when(&[("Powered", 1)], "ExciteCurrentDraw", 6, relative(1e-6, 0.13, of!("A"))),
];

/// Template 31.
#[rustfmt::skip]
pub(super) const CURRENT_LOOP: &[Row] = &[
    row("Precision", 1, Case(&["4 to 20 mA", "full"])),
    when(&[("Precision", 1)], "MinElecVal", 32, Number(Single, of!("A"))),
    when(&[("Precision", 1)], "MaxElecVal", 32, Number(Single, of!("A"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("External", 1, Case(&["loop powered", "external supply"])),
    when(&[("External", 0)], "LoopSupplyMin", 9, linear(1, 1, -1, of!("V"))),
    when(&[("External", 0)], "LoopSupplyMax", 9, linear(1, 1, -1, of!("V"))),
    when(&[("External", 1)], "ExciteAmplNom", 9, linear(1, 1, -1, of!("V"))),
    when(&[("External", 1)], "ExciteAmplMin", 9, linear(1, 1, -1, of!("V"))),
    when(&[("External", 1)], "ExciteAmplMax", 9, linear(1, 1, -1, of!("V"))),
    when(&[("External", 1)], "ExciteType", 1, Choice(&["DC", "bipolar DC"])),
    when(&[("External", 1)], "ExciteCurrentDraw", 6, relative(1e-6, 0.13, of!("A"))),
];

/// Template 32.
#[rustfmt::skip]
pub(super) const RESISTANCE: &[Row] = &[
    row("Precision", 2, Case(&["7 bits", "10 bits", "16 bits", "full"])),
    when(&[("Precision", 0)], "MinElecVal", 7, linear(0, 1, 1, of!("ohm"))),
    when(&[("Precision", 0)], "MaxElecVal", 7, linear(0, 1, 1, of!("ohm"))),
    when(&[("Precision", 1)], "MinElecVal", 10, linear(0, 1, 3, of!("ohm"))),
    when(&[("Precision", 1)], "MaxElecVal", 10, linear(0, 1, 3, of!("ohm"))),
    when(&[("Precision", 2)], "MinElecVal", 16, linear(0, 1, 0, of!("ohm"))),
    when(&[("Precision", 2)], "MaxElecVal", 16, linear(0, 1, 0, of!("ohm"))),
    when(&[("Precision", 3)], "MinElecVal", 32, Number(Single, of!("ohm"))),
    when(&[("Precision", 3)], "MaxElecVal", 32, Number(Single, of!("ohm"))),
    row("MapMeth", 2, Choice(&["linear", "m/(x+b)", "b+m/x", "1/(b+m/x)"])),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
    row("ExciteAmplMax", 8, Number(Fitted { start: 1e-6 }, of!("A"))),
];

/// Template 33.
#[rustfmt::skip]
pub(super) const BRIDGE: &[Row] = &[
    row("Precision", 2, Case(&["11 bits", "19 bits", "full"])),
    when(&[("Precision", 0)], "MinElecVal", 11, Disputed),
    when(&[("Precision", 0)], "MaxElecVal", 11, Disputed),
    when(&[("Precision", 1)], "MinElecVal", 19, linear(-6550000, 25, -9, of!("V/V"))),
    when(&[("Precision", 1)], "MaxElecVal", 19, linear(-6550000, 25, -9, of!("V/V"))),
    when(&[("Precision", 2)], "MinElecVal", 32, Number(Single, of!("V/V"))),
    when(&[("Precision", 2)], "MaxElecVal", 32, Number(Single, of!("V/V"))),
    row("BridgeType", 2, Choice(&["quarter", "half", "full"])),
    row("SensorImped", 18, linear(10, 1, -1, of!("ohm"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 9, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMin", 9, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMax", 9, linear(1, 1, -1, of!("V"))),
];

/// Template 34.
#[rustfmt::skip]
pub(super) const LVDT: &[Row] = &[
    row("Measurand", 3, Measurand(&[16, 17, 18, 22, 23])),
    row("MinPhysVal", 32, Number(Single, None)),
    row("MaxPhysVal", 32, Number(Single, None)),
    row("Precision", 1, Case(&["11 bits", "full"])),
    when(&[("Precision", 0)], "MinElecVal", 11, linear(-1000, 1, -3, of!("V/V"))),
    when(&[("Precision", 0)], "MaxElecVal", 11, linear(-1000, 1, -3, of!("V/V"))),
    when(&[("Precision", 1)], "MinElecVal", 32, Number(Single, of!("V/V"))),
    when(&[("Precision", 1)], "MaxElecVal", 32, Number(Single, of!("V/V"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 8, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMax", 8, linear(1, 1, -1, of!("V"))),
    row("ExciteFreqNom", 12, Disputed),
    row("ExciteFreqMin", 12, Disputed),
    row("ExciteFreqMax", 12, Disputed),
    row("SensorImped", 7, Number(Fitted { start: 1.0 }, of!("ohm"))),
];

/// Template 35.
#[rustfmt::skip]
pub(super) const STRAIN_GAUGE: &[Row] = &[
    row("MinPhysVal", 14, linear(-40000, 5, -5, of!("m/m"))),
    row("MaxPhysVal", 14, linear(-40000, 5, -5, of!("m/m"))),
    row("MinElecVal", 14, linear(-1000000, 125, -6, of!("V/V"))),
    row("MaxElecVal", 14, linear(-1000000, 125, -6, of!("V/V"))),
    row("GageType", 5, Whole),
    row("GageFactor", 13, relative(1.5, 0.000422, of!("1"))),
    row("GageTransSens", 9, linear(-500, 2, -2, of!("%"))),
    row("GageOffset", 20, linear(-500000, 1, -7, of!("V/V"))),
    row("PoissonCoef", 14, linear(0, 1, -4, of!("1"))),
    row("YoungsMod", 14, linear(0, 1, 8, of!("Pa"))),
    row("GageArea", 7, relative(0.2, 0.04, of!("mm^2"))),
    row("BridgeType", 2, Choice(&["quarter", "half", "full"])),
    row("SensorImped", 13, relative(50.0, 0.000328, of!("ohm"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 8, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMax", 8, linear(1, 1, -1, of!("V"))),
];

/// Template 39.
#[rustfmt::skip]
pub(super) const POTENTIOMETER: &[Row] = &[
    row("Precision", 1, Case(&["0 to 1 V/V", "given"])),
    when(&[("Precision", 1)], "MinElecVal", 20, linear(0, 1, -6, of!("V/V"))),
    when(&[("Precision", 1)], "MaxElecVal", 20, linear(0, 1, -6, of!("V/V"))),
    row("SensorImped", 12, relative(1.0, 0.0017, of!("ohm"))),
    row("RespTime", 6, Number(Fitted { start: 1e-6 }, of!("s"))),
    row("ExciteAmplNom", 9, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMin", 9, linear(1, 1, -1, of!("V"))),
    row("ExciteAmplMax", 9, linear(1, 1, -1, of!("V"))),
    row("ExciteType", 2, Choice(&["DC", "bipolar DC", "AC rms"])),
];
