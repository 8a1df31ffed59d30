//! glam: one of its float vectors as the stored value. The methods have the names that they have with nalgebra.

mod products;

use glam::{DQuat, DVec2, DVec3, DVec4, Quat, Vec2, Vec3, Vec3A, Vec4};

use crate::dimension::{Angle, Dimension, Dimensionless, Measure, Prod};
use crate::inference::Known;
use crate::macros::Number;
use crate::quantity::extrema::{Each, Extrema, Whole};
use crate::quantity::{Quantity, Scalar};
use crate::unit::Unit;

/// One of glam's vectors of `f32` or `f64`.
pub trait GlamVector: Copy + core::ops::IndexMut<usize, Output = Self::Scalar> {
    /// The type of a component.
    type Scalar: Scalar;
    fn from_fn(component: impl FnMut(usize) -> Self::Scalar) -> Self;
    fn dot(self, other: Self) -> Self::Scalar;
    fn normalize(self) -> Self;
}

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
    /// use glam::{DQuat, DVec3};
    ///
    /// let step: Quantity<DVec3, Length> = Quantity::from_array([qty!(3 m), qty!(4 m), qty!(0 m)]);
    /// let push = DQuat::IDENTITY * (DVec3::X * qty!(2 N));
    /// assert_eq!((step.norm(), push.dot(&step)), (qty!(5 m), qty!(6 J)));
    /// ```
    pub fn from_array<const N: usize>(components: [Quantity<V::Scalar, D>; N]) -> Self
    where
        V: From<[V::Scalar; N]>,
    {
        Self::new(components.map(Quantity::value).into())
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
        V: Spatial,
    {
        Quantity::new(self.value[2])
    }

    /// The vector of numbers of `unit` that this is.
    pub fn components_in(&self, unit: Unit<D>) -> V {
        V::from_fn(|index| Quantity::<_, D>::new(self.value[index]).value_in(unit))
    }

    /// The length, under the name that it has for every kind of vector here.
    #[doc(alias = "length")]
    pub fn norm(&self) -> Quantity<V::Scalar, D>
    where
        D: Dimension,
    {
        Quantity::new(num_traits::Float::sqrt(self.value.dot(self.value)))
    }

    /// The square of the length.
    #[doc(alias = "length_squared")]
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

    /// The dot product.
    pub fn dot<B: Dimension>(&self, other: &Quantity<V, B>) -> Quantity<V::Scalar, Prod<D, B>>
    where
        D: Dimension,
    {
        Quantity::new(self.value.dot(other.value))
    }

    /// The cross product.
    pub fn cross<B: Dimension>(&self, other: &Quantity<V, B>) -> Quantity<V, Prod<D, B>>
    where
        V: Spatial,
        D: Dimension,
    {
        Quantity::new(self.value.cross(other.value))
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

macro_rules! vectors {
    ($($vector:ident = [$scalar:ident; $length:literal],)*) => {$(
        impl GlamVector for $vector {
            type Scalar = $scalar;

            #[inline]
            fn from_fn(component: impl FnMut(usize) -> $scalar) -> Self {
                Self::from_array(core::array::from_fn(component))
            }

            #[inline]
            fn dot(self, other: Self) -> $scalar {
                self.dot(other)
            }

            #[inline]
            fn normalize(self) -> Self {
                self.normalize()
            }
        }

        #[doc(hidden)]
        impl Extrema<Each> for $vector {
            #[inline]
            fn least(self, other: Self) -> Self {
                Self::from_fn(|i| Whole::least(self[i], other[i]))
            }

            #[inline]
            fn greatest(self, other: Self) -> Self {
                Self::from_fn(|i| Whole::greatest(self[i], other[i]))
            }

            #[inline]
            fn within(self, low: Self, high: Self) -> Self {
                Self::from_fn(|i| Whole::within(self[i], low[i], high[i]))
            }
        }

        impl Number<$vector> {
            /// What `qty!` calls for a vector.
            #[inline]
            pub fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<$vector, D> {
                Quantity::new($vector::from_fn(|index| unit.of(self.0[index]).value))
            }
        }

        #[cfg(feature = "serde")]
        impl<D: Measure> serde::Serialize for Quantity<$vector, D> {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.collect_seq(self.to_array::<$length>())
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, D: Measure> serde::Deserialize<'de> for Quantity<$vector, D> {
            fn deserialize<F: serde::Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
                super::serde::list::List::<_, $length>::deserialize(from).map(|list| Self::from_array(list.0))
            }
        }
    )*};
}

vectors! {
    Vec2 = [f32; 2], Vec3 = [f32; 3], Vec3A = [f32; 3], Vec4 = [f32; 4],
    DVec2 = [f64; 2], DVec3 = [f64; 3], DVec4 = [f64; 4],
}

macro_rules! spatial {
    ($($vector:ident turns $rotation:ident,)*) => {$(
        impl Spatial for $vector {
            type Rotation = $rotation;

            #[inline]
            fn cross(self, other: Self) -> Self {
                self.cross(other)
            }

            #[inline]
            fn rotation(self) -> $rotation {
                $rotation::from_scaled_axis(self.to_array().into())
            }
        }
    )*};
}

spatial!(Vec3 turns Quat, Vec3A turns Quat, DVec3 turns DQuat,);
