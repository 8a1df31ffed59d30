//! The algebra of types.

use std::any::{TypeId, type_name};

use dimwire::dimension::Pow;
use dimwire::prelude::*;

#[track_caller]
fn same<A: 'static, B: 'static>() {
    assert_eq!(TypeId::of::<A>(), TypeId::of::<B>(), "{} is not {}", type_name::<A>(), type_name::<B>());
}

#[test]
fn products_have_the_one_named_type() {
    same::<Prod<Mass, Acceleration>, Force>();
    same::<Quot<Force, Area>, Stress>();
    same::<Quot<Length, Length>, Dimensionless>();
    same::<Prod<Torque, AngularVelocity>, Power>();
    same::<Prod<MomentOfInertia, AngularAcceleration>, Torque>();
    same::<Prod<LuminousIntensity, SolidAngle>, LuminousFlux>();
    same::<Quot<Energy, Temperature>, Entropy>();
    same::<Prod<Strain, Stress>, Stress>();
}

#[test]
fn an_unnamed_dimension_has_one_type_however_it_is_reached() {
    same::<Prod<Momentum, Mass>, dim!(kg^2 m/s)>();
    same::<Prod<Prod<Mass, Mass>, Velocity>, dim!(g lb ft/h)>();
    same::<Quot<dim!(kg^2 m/s), Mass>, Momentum>();
    same::<Prod<Angle, Angle>, dim!(rad ^ 2)>();
    same::<dim!(V / Hz ^ (1 / 2)), VoltageNoiseDensity>();
}

#[test]
fn exponents_are_doubled_typenum_integers() {
    same::<<Length as Dimension>::Metre, typenum::P2>();
    same::<<VoltageNoiseDensity as Dimension>::Second, typenum::N5>();
    same::<<dim!(cd ^ -64) as Dimension>::Candela, typenum::N128>();
}

#[test]
fn the_whole_range_of_an_octet_is_reached() {
    let (m, root) = (qty!(1 m), qty!(1 m).sqrt());
    assert_eq!((m.powi::<63>() * root).to_units().to_bytes()[3], 255);
    assert_eq!(m.powi::<-64>().to_units().to_bytes()[3], 0);
    assert_eq!((m.powi::<-64>() / m.powi::<-64>()).value(), 1.0);
    same::<Prod<Pow<Length, -64>, Pow<Length, 63>>, Wavenumber>();
    type Extreme = dim!(rad^63.5 sr^-64 m^63.5 kg^-64 s^63.5 A^-64 K^63.5 mol^-64 cd^63.5);
    assert_eq!(Extreme::UNITS.to_bytes(), [0, 255, 0, 255, 0, 255, 0, 255, 0, 255]);
    same::<Quot<Extreme, Extreme>, Dimensionless>();
}

#[test]
fn kinds_stay_apart_until_they_are_multiplied() {
    let activity: Quantity<f64, Radioactivity> = (qty!(1 kBq) + qty!(500 Bq) - qty!(1 Bq)) * 2.0;
    let rate: Quantity<f64, Frequency> = activity.cast_kind();
    assert_eq!((rate, rate.to_units()), (qty!(2998 Hz), activity.to_units()));
    same::<Prod<Radioactivity, Dimensionless>, Frequency>();
    same::<Prod<AbsorbedDose, Mass>, Energy>();
    assert_ne!(TypeId::of::<AbsorbedDose>(), TypeId::of::<DoseEquivalent>());
    assert_ne!(TypeId::of::<SolidAngle>(), TypeId::of::<dim!(rad ^ 2)>());
}
