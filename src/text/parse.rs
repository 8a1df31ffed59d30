//! From text to units and quantities.

mod any;
mod labelled;
mod target;
mod typed;
mod value;
