//! The fields that most users want, each with a typed method to read it and one to set it.

use super::builder::Setting;
use super::{Builder, Date, Teds, Text, Value};
use crate::dimension::{
    Dimensionless, Frequency, Mass, Resistance, Stiffness, TemperatureCoefficient, TemperaturePoint, Time,
    Voltage,
};
use crate::quantity::Quantity;

/// The axis along which a sensor measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// x.
    X,
    /// y.
    Y,
    /// z.
    Z,
}

/// How many arms of a bridge are active.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BridgeType {
    /// One.
    Quarter,
    /// Two.
    Half,
    /// Four.
    Full,
}

macro_rules! identity {
    ($($(#[$doc:meta])* $method:ident: $name:literal as $type:ty,)*) => {
        impl Teds<'_> {$(
            $(#[$doc])*
            pub fn $method(&self) -> $type {
                // Every TEDS that was read has its Basic TEDS.
                self.raw($name).unwrap_or_default() as $type
            }
        )*}

        impl Builder<'_> {$(
            $(#[$doc])*
            #[must_use]
            pub fn $method(self, number: $type) -> Self {
                self.set($name, Setting::Raw(number.into()))
            }
        )*}
    };
}

identity! {
    /// The maker's number, from the list that the IEEE keeps.
    manufacturer: "Manufacturer" as u16,
    /// The model's number, which need not be the one in the catalogue.
    model: "Model" as u16,
    /// The version's number.
    version_number: "VersionNumber" as u8,
    /// The serial number.
    serial_number: "Serial" as u32,
}

macro_rules! quantities {
    ($($(#[$doc:meta])* $method:ident: $name:literal as $measure:ident,)*) => {
        /// Each of these is `None` if the template lacks the field, or if it is not specified or is unconfirmed.
        /// [`field`](Self::field) tells those apart, and reads every other field.
        impl Teds<'_> {$(
            $(#[$doc])*
            #[doc = concat!("It is the field `", $name, "`.")]
            pub fn $method(&self) -> Option<Quantity<f64, $measure>> {
                self.field($name)?.quantity().ok()?
            }
        )*}

        impl Builder<'_> {$(
            $(#[$doc])*
            #[doc = concat!("It is the field `", $name, "`.")]
            #[must_use]
            pub fn $method(self, value: Quantity<f64, $measure>) -> Self {
                self.set($name, Setting::of(value))
            }
        )*}
    };
}

quantities! {
    /// The frequency at which the sensitivity was measured.
    reference_frequency: "Reffreq" as Frequency,
    /// The temperature at which the sensitivity was measured.
    reference_temperature: "RefTemp" as TemperaturePoint,
    /// The corner below which the response falls.
    high_pass: "TF_HP_S" as Frequency,
    /// The corner above which an accelerometer's response falls, or where a microphone's starts to rise.
    low_pass: "TF_SP" as Frequency,
    /// The frequency of the resonance.
    resonance: "TF_KPr" as Frequency,
    /// The Q of the resonance.
    resonance_quality: "TF_KPq" as Dimensionless,
    /// How much the sensitivity changes for each decade of frequency.
    slope_per_decade: "TF_SL" as Dimensionless,
    /// How much the sensitivity changes with temperature.
    temperature_coefficient: "TempCoef" as TemperatureCoefficient,
    /// The sensor's own mass.
    weight: "Weight" as Mass,
    /// A force transducer's stiffness.
    stiffness: "Stiffness" as Stiffness,
    /// The mass below a force transducer's gauge.
    mass_below: "Mass_below" as Mass,
    /// The sensor's impedance, which for a bridge is that of each element.
    impedance: "SensorImped" as Resistance,
    /// The nominal voltage of excitation.
    excitation: "ExciteAmplNom" as Voltage,
    /// The least voltage of excitation.
    min_excitation: "ExciteAmplMin" as Voltage,
    /// The greatest voltage of excitation.
    max_excitation: "ExciteAmplMax" as Voltage,
    /// How long a calibration holds.
    calibration_period: "CalPeriod" as Time,
}

impl<'a> Teds<'a> {
    /// The version's letter, or a space.
    pub fn version_letter(&self) -> char {
        self.text("VersionLetter").and_then(|text| text.chars().next()).unwrap_or(' ')
    }

    /// The axis along which it measures.
    pub fn direction(&self) -> Option<Direction> {
        [Direction::X, Direction::Y, Direction::Z].get(self.raw("Direction")? as usize).copied()
    }

    /// How many arms of its bridge are active.
    pub fn bridge_type(&self) -> Option<BridgeType> {
        [BridgeType::Quarter, BridgeType::Half, BridgeType::Full]
            .get(self.raw("BridgeType")? as usize)
            .copied()
    }

    /// When it was calibrated.
    pub fn calibration_date(&self) -> Option<Date> {
        if let Value::Date(date) = self.field("CalDate")?.value()? { Some(date) } else { None }
    }

    /// The three initials of who calibrated it.
    pub fn calibration_initials(&self) -> Option<Text<'a>> {
        self.text("CalInitials")
    }

    /// The user's number for the point where it measures.
    pub fn measuring_point(&self) -> Option<u16> {
        if let Value::Integer(number) = self.field("MeasID")?.value()? { Some(number as u16) } else { None }
    }

    fn text(&self, name: &str) -> Option<Text<'a>> {
        if let Value::Text(text) = self.field(name)?.value()? { Some(text) } else { None }
    }
}

impl<'a> Builder<'a> {
    /// The version's letter: a capital, or a space.
    #[must_use]
    pub fn version_letter(self, letter: char) -> Self {
        self.set("VersionLetter", Setting::letters(letter.encode_utf8(&mut [0; 4]), 1))
    }

    /// The axis along which it measures.
    #[must_use]
    pub fn direction(self, direction: Direction) -> Self {
        self.set("Direction", Setting::Raw(direction as u32))
    }

    /// How many arms of its bridge are active.
    #[must_use]
    pub fn bridge_type(self, bridge: BridgeType) -> Self {
        self.set("BridgeType", Setting::Raw(bridge as u32))
    }

    /// When it was calibrated.
    #[must_use]
    pub fn calibration_date(self, date: Date) -> Self {
        let days = date.to_days().filter(|&days| days < 0xFFFF);
        self.set(
            "CalDate",
            days.map_or(Setting::Invalid("is no date from 1998-01-01 to 2177-06-05"), Setting::Raw),
        )
    }

    /// Up to three initials of who calibrated it, in capitals.
    #[must_use]
    pub fn calibration_initials(self, initials: &str) -> Self {
        self.set("CalInitials", Setting::letters(initials, 3))
    }

    /// The user's number for the point where it measures.
    #[must_use]
    pub fn measuring_point(self, number: u16) -> Self {
        self.set("MeasID", Setting::Raw(number.into()))
    }
}
