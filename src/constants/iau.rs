//! The nominal values of the Sun, the Earth and Jupiter, from the IAU's Resolution B3 of 2015.
//!
//! They are exact by definition, and serve to state other bodies' sizes. The IAU gives G·M and no mass, because G is known
//! far less well.
//!
//! ```
//! use dimwire::constants::GRAVITATION;
//! use dimwire::constants::iau::SOLAR_MASS_PARAMETER;
//!
//! assert_eq!(format!("{:.3e}", SOLAR_MASS_PARAMETER / GRAVITATION), "1.988e30 kg");
//! ```

use crate::prelude::*;

/// The radius of the Sun.
pub const SOLAR_RADIUS: Quantity<f64, Length> = qty!(6.957e8 m);

/// The total irradiance of the Sun at one astronomical unit.
pub const SOLAR_IRRADIANCE: Quantity<f64, HeatFluxDensity> = qty!(1361 W/m^2);

/// The luminosity of the Sun.
pub const SOLAR_LUMINOSITY: Quantity<f64, Power> = qty!(3.828e26 W);

/// The effective temperature of the Sun.
pub const SOLAR_EFFECTIVE_TEMPERATURE: Quantity<f64, Temperature> = Quantity::new(5772.0);

/// G times the mass of the Sun.
pub const SOLAR_MASS_PARAMETER: Quantity<f64, Prod<Acceleration, Area>> = qty!(1.3271244e20 m^3/s^2);

/// The equatorial radius of the Earth.
pub const EARTH_EQUATORIAL_RADIUS: Quantity<f64, Length> = qty!(6.3781e6 m);

/// The polar radius of the Earth.
pub const EARTH_POLAR_RADIUS: Quantity<f64, Length> = qty!(6.3568e6 m);

/// G times the mass of the Earth.
pub const EARTH_MASS_PARAMETER: Quantity<f64, Prod<Acceleration, Area>> = qty!(3.986004e14 m^3/s^2);

/// The equatorial radius of Jupiter.
pub const JUPITER_EQUATORIAL_RADIUS: Quantity<f64, Length> = qty!(7.1492e7 m);

/// The polar radius of Jupiter.
pub const JUPITER_POLAR_RADIUS: Quantity<f64, Length> = qty!(6.6854e7 m);

/// G times the mass of Jupiter.
pub const JUPITER_MASS_PARAMETER: Quantity<f64, Prod<Acceleration, Area>> = qty!(1.2668653e17 m^3/s^2);
