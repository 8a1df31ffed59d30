//! rand: a range of quantities gives a quantity.

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::dimension::Measure;
use crate::quantity::Quantity;

/// The sampler of the stored values, for quantities of `D`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler<S, D>(S, PhantomData<fn() -> D>);

/// Draws as the stored values would: `rng.random_range(qty!(1 m)..qty!(2 m))`.
impl<V: SampleUniform, D: Measure> SampleUniform for Quantity<V, D> {
    type Sampler = Sampler<V::Sampler, D>;
}

impl<S: UniformSampler<X: SampleUniform>, D: Measure> UniformSampler for Sampler<S, D> {
    type X = Quantity<S::X, D>;

    fn new<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(low: L, high: H) -> Result<Self, Error> {
        Ok(Self(S::new(&low.borrow().value, &high.borrow().value)?, PhantomData))
    }

    fn new_inclusive<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
        low: L,
        high: H,
    ) -> Result<Self, Error> {
        Ok(Self(S::new_inclusive(&low.borrow().value, &high.borrow().value)?, PhantomData))
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        Quantity::new(self.0.sample(rng))
    }

    fn sample_single<R: Rng + ?Sized, L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
        low: L,
        high: H,
        rng: &mut R,
    ) -> Result<Self::X, Error> {
        S::sample_single(&low.borrow().value, &high.borrow().value, rng).map(Quantity::new)
    }

    fn sample_single_inclusive<R: Rng + ?Sized, L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
        low: L,
        high: H,
        rng: &mut R,
    ) -> Result<Self::X, Error> {
        S::sample_single_inclusive(&low.borrow().value, &high.borrow().value, rng).map(Quantity::new)
    }
}
