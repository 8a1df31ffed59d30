use super::{FAR, LOG10_2, LOG10_2_PLACES, entry};
use crate::Wide;
use crate::number::exact::{Exact, epsilons, ten_to, two_to, whole};

#[test]
fn each_entry_is_the_nearest_mantissa() {
    let near = (-27..=27).map(|power| (Wide::ten_to(power), power));
    let far = FAR.iter().zip((-385..).step_by(55)).map(|(&mantissa, power)| (entry(mantissa, power), power));
    for (found, power) in near.chain(far) {
        assert_eq!(found.mantissa.leading_zeros(), 0);
        assert!((Exact::from(found) - ten_to(power)).abs() <= two_to(found.exponent - 1), "{power}");
    }
}

#[test]
fn the_small_powers_are_exact() {
    for power in 0..=27 {
        assert_eq!(Exact::from(Wide::ten_to(power)), ten_to(power));
    }
}

#[test]
fn each_far_entry_adds_at_most_7_epsilons() {
    for power in (-830..=830_i32).chain((-5000..5000).step_by(397)) {
        let entries = power.unsigned_abs().saturating_sub(27).div_ceil(385);
        assert!(
            Exact::from(Wide::ten_to(power)).is_within(&epsilons(1 + 7 * entries), &ten_to(power)),
            "{power}"
        );
    }
}

#[test]
fn the_logarithm_of_two_gives_the_whole_part() {
    let tens_in = |twos: i32| ((i64::from(twos) * LOG10_2) >> LOG10_2_PLACES) as i32;
    // The least power of ten above 2 to the power `twos` is kept as it grows.
    let (mut above, mut tens) = (whole(10), 0);
    for twos in 1..=4096 {
        if above <= two_to(twos) {
            (above, tens) = (above * whole(10), tens + 1);
        }
        assert_eq!((tens_in(twos), tens_in(-twos)), (tens, -tens - 1));
    }
    assert_eq!(tens_in(0), 0);
}
