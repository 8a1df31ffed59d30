//! glam: one of its float vectors, matrices or quaternions as the stored value.
//!
//! This file has the methods that share their names with nalgebra's. The folder `version` names glam's types, and is
//! compiled once for each version of glam that is on.

#[macro_use]
mod forward;
pub mod glam_methods;
mod operands;
mod products;

use core::borrow::Borrow;
use core::iter::Sum;

use self::operands::{Factor, Operand};
use crate::dimension::{Angle, Dimension, Dimensionless, Linear, Measure, Prod};
#[cfg(feature = "glam")]
use crate::inference::Known;
use crate::quantity::{Quantity, Scalar};
use crate::unit::Unit;

/// Only programs with the feature `glam` rely on impls being hidden from inference, so without it this always holds.
#[cfg(not(feature = "glam"))]
pub trait Known<T> {}

#[cfg(not(feature = "glam"))]
impl<T> Known<T> for () {}

/// Declares the module of one version. Each condition is `all()` where it holds, and `any()` where it does not.
macro_rules! version {
    ($name:ident = $glam:ident, since_033: $since_033:meta, before_034: $before_034:meta) => {
        #[path = "glam/version"]
        #[allow(clippy::duplicate_mod, reason = "once for each version")]
        mod $name {
            use ::$glam as glam;

            macro_rules! since_033 {
                ($item:item) => {
                    #[cfg($since_033)]
                    $item
                };
            }

            macro_rules! since_034 {
                ($item:item) => {
                    #[cfg(not($before_034))]
                    $item
                };
            }

            macro_rules! before_034 {
                ($item:item) => {
                    #[cfg($before_034)]
                    $item
                };
            }

            mod matrices;
            mod products;
            mod rotations;
            mod storage;
            mod vectors;
        }
    };
}

#[cfg(feature = "glam")]
version!(v034 = glam, since_033: all(), before_034: any());
#[cfg(feature = "glam-033")]
version!(v033 = glam_033, since_033: all(), before_034: all());
#[cfg(feature = "glam-032")]
version!(v032 = glam_032, since_033: any(), before_034: all());

/// One of glam's vectors of `f32` or `f64`.
pub trait GlamVector: Copy + core::ops::IndexMut<usize, Output = Self::Scalar> {
    /// The type of a component.
    type Scalar: Scalar;
    fn from_fn(component: impl FnMut(usize) -> Self::Scalar) -> Self;
    fn dot(self, other: Self) -> Self::Scalar;
    fn normalize(self) -> Self;
}

/// A vector of three or four components.
pub trait HasZ {}

/// A vector of three components.
pub trait Spatial: Sized {
    type Rotation;
    fn cross(self, other: Self) -> Self;
    fn rotation(self) -> Self::Rotation;
}

impl<V: GlamVector, D: Measure> Quantity<V, D> {
    /// A vector from its components. From bare numbers in a unit, write `qty!(vector mm)`.
    ///
    /// ```
    /// use dimwire::prelude::*;
    /// # #[cfg(feature = "glam")] {
    /// use glam::{DQuat, DVec3};
    ///
    /// let step: Quantity<DVec3, Length> = Quantity::from_array([qty!(3 m), qty!(4 m), qty!(0 m)]);
    /// let push = DQuat::IDENTITY * (DVec3::X * qty!(2 N));
    /// assert_eq!((step.norm(), push.dot(&step)), (qty!(5 m), qty!(6 J)));
    /// # }
    /// ```
    pub fn from_array<const N: usize>(components: [Quantity<V::Scalar, D>; N]) -> Self
    where
        V: From<[V::Scalar; N]>,
    {
        Self::new(components.map(Quantity::value).into())
    }

    /// The sum of any number of vectors. It stands in for `Iterator::sum`, which takes only values that are
    /// [`num_traits::Zero`].
    pub fn sum_of(vectors: impl IntoIterator<Item: Borrow<Self>>) -> Self
    where
        V: Sum,
        D: Linear,
    {
        Self::new(vectors.into_iter().map(|vector| vector.borrow().value).sum())
    }

    /// The components.
    pub fn to_array<const N: usize>(&self) -> [Quantity<V::Scalar, D>; N]
    where
        V: Into<[V::Scalar; N]>,
    {
        self.value.into().map(Quantity::new)
    }
}

// `Known` hides these where `V` is not yet inferred, so that `Quantity::norm` still finds that of another feature.
impl<V: GlamVector, D: Measure> Quantity<V, D>
where
    (): Known<V>,
{
    /// The component at `index`.
    ///
    /// # Panics
    ///
    /// If there is none there.
    #[track_caller]
    pub fn component(&self, index: usize) -> Quantity<V::Scalar, D> {
        Quantity::new(self.value[index])
    }

    /// Replaces the component at `index`.
    ///
    /// # Panics
    ///
    /// If there is none there.
    #[track_caller]
    pub fn set_component(&mut self, index: usize, component: Quantity<V::Scalar, D>) {
        self.value[index] = component.value;
    }

    /// The x component.
    pub fn x(&self) -> Quantity<V::Scalar, D> {
        Quantity::new(self.value[0])
    }

    /// The y component.
    pub fn y(&self) -> Quantity<V::Scalar, D> {
        Quantity::new(self.value[1])
    }

    /// The z component.
    pub fn z(&self) -> Quantity<V::Scalar, D>
    where
        V: HasZ,
    {
        Quantity::new(self.value[2])
    }

    /// The vector of numbers of `unit` that this is.
    pub fn components_in(&self, unit: Unit<D>) -> V {
        V::from_fn(|index| Quantity::<_, D>::new(self.value[index]).value_in(unit))
    }

    /// The length, under the name that it has for every kind of vector here.
    pub fn norm(&self) -> Quantity<V::Scalar, D>
    where
        D: Dimension,
    {
        Quantity::new(num_traits::Float::sqrt(self.value.dot(self.value)))
    }

    /// The square of the length.
    pub fn norm_squared(&self) -> Quantity<V::Scalar, Prod<D, D>>
    where
        D: Dimension,
    {
        Quantity::new(self.value.dot(self.value))
    }

    /// The direction, as a vector of length one. That of a zero vector is NaN.
    pub fn normalize(&self) -> Quantity<V, Dimensionless>
    where
        D: Dimension,
    {
        Quantity::new(self.value.normalize())
    }

    /// The dot product with a typed vector, a reference to one, or a plain direction.
    pub fn dot<B: Factor>(&self, other: impl Operand<V, B>) -> Quantity<V::Scalar, B::Product<D>>
    where
        D: Dimension,
    {
        Quantity::new(self.value.dot(other.value()))
    }

    /// The cross product with a typed vector, a reference to one, or a plain direction.
    pub fn cross<B: Factor>(&self, other: impl Operand<V, B>) -> Quantity<V, B::Product<D>>
    where
        V: Spatial,
        D: Dimension,
    {
        Quantity::new(self.value.cross(other.value()))
    }
}

impl<V: GlamVector + Spatial> Quantity<V, Angle>
where
    (): Known<V>,
{
    /// The rotation about this vector, by its length. An angular velocity times a time is such a vector.
    pub fn to_rotation(&self) -> V::Rotation {
        self.value.rotation()
    }
}
