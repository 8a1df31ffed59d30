//! Rounding a decimal to so many places after the point.

use super::decimal::Decimal;
use super::float::Format;
use super::size::Size;

impl Decimal {
    /// The digits and the power of ten of a number of up to 19 digits, rounded to so many places after the point.
    ///
    /// A half goes as it does when the nearest `f64` is printed: 2.675 is a little less than that, and so is 2.67.
    #[inline]
    pub fn rounded(&self, places: usize) -> (u64, i32) {
        let (digits, dropped) = (self.digits as u64, -i64::from(self.tens) - places.min(1 << 30) as i64);
        let step = match dropped {
            _ if digits == 0 => return (0, 0),
            ..=0 => return (digits, self.tens),
            1..=19 => 10_u64.pow(dropped as u32),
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
