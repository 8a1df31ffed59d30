use std::format;

use crate::Decimal;
use crate::number::exact::{Exact, Random, ten_to, whole};

fn decimal(digits: u128, tens: i32) -> Decimal {
    Decimal { negative: false, digits, tens, truncated: false }
}

fn rounded(number: Decimal, places: usize) -> Exact {
    let (digits, tens) = number.rounded(places);
    whole(digits) * ten_to(tens)
}

#[test]
fn the_result_is_the_nearest_with_so_many_places() {
    let mut random = Random(1);
    for _ in 0..2000 {
        let number = decimal(random.integer(64) % 10_u128.pow(19), random.between(-30, 3));
        let places = random.between(0, 20);
        let steps = rounded(number, places as usize) * ten_to(places);
        assert_eq!(whole(steps.trunc()), steps, "{number:?} {places}");
        assert!(
            (steps - Exact::from(number) * ten_to(places)).abs() * whole(2) <= whole(1),
            "{number:?} {places}"
        );
    }
    assert_eq!(decimal(2675, -3).rounded(usize::MAX), (2675, -3));
}

#[test]
fn a_half_goes_as_the_standard_library_prints_the_nearest_float() {
    let mut random = Random(2);
    // The first four are floats, so they are true ties.
    let known = [(5, 0), (15, 0), (125, 2), (375, 2), (2675, 2)];
    let halves = (0..2000).map(|_| (random.integer(44) * 10 + 5, random.between(0, 25) as usize));
    for (digits, places) in halves.chain(known) {
        let tens = -1 - places as i32;
        let float: f64 = format!("{digits}e{tens}").parse().unwrap();
        let printed: u64 = format!("{float:.places$}").replace('.', "").parse().unwrap();
        for negative in [false, true] {
            let number = Decimal { negative, ..decimal(digits, tens) };
            assert_eq!(number.rounded(places), (printed, tens + 1), "{number:?}");
        }
    }
}
