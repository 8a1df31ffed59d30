//! How a field's bits stand for its value, in both directions.

use dimwire_notation::{Decimal, Spelled};
use num_traits::Float;

/// The characters of five bits.
pub(super) const CHR5: &[u8; 32] = b" ABCDEFGHIJKLMNOPQRSTUVWXYZ,./_@";

/// One line of a template.
#[derive(Debug)]
pub(super) struct Row {
    pub(super) name: &'static str,
    pub(super) size: u8,
    pub(super) coding: Coding,
    /// It is present only if each of these earlier fields has this value.
    pub(super) when: &'static [(&'static str, u32)],
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Coding {
    /// A whole number.
    Raw,
    /// A whole number, unless all its bits are set.
    Whole,
    Chr5,
    Date,
    /// One of these names.
    Choice(&'static [&'static str]),
    /// One of these names, which decides what follows. Any other value ends the decoding.
    Case(&'static [&'static str]),
    /// Which of the [`MEASURANDS`](super::measurand::MEASURANDS) at these places the physical range is in. If there are
    /// no places, the value is one.
    Measurand(&'static [u8]),
    /// A number of a unit, or else of the measurand.
    Number(Scale, Option<&'static Spelled>),
    /// A number whose scale the sources disagree on.
    Disputed,
}

/// From the whole number `n` in a field to the number that it stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Scale {
    /// `n` is the bits of an `f32`.
    Single,
    /// `(start + step × n) × 10^tens`.
    Linear { start: i32, step: i32, tens: i8 },
    /// `start × (1 + 2 × tolerance)ⁿ`.
    Relative { start: f64, tolerance: f64 },
    /// As `Relative`, with a tolerance that is only known roughly. So only its start can be trusted.
    Fitted { start: f64 },
}

impl Row {
    pub(super) fn all_ones(&self) -> u32 {
        u32::MAX >> (32 - self.size)
    }
}

impl Scale {
    /// The number, unless the scale does not say it exactly.
    pub(super) fn decode(self, n: u32) -> Option<f64> {
        match self {
            // As the decimal that it prints as, so that 0.1 does not become 0.10000000149.
            Self::Single => Some(
                Decimal::of_f32(f32::from_bits(n))
                    .and_then(|decimal| decimal.to_f64())
                    .unwrap_or(f32::from_bits(n).into()),
            ),
            Self::Linear { start, step, tens } => {
                let digits = i64::from(start) + i64::from(step) * i64::from(n);
                Decimal {
                    negative: digits < 0,
                    tens: tens.into(),
                    ..Decimal::whole(digits.unsigned_abs().into())
                }
                .to_f64()
            }
            Self::Relative { start, tolerance } => {
                Some(start * Float::exp(f64::from(n) * Float::ln_1p(2.0 * tolerance)))
            }
            Self::Fitted { start } => (n == 0).then_some(start),
        }
    }

    /// The `n` up to `most` whose number is nearest, by ratio on a relative scale, unless that is past an end.
    pub(super) fn encode(self, number: f64, most: u32) -> Option<u32> {
        let n = match self {
            Self::Single => {
                let narrow = number as f32;
                return (narrow.is_finite() && (narrow != 0.0 || number == 0.0)).then(|| narrow.to_bits());
            }
            Self::Linear { start, step, tens } => {
                (number / Float::powi(10.0, tens.into()) - f64::from(start)) / f64::from(step)
            }
            Self::Relative { start, tolerance } => Float::ln(number / start) / Float::ln_1p(2.0 * tolerance),
            Self::Fitted { .. } => return None,
        };
        Some(Float::round(n)).filter(|n| (0.0..=most.into()).contains(n)).map(|n| n as u32)
    }
}
