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

#[test]
fn statistics_in_f32_survive_the_si_unit() {
    let room = qty!((ndarray::Array2::from_elem((100_000, 2), 20.1_f32)) degC);
    for mean in [room.mean().unwrap(), room.mean_axis(Axis(0)).unwrap()[1]] {
        assert!((mean.value_in(unit!(degC)) - 20.1).abs() < 1e-4, "{mean}");
    }
    // The deviation of 1, 2 and 3 as a sample is 1.
    for size in [1e-36_f32, 1e-26, 1.6e-19, 1.0, 3e19, 1e38] {
        let values = qty!((array![[1.0_f32], [2.0], [3.0]] * size) m);
        for deviation in [values.std(1.0), values.std_axis(Axis(0), 1.0)[0]] {
            assert!((deviation.value() / size - 1.0).abs() < 1e-6, "{size}: {deviation}");
        }
    }
    assert_eq!(qty!((array![0.0, 0.0]) m).std(0.0), qty!(0 m));
    assert!(qty!((array![1.0, f64::NAN]) m).std(0.0).is_nan());
}

#[test]
fn rows_and_columns_are_those_of_ndarray() {
    let mut bare = array![[1.0, -2.0, 3.0], [4.0, 5.0, -6.0]];
    let elements = || bare.iter().map(|&number| qty!(number m));
    assert!(Quantity::from_shape_vec((2, 2), elements()).is_err());
    let mut typed = Quantity::from_shape_vec(bare.raw_dim(), elements()).unwrap();
    assert_eq!((typed.nrows(), typed.ncols(), typed.raw_dim()), (2, 3, bare.raw_dim()));
    assert_eq!((typed.row(1).value(), typed.column(2).value()), (bare.row(1).into(), bare.column(2).into()));
    assert!(typed.outer_iter().map(|row| row.sum()).eq([qty!(2 m), qty!(3 m)]));
    assert_eq!(typed.abs().value(), bare.abs());
    typed.row_mut(0).fill(qty!(7 m));
    typed.column_mut(1).fill(qty!(8 m));
    bare.row_mut(0).fill(7.0);
    bare.column_mut(1).fill(8.0);
    assert_eq!(typed.value(), bare);
    assert_eq!(Quantity::range(qty!(0 s), qty!(1.5 s), qty!(0.5 s)).value(), array![0.0, 0.5, 1.0]);
}
