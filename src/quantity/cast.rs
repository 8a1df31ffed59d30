//! Changing the storage type or the kind.

use num_traits::{NumCast, ToPrimitive};

use super::Quantity;
use crate::dimension::{Dimension, Measure, SameExponents};
use crate::error::Error;

impl<V, D: Measure> Quantity<V, D> {
    /// The same quantity in another storage type. A float takes the nearest value that it has.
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
        let holds_fractions = W::from(0.5_f64).and_then(|half| half.to_f64()) == Some(0.5);
        if !holds_fractions && after != before {
            Err(Error::Inexact)
        } else if after.is_finite() != before.is_finite() || (after == 0.0) != (before == 0.0) {
            Err(Error::OutOfRange)
        } else {
            Ok(Quantity::new(cast))
        }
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
}
