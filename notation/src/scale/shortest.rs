//! The shortest decimal that stands for a float, in SI or in any other unit.
//!
//! The reals that round to a float form an interval. It is scaled by a power of ten to a width from 1 to 40, so that
//! it holds at least one whole number and at most one multiple of 100. The roundest of those is the answer. This is
//! the method of Giulietti's Schubfach, with the unit's size and zero taken into the scaling.
//!
//! The scaled numbers are below 2⁶³ and have 64 places. A reciprocal, a power of ten, two products and a zero make them
//! wrong by under 2⁸ of the last of those, which is well inside [`DOUBT`]. A whole number that is so near an end of the
//! interval is converted back to see whether it belongs. So the result converts to the same float, and no decimal with
//! fewer digits does.
//!
//! The exception is a value so near the SI zero that its last place is below 2⁻⁵⁶ of its distance from the unit's zero.
//! If no number of the interval can be reached then, the result is within 2⁻⁵⁶ of that distance.

use super::Scale;
use crate::number::decimal::Decimal;
use crate::number::float::Format;
use crate::number::powers::{LOG10_2, LOG10_2_PLACES};
use crate::number::quick_shortest::quick_shortest;
use crate::number::wide::Wide;

/// In fixed point with 64 places, more than the arithmetic can be wrong by.
const DOUBT: u128 = 1 << 14;

/// The most bits of the distance from a unit's zero that are resolved, so that the digits fit in a `u64`.
const MAX_BITS: i32 = 56;

impl Scale {
    /// The number of this unit that has the fewest digits and converts to `bits`, which are finite and in SI.
    ///
    /// Near the SI zero, a unit with an offset would need more than 19 digits. It gives the nearest number then.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn shortest_inlined(&self, bits: u64, format: Format) -> Decimal {
        let ((whole, twos), value) = (format.split(bits), format.wide(bits));
        if whole == 0 && self.zero.is_none() {
            return Decimal { negative: value.negative, ..Decimal::whole(0) };
        }
        let steps = if self.zero.is_none() { value } else { value.add(self.zero.negated()) };
        let inverse = self.size.recip();
        // Below a power of two, floats are twice as close.
        let lopsided = whole == 1 << format.places() && bits & !format.sign() != whole;
        let mut width = twos - lopsided as i32;
        if !self.zero.is_none() && steps.mantissa != 0 && width < steps.top() - MAX_BITS {
            width = steps.top() - MAX_BITS;
        }
        let tens = (((width + inverse.rest().top()) as i64 * LOG10_2) >> LOG10_2_PLACES) as i32;
        let step =
            if inverse.is_decimal() { Wide::ten_to(-tens) } else { Wide::ten_to(-tens).mul(inverse.rest()) };
        let (centre, reach) = (steps.mul(step).fixed(64), step.fixed(63 + twos));
        let (mut down, mut up) = (reach, reach);
        match (lopsided, steps.negative == value.negative) {
            (false, _) => {}
            (true, true) => down /= 2,
            (true, false) => up /= 2,
        }

        let mut number = Decimal { negative: steps.negative, tens: tens + inverse.tens, ..Decimal::whole(0) };
        // The whole numbers at either end of the interval. Converting back decides one that is on its very edge.
        let (low, high) = (centre.saturating_sub(down), centre + up);
        let (mut least, mut most) = (((low + (1 << 64) - DOUBT) >> 64) as u64, ((high + DOUBT) >> 64) as u64);
        if (low + DOUBT) as u64 <= 2 * DOUBT as u64 {
            least += !self.gives(number.negative, least, number.tens, bits, format) as u64;
        }
        if (high + DOUBT) as u64 <= 2 * DOUBT as u64 {
            most = most.saturating_sub(!self.gives(number.negative, most, number.tens, bits, format) as u64);
        }
        let floor = (centre >> 64) as u64;
        let (hundreds, nearest_ten) = (most / 100 * 100, ((centre + DOUBT) >> 64) as u64 + 5);
        let digits = if hundreds >= least {
            hundreds
        } else if most / 10 * 10 >= least {
            within(nearest_ten / 10 * 10, least.div_ceil(10) * 10, most / 10 * 10)
        } else if least <= most {
            within(floor + (centre as u64 >= (1 << 63) - DOUBT as u64) as u64, least, most)
        } else {
            floor + (centre as u64 >> 63)
        };
        (number.digits, number.negative) = (digits as u128, number.negative && digits != 0);
        number
    }

    /// The number of this unit that has the fewest digits and converts to `bits`, which are finite and in SI.
    pub const fn shortest(&self, bits: u64, format: Format) -> Decimal {
        self.shortest_inlined(bits, format)
    }

    #[cold]
    const fn gives(self, negative: bool, digits: u64, tens: i32, bits: u64, format: Format) -> bool {
        matches!(self.to_si(&Decimal { negative, tens, ..Decimal::whole(digits as u128) }, format), Some(found) if found == bits)
    }
}

#[inline(always)]
const fn within(number: u64, least: u64, most: u64) -> u64 {
    match (number < least, number > most) {
        (true, _) => least,
        (_, true) => most,
        _ => number,
    }
}

impl Decimal {
    /// The shortest decimal that reads back as a finite `f64`: what a person would have typed for it.
    #[inline(always)]
    pub const fn shortest(number: f64) -> Self {
        /// Two words come back in registers.
        const fn digits(number: f64) -> (u64, i32) {
            let decimal = Scale::SI.shortest_inlined(number.to_bits(), Format::Double);
            (decimal.digits as u64, decimal.tens)
        }
        let (digits, tens) = match quick_shortest(number) {
            Some(found) => found,
            None => digits(number),
        };
        Self { negative: number.is_sign_negative(), tens, ..Self::whole(digits as u128) }
    }

    /// The same for any `f64`, if it is finite.
    #[inline]
    pub const fn of_f64(number: f64) -> Option<Self> {
        if number.is_finite() { Some(Self::shortest(number)) } else { None }
    }

    /// The shortest decimal that reads back as a finite `f32`.
    pub const fn of_f32(number: f32) -> Option<Self> {
        if number.is_finite() {
            Some(Scale::SI.shortest(number.to_bits() as u64, Format::Single))
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests;
