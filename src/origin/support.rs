//! What the expansion of `origin!` and the compiler's errors need. It is not part of the API.

use super::Origin;
use crate::dimension::{Measure, Multiply};
use crate::unit::Unit;

/// Only the difference `D` has this, which is all that adds to a point of `O`.
pub trait StepOf<O, D>: Measure {}

impl<O, D: Measure> StepOf<O, D> for D {}

/// No quantity measures this. While two such factors seem possible, the compiler words a product with a point as
/// [`Multiply`] says, and does not advise the user to implement `Dimension`.
#[derive(Debug)]
pub struct NoFactor<const WHICH: bool>;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<O: Origin> Multiply for (O, NoFactor<false>) {
    type Output = O;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<O: Origin> Multiply for (O, NoFactor<true>) {
    type Output = O;
}

/// The same unit, as one of a point.
pub const fn counted_from_origin<O: Origin>(step: Unit<O::Difference>) -> Unit<O> {
    step.retyped()
}
