//! The identities that generic code needs, as one bound.

use super::{Dimension, Dimensionless, Prod, Quot, Sqrt};

/// A dimension in whose formulas `X` cancels. This is the bound under which textbook formulas compile.
///
/// With `D: Cancels<X>`, the compiler knows the following, with the factors of each product in either order.
///
/// | Formula | Dimension |
/// |---|---|
/// | (D / X) · X and (D · X) / X | D |
/// | D · `Dimensionless` and D / `Dimensionless` | D |
/// | D / D | `Dimensionless` |
/// | √(D · D) | D |
///
/// Plain `D: Cancels` gives the last three rows. Every dimension has the trait, except kinds such as
/// [`Radioactivity`](super::Radioactivity) and ratios such as [`Strain`](super::Strain), which no product gives. For
/// those, and for any other identity, call [`cancel`](crate::Quantity::cancel).
///
/// # Take a step in time
///
/// ```
/// use dimwire::prelude::*;
///
/// type Q<D> = Quantity<f64, D>;
///
/// fn euler<D: Cancels<Time>>(y: Q<D>, slope: Q<Quot<D, Time>>, step: Q<Time>) -> Q<D> {
///     y + step * slope
/// }
///
/// assert_eq!(euler(qty!(1 m), qty!(2 m/s), qty!(3 s)), qty!(7 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "no product gives `{Self}`, so `{X}` does not cancel in it",
    note = "for a kind or a ratio, drop the bound `Cancels` and call `.cancel()` on the product"
)]
pub trait Cancels<X: Dimension = Dimensionless>:
    Dimension<Over<X>: Dimension<Times<X> = Self>>
    + Dimension<Times<X>: Dimension<Over<X> = Self>>
    + Dimension<Times<Dimensionless> = Self, Over<Dimensionless> = Self>
    + Dimension<Over<Self> = Dimensionless>
    + Dimension<Times<Self>: Sqrt<Output = Self>>
    + OnTheLeft<X, It = X>
    + OnTheLeft<X, It: Dimension<Times<Quot<Self, X>> = Self>>
    + OnTheLeft<X, It: Dimension<Times<Self> = Prod<Self, X>>>
    + OnTheLeft<Dimensionless, It = Dimensionless>
    + OnTheLeft<Dimensionless, It: Dimension<Times<Self> = Self>>
{
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<D, X> Cancels<X> for D
where
    X: Dimension<Times<Quot<D, X>> = D>,
    X: Dimension<Times<D> = Prod<D, X>>,
    D: Dimension<Over<X>: Dimension<Times<X> = D>>,
    D: Dimension<Times<X>: Dimension<Over<X> = D>>,
    D: Dimension<Times<Dimensionless> = D, Over<Dimensionless> = D>,
    D: Dimension<Over<D> = Dimensionless>,
    D: Dimension<Times<D>: Sqrt<Output = D>>,
    Dimensionless: Dimension<Times<D> = D>,
{
}

/// Names `X` as an associated type, because only bounds on `Self` and its associated types follow from a bound.
pub trait OnTheLeft<X> {
    /// `X` itself.
    type It;
}

impl<D, X> OnTheLeft<X> for D {
    type It = X;
}
