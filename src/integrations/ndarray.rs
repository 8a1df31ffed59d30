//! Whole arrays of ndarray that have one dimension.
//!
//! A `Quantity<Array1<f64>, Length>` is a bare array of metres. The trait [`ArrayQuantity`] gives it ndarray's methods.
//!
//! ```
//! use dimwire::array::ArrayQuantity;
//! use dimwire::prelude::*;
//! use ndarray::{array, s};
//!
//! let time = Quantity::linspace(qty!(0 s), qty!(3 s), 4);
//! let place = qty!((array![0.0, 1.0, 4.0, 9.0]) km);
//! let speed = (&place.slice(s![1..]) - &place.slice(s![..-1])) / (time[1] - time[0]);
//! assert_eq!(speed.mean(), Some(qty!(3 km/s)));
//! assert_eq!(speed.value_in(unit!(km/s)), array![1.0, 3.0, 5.0]);
//! ```
//!
//! # Two arrays of one type
//!
//! An operator reuses the memory of an array that it is given by value, as ndarray's does. But where both sides have
//! the very same storage type, Rust allows only the operators of all quantities. So write `b.view()` where you would
//! write `&b` for a bare array:
//!
//! | Write | In place of | Which |
//! |---|---|---|
//! | `&a * b.view()`, `a * b.view()` | `&a * &b`, `a * &b` | is right, but clones what is borrowed |
//! | `a += b.view()` | `a += &b` | does not compile |
//!
//! In a function that is generic over the storage `S`, the compiler cannot tell whether the two are of one type. Call
//! `view` on that array, as in `a.view() + owned`.
//!
//! Two `ArrayView`s of one type have no operators either. That is why [`slice`](ArrayQuantity::slice) and
//! its like give a `CowArray`, which borrows as a view does, and has them. Between two of those, an operator first
//! copies the left one into the result. To spare that too, call `view` on the right one.

mod elements;
mod methods;
mod ops;
mod statistics;
mod unlike;

pub use methods::ArrayQuantity;
