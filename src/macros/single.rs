//! Makes an untyped number an `f32`, for the `qty!` of `si::f32`. Method lookup tries `self`, then `&self`, and then
//! `&mut self`, so the first fits an `f32` or a float of no type yet, and the others leave a type as it is.

use core::marker::PhantomData;

/// Stands for the type of a value.
#[derive(Debug)]
pub struct TypeOf<V>(PhantomData<V>);

impl<V> TypeOf<V> {
    /// That of this value.
    #[inline(always)]
    pub const fn new(_: &V) -> Self {
        Self(PhantomData)
    }
}

impl TypeOf<f32> {
    /// Settles the type.
    #[inline(always)]
    pub const fn prefer_f32(self) {}
}

impl TypeOf<f64> {
    /// Does nothing.
    #[inline(always)]
    pub const fn prefer_f32(&self) {}
}

/// Where the lookup ends for any other type.
pub trait OtherThanFloat {
    /// Does nothing.
    #[inline(always)]
    fn prefer_f32(&mut self) {}
}

impl<V> OtherThanFloat for TypeOf<V> {}
