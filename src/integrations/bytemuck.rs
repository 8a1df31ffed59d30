//! bytemuck: samples viewed as quantities without a copy.

#![allow(unsafe_code)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use crate::dimension::Measure;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};

// SAFETY: both types are `repr(transparent)` over their number, their only other field is a `PhantomData`, and every
// number is a valid value of them.

unsafe impl<V: Zeroable, D: Measure> Zeroable for Quantity<V, D> {}
unsafe impl<V: Pod, D: Measure + 'static> Pod for Quantity<V, D> {}
unsafe impl<V, D: Measure> TransparentWrapper<V> for Quantity<V, D> {}

unsafe impl<I: Count + Zeroable, D: Measure, const P: i32> Zeroable for Scaled<I, D, P> {}
unsafe impl<I: Count + Pod, D: Measure + 'static, const P: i32> Pod for Scaled<I, D, P> {}
unsafe impl<I: Count, D: Measure, const P: i32> TransparentWrapper<I> for Scaled<I, D, P> {}
