//! Collecting the values of a TEDS that is to be written.

use dimwire_notation::Code;

use super::Teds;
use super::coding::CHR5;
use super::measurand::number_of;
use crate::dimension::{Acceleration, Dimension, Force, Measure, Quot, RatioOf, Voltage};
use crate::quantity::Quantity;
use crate::same::Same;

/// More than there are fields to set.
const MAX_SETTINGS: usize = 40;

/// A new TEDS, or changes to one that was read. Nothing is checked until [`write_to`](Self::write_to).
///
/// In a new one, a field that is not set says "not specified" if it can, and is otherwise zero.
#[derive(Clone, Debug)]
pub struct Builder<'a> {
    pub(super) original: Option<Teds<'a>>,
    pub(super) settings: [Option<(&'static str, Setting)>; MAX_SETTINGS],
    pub(super) user_text: Option<&'a str>,
}

/// Only `Quot<Voltage, D>` has this. It words the error for a sensitivity of another dimension. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "this sensitivity is not a voltage per `{D}`",
    label = "it has the dimension `{Self}`",
    note = "an accelerometer's is written like `qty!(100 mV/gn)`, since `g` is the gram, and a force transducer's like `qty!(10 mV/N)`"
)]
pub trait VoltsPer<D: Dimension>: Dimension + Same<Quot<Voltage, D>> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension, S: Dimension + Same<Quot<Voltage, D>>> VoltsPer<D> for S {}

#[derive(Clone, Copy, Debug)]
pub(super) enum Setting {
    Raw(u32),
    /// A value in the coherent unit of a code.
    Si(f64, Code),
    /// A value that cannot be written, and why.
    Invalid(&'static str),
}

impl Setting {
    pub(super) fn of<D: Measure>(quantity: Quantity<f64, D>) -> Self {
        Self::Si(quantity.value, D::UNITS.0)
    }

    /// Up to `most` characters of five bits.
    pub(super) fn letters(text: &str, most: usize) -> Self {
        let codes = text.bytes().rev().try_fold(0_u32, |raw, letter| {
            Some(raw << 5 | CHR5.iter().position(|&known| known == letter)? as u32)
        });
        match codes {
            None => Self::Invalid("takes only capital letters, spaces and `,./_@`"),
            Some(_) if text.len() > most => Self::Invalid("has too many characters"),
            Some(raw) => Self::Raw(raw),
        }
    }
}

impl<'a> Teds<'a> {
    /// A builder that writes this TEDS back with every bit that is not changed.
    pub fn edit(&self) -> Builder<'a> {
        Builder { original: Some(*self), settings: [None; MAX_SETTINGS], user_text: None }
    }
}

impl<'a> Builder<'a> {
    fn new(template: u32) -> Self {
        Self { original: None, settings: [None; MAX_SETTINGS], user_text: None }
            .set("Template", Setting::Raw(template))
    }

    /// An accelerometer with built-in electronics: template 25.
    pub fn accelerometer<S: VoltsPer<Acceleration>>(sensitivity: Quantity<f64, S>) -> Self {
        Self::new(25).acceleration_sensitivity(sensitivity)
    }

    /// A force transducer with built-in electronics: template 25.
    pub fn force_transducer<S: VoltsPer<Force>>(sensitivity: Quantity<f64, S>) -> Self {
        Self::new(25).set("Kind", Setting::Raw(1)).force_sensitivity(sensitivity)
    }

    /// A bridge sensor such as a load cell, from the ends of its range and its output at each: template 33.
    ///
    /// If the standard lists no measurand of `D`, the program does not build.
    pub fn bridge<D: Measure>(
        range: [Quantity<f64, D>; 2],
        output: [Quantity<f64, RatioOf<Voltage>>; 2],
    ) -> Self {
        let measurand =
            const { number_of(D::UNITS.0).expect("IEEE 1451.4 lists no measurand of this dimension") };
        Self::new(33)
            .set("Measurand", Setting::Raw(measurand))
            .set("Precision", Setting::Raw(2))
            .bridge_range(range, output)
    }

    /// An accelerometer's sensitivity, as after a new calibration. A negative one sets the field `Sign`.
    #[must_use]
    pub fn acceleration_sensitivity<S: VoltsPer<Acceleration>>(self, sensitivity: Quantity<f64, S>) -> Self {
        self.set("Sens@Ref", Setting::of(sensitivity.abs()))
            .set("Sign", Setting::Raw(sensitivity.is_sign_negative().into()))
    }

    /// A force transducer's sensitivity. A negative one sets the field `Sign`.
    #[must_use]
    pub fn force_sensitivity<S: VoltsPer<Force>>(self, sensitivity: Quantity<f64, S>) -> Self {
        self.set("Sens@Ref", Setting::of(sensitivity.abs()))
            .set("Sign", Setting::Raw(sensitivity.is_sign_negative().into()))
    }

    /// The ends of a bridge's range, and its output at each.
    #[must_use]
    pub fn bridge_range<D: Measure>(
        self,
        [least, most]: [Quantity<f64, D>; 2],
        [low, high]: [Quantity<f64, RatioOf<Voltage>>; 2],
    ) -> Self {
        let physical = self.set("MinPhysVal", Setting::of(least)).set("MaxPhysVal", Setting::of(most));
        physical.set("MinElecVal", Setting::of(low)).set("MaxElecVal", Setting::of(high))
    }

    /// The user's text at the end, in ASCII. It replaces whatever the user had stored there.
    #[must_use]
    pub fn user_text(self, text: &'a str) -> Self {
        Self { user_text: Some(text), ..self }
    }

    pub(super) fn set(mut self, name: &'static str, setting: Setting) -> Self {
        if let Some(place) =
            self.settings.iter_mut().find(|place| place.is_none_or(|(other, _)| other == name))
        {
            *place = Some((name, setting));
        }
        self
    }
}
