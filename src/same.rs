//! Equality of types, as a bound.

/// Only `T` itself has this. A trait that is built on it can word the error for two types that differ.
pub trait Same<T> {}

#[diagnostic::do_not_recommend]
impl<T> Same<T> for T {}
