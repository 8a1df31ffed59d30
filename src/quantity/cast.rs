//! Changing the storage type or the kind.

use num_traits::{NumCast, ToPrimitive};

use super::Quantity;
use crate::dimension::base::powers::are_same;
use crate::dimension::{Dimension, Dimensionless, Measure, Prod, SameExponents, WithoutBases};
use crate::error::Error;
use crate::physical_units::PhysicalUnits;

impl<V, D: Measure> Quantity<V, D> {
    /// The same quantity in another storage type. A float takes the nearest value that it has.
    ///
    /// An integer takes the exact value of a float, as with `as`. Above 2⁵³ (2²⁴ for `f32`) that may not be the decimal
    /// that was written, so write a large integer as one: `qty!(100_i128 ZW)`.
    ///
    /// ```
    /// use dimwire::Error;
    /// use dimwire::prelude::*;
    ///
    /// assert_eq!(qty!(2 km).cast::<i32>()?.value(), 2000);
    /// assert_eq!(qty!(1 cm).cast::<i32>(), Err(Error::Inexact));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// An integer would drop a fraction or take a NaN, or the value is outside the range of `W`.
    pub fn cast<W: NumCast>(self) -> Result<Quantity<W, D>, Error>
    where
        V: ToPrimitive,
    {
        let before = self.value.to_f64().ok_or(Error::OutOfRange)?;
        let cast =
            W::from(self.value).ok_or(if before.is_nan() { Error::NotANumber } else { Error::OutOfRange })?;
        let after = cast.to_f64().ok_or(Error::OutOfRange)?;
        if !Quantity::<W, D>::holds_fractions() && after != before {
            Err(Error::Inexact)
        } else if after.is_finite() != before.is_finite() || (after == 0.0) != (before == 0.0) {
            Err(Error::OutOfRange)
        } else {
            Ok(Quantity::new(cast))
        }
    }

    /// Whether `V` is a float or the like, and not an integer.
    pub(crate) fn holds_fractions() -> bool
    where
        V: NumCast,
    {
        V::from(0.5_f64).and_then(|half| half.to_f64()) == Some(0.5)
    }

    /// Applies `change` to the value in the coherent SI unit, and keeps the dimension: `map(f64::from)`.
    #[inline(always)]
    pub fn map<W>(self, change: impl FnOnce(V) -> W) -> Quantity<W, D> {
        Quantity::new(change(self.value))
    }
}

impl<V, D: Dimension> Quantity<V, D> {
    /// The same value as another kind with the same exponents.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let activity: Quantity<f64, Radioactivity> = (600.0 / qty!(1 min)).cast_kind();
    /// assert_eq!(activity, qty!(10 Bq));
    /// ```
    #[inline(always)]
    pub fn cast_kind<B: Dimension>(self) -> Quantity<V, B>
    where
        D: SameExponents<B>,
    {
        Quantity::new(self.value)
    }

    /// The same value in the dimension that the context asks for, which must have the same exponents.
    ///
    /// In generic code the compiler cannot see that `D / Time * Time` is `D`. This call needs no bound to say so. A
    /// wrong one stops `cargo build` at its line, though not `cargo check`. [`Cancels`](crate::Cancels) is the bound that
    /// spares the call in the common cases.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// type Q<D> = Quantity<f64, D>;
    ///
    /// fn euler<D: Dimension>(y: Q<D>, slope: Q<Quot<D, Time>>, step: Q<Time>) -> Q<D> {
    ///     y + (step * slope).cancel()
    /// }
    ///
    /// assert_eq!(euler(qty!(1 Gy), qty!(2 Gy) / qty!(1 s), qty!(3 s)), qty!(7 Gy));
    /// ```
    #[inline(always)]
    pub fn cancel<B: Dimension>(self) -> Quantity<V, B> {
        const {
            require_same(
                Prod::<D, Dimensionless>::UNITS,
                Prod::<B, Dimensionless>::UNITS,
                are_same(D::BASES, B::BASES),
            )
        };
        Quantity::new(self.value)
    }

    /// The same value without any [`base!`](crate::base) of your own, so that ticks per second become hertz. Nothing else
    /// drops a base.
    #[inline(always)]
    pub fn drop_bases(self) -> Quantity<V, WithoutBases<D>> {
        Quantity::new(self.value)
    }
}

/// `track_caller` keeps the standard library's source out of the error.
#[track_caller]
const fn require_same(found: PhysicalUnits, expected: PhysicalUnits, same_bases: bool) {
    assert!(
        same_bases && found.0.equals(expected.0),
        "`cancel` cannot change a dimension: the exponents differ"
    );
}
