//! num-complex: a phasor as the stored value.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_complex::Complex;

use crate::dimension::{Angle, Dimension, Linear, Prod, Quot};
use crate::quantity::{Quantity, Real};

impl<T: Real, D: Linear> Quantity<Complex<T>, D> {
    /// A phasor from its real and imaginary parts.
    ///
    /// ```
    /// use dimwire::prelude::*;
    ///
    /// let impedance = Quantity::from_parts(qty!(3 ohm), qty!(4 ohm));
    /// let current = Quantity::from_polar(qty!(2 A), qty!(0 deg));
    /// assert_eq!((impedance * current).norm(), qty!(10 V));
    /// ```
    pub fn from_parts(re: Quantity<T, D>, im: Quantity<T, D>) -> Self {
        Self::new(Complex::new(re.value, im.value))
    }

    /// A phasor from its magnitude and phase.
    pub fn from_polar(norm: Quantity<T, D>, arg: Quantity<T, Angle>) -> Self {
        Self::new(Complex::from_polar(norm.value, arg.value))
    }

    /// The real part.
    pub fn re(self) -> Quantity<T, D> {
        Quantity::new(self.value.re)
    }

    /// The imaginary part.
    pub fn im(self) -> Quantity<T, D> {
        Quantity::new(self.value.im)
    }

    /// The magnitude.
    pub fn norm(self) -> Quantity<T, D> {
        Quantity::new(self.value.norm())
    }

    /// The phase.
    pub fn arg(self) -> Quantity<T, Angle> {
        Quantity::new(self.value.arg())
    }

    /// The conjugate.
    #[must_use]
    pub fn conj(self) -> Self {
        Self::new(self.value.conj())
    }
}

/// Products with a real number or quantity. The orphan rule allows a number on the left only for named types.
macro_rules! reals {
    ($($real:ty),*) => {$(
        reals!($real: Mul mul MulAssign mul_assign Prod);
        reals!($real: Div div DivAssign div_assign Quot);

        /// Scales by a real number.
        impl<D: Linear> Mul<Quantity<Complex<$real>, D>> for $real {
            type Output = Quantity<Complex<$real>, D>;

            fn mul(self, phasor: Self::Output) -> Self::Output {
                phasor * self
            }
        }

        /// Multiplies a real quantity by a phasor.
        impl<A: Dimension, B: Dimension> Mul<Quantity<Complex<$real>, B>> for Quantity<$real, A> {
            type Output = Quantity<Complex<$real>, Prod<A, B>>;

            fn mul(self, phasor: Quantity<Complex<$real>, B>) -> Self::Output {
                Quantity::new(phasor.value * self.value)
            }
        }
    )*};
    ($real:ty: $trait:ident $method:ident $assign:ident $in_place:ident $result:ident) => {
        /// Scales by a real number.
        impl<D: Linear> $trait<$real> for Quantity<Complex<$real>, D> {
            type Output = Self;

            fn $method(self, number: $real) -> Self {
                Self::new(self.value.$method(number))
            }
        }

        /// Scales in place by a real number.
        impl<D: Linear> $assign<$real> for Quantity<Complex<$real>, D> {
            fn $in_place(&mut self, number: $real) {
                self.value.$in_place(number);
            }
        }

        /// Multiplies or divides by a real quantity.
        impl<A: Dimension, B: Dimension> $trait<Quantity<$real, B>> for Quantity<Complex<$real>, A> {
            type Output = Quantity<Complex<$real>, $result<A, B>>;

            fn $method(self, other: Quantity<$real, B>) -> Self::Output {
                Quantity::new(self.value.$method(other.value))
            }
        }
    };
}

reals!(f32, f64);
