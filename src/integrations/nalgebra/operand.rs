//! The other vector of `dot`, `cross` and `angle`, which is typed or a plain direction.

use core::ops::Deref;

use nalgebra::{Matrix, Unit};

use crate::dimension::{Dimension, Prod};
use crate::quantity::Quantity;

/// Stands in place of a dimension for a vector that has none.
#[derive(Debug)]
pub enum Plain {}

/// A dimension, or [`Plain`].
#[diagnostic::on_unimplemented(message = "values of `{Self}` cannot be multiplied or divided")]
pub trait Factor {
    /// `D` times this.
    type Scaling<D: Dimension>: Dimension;
}

#[diagnostic::do_not_recommend]
impl<B: Dimension> Factor for B {
    type Scaling<D: Dimension> = Prod<D, B>;
}

impl Factor for Plain {
    type Scaling<D: Dimension> = D;
}

/// A quantity, or whatever dereferences to one.
pub trait Typed<V, B> {
    /// The value in SI units.
    fn stored(&self) -> &V;
}

impl<V, B> Typed<V, B> for Quantity<V, B> {
    fn stored(&self) -> &V {
        &self.value
    }
}

impl<V, B, P: Deref<Target: Typed<V, B>>> Typed<V, B> for P {
    fn stored(&self) -> &V {
        self.deref().stored()
    }
}

/// A vector `V` with the dimension `B`, or a plain one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector that this one can be multiplied by",
    note = "it must have the same size and float type, and be plain or have a dimension: a point has none"
)]
pub trait Operand<V, B> {
    /// The bare vector.
    fn vector(&self) -> &V;
}

#[diagnostic::do_not_recommend]
impl<V, B: Dimension, Q: Typed<V, B>> Operand<V, B> for Q {
    fn vector(&self) -> &V {
        self.stored()
    }
}

impl<T, R, C, S> Operand<Self, Plain> for Matrix<T, R, C, S> {
    fn vector(&self) -> &Self {
        self
    }
}

impl<V> Operand<V, Plain> for Unit<V> {
    fn vector(&self) -> &V {
        self.as_ref()
    }
}
