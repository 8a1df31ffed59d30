//! A unit's conversion as the few floating-point operations that run for each value.

use dimwire_notation::{Factor, Meaning, OFFSET_DIVISOR};
use num_traits::Float;

/// `si = (number × times + plus) / over`.
///
/// The optimiser drops each step that a constant unit makes an identity. Offsets are subtracted because `x - 0.0` is
/// one, and `x + 0.0` is not.
#[derive(Clone, Copy)]
pub(crate) struct Formula {
    times: f64,
    plus: f64,
    over: f64,
    /// Whether the three can be rounded to `f32` without leaving its range.
    narrow: bool,
}

impl Formula {
    pub(crate) const fn new(meaning: &Meaning, factor: &Factor) -> Self {
        const DIVISOR: f64 = OFFSET_DIVISOR as f64;
        let (times, over) = match factor.fraction() {
            _ if !meaning.zero.is_none() => (meaning.size.times_f64(DIVISOR), DIVISOR),
            // 3300 / 1000 is the float nearest to 3.3, and 3300 × 0.001 is not.
            Some((1, divisor)) if divisor as f64 as u128 == divisor => (1.0, divisor as f64),
            _ => (meaning.size.to_f64(), 1.0),
        };
        Self {
            times,
            plus: meaning.zero.times(OFFSET_DIVISOR as u32),
            over,
            narrow: (times as f32).is_normal() && (over as f32).is_normal(),
        }
    }

    /// `times`, `plus` and `over`.
    #[cfg(feature = "num-dual")]
    pub(crate) const fn parts(&self) -> (f64, f64, f64) {
        (self.times, self.plus, self.over)
    }

    /// Whether numbers of the unit are already in SI.
    #[inline(always)]
    pub(super) fn is_identity(&self) -> bool {
        self.times == self.over && self.plus == 0.0
    }

    #[inline(always)]
    pub(crate) const fn forward(&self, number: f64) -> f64 {
        apply_f64(number, self.times, 0.0 - self.plus, self.over)
    }

    #[inline(always)]
    pub(crate) const fn forward_f32(&self, number: f32) -> f32 {
        self.apply_f32(number, self.times, 0.0 - self.plus, self.over)
    }

    #[inline(always)]
    pub(super) const fn backward(&self, si: f64) -> f64 {
        apply_f64(si, self.over, self.plus, self.times)
    }

    #[inline(always)]
    pub(super) const fn backward_f32(&self, si: f32) -> f32 {
        self.apply_f32(si, self.over, self.plus, self.times)
    }

    /// [`apply`](Self::apply), for a `const`.
    #[inline(always)]
    const fn apply_f32(&self, value: f32, times: f64, minus: f64, over: f64) -> f32 {
        if !self.narrow {
            return apply_f64(value as f64, times, minus, over) as f32;
        }
        let product = value * times as f32;
        if minus != 0.0 && product.is_infinite() {
            return value * (times / over) as f32;
        }
        (product - minus as f32) / over as f32
    }

    #[inline(always)]
    pub(crate) fn si_of<V: Float>(&self, number: V) -> V {
        self.apply(number, self.times, 0.0 - self.plus, self.over)
    }

    #[inline(always)]
    pub(crate) fn number_of<V: Float>(&self, si: V) -> V {
        self.apply(si, self.over, self.plus, self.times)
    }

    /// `(value × times − minus) / over`, in `V` so that a chip with only `f32` hardware uses it.
    #[inline(always)]
    fn apply<V: Float>(&self, value: V, times: f64, minus: f64, over: f64) -> V {
        // A 16-bit float cannot hold the factors, or the steps between.
        if !self.narrow || size_of::<V>() < size_of::<f32>() {
            return cast(apply_f64(value.to_f64().unwrap_or(f64::NAN), times, minus, over));
        }
        // The tests spare a debug build the casts.
        let product = if times == 1.0 { value } else { value * cast(times) };
        if minus != 0.0 && product.is_infinite() {
            return value * cast(times / over);
        }
        let value = if minus == 0.0 { product } else { product - cast(minus) };
        if over == 1.0 { value } else { value / cast(over) }
    }
}

/// `(value × times − minus) / over`.
///
/// Only a unit with an offset has both factors, so only there can the product overflow where the result fits. The offset
/// is then far below the last bit.
#[inline(always)]
const fn apply_f64(value: f64, times: f64, minus: f64, over: f64) -> f64 {
    let product = value * times;
    if minus != 0.0 && product.is_infinite() { value * (times / over) } else { (product - minus) / over }
}

#[inline(always)]
pub(super) fn cast<V: Float>(number: f64) -> V {
    match V::from(number) {
        Some(number) => number,
        None => V::nan(),
    }
}
