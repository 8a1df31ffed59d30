//! The atoms of UCUM 2.2, each defined in our own grammar.
//!
//! An entry is `code=definition`, or one word that is both. Where two codes mean the same, the first is written.

use dimwire_notation::{Factor, Spelled};

use crate::any::AnyUnit;

/// The atoms that take a prefix.
const METRIC: &str = "\
    m s g rad K C cd mol sr Hz N Pa J W A V F Ohm=ohm S Wb T H lm lx Bq Gy Sv Cel=degC L l=L t bar eV kat bit \
    By=byte Bd=1/s \
    ar=are u=1.6605390666e-24*g pc=3.085678e16*m gf Ky=kayser Gal dyn erg P Bi St Mx G Oe Gb=Gi sb Lmb=lambert \
    ph=1e-4*lx Ci R \
    RAD=rad_dose REM=rem st=stere mho=S tex cal cal_th=cal cal_IT cal_[15]=4.1858*J cal_[20]=4.1819*J \
    cal_m=4.19002*J \
    m[H2O]=mH2O m[Hg]=133.322*kPa eq=mol osm=mol g%=g/dL U=umol/min [g]=gn [ly]=ly [c]=299792458*m/s \
    [h]=6.62607015e-34*J*s \
    [k]=1.380649e-23*J/K [eps_0]=8.854187817e-12*F/m [mu_0]=4e-7*pi*N/A^2 [e]=1.602176634e-19*C \
    [m_e]=9.1093837139e-31*kg \
    [m_p]=1.67262192595e-27*kg [G]=6.6743e-11*m^3/(kg*s^2) Np B=10*dB B[W]=10*dBW B[V]=10*dBV B[mV]=10*dBmV \
    B[uV]=10*dBuV \
    B[SPL]=10*dBSPL";

/// The atoms that take none.
const OTHERS: &str = "\
    10*=10 10^=10 [pi]=pi % [ppth]=permille [ppm]=ppm [ppb]=ppb [pptr]=1e-12 [car_Au]=1/24 [HPF]=1 [LPF]=100 \
    [hnsf'U]=1 [NTU]=1 [FNU]=1 \
    gon deg '=arcmin ''=arcsec circ=rev sph=4*pi*sr [degF]=degF [degR]=degR [degRe]=1.25*degC \
    min h d wk a=julian_year a_j=julian_year a_t=365.24219*d a_g=365.2425*d mo=30.4375*d mo_j=30.4375*d \
    mo_g=30.436875*d mo_s=29.53059*d [S]=1e-13*s \
    AU=149597870.691*km Ao=angstrom b [smoot]=67*in [Ch]=mm/3 [diop]=1/m [mesh_i]=1/in \
    [in_i]=in [ft_i]=ft [yd_i]=yd [mi_i]=mi [fth_i]=fathom [nmi_i]=nmi [kn_i]=kn [mil_i]=mil [hd_i]=4*in \
    [cml_i]=cmil \
    [sin_i]=in^2 [sft_i]=ft^2 [syd_i]=yd^2 [cin_i]=in^3 [cft_i]=ft^3 [cyd_i]=yd^3 [bf_i]=144*in^3 [cr_i]=cord \
    [crd_us]=cord \
    [ft_us]=survey_ft [yd_us]=3*survey_ft [in_us]=survey_ft/12 [mil_us]=survey_ft/12000 [rd_us]=survey_rod \
    [ch_us]=survey_chain [lk_us]=0.66*survey_ft \
    [rch_us]=100*survey_ft [rlk_us]=survey_ft [fth_us]=survey_fathom [fur_us]=660*survey_ft [mi_us]=survey_mi \
    [acr_us]=survey_acre \
    [srd_us]=survey_rod^2 [smi_us]=survey_mi^2 [sct]=survey_mi^2 [twp]=36*survey_mi^2 \
    [in_br]=2.539998*cm [ft_br]=30.479976*cm [yd_br]=91.439928*cm [pc_br]=76.19994*cm [fth_br]=1.82879856*m \
    [rd_br]=5.02919604*m \
    [ch_br]=20.11678416*m [lk_br]=20.11678416*cm [mi_br]=1609.3427328*m [nmi_br]=1853.1825408*m \
    [kn_br]=1853.1825408*m/h [acr_br]=4840*(91.439928*cm)^2 \
    [lne]=in/12 [pnt]=point [pca]=pica [pnt_pr]=printers_point [pca_pr]=printers_pica [pied]=32.48*cm \
    [pouce]=32.48*cm/12 [ligne]=32.48*cm/144 \
    [didot]=32.48*cm/864 [cicero]=32.48*cm/72 \
    [gal_us]=gal [bbl_us]=bbl [qt_us]=qt [pt_us]=pt [cup_us]=cup [gil_us]=gi [foz_us]=fl_oz [fdr_us]=fl_oz/8 \
    [min_us]=fl_oz/480 [tbs_us]=tbsp [tsp_us]=tsp \
    [bu_us]=bu [gal_wi]=bu/8 [pk_us]=pk [dqt_us]=dry_qt [dpt_us]=dry_pt [foz_m]=30*mL [cup_m]=240*mL \
    [tsp_m]=5*mL [tbs_m]=15*mL [drp]=0.05*mL \
    [gal_br]=imp_gal [pk_br]=2*imp_gal [bu_br]=8*imp_gal [qt_br]=imp_qt [pt_br]=imp_pt [gil_br]=imp_gi \
    [foz_br]=imp_floz [fdr_br]=imp_floz/8 [min_br]=imp_floz/480 \
    [gr]=gr [lb_av]=lb [oz_av]=oz [dr_av]=oz/16 [stone_av]=st [scwt_av]=cwt [lcwt_av]=long_cwt \
    [ston_av]=short_ton [lton_av]=long_ton \
    [pwt_tr]=dwt [oz_tr]=ozt [lb_tr]=troy_pound [sc_ap]=20*gr [dr_ap]=60*gr [oz_ap]=ozt [lb_ap]=troy_pound \
    [oz_m]=28*g [car_m]=ct [den]=den \
    [lbf_av]=lbf atm att=at [psi]=psi [in_i'H2O]=inH2O [in_i'Hg]=3386.3788*Pa [PRU]=133.322*Pa*s/mL \
    [wood'U]=133.322*Pa*min/L [MET]=3.5*mL/(min*kg) \
    [Cal]=kcal [Btu_IT]=Btu [Btu]=1054.35*J [Btu_th]=1054.35*J [Btu_39]=1059.67*J [Btu_59]=1054.8*J \
    [Btu_60]=1054.68*J [Btu_m]=1055.87*J [HP]=hp \
    [m/s2/Hz^(1/2)]=m/(s^2*sqrt(Hz))";

/// The units that a procedure defines, and that convert to no other.
const ARBITRARY: &str = "\
    [iU] [IU] [arb'U] [USP'U] [GPL'U] [MPL'U] [APL'U] [beth'U] [anti'Xa'U] [todd'U] [dye'U] [smgy'U] [bdsk'U] \
    [ka'U] [knk'U] [mclg'U] [tb'U] [CCID_50] [TCID_50] [EID_50] [PFU] [FFU] [CFU] [IR] [BAU] [AU] [Amb'a'1'U] \
    [PNU] [Lf] [D'ag'U] [FEU] [ELU] [EU] [hp_X] [hp_C] [hp_M] [hp_Q] [kp_X] [kp_C] [kp_M] [kp_Q]";

/// The scales that are no multiple of SI, and the levels that we have no symbol for.
const UNSUPPORTED: &str = "[pH] [p'diop] %[slope] [hp'_X] [hp'_C] [hp'_M] [hp'_Q] bit_s B[10.nV] B[kW]";

/// UCUM lacks the four newest prefixes, and writes micro as `u`.
#[rustfmt::skip]
pub(super) const PREFIXES: [(&str, i8); 21] = [
    ("", 0), ("da", 1), ("h", 2), ("k", 3), ("M", 6), ("G", 9), ("T", 12), ("P", 15), ("E", 18), ("Z", 21), ("Y", 24),
    ("d", -1), ("c", -2), ("m", -3), ("u", -6), ("n", -9), ("p", -12), ("f", -15), ("a", -18), ("z", -21), ("y", -24),
];

pub(super) const BINARY_PREFIXES: [(&str, i32); 4] = [("Ki", 10), ("Mi", 20), ("Gi", 30), ("Ti", 40)];

/// Our symbols that have a binary prefix built in, each with its code.
#[rustfmt::skip]
pub(super) const BINARY_UNITS: [(&str, &str); 7] = [
    ("KiB", "KiBy"), ("MiB", "MiBy"), ("GiB", "GiBy"), ("TiB", "TiBy"), ("Kibit", "Kibit"), ("Mibit", "Mibit"),
    ("Gibit", "Gibit"),
];

#[derive(Clone, Copy)]
pub(super) struct Atom {
    pub(super) code: &'static str,
    pub(super) definition: &'static str,
    pub(super) is_metric: bool,
}

impl Atom {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        [(METRIC, true), (OTHERS, false)].into_iter().flat_map(|(list, is_metric)| {
            list.split(' ').map(move |entry| {
                let (code, definition) = entry.split_once('=').unwrap_or((entry, entry));
                Self { code, definition, is_metric }
            })
        })
    }

    /// The atom times a power of ten. The tests see to it that every definition is a unit.
    pub(super) fn unit(self, tens: i8) -> Option<Spelled> {
        let unit = self.definition.parse::<AnyUnit>().ok()?.0;
        Some(match tens {
            0 => unit,
            _ if unit.has_multiplier() => unit.times_ten_to(tens.into()),
            _ => unit.shifted(tens.into()),
        })
    }
}

/// The unit that an atom with any prefix stands for.
pub(super) fn find(symbol: &str) -> Option<Spelled> {
    if let Some(&(definition, code)) = BINARY_UNITS.iter().find(|(_, code)| *code == symbol) {
        return Atom { code, definition, is_metric: false }.unit(0);
    }
    let atom = |prefix: &str| {
        let code = symbol.strip_prefix(prefix)?;
        Atom::all().find(|atom| atom.code == code && (atom.is_metric || prefix.is_empty()))
    };
    let decimal = PREFIXES.iter().find_map(|&(prefix, tens)| atom(prefix)?.unit(tens));
    decimal.or_else(|| {
        BINARY_PREFIXES
            .iter()
            .find_map(|&(prefix, twos)| atom(prefix)?.unit(0)?.scaled(Factor::rational(1, 1, twos, 0)).ok())
    })
}

fn is_listed(list: &str, symbol: &str) -> bool {
    PREFIXES
        .iter()
        .filter_map(|(prefix, _)| symbol.strip_prefix(prefix))
        .any(|code| list.split(' ').any(|listed| listed == code))
}

pub(super) fn is_arbitrary(symbol: &str) -> bool {
    is_listed(ARBITRARY, symbol)
}

pub(super) fn is_unsupported(symbol: &str) -> bool {
    is_listed(UNSUPPORTED, symbol)
}
