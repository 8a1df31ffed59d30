//! What the macros call for a unit in braces: products, powers and literals, all in a constant.

use dimwire_notation::{Decimal, Factor, Fault, Format, Spelled};

use super::Unit;
use crate::dimension::{Dimension, Measure, Pow, Powi, Prod, Sqrt};
use crate::quantity::Quantity;

#[track_caller]
const fn composed<D: Measure>(spelled: Result<Spelled, Fault>, shows_bases: bool) -> Unit<D> {
    match spelled {
        Ok(spelled) if spelled.meaning.check_scale().is_ok() => Unit::composed_of(spelled, shows_bases),
        _ => panic!("these units do not compose: the factor or an exponent is out of range"),
    }
}

/// `left * right`.
#[track_caller]
pub const fn times<A: Dimension, B: Dimension>(left: Unit<A>, right: Unit<B>) -> Unit<Prod<A, B>> {
    composed(left.spelled.combine(&right.spelled, false), left.shows_bases() && right.shows_bases())
}

/// `unit.powi::<N>()`.
#[track_caller]
pub const fn powi<D: Powi<N>, const N: i32>(unit: Unit<D>) -> Unit<Pow<D, N>> {
    composed(unit.spelled.power(2 * N), unit.shows_bases())
}

/// `unit.sqrt()`.
#[track_caller]
pub const fn sqrt<D: Sqrt>(unit: Unit<D>) -> Unit<D::Output> {
    composed(unit.spelled.power(1), unit.shows_bases())
}

/// A written number: its sign, its digits, its power of ten, and whether more digits followed.
pub type Literal = (bool, u128, i32, bool);

/// The bits of the float nearest to a literal in the unit.
#[track_caller]
pub const fn float_bits<D>(
    unit: &Unit<D>,
    (negative, digits, tens, truncated): Literal,
    is_single: bool,
) -> u64 {
    let format = if is_single { Format::Single } else { Format::Double };
    let bits = unit.spelled.meaning.scale().to_si(&Decimal { negative, digits, tens, truncated }, format);
    bits.expect("in SI units, this value is outside the range of its float")
}

/// The magnitude of a literal in the unit, which must be whole and at most `most`.
#[track_caller]
pub const fn magnitude<D>(unit: &Unit<D>, (_, digits, tens, truncated): Literal, most: u128) -> u128 {
    let fraction = match Factor::decimal(digits, tens) {
        Some(number) => match number.times(unit.factor) {
            Some(product) => product.fraction(),
            None => None,
        },
        None if digits == 0 => Some((0, 1)),
        None => None,
    };
    match fraction {
        Some((whole, 1)) if whole <= most && !truncated && unit.spelled.meaning.zero.is_none() => whole,
        _ => panic!("in SI units, this value is not a whole number that its integer can hold"),
    }
}

/// A quantity of what the unit measures, from its value in SI.
pub const fn measured_by<V, D: Measure>(_: &Unit<D>, value: V) -> Quantity<V, D> {
    Quantity::new(value)
}
