//! What makes this version's vectors a stored value.

use super::glam::{DQuat, DVec2, DVec3, DVec4, Quat, Vec2, Vec3, Vec3A, Vec4};
use crate::dimension::Measure;
use crate::integrations::glam::{GlamVector, HasZ, Spatial};
use crate::macros::Number;
use crate::quantity::Quantity;
use crate::quantity::extrema::{Each, Extrema, Whole};
use crate::unit::Unit;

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
                crate::integrations::serde::list::List::<_, $length>::deserialize(from).map(|list| Self::from_array(list.0))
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

impl HasZ for Vec3 {}
impl HasZ for Vec3A {}
impl HasZ for Vec4 {}
impl HasZ for DVec3 {}
impl HasZ for DVec4 {}
