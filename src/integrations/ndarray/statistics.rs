//! The mean and the deviation, where holding the values in SI units would spoil ndarray's own.

use dimwire_notation::Kind;
use ndarray::{Array, ArrayRef, Axis, Dimension as Shape, RemoveAxis};
use num_traits::FromPrimitive;

use crate::dimension::Measure;
use crate::quantity::{Quantity, Real};

/// The 273 K in every temperature would swamp an `f32` sum, so points are summed in `f64`.
pub(super) fn mean<T: Real + FromPrimitive, I: Shape, D: Measure>(values: &ArrayRef<T, I>) -> Option<T> {
    if matches!(D::KIND, Kind::Point) {
        Quantity::<T, D>::mean(values.iter().copied().map(Quantity::new)).map(Quantity::value)
    } else {
        values.mean()
    }
}

#[track_caller]
pub(super) fn mean_axis<T: Real + FromPrimitive, I: RemoveAxis, D: Measure>(
    values: &ArrayRef<T, I>,
    axis: Axis,
) -> Option<Array<T, I::Smaller>> {
    if matches!(D::KIND, Kind::Point) && values.len_of(axis) != 0 {
        Some(values.map_axis(axis, |lane| mean::<T, _, D>(&lane).unwrap_or(T::nan())))
    } else {
        values.mean_axis(axis)
    }
}

/// Whether the squares behind a deviation neither overflowed nor lost digits to underflow.
fn is_sound<T: Real>(deviation: T) -> bool {
    deviation.is_finite() && deviation * deviation >= T::min_positive_value() / T::epsilon()
}

/// The deviation. If the squares are out of range, it is taken again from the values over the greatest of them.
#[track_caller]
pub(super) fn deviation<T: Real + FromPrimitive, I: Shape>(values: &ArrayRef<T, I>, ddof: T) -> T {
    let plain = values.std(ddof);
    if is_sound(plain) {
        return plain;
    }
    let greatest = values.fold(T::zero(), |greatest, value| greatest.max(value.abs()));
    if greatest.is_finite() && greatest > T::zero() {
        values.mapv(|value| value / greatest).std(ddof) * greatest
    } else {
        plain
    }
}

#[track_caller]
pub(super) fn deviation_axis<T: Real + FromPrimitive, I: RemoveAxis>(
    values: &ArrayRef<T, I>,
    axis: Axis,
    ddof: T,
) -> Array<T, I::Smaller> {
    let plain = values.std_axis(axis, ddof);
    if plain.iter().copied().all(is_sound) {
        plain
    } else {
        values.map_axis(axis, |lane| deviation(&lane, ddof))
    }
}
