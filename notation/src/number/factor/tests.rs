use super::{Factor, Numeral};
use crate::number::exact::{Exact, Random, epsilons, pi, ten_to, two_to, whole};
use crate::{Decimal, Size};

/// What is under the root, if there is one, without its π.
fn rational(factor: Factor) -> Exact {
    whole(factor.numerator) / whole(factor.denominator) * two_to(factor.twos) * whole(5).pow(factor.fives)
}

/// The square of a factor without its π, and the power of π in that square. Both are exact.
fn square(factor: Factor) -> (Exact, i32) {
    let power = if factor.root { 1 } else { 2 };
    (rational(factor).pow(power), factor.pis * power)
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn is_square(factor: Factor) -> bool {
    [factor.numerator, factor.denominator].iter().all(|side| side.isqrt().pow(2) == *side)
        && [factor.twos, factor.fives, factor.pis].iter().all(|power| power % 2 == 0)
}

fn is_in_normal_form(factor: Factor) -> bool {
    let Factor { numerator, denominator, .. } = factor;
    [gcd(numerator, denominator), gcd(numerator, 10), gcd(denominator, 10)] == [1; 3]
        && !(factor.root && is_square(factor))
}

/// A factor in normal form, whose numerator and denominator have up to so many bits.
fn factor(random: &mut Random, bits: i32) -> Factor {
    loop {
        let factor = Factor {
            numerator: random.integer(bits) | 1,
            denominator: random.integer(bits) | 1,
            twos: random.between(-30, 30),
            fives: random.between(-15, 15),
            pis: random.between(0, 1) * random.between(-3, 3),
            root: random.between(0, 3) == 0,
            rounded: false,
        };
        if is_in_normal_form(factor) {
            return factor;
        }
    }
}

/// Checks a result against the exact square and its power of π. A rounded one may be wrong by so many ε.
#[track_caller]
fn check(found: Factor, (exact, pis): (Exact, i32), bound: u32) {
    let (squared, found_pis) = square(found);
    assert_eq!(found_pis, pis, "{found:?}");
    if found.rounded {
        let [low, high] =
            [whole(1) - epsilons(bound), whole(1) + epsilons(bound)].map(|end| end.pow(2) * &exact);
        assert!(low <= squared && squared <= high, "{found:?}");
    } else {
        assert!(squared == exact && is_in_normal_form(found), "{found:?}");
    }
}

#[test]
fn a_decimal_becomes_a_factor_exactly() {
    let mut random = Random(1);
    for _ in 0..500 {
        let digits = random.integer(100) * 5_u128.pow(random.between(0, 12) as u32);
        let number =
            Decimal { negative: false, digits, tens: random.between(-40, 40), truncated: random.flip() };
        let factor = number.to_factor().unwrap();
        assert!(rational(factor) == number.into() && is_in_normal_form(factor), "{number:?}");
        assert_eq!(factor.rounded, number.truncated);
    }
    assert_eq!([Factor::decimal(0, 0), Factor::decimal(1, 70_000)], [None; 2]);
}

#[test]
fn a_product_is_exact_or_else_within_2_epsilons() {
    let (mut random, mut rounded) = (Random(2), 0);
    for bits in [6, 40, 128].repeat(300) {
        let (a, b) = (factor(&mut random, bits), factor(&mut random, bits));
        let (product, (x, x_pis), (y, y_pis)) = (a.times(b).unwrap(), square(a), square(b));
        check(product, (x * y, x_pis + y_pis), 2);
        assert!(bits == 128 || !product.rounded, "{a:?} {b:?}");
        assert!(a.times(a.recip()).unwrap().is_one(), "{a:?}");
        rounded += usize::from(product.rounded);
    }
    assert!(rounded > 100);
}

#[test]
fn a_power_is_exact_or_else_within_2_epsilons_for_each_half() {
    let mut random = Random(3);
    for bits in [6, 128].repeat(200) {
        let (base, halves) = (factor(&mut random, bits), random.between(-9, 9));
        let power = match (base.root, halves % 2) {
            (false, _) => halves,
            (true, 0) => halves / 2,
            (true, _) => {
                assert_eq!(base.power(halves), None);
                continue;
            }
        };
        check(
            base.power(halves).unwrap(),
            (rational(base).pow(power), base.pis * power),
            2 * halves.unsigned_abs(),
        );
    }
    assert_eq!(Factor::ten_to(3).power(100_000), None);
}

#[test]
fn a_fraction_is_exact_and_is_given_whenever_it_fits() {
    let mut random = Random(4);
    for _ in 0..500 {
        let factor = factor(&mut random, 128);
        let side = |odd, twos: i32, fives: i32| {
            u128::try_from((whole(odd) * two_to(twos.max(0)) * whole(5).pow(fives.max(0))).trunc()).ok()
        };
        let sides = side(factor.numerator, factor.twos, factor.fives).zip(side(
            factor.denominator,
            -factor.twos,
            -factor.fives,
        ));
        assert_eq!(factor.fraction(), sides.filter(|_| factor.pis == 0 && !factor.root));
    }
}

#[test]
fn sizes_and_approximate_fractions_are_within_their_bounds() {
    let (mut random, pi) = (Random(5), pi());
    for _ in 0..400 {
        let factor = Factor { twos: random.between(-200, 150), ..factor(&mut random, 100) };
        let inside = rational(factor) * pi.pow(factor.pis);
        let (exact, bound) =
            (if factor.root { inside.sqrt() } else { inside }, 40 + 34 * factor.pis.unsigned_abs());
        assert!(Exact::from(factor.size()).is_within(&epsilons(bound), &exact), "{factor:?}");
        match factor.approximate_fraction() {
            Some((above, below)) => {
                let error = (whole(above) / whole(below) - &exact).abs();
                assert!(above != 0 && error <= epsilons(bound + 20) * exact + two_to(-127), "{factor:?}");
            }
            None => assert!(exact >= two_to(128), "{factor:?}"),
        }
    }
}

#[test]
fn the_factor_near_a_size_has_34_digits() {
    let mut random = Random(6);
    for _ in 0..400 {
        let (exponent, tens) = (random.between(-1100, 900), random.between(-30, 30));
        let size = Size { high: random.word() | 1 << 63, low: random.word(), exponent, tens };
        let near = Factor::near(&size);
        assert!(near.rounded && rational(near).is_within(&ten_to(-33), &size.into()), "{size:?}");
    }
}

#[test]
fn a_numeral_keeps_a_factor_exactly_or_not_at_all() {
    let mut random = Random(7);
    for _ in 0..500 {
        let (twos, pis) = (random.between(-40_000, 40_000), random.between(-150, 150));
        let factor = Factor { twos, pis, rounded: random.between(0, 7) == 0, ..factor(&mut random, 80) };
        let fits = factor.numerator.max(factor.denominator) <= u64::MAX.into()
            && twos.abs() <= i16::MAX.into()
            && pis.abs() <= i8::MAX.into();
        assert_eq!(Numeral::new(Some(factor)).factor(), Some(factor).filter(|_| fits && !factor.rounded));
    }
}
