//! Division and square roots of 128-bit integers, in forms that are small on a microcontroller.
//!
//! Both are the schoolbook methods in base two, and are exact. The compiler's own take kilobytes of flash.

/// The quotient and the remainder. The divisor must not be zero.
#[inline]
pub const fn div_rem(dividend: u128, divisor: u128) -> (u128, u128) {
    if cfg!(target_pointer_width = "64") {
        (dividend / divisor, dividend % divisor)
    } else {
        long_division(dividend, divisor)
    }
}

#[inline(never)]
const fn long_division(mut digits: u128, divisor: u128) -> (u128, u128) {
    // The dividend's bits leave `digits` at the top, as the quotient's enter at the bottom.
    let (mut rest, mut steps) = (0_u128, u128::BITS);
    while steps != 0 {
        (rest, digits, steps) = (rest << 1 | digits >> 127, digits << 1, steps - 1);
        if rest >= divisor {
            (rest, digits) = (rest - divisor, digits | 1);
        }
    }
    (digits, rest)
}

/// The square root, if that is whole.
#[inline(never)]
pub(crate) const fn whole_root(mut rest: u128) -> Option<u128> {
    let (mut root, mut bit) = (0, 1 << 126);
    while bit != 0 {
        let trial = root + bit;
        root >>= 1;
        if rest >= trial {
            (root, rest) = (root + bit, rest - trial);
        }
        bit >>= 2;
    }
    if rest == 0 { Some(root) } else { None }
}

#[cfg(test)]
mod tests {
    use super::{long_division, whole_root};

    /// Numbers of every length, at the ends of that length and between them.
    fn numbers() -> impl Iterator<Item = u128> {
        (0..128).flat_map(|shift| {
            [u128::MAX, 1 << 127, 3_u128.pow(80), 7_u128.pow(45)].map(|number| number >> shift)
        })
    }

    #[test]
    fn long_division_agrees_with_the_compilers() {
        for (dividend, divisor) in numbers().flat_map(|a| numbers().map(move |b| (a, b.max(1)))) {
            assert_eq!(long_division(dividend, divisor), (dividend / divisor, dividend % divisor));
        }
    }

    #[test]
    fn whole_roots_agree_with_the_standard_librarys() {
        for number in numbers().flat_map(|number| [number, number.isqrt().pow(2)]) {
            assert_eq!(whole_root(number), Some(number.isqrt()).filter(|root| root * root == number));
        }
    }
}
