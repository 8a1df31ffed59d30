//! The arguments that may be typed or plain.

use core::ops::Deref;

use super::GlamVector;
use crate::dimension::{Dimension, Dimensionless, Prod};
use crate::quantity::Quantity;

/// A plain `T`, or a dimensionless quantity that holds one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a plain `{T}` nor a dimensionless one",
    note = "for the direction of a typed vector, call `normalize()`"
)]
pub trait Unitless<T> {
    fn value(self) -> T;
}

impl<T> Unitless<T> for T {
    #[inline]
    fn value(self) -> T {
        self
    }
}

impl<T> Unitless<T> for Quantity<T, Dimensionless> {
    #[inline]
    fn value(self) -> T {
        self.value
    }
}

/// The dimension of an [`Operand`], or [`Plain`].
pub trait Factor {
    /// The dimension of its product with a `D`.
    type Product<D: Dimension>: Dimension;
}

impl<B: Dimension> Factor for B {
    type Product<D: Dimension> = Prod<D, B>;
}

/// Stands for the dimension of a plain vector, which leaves that of the other factor as it is.
#[derive(Debug)]
pub enum Plain {}

impl Factor for Plain {
    type Product<D: Dimension> = D;
}

/// The second vector of a product: a `Quantity<V, B>`, a reference to one, or a plain `V`.
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a `{V}` nor a quantity that holds one")]
pub trait Operand<V, B> {
    fn value(self) -> V;
}

impl<V: GlamVector> Operand<V, Plain> for V {
    #[inline]
    fn value(self) -> V {
        self
    }
}

impl<V, B: Dimension> Operand<V, B> for Quantity<V, B> {
    #[inline]
    fn value(self) -> V {
        self.value
    }
}

impl<V, B: Dimension, T: Holds<V, B>> Operand<V, B> for &T {
    #[inline]
    fn value(self) -> V {
        T::held(self)
    }
}

impl<V, B: Dimension, T: Holds<V, B>> Operand<V, B> for &mut T {
    #[inline]
    fn value(self) -> V {
        T::held(self)
    }
}

/// A `Quantity<V, B>` behind any number of pointers: all that a `&Quantity<V, B>` can be coerced from.
pub trait Holds<V, B> {
    fn held(&self) -> V;
}

impl<V: Copy, B> Holds<V, B> for Quantity<V, B> {
    #[inline]
    fn held(&self) -> V {
        self.value
    }
}

impl<V, B, T: Deref<Target: Holds<V, B>>> Holds<V, B> for T {
    #[inline]
    fn held(&self) -> V {
        T::Target::held(self)
    }
}
