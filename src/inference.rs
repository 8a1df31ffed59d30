//! Lets an operator accept a further type without leaving the compiler unsure which type was meant.
//!
//! While one impl fits, the compiler infers an unknown type from it. A second impl would stop that, and break programs
//! that rely on it. But to find an associated type, the compiler tries a trait object's own trait before any impl. So
//! `dyn Prefer<Usual, C, Fits = ()>: Prefer<T, C, Fits = ()>` makes an unknown `T` the usual type, and still admits a
//! known `T` through an impl. `tests/released/inference.rs` holds the programs that depend on this.

/// See the module's description. Its impls say which further types are admitted, and `Case` keeps them apart.
pub trait Prefer<T, Case> {
    /// Always `()`.
    type Fits;
}

/// Reports which type `T` is. [`Known`] asks it of a trait object, which answers [`Unknown`] for an unknown type.
#[cfg(feature = "glam")]
pub trait Probe<T> {
    /// The answer.
    type Seen;
}

/// Stands for a type that is not yet inferred.
#[cfg(feature = "glam")]
#[derive(Debug)]
pub enum Unknown {}

/// An impl with the bound `Known: Probe<T, Seen = ()>` is passed over while `T` is unknown.
#[cfg(feature = "glam")]
pub type Known = dyn Probe<Unknown, Seen = Unknown>;

#[cfg(feature = "glam")]
impl<P: ?Sized, T> Probe<T> for P {
    type Seen = ();
}

/// Only `T` itself has this. A trait that is built on it can word the error for two types that differ.
#[cfg(any(feature = "ieee1451-4", feature = "nalgebra"))]
pub trait Same<T> {}

#[cfg(any(feature = "ieee1451-4", feature = "nalgebra"))]
#[diagnostic::do_not_recommend]
impl<T> Same<T> for T {}
