//! What `scaled!` expands to: a decimal in the type, from which the count is worked out at compile time.

use core::marker::PhantomData;

use super::{Count, Scaled};
use crate::dimension::Measure;

/// `DIGITS` × 10^`TENS` of the coherent SI unit.
#[derive(Debug)]
pub struct Written<D, const DIGITS: i128, const TENS: i32>(PhantomData<D>);

impl<D: Measure, const DIGITS: i128, const TENS: i32> Written<D, DIGITS, TENS> {
    /// The value in steps of 10^`P`.
    pub const fn scaled<I: Literal<DIGITS, TENS, P>, const P: i32>() -> Scaled<I, D, P> {
        Scaled::new(I::COUNT)
    }
}

/// An integer type, with its count of a written value.
pub trait Literal<const DIGITS: i128, const TENS: i32, const P: i32>: Count {
    /// The count.
    const COUNT: Self;
}

/// `digits` × 10^`tens`, where `digits` does not end in a zero.
#[track_caller]
const fn count(mut digits: i128, mut tens: i32, least: i128, most: i128) -> i128 {
    assert!(tens >= 0 || digits == 0, "this value is not a whole number of the steps of this `Scaled`");
    while tens > 0 {
        (digits, tens) = (digits.saturating_mul(10), tens - 1);
    }
    assert!(least <= digits && digits <= most, "the integer of this `Scaled` cannot hold this value");
    digits
}

macro_rules! literals {
    ($($integer:ident)*) => {$(
        impl<const DIGITS: i128, const TENS: i32, const P: i32> Literal<DIGITS, TENS, P> for $integer {
            const COUNT: Self = count(DIGITS, TENS - P, Self::MIN as i128, Self::MAX as i128) as Self;
        }
    )*};
}

literals!(i8 i16 i32 i64 u8 u16 u32 u64);
