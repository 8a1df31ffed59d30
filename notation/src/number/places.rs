//! Rounding a decimal to so many places after the point.
//!
//! The method is integer division, to nearest, and is exact: the result is never more than half of the last place away.
//! A half goes to the side on which the nearest `f64` lies. It goes to the even digit if that `f64` is the number itself,
//! and may do so if the two are within 2⁻¹⁰⁹ of each other, where their difference is lost in the noise.

use super::decimal::{Decimal, U64_DIGITS};
use super::float::Format;
use super::size::Size;

/// More places than any decimal has, and few enough to count in an `i32`.
const MAX_PLACES: usize = 1 << 30;

/// Dropping more digits than this leaves zero.
const MAX_DROPPED: i64 = U64_DIGITS as i64;

impl Decimal {
    /// The digits and the power of ten of a number of up to 19 digits, rounded to so many places after the point.
    ///
    /// A half goes as it does when the nearest `f64` is printed: 2.675 is a little less than that, and so is 2.67.
    pub fn rounded(&self, places: usize) -> (u64, i32) {
        let (digits, dropped) = (self.digits as u64, -i64::from(self.tens) - places.min(MAX_PLACES) as i64);
        let step = match dropped {
            _ if digits == 0 => return (0, 0),
            ..=0 => return (digits, self.tens),
            1..=MAX_DROPPED => 10_u64.pow(dropped as u32),
            _ => return (0, 0),
        };
        let (kept, rest) = (digits / step, digits % step);
        let up = if rest == step / 2 { self.half_goes_up(kept) } else { rest > step / 2 };
        (kept + u64::from(up), self.tens + dropped as i32)
    }

    #[cold]
    fn half_goes_up(&self, kept: u64) -> bool {
        let exact = Size::ONE.of(self.leading(), self.tens);
        let excess =
            Format::Double.wide(Format::Double.round(exact, None)).signed(false).add(exact.signed(true));
        if excess.mantissa == 0 { kept & 1 == 1 } else { !excess.negative }
    }
}

#[cfg(test)]
mod tests;
