//! num-complex: a phasor as the stored value.

use num_complex::Complex;

use super::real_scalars::real_scalars;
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

real_scalars!([] Complex<_>);
