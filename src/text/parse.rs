//! From text to units and quantities.

mod any;
mod target;
mod typed;
