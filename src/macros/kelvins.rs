//! Lets `qty!(300 K)` and `unit!(K)` measure what their context expects, and a `Temperature` where it expects nothing.
//!
//! They expand to `{ let it = Expected::NEW; Expected::quantity(it, it.absolute(), value) }`. The compiler fits the
//! first argument to the expected result before it looks up the method in the second. That lookup tries `self` before
//! `&self`, and so takes a measure that is still unknown for `Temperature`.

use core::marker::PhantomData;

use dimwire_notation::Kind;

use crate::dimension::{Measure, Temperature, TemperatureDifference, TemperaturePoint};
use crate::quantity::Quantity;
use crate::unit::Unit;

/// Stands for the measure that the context expects.
#[derive(Debug)]
pub struct Expected<D>(PhantomData<D>);

impl<D> Clone for Expected<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Expected<D> {}

impl<D: Measure> Expected<D> {
    /// The one value.
    pub const NEW: Self = Self(PhantomData);

    /// So many kelvins.
    #[inline(always)]
    pub const fn quantity<V>(self, (): (), kelvins: V) -> Quantity<V, D> {
        Quantity::new(kelvins)
    }

    /// The kelvins of `quantity`.
    #[inline(always)]
    pub const fn converted<V: Copy>(self, (): (), quantity: Quantity<V, Temperature>) -> Quantity<V, D> {
        Quantity::new(quantity.value)
    }

    /// The same unit.
    pub const fn unit(self, (): (), unit: Unit<Temperature>) -> Unit<D> {
        let mut spelled = unit.spelled;
        if !matches!(D::KIND, Kind::Any) {
            spelled.meaning.kind = D::KIND;
        }
        Unit::from_parts(spelled, unit.factor, unit.suffix)
    }
}

macro_rules! admit {
    ($($measure:ident: $($case:ident($($receiver:tt)*))*;)*) => {$(
        impl Expected<$measure> {$(
            /// Admits this measure.
            #[inline(always)]
            pub const fn $case($($receiver)*) {}
        )*}
    )*};
}

// `absolute` is for K and °R, and `step` for Δ°C and Δ°F.
admit! {
    Temperature: absolute(self) step(self);
    TemperaturePoint: absolute(&self);
    TemperatureDifference: absolute(&self) step(&self);
}

/// Nothing has this, so asking for it gives its message.
#[diagnostic::on_unimplemented(
    message = "expected `{Self}`, found `Temperature`",
    label = "this is a `Temperature`"
)]
pub trait InKelvins {}

/// Where the lookup ends for any other measure.
pub trait OtherMeasure<D> {
    /// Refuses K and °R.
    fn absolute(&self)
    where
        D: InKelvins,
    {
    }
    /// Refuses Δ°C and Δ°F.
    fn step(&self)
    where
        D: InKelvins,
    {
    }
}

impl<D> OtherMeasure<D> for Expected<D> {}
