//! Keeps the types that released programs leave to the compiler. Add no use of it: `docs/design.md` lists those there are.
//!
//! While one impl fits, the compiler infers an unknown type from it, and a second impl stops that. But to find an
//! associated type, today's trait solver tries a trait object's own trait before any impl, and so can tell an unknown
//! type from a known one. The next solver does not, and asks for an annotation. No bound here decides what a program
//! whose types are all known may do. `tests/released/inference.rs` holds the programs that depend on this.
//!
//! Put [`Infer`] or [`Known`] after a bound that only concrete types meet. The next solver of Rust 1.95 crashes if it gets
//! as far as comparing a trait object's argument with an associated type such as `Prod<D, D>`. They are traits of their
//! own because a bound on an associated type would be tried first, wherever it was written.

/// `(): Infer<T, Usual>` makes an unknown `T` the usual type. A known `T` is that, or one that [`Prefer`] admits.
pub trait Infer<T, Usual> {}

impl<T, Usual> Infer<T, Usual> for () where dyn Prefer<Usual, Usual, Fits = ()>: Prefer<T, Usual, Fits = ()> {}

/// Its impls say which types are admitted beside the usual one.
pub trait Prefer<T, Usual> {
    /// Always `()`.
    type Fits;
}

/// An impl with the bound `(): Known<T>` is passed over while `T` is unknown.
#[cfg(feature = "glam")]
pub trait Known<T> {}

#[cfg(feature = "glam")]
impl<T> Known<T> for () where dyn Probe<Unknown, Seen = Unknown>: Probe<T, Seen = ()> {}

/// Reports whether `T` is known. The trait object answers [`Unknown`] for an unknown type.
#[cfg(feature = "glam")]
pub trait Probe<T> {
    /// The answer.
    type Seen;
}

/// Stands for a type that is not yet inferred.
#[cfg(feature = "glam")]
#[derive(Debug)]
pub enum Unknown {}

#[cfg(feature = "glam")]
impl<P: ?Sized, T> Probe<T> for P {
    type Seen = ();
}
