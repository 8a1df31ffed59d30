//! Products of a vector or a complex quantity with a real number or quantity.
//!
//! The orphan rule allows a number on the left only for types that are named, so all are for `f32` and `f64`.

macro_rules! real_scalars {
    ($generics:tt $storage:ident<_ $(, $parameter:ident)*>) => {
        real_scalars!(@each f32, $generics $storage<f32 $(, $parameter)*>);
        real_scalars!(@each f64, $generics $storage<f64 $(, $parameter)*>);
    };
    (@each $real:ty, [$($generics:tt)*] $storage:ty) => {
        real_scalars!(@operator $real, [$($generics)*] $storage: Mul mul MulAssign mul_assign Prod);
        real_scalars!(@operator $real, [$($generics)*] $storage: Div div DivAssign div_assign Quot);

        /// Scales by a real number.
        impl<D: Linear, $($generics)*> core::ops::Mul<Quantity<$storage, D>> for $real {
            type Output = Quantity<$storage, D>;

            #[inline]
            fn mul(self, quantity: Self::Output) -> Self::Output {
                quantity * self
            }
        }

        /// Multiplies by a real quantity.
        impl<A: Dimension, B: Dimension, $($generics)*> core::ops::Mul<Quantity<$storage, B>> for Quantity<$real, A> {
            type Output = Quantity<$storage, Prod<A, B>>;

            #[inline]
            fn mul(self, other: Quantity<$storage, B>) -> Self::Output {
                Quantity::new(other.value * self.value)
            }
        }
    };
    (@operator $real:ty, [$($generics:tt)*] $storage:ty: $trait:ident $method:ident $assign:ident $in_place:ident $result:ident) => {
        /// Scales by a real number.
        impl<D: Linear, $($generics)*> core::ops::$trait<$real> for Quantity<$storage, D> {
            type Output = Self;

            #[inline]
            fn $method(self, number: $real) -> Self {
                Self::new(core::ops::$trait::$method(self.value, number))
            }
        }

        /// Scales in place by a real number.
        impl<D: Linear, $($generics)*> core::ops::$assign<$real> for Quantity<$storage, D> {
            #[inline]
            fn $in_place(&mut self, number: $real) {
                self.value = core::ops::$trait::$method(self.value, number);
            }
        }

        /// Multiplies or divides by a real quantity.
        impl<A: Dimension, B: Dimension, $($generics)*> core::ops::$trait<Quantity<$real, B>> for Quantity<$storage, A> {
            type Output = Quantity<$storage, $result<A, B>>;

            #[inline]
            fn $method(self, other: Quantity<$real, B>) -> Self::Output {
                Quantity::new(core::ops::$trait::$method(self.value, other.value))
            }
        }
    };
}
pub(super) use real_scalars;
