//! Physical constants: the seven that define the SI, and common values of CODATA 2022 as NIST lists them.
//!
//! An exact constant is the `f64` nearest to its true value. The others are measured.
//!
//! ```
//! use dimwire::constants::{AVOGADRO, BOLTZMANN, MOLAR_GAS};
//!
//! assert_eq!(BOLTZMANN * AVOGADRO, MOLAR_GAS);
//! ```

pub mod iau;

use crate::dimension::Pow;
use crate::prelude::*;

/// The speed of light in vacuum, c. Exact.
pub const SPEED_OF_LIGHT: Quantity<f64, Velocity> = qty!(299792458 m/s);

/// The hyperfine transition frequency of caesium-133, Δν. Exact.
pub const CAESIUM_FREQUENCY: Quantity<f64, Frequency> = qty!(9192631770 Hz);

/// The Planck constant, h. Exact.
pub const PLANCK: Quantity<f64, Action> = qty!(6.62607015e-34 J*s);

/// The elementary charge, e. Exact.
pub const ELEMENTARY_CHARGE: Quantity<f64, Charge> = qty!(1.602176634e-19 C);

/// The Boltzmann constant, k. Exact.
pub const BOLTZMANN: Quantity<f64, HeatCapacity> = qty!(1.380649e-23 J/K);

/// The Avogadro constant, N_A. Exact.
pub const AVOGADRO: Quantity<f64, Quot<Dimensionless, Amount>> = qty!(6.02214076e23 / mol);

/// The luminous efficacy of 540 THz light, K_cd. Exact.
pub const LUMINOUS_EFFICACY: Quantity<f64, LuminousEfficacy> = qty!(683 lm/W);

/// The reduced Planck constant, ħ = h / (2π rad), so that ħ·ω is an energy. Exact.
pub const REDUCED_PLANCK: Quantity<f64, AngularMomentum> = qty!(1.05457181764615639126e-34 J*s/rad);

/// The molar gas constant, R = k·N_A. Exact.
pub const MOLAR_GAS: Quantity<f64, MolarHeatCapacity> = qty!(8.31446261815324 J/(mol K));

/// The Faraday constant, F = e·N_A. Exact.
pub const FARADAY: Quantity<f64, Quot<Charge, Amount>> = qty!(96485.3321233100184 C/mol);

/// The Stefan–Boltzmann constant, σ. Exact.
pub const STEFAN_BOLTZMANN: Quantity<f64, Quot<HeatFluxDensity, Pow<Temperature, 4>>> =
    qty!(5.67037441918442945397e-8 W/(m^2 K^4));

/// The first radiation constant, c₁ = 2π·h·c². Exact.
pub const FIRST_RADIATION: Quantity<f64, Prod<Power, Area>> = qty!(3.74177185219275801137e-16 W m^2);

/// The second radiation constant, c₂ = h·c/k. Exact.
pub const SECOND_RADIATION: Quantity<f64, Prod<Length, Temperature>> = qty!(1.43877687750393380215e-2 m K);

/// Wien's wavelength displacement constant, b. Exact.
pub const WIEN_WAVELENGTH: Quantity<f64, Prod<Length, Temperature>> = qty!(2.89777195518517266148e-3 m K);

/// The Josephson constant, K_J = 2e/h. Exact.
pub const JOSEPHSON: Quantity<f64, Quot<Frequency, Voltage>> = qty!(4.83597848416983632448e14 Hz/V);

/// The von Klitzing constant, R_K = h/e². Exact.
pub const VON_KLITZING: Quantity<f64, Resistance> = qty!(2.58128074593045066600e4 ohm);

/// The magnetic flux quantum, Φ₀ = h/2e. Exact.
pub const MAGNETIC_FLUX_QUANTUM: Quantity<f64, MagneticFlux> = qty!(2.06783384846192932308e-15 Wb);

/// The conductance quantum, G₀ = 2e²/h. Exact.
pub const CONDUCTANCE_QUANTUM: Quantity<f64, Conductance> = qty!(7.74809172986365064668e-5 S);

/// The standard acceleration of gravity, gₙ. Exact.
pub const STANDARD_GRAVITY: Quantity<f64, Acceleration> = qty!(1 gn);

/// The standard atmosphere. Exact.
pub const STANDARD_ATMOSPHERE: Quantity<f64, Pressure> = qty!(1 atm);

/// The Newtonian constant of gravitation, G.
pub const GRAVITATION: Quantity<f64, Quot<Prod<Acceleration, Area>, Mass>> = qty!(6.67430e-11 m^3/(kg s^2));

/// The electric permittivity of vacuum, ε₀.
pub const VACUUM_PERMITTIVITY: Quantity<f64, Permittivity> = qty!(8.8541878188e-12 F/m);

/// The magnetic permeability of vacuum, µ₀.
pub const VACUUM_PERMEABILITY: Quantity<f64, Permeability> = qty!(1.25663706127e-6 H/m);

/// The characteristic impedance of vacuum, Z₀.
pub const VACUUM_IMPEDANCE: Quantity<f64, Resistance> = qty!(376.730313412 ohm);

/// The fine-structure constant, α.
pub const FINE_STRUCTURE: Quantity<f64, Dimensionless> = qty!(7.2973525643e-3);

/// The Rydberg constant, R∞.
pub const RYDBERG: Quantity<f64, Wavenumber> = qty!(10973731.568157 / m);

/// The Bohr radius, a₀.
pub const BOHR_RADIUS: Quantity<f64, Length> = qty!(5.29177210544e-11 m);

/// The Hartree energy, E_h.
pub const HARTREE_ENERGY: Quantity<f64, Energy> = qty!(4.3597447222060e-18 J);

/// The Compton wavelength of the electron.
pub const COMPTON_WAVELENGTH: Quantity<f64, Length> = qty!(2.42631023538e-12 m);

/// The classical electron radius.
pub const CLASSICAL_ELECTRON_RADIUS: Quantity<f64, Length> = qty!(2.8179403205e-15 m);

/// The Thomson cross section.
pub const THOMSON_CROSS_SECTION: Quantity<f64, Area> = qty!(6.6524587051e-29 m^2);

/// The Bohr magneton, µ_B.
pub const BOHR_MAGNETON: Quantity<f64, MagneticMoment> = qty!(9.2740100657e-24 J/T);

/// The nuclear magneton, µ_N.
pub const NUCLEAR_MAGNETON: Quantity<f64, MagneticMoment> = qty!(5.0507837393e-27 J/T);

/// The atomic mass constant, m_u.
pub const ATOMIC_MASS: Quantity<f64, Mass> = qty!(1 Da);

/// The mass of the electron.
pub const ELECTRON_MASS: Quantity<f64, Mass> = qty!(9.1093837139e-31 kg);

/// The mass of the muon.
pub const MUON_MASS: Quantity<f64, Mass> = qty!(1.883531627e-28 kg);

/// The mass of the proton.
pub const PROTON_MASS: Quantity<f64, Mass> = qty!(1.67262192595e-27 kg);

/// The mass of the neutron.
pub const NEUTRON_MASS: Quantity<f64, Mass> = qty!(1.67492750056e-27 kg);

/// The mass of the deuteron.
pub const DEUTERON_MASS: Quantity<f64, Mass> = qty!(3.3435837768e-27 kg);

/// The mass of the alpha particle.
pub const ALPHA_PARTICLE_MASS: Quantity<f64, Mass> = qty!(6.6446573450e-27 kg);
