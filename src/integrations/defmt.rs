//! defmt. A typed quantity's symbol is found at compile time, so logging one links no table and no formatter.

use defmt::{Display2Format, Format, Formatter, write};
use dimwire_notation::table::Named;
use dimwire_notation::{BASE_SYMBOLS, Code, Kind};

use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::error::Error;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::ParseError;
use crate::unit::{Shifted, Suffix};
use crate::wire::encode_error::EncodeError;
use crate::wire::{df, hid, igtl, teds};

/// The unit after a number.
fn write_unit<D: Measure>(f: Formatter<'_>) {
    let symbol = const {
        match Named::find(D::UNITS.0, D::KIND) {
            _ if matches!(D::KIND, Kind::Gain) || is_labelled::<D>() => {
                Some(Shifted::<D, 0>::SUFFIX.texts[Suffix::UNICODE].trim_ascii_start())
            }
            Some(named) => Some(named.symbol()),
            None => None,
        }
    };
    match symbol {
        Some("1") => {}
        Some(symbol) => write!(f, " {=str}", symbol),
        None => write_unnamed(f, D::UNITS.0),
    }
}

/// ` m^1 s^(-5/2)`, inside what the interpretation calls for.
fn write_unnamed(f: Formatter<'_>, code: Code) {
    match code.interpretation {
        Code::RATIO => write!(f, " ratio of"),
        Code::LEVEL => write!(f, " log10 of"),
        Code::GAIN => write!(f, " log10 of a ratio of"),
        _ => {}
    }
    for (symbol, halves) in BASE_SYMBOLS.into_iter().zip(code.halves) {
        if halves % 2 != 0 {
            write!(f, " {=str}^({=i8}/2)", symbol, halves);
        } else if halves != 0 {
            write!(f, " {=str}^{=i8}", symbol, halves / 2);
        }
    }
}

/// The value and the coherent SI unit.
impl<V: Format, D: Measure> Format for Quantity<V, D> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}", self.value);
        write_unit::<D>(f);
    }
}

/// The count, its power of ten and the coherent SI unit: `3300e-3 V`.
impl<I: Count + Format, D: Measure, const P: i32> Format for Scaled<I, D, P> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}e{=i16}", self.count(), P as i16);
        write_unit::<D>(f);
    }
}

macro_rules! through_display {
    ($($type:ty),*) => {$(
        /// What `Display` gives, which links `core::fmt`.
        impl Format for $type {
            fn format(&self, f: Formatter<'_>) {
                Display2Format(self).format(f);
            }
        }
    )*};
}

through_display!(PhysicalUnits, AnyUnit, AnyQuantity, Error, ParseError, EncodeError);
#[cfg(feature = "ieee1451-4")]
through_display!(crate::wire::ieee1451_4::Error);
through_display!(teds::Error, igtl::Error, hid::Error, df::Error);
