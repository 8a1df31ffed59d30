//! Numbers: decimals as they are written, exact factors, and the wide floating point that joins them to `f64`.
//!
//! The files form layers. Each uses only those before it in this table, so a method that needs two types is in the
//! file of the later one. `crate::scale` is built on them all, and finds the shortest decimal for a float.
//!
//! | File | Job |
//! |---|---|
//! | `integer` | Division and square roots of `u128` |
//! | `wide` | Floating point with a 128-bit mantissa |
//! | `powers` | Powers of ten in that form |
//! | `decimal` | Reading a number as it is written |
//! | `digits` | Printing a decimal |
//! | `float` | Rounding to `f32` and `f64` |
//! | `estimate` | A quick product in 64 bits, which nearly always decides how an `f64` rounds |
//! | `quick_shortest` | The shortest decimal for an ordinary `f64` |
//! | `size` | The size of a unit, and a decimal times a size |
//! | `places` | Rounding a decimal to so many places |
//! | `factor` | Exact factors |
//!
//! Each file names its method and states its error, which its tests check against exact arithmetic. Errors are
//! relative, and are counted in ε = 2⁻¹²⁷, the most that the last place of a 128-bit mantissa is worth. The bound of
//! an operation takes its operands to be exact. Along a chain of products the bounds add up.

pub(crate) mod decimal;
pub(crate) mod digits;
mod estimate;
#[cfg(test)]
pub(crate) mod exact;
pub(crate) mod factor;
pub(crate) mod float;
pub(crate) mod integer;
mod places;
pub(crate) mod powers;
pub(crate) mod quick_shortest;
pub(crate) mod size;
pub(crate) mod wide;
