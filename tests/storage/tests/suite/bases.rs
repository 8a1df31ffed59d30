//! A user's own base in vectors, duals and matrices.

use dimwire::DualQuantity;
use dimwire::matrix::Matrix;
use dimwire::prelude::*;

dimwire::base!(Pixel, "px");

type Speed = Quot<Pixel, Time>;

#[test]
fn vectors_keep_a_base() {
    let speed = Quantity::<_, Speed>::new(nalgebra::Vector2::new(3.0, 4.0));
    assert_eq!((speed * qty!(2 s)).norm(), qty!(10 {Pixel}));
    let speed = Quantity::<_, Speed>::new(glam::DVec2::new(3.0, 4.0));
    assert_eq!((speed * qty!(2 s)).norm(), qty!(10 {Pixel}));
}

#[test]
fn a_derivative_keeps_a_base() {
    let (area, slope) = qty!(3 {Pixel}).first_derivative(|side| side * side);
    assert_eq!((area, slope), (qty!(9 {Pixel}^2), qty!(6 {Pixel})));
    assert_eq!(qty!(3 s).second_derivative(|t| qty!(1 {Pixel}/s^2) * t * t).2, qty!(2 {Pixel}/s^2));
}

#[test]
fn a_matrix_keeps_a_base() {
    let camera = Matrix::<f64, (Pixel, Speed), (Length, Speed)>::from_rows((
        (qty!(100 {Pixel}/m), qty!(0.5 s)),
        (qty!(0 {Pixel}/m/s), qty!(1)),
    ));
    assert_eq!(camera.to_string(), "[100 px/m, 0.5 s; 0 px/(m·s), 1]");
    assert_eq!(camera.try_inverse().unwrap().entry::<0, 0>(), qty!(0.01 m/{Pixel}));
}
