//! The bit layout of each form.

use super::{Error, UnitCode};

/// The fields of a code, without loss. A `mask` has a bit for each base quantity that occurs, in the order m, g, s, K,
/// mol, A, cd, rad, sr from the lowest. A `category` and a `unit` are indices into the unpublished tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Parts {
    /// Form 0: special and mathematical units.
    Special {
        /// TYPE, 4 bits.
        kind: u8,
        /// CAT, 9 bits.
        category: u16,
        /// UNIT, 16 bits.
        unit: u16,
    },
    /// Form 1: a power of one base unit, or a ratio of like units.
    Base {
        /// BASE, 4 bits: 1 for m to 9 for sr, in the order of a mask.
        base: u8,
        /// D: whether it is a ratio.
        ratio: bool,
        /// The exponent, from −8 to 7.
        exponent: i8,
        /// The prefix's power of ten.
        prefix: i8,
        /// FAC: for a ratio, 128 plus its power of ten.
        factor: u8,
        /// UNIT, 4 bits.
        unit: u8,
    },
    /// Form 2: a named unit.
    Named {
        /// The base quantities, 9 bits.
        mask: u16,
        /// The prefix's power of ten.
        prefix: i8,
        /// CAT, 6 bits.
        category: u8,
        /// UNIT, 6 bits.
        unit: u8,
    },
    /// Forms 3 and 4: a product. The more exponents there are, the fewer bits each field has.
    Product {
        /// Whether a unit in it is outside SI, which makes it form 4.
        non_si: bool,
        /// The exponents in the order of a mask. How they are stored is this library's inference.
        exponents: [i8; 9],
        /// CAT, 3 to 7 bits.
        category: u8,
        /// UNIT, 5 to 8 bits.
        unit: u8,
    },
    /// Form 5: anything else.
    Other {
        /// The base quantities, 9 bits.
        mask: u16,
        /// T: whether it is outside SI.
        non_si: bool,
        /// CAT, 10 bits.
        category: u16,
        /// UNIT, 9 bits.
        unit: u16,
    },
    /// Form 7: defined by each site.
    Site {
        /// The 29 bits after the form.
        bits: u32,
    },
}

/// For a product of 1 to 9 base quantities, the bits of one exponent, of CAT and of UNIT.
const PRODUCT_WIDTHS: [(u32, u32, u32); 9] =
    [(5, 7, 8), (4, 5, 7), (3, 4, 7), (3, 3, 5), (2, 4, 6), (2, 3, 5), (1, 6, 7), (1, 5, 7), (1, 4, 7)];

#[inline]
fn product_widths(mask: u32) -> Result<(u32, u32, u32), Error> {
    let row = PRODUCT_WIDTHS.get((mask.count_ones() as usize).wrapping_sub(1));
    row.copied().ok_or(Error::InvalidField { field: "MASK", value: 0 })
}

/// The mask of the base quantities that have an exponent.
#[inline]
pub(super) fn mask_of(exponents: [i8; 9]) -> u16 {
    exponents.iter().rev().fold(0, |mask, &exponent| mask << 1 | u16::from(exponent != 0))
}

/// Parts are taken from the top of the word, and put in at the bottom.
struct Bits(u32);

impl Bits {
    #[inline]
    fn take(&mut self, width: u32) -> u32 {
        let field = self.0 >> (32 - width);
        self.0 <<= width;
        field
    }

    #[inline]
    fn take_biased(&mut self, width: u32) -> i8 {
        (self.take(width) as i32 - (1 << (width - 1))) as i8
    }

    #[inline]
    const fn put(self, field: &'static str, width: u32, value: i32, bias: i32) -> Result<Self, Error> {
        let stored = value.wrapping_add(bias) as u32;
        if stored >> width == 0 {
            Ok(Self(self.0 << width | stored))
        } else {
            Err(Error::InvalidField { field, value })
        }
    }

    #[inline]
    fn put_all(self, fields: &[(&'static str, u32, i32)]) -> Result<Self, Error> {
        fields.iter().try_fold(self, |bits, &(field, width, value)| bits.put(field, width, value, 0))
    }
}

/// A code of form 1 whose fields are known to fit, and whose UNIT is 0.
#[inline]
pub(super) const fn pack_base(base: u8, ratio: bool, exponent: i8, prefix: i8, factor: u8) -> u32 {
    let (exponent, prefix) = ((exponent + 8) as u32, (prefix as i32 + 128) as u32);
    1 << 29
        | (base as u32) << 25
        | (ratio as u32) << 24
        | exponent << 20
        | prefix << 12
        | (factor as u32) << 4
}

impl UnitCode {
    /// Unpacks the code.
    ///
    /// # Errors
    ///
    /// It is of form 6, or a product of no base quantity. Neither has a layout.
    #[inline]
    pub fn to_parts(self) -> Result<Parts, Error> {
        let mut bits = Bits(self.to_bits());
        Ok(match bits.take(3) {
            0 => Parts::Special {
                kind: bits.take(4) as u8,
                category: bits.take(9) as u16,
                unit: bits.take(16) as u16,
            },
            1 => Parts::Base {
                base: bits.take(4) as u8,
                ratio: bits.take(1) == 1,
                exponent: bits.take_biased(4),
                prefix: bits.take_biased(8),
                factor: bits.take(8) as u8,
                unit: bits.take(4) as u8,
            },
            2 => Parts::Named {
                mask: bits.take(9) as u16,
                prefix: bits.take_biased(8),
                category: bits.take(6) as u8,
                unit: bits.take(6) as u8,
            },
            form @ (3 | 4) => {
                let mask = bits.take(9);
                let (width, category, unit) = product_widths(mask)?;
                let skip_zero = |stored: i8| stored + i8::from(stored >= 0);
                let exponents = core::array::from_fn(|base| {
                    if mask >> base & 1 == 0 { 0 } else { skip_zero(bits.take_biased(width)) }
                });
                Parts::Product {
                    non_si: form == 4,
                    exponents,
                    category: bits.take(category) as u8,
                    unit: bits.take(unit) as u8,
                }
            }
            5 => Parts::Other {
                mask: bits.take(9) as u16,
                non_si: bits.take(1) == 1,
                category: bits.take(10) as u16,
                unit: bits.take(9) as u16,
            },
            6 => return Err(Error::UndescribedForm),
            _ => Parts::Site { bits: bits.take(29) },
        })
    }

    /// Packs a code.
    ///
    /// # Errors
    ///
    /// A value does not fit its field.
    #[inline]
    pub fn from_parts(parts: Parts) -> Result<Self, Error> {
        let bits = match parts {
            Parts::Special { kind, category, unit } => Bits(0).put_all(&[
                ("TYPE", 4, kind.into()),
                ("CAT", 9, category.into()),
                ("UNIT", 16, unit.into()),
            ]),
            Parts::Base { base, ratio, exponent, prefix, factor, unit } => {
                Bits(0).put("EXPON", 4, exponent.into(), 8)?.put("BASE", 4, base.into(), 0)?;
                Bits(pack_base(base, ratio, exponent, prefix, factor) >> 4).put("UNIT", 4, unit.into(), 0)
            }
            Parts::Named { mask, prefix, category, unit } => Bits(2)
                .put("MASK", 9, mask.into(), 0)?
                .put("PREFIX", 8, prefix.into(), 128)?
                .put_all(&[("CAT", 6, category.into()), ("UNIT", 6, unit.into())]),
            Parts::Product { non_si, exponents, category, unit } => {
                let mask = mask_of(exponents);
                let (width, category_width, unit_width) = product_widths(mask.into())?;
                let mut bits = Bits(3 + u32::from(non_si)).put("MASK", 9, mask.into(), 0)?;
                for exponent in exponents.into_iter().map(i32::from).filter(|&exponent| exponent != 0) {
                    bits =
                        bits.put("exponent", width, exponent, (1 << (width - 1)) - i32::from(exponent > 0))?;
                }
                bits.put_all(&[("CAT", category_width, category.into()), ("UNIT", unit_width, unit.into())])
            }
            Parts::Other { mask, non_si, category, unit } => Bits(5).put_all(&[
                ("MASK", 9, mask.into()),
                ("T", 1, non_si.into()),
                ("CAT", 10, category.into()),
                ("UNIT", 9, unit.into()),
            ]),
            Parts::Site { bits } => Bits(7).put("of a site's own bits", 29, bits as i32, 0),
        };
        bits.map(|Bits(bits)| Self::from_bits(bits))
    }
}
