//! A number with its dimension in the type.

mod angle;
mod cast;
mod constant;
mod dimensionless;
mod duration;
pub(crate) mod extrema;
mod float;
mod level;
mod math;
mod ops;
pub(crate) mod primitive;
mod references;
mod scalar;
mod temperature;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

pub use scalar::{Real, Scalar};

use crate::dimension::Measure;
use crate::physical_units::PhysicalUnits;

/// A value of type `V` in the coherent SI unit of `D`. At run time it is a bare `V`.
///
/// `V` may be a float, an integer, or any type with the operators and [`num_traits`] traits that a method asks
/// for. `D` is usually a [`Dimension`](crate::Dimension); see [`Measure`] for the others.
///
/// # Compute, convert and lower to the wire
///
/// ```
/// use dimwire::prelude::*;
///
/// let force: Quantity<f64, Force> = qty!(2.0 kg) * qty!(9.81 m/s^2);
/// assert_eq!(force.to_string(), "19.62 N");
/// assert_eq!(force.value_in(unit!(mN)), 19620.0);
/// assert_eq!(force.to_units().to_bytes(), [0, 128, 128, 130, 130, 124, 128, 128, 128, 128]);
/// ```
#[repr(transparent)]
pub struct Quantity<V, D> {
    pub(crate) value: V,
    measure: PhantomData<fn() -> D>,
}

impl<V, D: Measure> Quantity<V, D> {
    /// A quantity from its value in the coherent SI unit. For other units see [`qty!`](crate::qty) and
    /// [`Unit::of`](crate::Unit::of).
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        let () = D::IN_RANGE;
        Self { value, measure: PhantomData }
    }

    /// The value in the coherent SI unit.
    #[inline(always)]
    pub fn value(self) -> V {
        self.value
    }

    /// Borrows the value in the coherent SI unit. Unlike [`value`](Self::value), this works in a `const`.
    #[inline(always)]
    pub const fn as_value(&self) -> &V {
        &self.value
    }

    /// The 21450 code of the unit that [`value`](Self::value) is in. It compiles to a constant.
    #[inline(always)]
    pub const fn to_units(&self) -> PhysicalUnits {
        D::UNITS
    }
}

// These are written out because deriving them would ask the same traits of `D`.

impl<V: Clone, D> Clone for Quantity<V, D> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), measure: PhantomData }
    }
}

impl<V: Copy, D> Copy for Quantity<V, D> {}

impl<V: Default, D: Measure> Default for Quantity<V, D> {
    #[inline]
    fn default() -> Self {
        Self::new(V::default())
    }
}

impl<V: PartialEq, D> PartialEq for Quantity<V, D> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<V: Eq, D> Eq for Quantity<V, D> {}

impl<V: PartialOrd, D> PartialOrd for Quantity<V, D> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }

    #[inline(always)]
    fn lt(&self, other: &Self) -> bool {
        self.value < other.value
    }

    #[inline(always)]
    fn le(&self, other: &Self) -> bool {
        self.value <= other.value
    }

    #[inline(always)]
    fn gt(&self, other: &Self) -> bool {
        self.value > other.value
    }

    #[inline(always)]
    fn ge(&self, other: &Self) -> bool {
        self.value >= other.value
    }
}

impl<V: Ord, D> Ord for Quantity<V, D> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<V: Hash, D> Hash for Quantity<V, D> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
