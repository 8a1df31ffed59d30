//! Choosing among the many codes of one unit.
//!
//! Every code of base units and at most one derived unit is tried. What is chosen is stored by users, so a change here
//! must keep the meaning, and should keep the bits.

use dimwire_notation::{Code, Kind, Meaning, Spelled};

use super::table::{BASES, FIRST_DERIVED, GRAM, PREFIXES, SLOTS, UNITS};
use crate::dimension::{Energy, Measure};
use crate::physical_units::PhysicalUnits;
use crate::wire::encode_error::{EncodeError, whole_and_decimal};

const MAX_EXPONENT: i32 = 7;

const TOO_MANY: EncodeError = EncodeError::Combination { reason: "the exponents need more than six slots" };

/// A code under construction.
#[derive(Clone, Copy)]
struct Candidate {
    slots: [(u8, i32); SLOTS],
    /// It may pass `SLOTS`, which rules the candidate out.
    len: usize,
    /// The power of ten that the prefix has to supply.
    tens: i32,
}

impl Candidate {
    #[inline]
    const fn new(tens: i32) -> Self {
        Self { slots: [(0, 0); SLOTS], len: 0, tens }
    }

    /// Takes as many slots as the exponent needs.
    #[inline]
    const fn push(&mut self, unit: u8, mut exponent: i32) {
        self.tens += if unit == GRAM { 3 * exponent } else { 0 };
        while exponent != 0 && self.len <= SLOTS {
            let part =
                if exponent.abs() > MAX_EXPONENT { MAX_EXPONENT * exponent.signum() } else { exponent };
            if self.len < SLOTS {
                self.slots[self.len] = (unit, part);
            }
            (self.len, exponent) = (self.len + 1, exponent - part);
        }
    }

    /// Puts an exponent of 1 in the first slot, splitting one off if need be: milli-m² becomes milli-m·m.
    #[inline]
    const fn lead_with_one(mut self) -> Option<Self> {
        let mut i = 0;
        while i < self.len && self.slots[i].1 != 1 {
            i += 1;
        }
        if i == self.len {
            let (unit, exponent) = if self.len == 0 { (1, 0) } else { self.slots[0] };
            if self.len == SLOTS || exponent == -MAX_EXPONENT {
                return None;
            }
            i += (self.len == 0) as usize;
            (self.slots[0], self.slots[i], self.len) = ((unit, exponent - 1), (unit, 1), i + 1);
        }
        while i > 0 {
            (self.slots[i - 1], self.slots[i]) = (self.slots[i], self.slots[i - 1]);
            i -= 1;
        }
        Some(self)
    }

    /// What the code costs, and its bits. An ambiguous prefix costs most, then each slot, a prefix, and each power.
    #[inline]
    const fn finish(mut self) -> Result<(i32, u64), EncodeError> {
        if self.len > SLOTS {
            return Err(TOO_MANY);
        }
        let mut prefix = 0;
        while !matches!(PREFIXES[prefix], Some(power) if power as i32 == self.tens) {
            prefix += 1;
            if prefix == PREFIXES.len() {
                return Err(EncodeError::Scale);
            }
        }
        let mut cost = 0;
        if prefix != 0 {
            match self.lead_with_one() {
                Some(led) => (self, cost) = (led, 100),
                None => cost = 100_000,
            }
        }
        let (mut bits, mut i) = ((prefix as u64) << 60, 0);
        while i < self.len {
            let (unit, exponent) = self.slots[i];
            bits |= ((unit as u64) << 4 | exponent as u64 & 0xF) << (50 - 10 * i);
            (cost, i) = (cost + 1000 + (2 * exponent - 1).abs(), i + 1);
        }
        Ok((cost, bits))
    }
}

/// Whether a derived unit keeps the kind: Bq is not for a frequency, nor J for the N·m of a torque.
#[inline]
const fn suits(unit: u8, meaning: &Meaning) -> bool {
    match UNITS[unit as usize - 1].kind {
        Kind::Any => true,
        Kind::Energy if !meaning.code.equals(Energy::UNITS.0) => true,
        kind => kind as u8 == meaning.kind as u8,
    }
}

/// `unit^power`, and base units for the rest.
#[inline]
const fn around(unit: u8, power: i32, exponents: &[i8; 9], tens: i32) -> Candidate {
    let (mut candidate, mut base) = (Candidate::new(tens), 0);
    candidate.push(unit, power);
    while base < BASES.len() {
        let taken = power * UNITS[unit as usize - 1].code.halves[BASES[base]] as i32 / 2;
        candidate.push(base as u8 + 1, exponents[BASES[base]] as i32 - taken);
        base += 1;
    }
    candidate
}

/// A ratio of one of the listed units is written as U·U⁻¹.
#[inline]
const fn ratio(code: Code, tens: i32) -> Result<(i32, u64), EncodeError> {
    let mut unit = 1;
    while unit as usize <= UNITS.len() {
        if UNITS[unit as usize - 1].code.equals(code.read_as(Code::PRODUCT)) {
            let mut candidate = Candidate::new(tens);
            candidate.push(unit, 1);
            candidate.push(unit, -1);
            return candidate.finish();
        }
        unit += 1;
    }
    Err(EncodeError::Interpretation { units: PhysicalUnits(code) })
}

#[inline]
const fn product(meaning: &Meaning, exponents: &[i8; 9], tens: i32) -> Result<(i32, u64), EncodeError> {
    let (mut best, mut unit) = (around(FIRST_DERIVED, 0, exponents, tens).finish(), FIRST_DERIVED);
    while unit as usize <= UNITS.len() {
        let mut power = -MAX_EXPONENT;
        while power <= MAX_EXPONENT && suits(unit, meaning) {
            // The unit that carries the kind is worth more than a slot, so that Bq is not written as 1/s.
            let keeps_kind = power == 1 && !matches!(meaning.kind, Kind::Any);
            let bonus = if keeps_kind && UNITS[unit as usize - 1].kind as u8 == meaning.kind as u8 {
                1500
            } else {
                0
            };
            best = match (best, around(unit, power, exponents, tens).finish()) {
                (Ok((least, _)), Ok((cost, _))) if least <= cost - bonus => best,
                (_, Ok((cost, bits))) => Ok((cost - bonus, bits)),
                (Err(_), Err(EncodeError::Scale)) => Err(EncodeError::Scale),
                _ => best,
            };
            power += 1;
        }
        unit += 1;
    }
    best
}

#[inline]
pub(super) const fn encode(unit: &Spelled) -> Result<u64, EncodeError> {
    let meaning = &unit.meaning;
    let chosen = match whole_and_decimal(unit) {
        Ok((_, tens)) if meaning.code.interpretation == Code::RATIO => ratio(meaning.code, tens),
        Ok((exponents, tens)) => product(meaning, &exponents, tens),
        Err(error) => Err(error),
    };
    match chosen {
        Ok((_, bits)) => Ok(bits),
        Err(error) => Err(error),
    }
}
