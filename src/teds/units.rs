//! The three forms of a units field.

use super::Error;
use super::sink::Sink;
use super::value::{Decode, Found};
use crate::PhysicalUnits;
use crate::dimension::{Dimensionless, Measure};

/// The type of the first nested tuple, UnitType. The nine exponents follow in order.
const UNIT_TYPE: u8 = 50;

/// The type of the nested tuple that names a units-extension TEDS.
const EXTENSION: u8 = 60;

/// What a nested field means where it is silent.
const SILENT: [u8; 10] = Dimensionless::UNITS.to_bytes();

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
                    if i == 0 || octets[i] != SILENT[i] {
                        out.tuple(UNIT_TYPE + i as u8, &[octets[i]]);
                    }
                    i += 1;
                }
            }
        }
    }
}

impl Decode<'_> for PhysicalUnits {
    #[inline]
    fn decode(found: Found<'_>) -> Result<Self, Error> {
        let octets = match found.tuple.value {
            [UNIT_TYPE..=EXTENSION, ..] => nested(found)?,
            flat => *flat
                .first_chunk()
                .filter(|_| flat.len() <= 11)
                .ok_or_else(|| found.wrong_size("10 or 11 octets"))?,
        };
        Self::from_bytes(octets).map_err(|cause| Error::Units { offset: found.tuple.offset, cause })
    }
}

#[inline]
fn nested(found: Found<'_>) -> Result<[u8; 10], Error> {
    let (mut octets, mut seen, mut run) = (SILENT, 0_u16, found.tuple.children());
    while let Some(tuple) = run.step() {
        let child = Found { tuple, ..found };
        if !(UNIT_TYPE..=EXTENSION).contains(&tuple.number) {
            return Err(child.invalid("a nested tuple's type is outside 50 to 60"));
        }
        let (index, octet) = (tuple.number - UNIT_TYPE, u8::decode(child)?);
        if seen >> index & 1 == 1 {
            return Err(child.invalid("a nested tuple occurs a second time"));
        }
        seen |= 1 << index;
        if let Some(place) = octets.get_mut(usize::from(index)) {
            *place = octet;
        }
    }
    run.finish()?;
    if seen & 1 == 0 { Err(found.invalid("the nested tuples lack UnitType")) } else { Ok(octets) }
}
