//! The templates of accelerometers, force transducers and microphones.

use super::{linear, of, relative, row, when};
use crate::wire::ieee1451_4::coding::Coding::{Case, Choice, Date, Disputed, Raw, Whole};
use crate::wire::ieee1451_4::coding::Row;

/// Template 0.
#[rustfmt::skip]
pub(super) const DRAFT_ACCELEROMETER: &[Row] = &[
    row("CalDate", 16, Date),
    row("Sens@Ref", 16, relative(1e-4, 0.0001, of!("V/(m/s^2)"))),
    row("Reffreq", 8, Disputed),
    row("TF_HP_S", 12, relative(0.01, 0.001, of!("Hz"))),
    row("Sign", 1, Choice(&["positive", "negative"])),
    row("Direction", 2, Choice(&["x", "y", "z"])),
    row("MeasID", 9, Whole),
];

/// Template 25.
#[rustfmt::skip]
pub(super) const ACCELEROMETER: &[Row] = &[
    row("Kind", 1, Case(&["accelerometer", "force"])),
    row("Programmable", 1, Case(&["no", "yes"])),
    when(&[("Programmable", 0), ("Kind", 0)], "Sens@Ref", 16, relative(5e-7, 0.00015, of!("V/(m/s^2)"))),
    when(&[("Programmable", 0), ("Kind", 1)], "Sens@Ref", 16, relative(5e-7, 0.00015, of!("V/N"))),
    when(&[("Programmable", 0)], "TF_HP_S", 8, relative(0.005, 0.03, of!("Hz"))),
    when(&[("Programmable", 1)], "DefaultFR", 2, Choice(&["passive", "low", "high"])),
    when(&[("Programmable", 1)], "Passive", 1, Raw),
    when(&[("Programmable", 1), ("Kind", 0)], "Sens@Ref.low", 16, relative(5e-7, 0.00015, of!("V/(m/s^2)"))),
    when(&[("Programmable", 1), ("Kind", 0)], "Sens@Ref.high", 16, relative(5e-7, 0.00015, of!("V/(m/s^2)"))),
    when(&[("Programmable", 1), ("Kind", 1)], "Sens@Ref.low", 16, relative(5e-7, 0.00015, of!("V/N"))),
    when(&[("Programmable", 1), ("Kind", 1)], "Sens@Ref.high", 16, relative(5e-7, 0.00015, of!("V/N"))),
    when(&[("Programmable", 1)], "TF_HP_S.low", 8, relative(0.005, 0.03, of!("Hz"))),
    when(&[("Programmable", 1)], "TF_HP_S.high", 8, relative(0.005, 0.03, of!("Hz"))),
    when(&[("Kind", 1)], "Stiffness", 6, relative(1e6, 0.1, of!("N/m"))),
    when(&[("Kind", 1)], "Mass_below", 6, relative(0.1, 0.1, of!("g"))),
    when(&[("Kind", 1), ("Programmable", 1)], "PhaseCorrection", 6, linear(-32, 1, -1, of!("deg"))),
    row("Direction", 2, Choice(&["x", "y", "z"])),
    row("Weight", 6, relative(0.1, 0.1, of!("g"))),
    row("Sign", 1, Choice(&["positive", "negative"])),
    row("HasTF", 1, Case(&["no", "yes"])),
    when(&[("HasTF", 1)], "TF_SP", 7, relative(10.0, 0.05, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_KPr", 9, relative(100.0, 0.01, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_KPq", 9, relative(0.4, 0.01, of!("1"))),
    when(&[("HasTF", 1)], "TF_SL", 7, linear(-63, 1, -1, of!("%"))),
    when(&[("HasTF", 1)], "TempCoef", 6, linear(-800, 25, -3, of!("%/K"))),
    row("Reffreq", 8, relative(0.35, 0.0175, of!("Hz"))),
    row("RefTemp", 5, linear(150, 5, -1, of!("degC"))),
];

/// Template 27.
#[rustfmt::skip]
pub(super) const MICROPHONE: &[Row] = &[
    row("Programmable", 1, Case(&["no", "yes"])),
    when(&[("Programmable", 0)], "Sens@Ref", 16, relative(1e-5, 0.0001, of!("V/Pa"))),
    when(&[("Programmable", 1)], "DefaultFR", 2, Choice(&["passive", "low", "high"])),
    when(&[("Programmable", 1)], "Passive", 1, Raw),
    when(&[("Programmable", 1)], "Sens@Ref.low", 16, relative(1e-5, 0.0001, of!("V/Pa"))),
    when(&[("Programmable", 1)], "Sens@Ref.high", 16, relative(1e-5, 0.0001, of!("V/Pa"))),
    row("Reffreq", 8, relative(0.35, 0.0175, of!("Hz"))),
    row("Refpol", 2, Choice(&["prepolarized", "28 V", "200 V"])),
    row("HasTest", 1, Case(&["no", "yes"])),
    when(&[("HasTest", 1)], "TestGain", 10, linear(0, -1, -1, of!("dB"))),
    row("MicType", 2, Choice(&["free field", "pressure", "random", "other"])),
    row("Size", 2, Choice(&["1 in", "1/2 in", "1/4 in", "1/8 in"])),
    row("Equi_Vol", 8, linear(0, 1, -9, of!("m^3"))),
    row("HasTF", 1, Case(&["no", "yes"])),
    when(&[("HasTF", 1)], "Resp_Type", 1, Choice(&["actuator", "corrected"])),
    when(&[("HasTF", 1)], "TF_HP_S.1", 7, relative(0.005, 0.05, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_HP_S.2", 8, relative(0.05, 0.01, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_SP", 7, relative(5.0, 0.02, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_SZm", 8, relative(1.0, 0.0015, of!("1"))),
    when(&[("HasTF", 1)], "TF_KPr.1", 8, relative(2000.0, 0.01, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_KPq.1", 8, relative(0.2, 0.01, of!("1"))),
    when(&[("HasTF", 1)], "TF_KPr.2", 6, relative(10000.0, 0.03, of!("Hz"))),
    when(&[("HasTF", 1)], "TF_KPq.2", 7, relative(0.2, 0.03, of!("1"))),
    row("Sign", 1, Choice(&["positive", "negative"])),
];
