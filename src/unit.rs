//! Units of measure whose dimension is in the type.

pub(crate) mod compose;
mod formula;
pub(crate) mod label;
mod prefix;
mod reading;
mod steps;
mod suffix;

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use dimwire_notation::{Code, Decimal, Factor, Fault, Spelled};

use formula::Formula;
pub use prefix::Prefix;
pub(crate) use suffix::{Shifted, Suffix};

use crate::dimension::base::powers::BasePower;
use crate::dimension::{Dimension, Measure, Pow, Powi, Prod, Quot, Sqrt};
use crate::quantity::{Quantity, Real};

/// A unit of `D`, with an exact factor to SI. [`unit!`](crate::unit) makes one.
///
/// # Compose units
///
/// ```
/// use dimwire::Prefix;
/// use dimwire::prelude::*;
///
/// let km_per_h: Unit<Velocity> = Prefix::Kilo * unit!(m) / unit!(h);
/// assert_eq!(km_per_h.to_string(), "km/h");
/// assert_eq!(km_per_h.of(36.0), qty!(10 m/s));
/// ```
///
/// # Panics
///
/// Composing panics if the factor leaves the range of `f64` or needs a fourth root. For units that come from
/// outside the program, [`AnyUnit`](crate::AnyUnit) has the checked forms.
pub struct Unit<D> {
    pub(crate) spelled: Spelled,
    // The rest follows from `spelled`. For a constant unit it is worked out at compile time, and so links no table.
    pub(crate) factor: Factor,
    pub(crate) formula: Formula,
    pub(crate) suffix: Option<Suffix>,
    /// The bases of `D`, unless `spelled` has symbols for them.
    pub(crate) unspelled: &'static [BasePower],
    /// What follows the unit of a point. It is kept here because a unit prints without a bound on `D`.
    pub(crate) origin: &'static str,
    measure: PhantomData<fn() -> D>,
}

impl<D: Measure> Unit<D> {
    /// The coherent SI unit, which [`Quantity::value`] is in.
    pub const SI: Self = {
        let spelled = Spelled::coherent(D::UNITS.0, D::KIND);
        let suffix =
            if D::ORIGIN.is_empty() { Shifted::<D, 0>::SUFFIX } else { Shifted::<D::Difference, 0>::SUFFIX };
        match D::BASES {
            [BasePower { symbol, halves: 2 }] if D::UNITS.0.equals(Code::ONE) => Self {
                unspelled: &[],
                ..Self::from_parts(spelled.named(symbol.shown), Factor::ONE, Some(suffix))
            },
            _ => Self::from_parts(spelled, Factor::ONE, Some(suffix)),
        }
    };

    pub(crate) const fn from_parts(spelled: Spelled, factor: Factor, suffix: Option<Suffix>) -> Self {
        let () = D::IN_RANGE;
        let formula = Formula::new(&spelled.meaning, &factor);
        Self {
            spelled,
            factor,
            formula,
            suffix,
            unspelled: D::BASES,
            origin: D::ORIGIN,
            measure: PhantomData,
        }
    }

    /// A product of units. If each showed its bases, so does the product, as long as it has room for their symbols.
    const fn composed_of(spelled: Spelled, shows_bases: bool) -> Self {
        let unit = Self::from_spelled(spelled);
        if shows_bases && spelled.has_symbols() { Self { unspelled: &[], ..unit } } else { unit }
    }

    const fn shows_bases(&self) -> bool {
        self.unspelled.is_empty()
    }

    /// The same unit, as one of a measure that has the same code and bases.
    pub(crate) const fn retyped<B: Measure>(self) -> Unit<B> {
        let Self { spelled, factor, formula, suffix, unspelled, .. } = self;
        Unit { spelled, factor, formula, suffix, unspelled, origin: B::ORIGIN, measure: PhantomData }
    }

    pub(crate) const fn from_spelled(spelled: Spelled) -> Self {
        Self::from_parts(spelled, spelled.factor(), None)
    }

    /// The same unit under a symbol of your own: `unit!(100 ft).named("FL")`.
    ///
    /// A symbol of letters and `_` is read back by [`AnyUnit::parse_with`](crate::AnyUnit::parse_with).
    #[must_use]
    pub const fn named(self, symbol: &'static str) -> Self {
        Self {
            spelled: self.spelled.named(symbol),
            suffix: Some(Suffix::own(symbol)),
            unspelled: &[],
            ..self
        }
    }

    /// The quantity that is `number` of this unit.
    #[inline(always)]
    pub fn of<V: Real>(&self, number: V) -> Quantity<V, D> {
        Quantity::new(self.formula.si_of(number))
    }

    /// The size of one step in the coherent SI unit: the `f64` nearest to the exact factor.
    pub const fn scale(&self) -> f64 {
        self.spelled.meaning.size.to_f64()
    }

    /// A number of this unit, as a number of `other`. The ratio is reduced exactly and rounded once, whereas a trip
    /// through a [`Quantity`] may cost two units in the last place.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// const INCHES: f64 = unit!(ft).convert(1.0, unit!(in));
    /// assert_eq!(INCHES, 12.0);
    /// ```
    pub const fn convert(&self, number: f64, other: Self) -> f64 {
        let (from, to) = (self.spelled.meaning.scale(), other.spelled.meaning.scale());
        // With an offset, 98.6 must count as that decimal, or its last bit would show in the result.
        if let (true, Some(decimal)) = (from.zero.0 != to.zero.0, Decimal::of_f64(number)) {
            if let Some(converted) = from.convert(&decimal, &to) {
                return converted;
            }
        }
        from.size.times(&to.size.recip()).times_f64(number)
    }

    #[track_caller]
    fn composed(spelled: Result<Spelled, Fault>, shows_bases: bool) -> Self {
        match spelled.and_then(|spelled| spelled.meaning.check_scale().map(|()| spelled)) {
            Ok(spelled) => Self::composed_of(spelled, shows_bases),
            Err(fault) => panic!("these units do not compose: {fault}"),
        }
    }
}

impl<D: Dimension> Unit<D> {
    /// The unit to the power `N`.
    #[track_caller]
    pub fn powi<const N: i32>(self) -> Unit<Pow<D, N>>
    where
        D: Powi<N>,
    {
        Unit::composed(if N == 1 { Ok(self.spelled) } else { self.spelled.power(2 * N) }, self.shows_bases())
    }

    /// The square root of the unit.
    #[track_caller]
    pub fn sqrt<R: Dimension>(self) -> Unit<R>
    where
        D: Sqrt<Output = R>,
    {
        Unit::composed(self.spelled.power(1), self.shows_bases())
    }
}

/// The product of two units.
impl<A: Dimension, B: Dimension> Mul<Unit<B>> for Unit<A> {
    type Output = Unit<Prod<A, B>>;

    #[track_caller]
    fn mul(self, other: Unit<B>) -> Self::Output {
        Unit::composed(self.spelled.combine(&other.spelled, false), self.shows_bases() && other.shows_bases())
    }
}

/// The quotient of two units.
impl<A: Dimension, B: Dimension> Div<Unit<B>> for Unit<A> {
    type Output = Unit<Quot<A, B>>;

    #[track_caller]
    fn div(self, other: Unit<B>) -> Self::Output {
        Unit::composed(self.spelled.combine(&other.spelled, true), self.shows_bases() && other.shows_bases())
    }
}

/// The whole unit times the prefix. The kilogram takes it through the gram, and a unit that takes no prefix in text
/// prints with a number in front.
impl<D: Measure> Mul<Unit<D>> for Prefix {
    type Output = Unit<D>;

    #[track_caller]
    fn mul(self, unit: Unit<D>) -> Unit<D> {
        Unit::composed(Ok(unit.spelled.shifted(self.power())), unit.shows_bases())
    }
}

impl<D> Clone for Unit<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Unit<D> {}

/// Units are equal if they have the same size and zero, however they are written.
impl<D> PartialEq for Unit<D> {
    fn eq(&self, other: &Self) -> bool {
        self.spelled.meaning.scale().same(&other.spelled.meaning.scale())
    }
}
