//! A divisor that brings a number near 1 without changing its digits.

/// The greatest power of two that is at most `size`, which is finite and not negative. For zero and subnormal numbers
/// it is the least normal one.
pub(super) fn at_most(size: f64) -> f64 {
    let exponent_bits = f64::INFINITY.to_bits();
    f64::from_bits(size.max(f64::MIN_POSITIVE).to_bits() & exponent_bits)
}
