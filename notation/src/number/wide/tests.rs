use num_bigint::BigInt;

use super::{Wide, wide_mul};
use crate::number::exact::{Exact, Random, epsilons, pi, two_to, whole};

const CASES: usize = 2000;

fn is_normal(number: Wide) -> bool {
    number.mantissa.leading_zeros() == 0
}

#[test]
fn the_full_product_is_exact() {
    let mut random = Random(1);
    let pairs = (0..CASES).map(|_| (random.integer(128), random.wide().mantissa));
    for (a, b) in pairs.chain([(u128::MAX, u128::MAX), (0, u128::MAX)]) {
        let (high, low) = wide_mul(a, b);
        assert_eq!((BigInt::from(high) << 128) + low, BigInt::from(a) * b);
    }
}

#[test]
fn whole_numbers_go_in_exactly_and_are_cut_on_the_way_out() {
    let mut random = Random(2);
    for _ in 0..CASES {
        let (integer, exponent, places) =
            (random.integer(128), random.between(-150, -64), random.between(0, 64));
        let (number, exact) = (Wide::new(integer, exponent), whole(integer) * two_to(exponent));
        assert!(is_normal(number) && Exact::from(number) == exact, "{number:?}");
        assert!(two_to(number.top()) <= exact && exact < two_to(number.top() + 1), "{number:?}");
        assert_eq!(BigInt::from(number.fixed(places)), (exact * two_to(places)).trunc());
    }
}

#[test]
fn a_product_is_at_most_6_epsilons_short() {
    let mut random = Random(3);
    for _ in 0..CASES {
        let [a, b] = [(); 2].map(|()| Wide { negative: random.flip(), ..random.wide() });
        let (found, exact) = (Exact::from(a.mul(b)), Exact::from(a) * Exact::from(b));
        assert!(found.is_within(&epsilons(6), &exact) && found.abs() <= exact.abs(), "{a:?} {b:?}");
        assert!(is_normal(a.mul(b)));
        assert_eq!(a.mul(Wide::ZERO).mantissa, 0);
    }
}

#[test]
fn a_reciprocal_is_within_27_epsilons() {
    let mut random = Random(4);
    for number in (0..CASES).map(|_| random.wide()).chain([Wide::ONE, Wide::normal(u128::MAX, 0)]) {
        assert!(
            Exact::from(number.recip()).is_within(&epsilons(27), &Exact::from(number).pow(-1)),
            "{number:?}"
        );
        assert!(is_normal(number.recip()));
    }
}

#[test]
fn a_sum_is_within_3_epsilons_of_the_larger_term_unless_it_cancels() {
    let (mut random, mut cancelled) = (Random(5), 0);
    for _ in 0..CASES {
        let a = Wide { negative: random.flip(), ..random.wide() };
        let like = Wide { mantissa: a.mantissa ^ random.integer(40), ..a };
        let b = Wide { negative: random.flip(), ..if random.flip() { like } else { random.wide() } };
        let (sum, x, y) = (a.add(b), Exact::from(a), Exact::from(b));
        let larger = if x.abs() > y.abs() { x.abs() } else { y.abs() };
        let bound = if sum.mantissa == 0 { two_to(-109) } else { epsilons(3) };
        assert!((Exact::from(sum) - (&x + y)).abs() < bound * larger, "{a:?} {b:?}");
        assert!(Exact::from(a.add(Wide::ZERO)) == x && Exact::from(Wide::ZERO.add(a)) == x);
        cancelled += usize::from(sum.mantissa == 0);
    }
    assert!(cancelled > CASES / 20);
}

#[test]
fn a_square_root_is_within_4_epsilons() {
    let mut random = Random(6);
    for number in (0..CASES / 2).map(|_| random.wide()).chain([Wide::ONE, Wide::normal(u128::MAX, 0)]) {
        assert!(
            Exact::from(number.sqrt()).is_within(&epsilons(4), &Exact::from(number).sqrt()),
            "{number:?}"
        );
        assert!(is_normal(number.sqrt()));
    }
}

#[test]
fn nearness_ends_between_105_and_103_bits() {
    let mut random = Random(7);
    for _ in 0..CASES {
        let (larger, gap) = (random.wide(), random.integer(30));
        let smaller = Wide::new(larger.mantissa - gap, larger.exponent);
        let apart = whole(gap) / whole(larger.mantissa);
        for is_near in [larger.is_near(smaller), smaller.is_near(larger)] {
            assert!(if is_near { apart <= two_to(-103) } else { apart > two_to(-105) }, "{larger:?} {gap}");
        }
        assert!(!larger.is_near(Wide { exponent: larger.exponent + 2, ..larger }));
    }
}

#[test]
fn pi_is_the_nearest_mantissa() {
    assert!((Exact::from(Wide::PI) - pi()).abs() < two_to(Wide::PI.exponent - 1));
}
