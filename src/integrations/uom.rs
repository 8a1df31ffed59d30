//! uom: each of its named quantities to and from ours of the same name, in `f32` and `f64`.
//!
//! uom leaves radians out of its exponents but stores angles in them, so those values carry over unchanged.

use core::marker::PhantomData;

use crate::dimension::*;
use crate::quantity::Quantity;

/// `$theirs` in uom is `$ours` here, and its stored unit is `$size` of ours.
macro_rules! convert {
    ($theirs:ident = $size:literal $ours:ident) => {
        convert!(f32: $theirs = $size $ours);
        convert!(f64: $theirs = $size $ours);
    };
    ($storage:ident: $theirs:ident = $size:literal $ours:ident) => {
        #[doc(hidden)]
        impl From<uom::si::$storage::$theirs> for Quantity<$storage, $ours> {
            fn from(quantity: uom::si::$storage::$theirs) -> Self {
                Self::new(quantity.value * $size)
            }
        }

        #[doc(hidden)]
        impl From<Quantity<$storage, $ours>> for uom::si::$storage::$theirs {
            fn from(quantity: Quantity<$storage, $ours>) -> Self {
                Self { dimension: PhantomData, units: PhantomData, value: quantity.value / $size }
            }
        }
    };
    ($($name:ident)*) => { $(convert!($name = 1.0 $name);)* };
}

// uom reads this in °C with an offset, as we do a point. Its `TemperatureInterval` is our `Temperature`.
convert!(ThermodynamicTemperature = 1.0 TemperaturePoint);
convert!(TemperatureInterval = 1.0 Temperature);

// uom stores bytes, and we store bits.
convert!(Information = 8.0 Information);
convert!(InformationRate = 8.0 InformationRate);

convert! {
    Absement Acceleration Action AmountOfSubstance Angle AngularAbsement AngularAcceleration AngularJerk
    AngularMomentum AngularVelocity Area ArealDensityOfStates ArealHeatCapacity ArealMassDensity
    ArealNumberDensity ArealNumberRate AvailableEnergy Capacitance CatalyticActivity
    CatalyticActivityConcentration CompressibilityCoefficient Curvature DiffusionCoefficient DynamicViscosity
    ElectricCharge ElectricChargeArealDensity ElectricChargeLinearDensity ElectricChargeVolumetricDensity
    ElectricCurrent ElectricCurrentDensity ElectricDipoleMoment ElectricDisplacementField ElectricField
    ElectricFlux ElectricPermittivity ElectricPotential ElectricQuadrupoleMoment ElectricalConductance
    ElectricalConductivity ElectricalMobility ElectricalResistance ElectricalResistivity Energy Force
    Frequency FrequencyDrift HeatCapacity HeatFluxDensity HeatTransfer Illuminance Inductance InverseVelocity
    Jerk KinematicViscosity Length LinearDensityOfStates LinearMassDensity LinearNumberDensity
    LinearNumberRate LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength MagneticFlux
    MagneticFluxDensity MagneticMoment MagneticPermeability Mass MassConcentration MassDensity MassFlux
    MassPerEnergy MassRate Molality MolarConcentration MolarEnergy MolarFlux MolarHeatCapacity MolarMass
    MolarRadioactivity MolarVolume MomentOfInertia Momentum Power PowerRate Pressure RadiantExposure
    Radioactivity Ratio ReciprocalLength SolidAngle SpecificArea SpecificHeatCapacity SpecificPower
    SpecificRadioactivity SpecificVolume SurfaceElectricCurrentDensity SurfaceTension TemperatureCoefficient
    TemperatureGradient ThermalConductance ThermalConductivity ThermalResistance Time
    Torque Velocity Volume VolumeRate VolumetricDensityOfStates VolumetricHeatCapacity VolumetricNumberDensity
    VolumetricNumberRate VolumetricPowerDensity
}
