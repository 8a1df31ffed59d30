//! Integers with a decimal scale in the type, for chips without a float unit.

mod convert;
pub(crate) mod literal;
mod ops;
mod rounding;

use core::marker::PhantomData;

use rounding::Exact;
pub use rounding::{Count, Rounding};

use crate::dimension::{Dimension, Measure, Minus, Plus, Prod, Quot};
use crate::error::Error;
use crate::unit::{Shifted, Unit};

/// A whole number of 10^`P` times the coherent SI unit of `D`: `Scaled<i32, Voltage, -3>` counts millivolts, and
/// `Scaled<i32, Mass, -3>` grams.
///
/// Whatever changes the scale takes a [`Rounding`] and uses no floating point. It is computed exactly, so a result
/// that fits never fails on the way. `+`, `-` and scaling by an integer behave as they do on `I`.
///
/// # Multiply readings without floating point
///
/// ```
/// use dimwire::prelude::*;
/// use dimwire::{Error, Rounding, Scaled};
///
/// let supply = Scaled::<i32, Voltage, -3>::new(3300);
/// let load = Scaled::<i32, Current, -6>::new(1_500_000);
///
/// let power: Scaled<i32, Power, -3> = supply.checked_mul(load, Rounding::Exact)?;
/// assert_eq!(power.to_string(), "4950 mW");
/// assert_eq!(power.rescale::<0>(Rounding::Exact), Err(Error::Inexact));
/// assert_eq!(power.rescale::<0>(Rounding::Nearest)?.count(), 5);
/// # Ok::<(), Error>(())
/// ```
#[repr(transparent)]
pub struct Scaled<I, D, const P: i32> {
    count: I,
    measure: PhantomData<fn() -> D>,
}

impl<I: Count, D: Measure, const P: i32> Scaled<I, D, P> {
    /// So many steps of 10^`P`. `P` runs from −300 to 300.
    #[inline(always)]
    pub const fn new(count: I) -> Self {
        let () = D::IN_RANGE;
        const { assert!(-300 <= P && P <= 300, "the power of ten of a `Scaled` runs from -300 to 300") };
        Self { count, measure: PhantomData }
    }

    /// The number of steps.
    #[inline(always)]
    pub const fn count(self) -> I {
        self.count
    }

    /// The unit that is counted. The 21450 code has no scale, so it cannot describe the count by itself.
    pub fn unit() -> Unit<D> {
        const {
            let suffix = if Shifted::<D, P>::IS_PREFIXED && D::ORIGIN.is_empty() {
                Some(Shifted::<D, P>::SUFFIX)
            } else {
                None
            };
            Unit::from_parts(Shifted::<D, P>::UNIT, dimwire_notation::Factor::ten_to(P), suffix)
        }
    }

    /// The same quantity in steps of 10^`Q`.
    ///
    /// # Errors
    ///
    /// The result is not whole under [`Rounding::Exact`], or `I` cannot hold it.
    pub fn rescale<const Q: i32>(self, rounding: Rounding) -> Result<Scaled<I, D, Q>, Error> {
        Exact::from(self.count).shifted(P.saturating_sub(Q))?.round(rounding).map(Scaled::new)
    }

    /// The same count in another integer type.
    ///
    /// # Errors
    ///
    /// `J` cannot hold it.
    pub fn cast<J: Count>(self) -> Result<Scaled<J, D, P>, Error> {
        J::try_from(self.count.into()).map(Scaled::new).map_err(|_| Error::OutOfRange)
    }

    /// The sum.
    ///
    /// # Errors
    ///
    /// `I` cannot hold it.
    pub fn checked_add<B: Measure>(self, other: Scaled<I, B, P>) -> Result<Self, Error>
    where
        D: Plus<B>,
    {
        I::try_from(self.count.into() + other.count.into()).map(Self::new).map_err(|_| Error::OutOfRange)
    }

    /// The difference.
    ///
    /// # Errors
    ///
    /// `I` cannot hold it.
    pub fn checked_sub<B: Measure>(
        self,
        other: Scaled<I, B, P>,
    ) -> Result<Scaled<I, <D as Minus<B>>::Output, P>, Error>
    where
        D: Minus<B>,
    {
        I::try_from(self.count.into() - other.count.into()).map(Scaled::new).map_err(|_| Error::OutOfRange)
    }
}

impl<I: Count, D: Dimension, const P: i32> Scaled<I, D, P> {
    /// The product, in the scale `R` that the result's type names.
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale).
    pub fn checked_mul<B: Dimension, const Q: i32, const R: i32>(
        self,
        other: Scaled<I, B, Q>,
        rounding: Rounding,
    ) -> Result<Scaled<I, Prod<D, B>, R>, Error> {
        let product = Exact::from(self.count).times(other.count.into());
        product.shifted((P + Q).saturating_sub(R))?.round(rounding).map(Scaled::new)
    }

    /// The quotient, in the scale `R` that the result's type names.
    ///
    /// # Errors
    ///
    /// As for [`rescale`](Self::rescale), or `other` is zero.
    pub fn checked_div<B: Dimension, const Q: i32, const R: i32>(
        self,
        other: Scaled<I, B, Q>,
        rounding: Rounding,
    ) -> Result<Scaled<I, Quot<D, B>, R>, Error> {
        let quotient = Exact::from(self.count).over(other.count.into())?;
        quotient.shifted((P - Q).saturating_sub(R))?.round(rounding).map(Scaled::new)
    }
}
