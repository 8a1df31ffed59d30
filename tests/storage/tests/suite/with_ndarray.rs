//! Whole arrays: the dimensions of results, and the reuse of memory.

use dimwire::array::ArrayQuantity;
use dimwire::prelude::*;
use ndarray::{Array1, Axis, array, s};

#[test]
fn results_have_their_dimensions() {
    let time = Quantity::linspace(qty!(1 s), qty!(3 s), 3);
    let place = qty!((array![2.0, 4.0, 6.0]) km);
    let speed: Quantity<Array1<f64>, Velocity> = &place / &time;
    assert_eq!(speed, Quantity::from_elem(3, qty!(2 km/s)));
    assert_eq!((0.5 * qty!(2 kg) * &speed * speed.view()).sum(), qty!(12 MJ));
    assert_eq!(((6.0 / &time)[2], (qty!(6 m) / &time)[1]), (qty!(2 Hz), qty!(3 m/s)));
    assert_eq!((array![1.0] / qty!(2 s))[0], qty!(0.5 Hz));
    assert_eq!((place.dot(&time), place.var(1.0)), (qty!(28 km*s), qty!(4 km^2)));
    assert_eq!(time.to_string(), "[1, 2, 3] s");
}

#[test]
fn points_have_a_mean_and_differences() {
    let room: Quantity<_, TemperaturePoint> = qty!((array![18.0, 20.0, 22.0]) degC);
    assert!(room.mean().unwrap().is_close_to(qty!(20 degC), qty!(1 nK)));
    let steps: [Quantity<f64, Temperature>; 3] =
        [room.std(1.0), room.diff(1, Axis(0))[0], (&room - qty!(20 degC))[2]];
    assert_eq!(steps, [qty!(2 K); 3]);
    assert_eq!((room + qty!(2 K))[0], qty!(20 degC));
}

#[test]
#[should_panic = "at least once"]
fn points_do_not_pass_for_differences() {
    qty!((array![18.0, 20.0]) degC).diff(0, Axis(0));
}

#[test]
fn an_empty_array_has_a_sum_and_no_mean() {
    let none = Quantity::from_elem(0, qty!(1 m));
    assert_eq!((none.sum(), none.mean(), none.is_empty()), (qty!(0 m), None, true));
}

#[test]
fn a_base_is_kept() {
    dimwire::base!(Yen, "JPY");
    let energy = qty!((array![1.0, 2.0]) J);
    let prices = qty!((array![3.0, 4.0]) {Yen}/J);
    assert_eq!(((&energy * prices.view()).sum(), energy.dot(&prices)), (qty!(11 {Yen}), qty!(11 {Yen})));
}

#[test]
fn nothing_is_copied() {
    let (bare, time) = (array![1.0, 2.0, 4.0], qty!((array![1.0, 1.0, 2.0]) s));
    let memory = bare.as_ptr();
    let place = qty!(bare km);
    assert_eq!(place.slice(s![..2]).as_value().as_ptr(), memory);
    assert_eq!(std::ptr::from_ref(place[0].as_value()), memory);
    let area = time.view() * (2.0 * (place + qty!(1 km)) / time.view() * qty!(1 m));
    let numbers = area.value_in(unit!(km * m));
    assert_eq!((numbers.as_ptr(), numbers), (memory, array![4.0, 6.0, 10.0]));
}
