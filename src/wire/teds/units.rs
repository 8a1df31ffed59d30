//! The three forms of a units field.

use dimwire_notation::Code;

use super::Error;
use super::sink::Sink;
use super::value::{Decode, Found};
use crate::physical_units::{BIAS, PhysicalUnits};

/// The type of the first nested tuple, UnitType. The nine exponents follow in order.
const UNIT_TYPE: u8 = 50;

/// The type of the nested tuple that names a units-extension TEDS.
const EXTENSION: u8 = 60;

/// How a units field is written. Real devices use all three, and all are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitsForm {
    /// A tuple for the interpretation, and one for each exponent other than zero. The default for 2007.
    Nested,
    /// The ten octets.
    Flat10,
    /// The ten octets, and a zero that says there is no units-extension TEDS. The default for 2024.
    Flat11,
}

impl UnitsForm {
    #[inline]
    pub(super) const fn write(self, units: PhysicalUnits, out: &mut Sink<'_>) {
        let octets = units.to_bytes();
        match self {
            Self::Flat10 => out.octets(&octets),
            Self::Flat11 => {
                out.octets(&octets);
                out.octets(&[0]);
            }
            Self::Nested => {
                let mut i = 0;
                while i < octets.len() {
                    if i == 0 || octets[i] != BIAS {
                        out.tuple(UNIT_TYPE + i as u8, &[octets[i]]);
                    }
                    i += 1;
                }
            }
        }
    }
}

impl Decode<'_> for PhysicalUnits {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        match usual(found.tuple.value, found.tuple.children().width) {
            Some(units) => Ok(units),
            None => any_form(found),
        }
    }
}

/// A product in the flat forms, or in nested tuples of one-octet lengths and rising types. This is only for speed.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn usual(value: &[u8], width: u8) -> Option<PhysicalUnits> {
    let mut code = Code::ONE;
    match *value {
        [Code::PRODUCT, ref exponents @ ..] if matches!(exponents.len(), 9 | 10) => {
            code.halves = core::array::from_fn(|i| (exponents[i] ^ BIAS) as i8);
        }
        [UNIT_TYPE, 1, Code::PRODUCT, ref rest @ ..] if width == 1 => {
            let (mut rest, mut last) = (rest, UNIT_TYPE);
            while let [number, 1, octet, ref after @ ..] = *rest {
                *code
                    .halves
                    .get_mut(usize::from(number.wrapping_sub(UNIT_TYPE + 1)))
                    .filter(|_| number > last)? = (octet ^ BIAS) as i8;
                (rest, last) = (after, number);
            }
            rest.is_empty().then_some(())?;
        }
        _ => return None,
    }
    Some(PhysicalUnits(code))
}

#[cold]
#[inline]
fn any_form(found: Found<'_>) -> Result<PhysicalUnits, Error> {
    let octets = match found.tuple.value {
        [UNIT_TYPE..=EXTENSION, ..] => nested(found)?,
        flat => *flat
            .first_chunk()
            .filter(|_| flat.len() <= 11)
            .ok_or_else(|| found.wrong_size("10 or 11 octets"))?,
    };
    PhysicalUnits::from_bytes(octets).map_err(|cause| Error::Units { offset: found.tuple.offset, cause })
}

#[inline]
fn nested(found: Found<'_>) -> Result<[u8; 10], Error> {
    let (mut octets, mut run) = ([None; 11], found.tuple.children());
    for tuple in &mut run {
        let child = Found { tuple, ..found };
        let place = octets.get_mut(usize::from(tuple.number.wrapping_sub(UNIT_TYPE)));
        let place = place.ok_or(child.invalid("a nested tuple's type is outside 50 to 60"))?;
        if place.replace(u8::decode(child)?).is_some() {
            return Err(child.invalid("a nested tuple occurs a second time"));
        }
    }
    run.finish()?;
    octets[0].ok_or(found.invalid("the nested tuples lack UnitType"))?;
    Ok(core::array::from_fn(|i| octets[i].unwrap_or(BIAS)))
}
