//! What the short way through a text needs to know of each unit, in the form that is quickest to use.

use super::generated::{FRACTIONS, ROWS, SHORT_KEYS, SHORT_UNITS};
use super::lookup::{symbol_bucket, symbol_key, unit_of};
use super::{Prefixes, Symbol};
use crate::{Code, Kind};

/// Exponents as the signed digits of one number in base 128, so that a quotient of units is one subtraction.
///
/// No unit has a doubled exponent past 8, so no digit of a quotient of two cubes passes 48. Sums of such digits are equal
/// only if the digits are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Packed(pub(crate) i64);

impl Packed {
    /// The number of a code, unless it is no plain product or has a larger exponent than a quotient can.
    pub(crate) const fn new(code: Code) -> Option<Self> {
        let (mut number, mut base) = (0, 0);
        while base < code.halves.len() {
            if code.halves[base].unsigned_abs() > 48 {
                return None;
            }
            (number, base) = (128 * number + code.halves[base] as i64, base + 1);
        }
        if code.interpretation == Code::PRODUCT { Some(Self(number)) } else { None }
    }
}

/// A unit. Its size is `above / below × 10^tens`, where both are whole. They are NaN if it is not so simple, or has a zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Brief {
    pub(crate) above: f64,
    pub(crate) below: f64,
    /// It means nothing unless `is_product`.
    pub(crate) packed: Packed,
    pub(crate) is_product: bool,
    pub(crate) tens: i8,
    /// Its place among the distinct codes.
    pub(crate) code: u8,
    pub(crate) kind: Kind,
    pub(crate) prefixes: Prefixes,
}

impl Brief {
    const fn of(symbol: Symbol) -> Self {
        let (row, traits) = (symbol.row(), symbol.traits());
        let (numerator, denominator, pis) = FRACTIONS[row.fraction as usize];
        let (twos, is_simple) = (row.twos.unsigned_abs(), pis == 0 && traits.zero.is_none());
        let power = if is_simple && twos < 64 { (1_u64 << twos) as f64 } else { f64::NAN };
        let (above, below) = if row.twos < 0 { (1.0, power) } else { (power, 1.0) };
        let packed = Packed::new(symbol.code());
        Self {
            above: above * numerator as f64,
            below: below * denominator as f64,
            packed: if let Some(packed) = packed { packed } else { Packed(0) },
            is_product: packed.is_some(),
            tens: row.tens,
            code: row.code,
            kind: traits.kind,
            prefixes: traits.prefixes,
        }
    }
}

pub(crate) static BRIEFS: [Brief; ROWS.len()] = {
    let (mut briefs, mut unit) = ([Brief::of(Symbol { unit: 0, prefix: 0 }); ROWS.len()], 0);
    while unit < briefs.len() {
        (briefs[unit], unit) = (Brief::of(Symbol { unit: unit as u16, prefix: 0 }), unit + 1);
    }
    briefs
};

/// How many places [`SLOTS`] has. Most are free, so a search seldom goes past its first.
const SLOT_COUNT: usize = 2048;

/// The key and the unit of each symbol of up to four bytes, at the first free place from its hash. A free key is zero.
static SLOTS: [(u32, u16); SLOT_COUNT] = {
    let (mut slots, mut i) = ([(0, 0); SLOT_COUNT], 0);
    while i < SHORT_KEYS.len() {
        let mut at = symbol_bucket(SHORT_KEYS[i] as u64, SLOT_COUNT);
        while slots[at].0 != 0 {
            at = (at + 1) % SLOT_COUNT;
        }
        (slots[at], i) = ((SHORT_KEYS[i], SHORT_UNITS[i]), i + 1);
    }
    slots
};

/// What [`unit_of`] gives, sooner, from a table that is too large for a microcontroller.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn quick_unit_of(word: &[u8]) -> Option<u16> {
    if word.len() > size_of::<u32>() {
        return unit_of(word);
    }
    let key = symbol_key(word)?;
    let mut at = symbol_bucket(key, SLOT_COUNT);
    loop {
        match SLOTS[at] {
            (0, _) => return None,
            (found, unit) if u64::from(found) == key => return Some(unit),
            _ => at = (at + 1) % SLOT_COUNT,
        }
    }
}

/// The place of a code among the distinct codes of the units, or else a place that none has.
pub(crate) const fn place_of(code: Code) -> u8 {
    let mut place = 0;
    while place < super::CODES.len() && !super::CODES[place].equals(code) {
        place += 1;
    }
    place as u8
}

#[cfg(test)]
mod tests {
    use super::{SHORT_KEYS, quick_unit_of, unit_of};

    #[test]
    fn the_quick_search_agrees_for_every_symbol_and_every_change_of_one_byte() {
        for bytes in SHORT_KEYS.map(u32::to_le_bytes) {
            let length = bytes.iter().take_while(|&&byte| byte != 0).count();
            assert!(quick_unit_of(&bytes[..length]).is_some());
            for (at, byte) in (0..4).flat_map(|at| (0..=u8::MAX).map(move |byte| (at, byte))) {
                let mut word = bytes;
                word[at] = byte;
                let word = &word[..length.max(at + 1)];
                assert_eq!(quick_unit_of(word), unit_of(word), "{word:?}");
            }
        }
    }
}
