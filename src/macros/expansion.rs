//! What the expansions of the macros call. It is not part of the API.

pub use dimwire_macros::{base_key, dim, qty, qty_f32, scaled, stored_symbol, unit};
pub use dimwire_notation::Kind;
#[cfg(feature = "serde")]
pub use {crate::integrations::serde::bare::Bare, serde};

pub use super::kelvins::{Expected, OtherMeasure};
pub use super::single::{OtherThanFloat, TypeOf};
use crate::dimension::Measure;
pub use crate::dimension::base::Base;
pub use crate::dimension::base::key::{Bit, Nibble, Pair, place};
pub use crate::dimension::base::list::{Added, Alone, Bases, Product, Quotient, Subtracted};
pub use crate::dimension::base::powers::{BasePower, BaseSymbol};
pub use crate::dimension::declare::{InRange, Sealed};
pub use crate::dimension::unnamed::Unnamed;
pub use crate::origin::support::{StepOf, counted_from_origin};
use crate::quantity::{Quantity, Real};
pub use crate::scaled::literal::Written;
use crate::unit::Unit;

/// The names in the expansion of a unit in braces.
pub mod compose {
    pub use crate::unit::compose::{float_bits, magnitude, measured_by, powi, sqrt, times};
}

/// The names in the expansion of `unit!`.
pub mod parts {
    pub use dimwire_notation::Kind::*;
    pub use dimwire_notation::{Code, Factor, Meaning, Numeral, Size, Spelled, Spelling, Term, Terms, Zero};

    use crate::dimension::Measure;
    use crate::unit::{Suffix, Unit};

    /// A unit from its exact factor and, if it has one, its text after a number, in Unicode and in ASCII.
    pub const fn unit<D: Measure>(spelled: Spelled, factor: Factor, texts: &[&'static str]) -> Unit<D> {
        let suffix = if let [unicode, ascii] = *texts { Some(Suffix::new([unicode, ascii])) } else { None };
        Unit::from_parts(spelled, factor, suffix)
    }
}

/// The expression in `qty!`. Method lookup tries `self`, then `&self`, then `&mut self`. That picks a `const fn`
/// for `f64` and `f32`, makes an untyped float an `f64`, and still serves generic code.
#[derive(Debug)]
pub struct Number<V>(pub V);

impl Number<f64> {
    #[inline(always)]
    pub const fn in_unit<D: Measure>(self, unit: &Unit<D>) -> Quantity<f64, D> {
        Quantity::new(unit.formula.forward(self.0))
    }
}

impl Number<f32> {
    #[inline(always)]
    pub const fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<f32, D> {
        Quantity::new(unit.formula.forward_f32(self.0))
    }
}

/// The traits that give other storage types the same method.
pub mod storage {
    pub use super::OtherStorage as _;
    #[cfg(feature = "num-dual")]
    pub use crate::integrations::num_dual::DualStorage as _;
}

pub trait OtherStorage<V> {
    fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<V, D>
    where
        V: Real;
}

impl<V> OtherStorage<V> for Number<V> {
    #[inline]
    fn in_unit<D: Measure>(&mut self, unit: &Unit<D>) -> Quantity<V, D>
    where
        V: Real,
    {
        unit.of(self.0)
    }
}
