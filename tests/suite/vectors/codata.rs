//! NIST's listing of CODATA 2022.

use dimwire::constants::*;
use dimwire::prelude::*;

use crate::support::unit;

macro_rules! constants {
    ($($constant:ident $name:literal)*) => { [$((AnyQuantity::from($constant), $name)),*] };
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_constant_has_nists_value_and_unit() {
    let constants = constants! {
        SPEED_OF_LIGHT "speed of light in vacuum"  CAESIUM_FREQUENCY "hyperfine transition frequency of Cs-133"
        PLANCK "Planck constant"  ELEMENTARY_CHARGE "elementary charge"  BOLTZMANN "Boltzmann constant"
        AVOGADRO "Avogadro constant"  LUMINOUS_EFFICACY "luminous efficacy"  REDUCED_PLANCK "reduced Planck constant"
        MOLAR_GAS "molar gas constant"  FARADAY "Faraday constant"  STEFAN_BOLTZMANN "Stefan-Boltzmann constant"
        FIRST_RADIATION "first radiation constant"  SECOND_RADIATION "second radiation constant"
        WIEN_WAVELENGTH "Wien wavelength displacement law constant"  JOSEPHSON "Josephson constant"
        VON_KLITZING "von Klitzing constant"  MAGNETIC_FLUX_QUANTUM "mag. flux quantum"
        CONDUCTANCE_QUANTUM "conductance quantum"  STANDARD_GRAVITY "standard acceleration of gravity"
        STANDARD_ATMOSPHERE "standard atmosphere"  GRAVITATION "Newtonian constant of gravitation"
        VACUUM_PERMITTIVITY "vacuum electric permittivity"  VACUUM_PERMEABILITY "vacuum mag. permeability"
        VACUUM_IMPEDANCE "characteristic impedance of vacuum"  FINE_STRUCTURE "fine-structure constant"
        RYDBERG "Rydberg constant"  BOHR_RADIUS "Bohr radius"  HARTREE_ENERGY "Hartree energy"
        COMPTON_WAVELENGTH "Compton wavelength"  CLASSICAL_ELECTRON_RADIUS "classical electron radius"
        THOMSON_CROSS_SECTION "Thomson cross section"  BOHR_MAGNETON "Bohr magneton"  NUCLEAR_MAGNETON "nuclear magneton"
        ATOMIC_MASS "atomic mass constant"  ELECTRON_MASS "electron mass"  MUON_MASS "muon mass"
        PROTON_MASS "proton mass"  NEUTRON_MASS "neutron mass"  DEUTERON_MASS "deuteron mass"
        ALPHA_PARTICLE_MASS "alpha particle mass"
    };
    assert_eq!(constants.len(), include_str!("../../../src/constants.rs").matches("pub const").count());
    let listing = super::read("codata_2022_allascii.txt");
    for (constant, name) in constants {
        let line = listing
            .lines()
            .find(|line| line.get(..60).is_some_and(|start| start.trim() == name))
            .expect(name);
        let (digits, symbol) = (line[60..85].replace(' ', ""), line.get(110..).unwrap_or("").trim());
        let value = constant.value_in(unit(if symbol.is_empty() { "1" } else { symbol })).expect(name);
        let listed: f64 = digits.replace("...", "").parse().unwrap();
        // An exact value that is cut short has ten digits.
        let allowed = if digits.contains("...") { 10_f64.powf(listed.log10().floor() - 9.0) } else { 0.0 };
        assert!((0.0..=allowed).contains(&(value - listed)), "{name}: {value:e} is not {digits}");
    }
}
