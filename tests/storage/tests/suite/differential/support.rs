//! The inputs, and the comparison.

use std::fmt::Debug;

use dimwire::dimension::Measure;
use dimwire::matrix::{Matrix, Space};
use dimwire::prelude::*;
use nalgebra::{Complex, Dim, Matrix3, RawStorage, SMatrix};
use num_dual::{Dual, Dual2};

pub(super) use super::F;
pub use crate::random::Random;

pub const LEAST: F = F::from_bits(1);

/// Ordinary numbers, and those at every edge of the type, with both signs.
pub fn numbers() -> Vec<F> {
    let (tiny, huge) = (F::MIN_POSITIVE, F::MAX);
    let ordinary = [0.1, 0.75, 1.0, 3.0, 293.15, 1e7];
    let edges = [0.0, LEAST, tiny / 3.0, tiny, tiny.sqrt() / 7.0, huge.sqrt() * 7.0, huge, F::INFINITY];
    ordinary.into_iter().chain(edges).flat_map(|number| [number, -number]).chain([F::NAN]).collect()
}

pub fn pairs() -> Vec<(F, F)> {
    numbers().into_iter().flat_map(|a| numbers().into_iter().map(move |b| (a, b))).collect()
}

/// Lists of one number repeated, and then of ordinary numbers mixed with none, few or many from the edges.
pub fn lists<const N: usize>() -> Vec<[F; N]> {
    let (numbers, mut random) = (numbers(), Random(16));
    let mut lists: Vec<_> = numbers.iter().map(|&number| [number; N]).collect();
    for edges_in_eight in [0, 1, 4, 8].repeat(60) {
        lists.push(std::array::from_fn(|_| {
            if random.between(1, 8) <= edges_in_eight { random.pick(&numbers) } else { random.float(2) as F }
        }));
    }
    lists
}

pub fn one_to_nine() -> Matrix3<F> {
    Matrix3::from_fn(|row, column| (3 * row + column + 1) as F)
}

/// The stiffness of `N` bodies in a row, joined by springs and held by nothing. It is singular.
pub fn chain<const N: usize>(springs: &[F]) -> SMatrix<F, N, N> {
    let mut stiffness = SMatrix::<F, N, N>::zeros();
    for (i, &spring) in springs.iter().enumerate() {
        stiffness[(i, i)] += spring;
        stiffness[(i + 1, i + 1)] += spring;
        (stiffness[(i, i + 1)], stiffness[(i + 1, i)]) = (-spring, -spring);
    }
    stiffness
}

/// The 900 chains of two springs from 1 to 30.
pub fn chains() -> impl Iterator<Item = Matrix3<F>> {
    (1..=30).flat_map(|first| (1..=30).map(move |second| chain(&[first as F, second as F])))
}

pub fn hilbert<const N: usize>() -> SMatrix<F, N, N> {
    SMatrix::from_fn(|row, column| 1.0 / (row + column + 1) as F)
}

/// All the floats that a result is made of.
pub trait Numbers {
    fn numbers(&self) -> Vec<F>;
}

macro_rules! made_of {
    ($([$($generics:tt)*] $type:ty, |$it:ident| $numbers:expr;)*) => {$(
        impl<$($generics)*> Numbers for $type {
            fn numbers(&self) -> Vec<F> {
                let $it = self;
                $numbers
            }
        }
    )*};
}

made_of! {
    [] F, |it| vec![*it];
    [] bool, |it| vec![F::from(*it)];
    [] Complex<F>, |it| vec![it.re, it.im];
    [] Dual<F>, |it| vec![it.re, it.eps];
    [] Dual2<F>, |it| vec![it.re, it.v1, it.v2];
    [] super::Vec2, |it| it.to_array().into();
    [] super::Vec3, |it| it.to_array().into();
    [] super::Vec4, |it| it.to_array().into();
    [] super::Quat, |it| it.to_array().into();
    [] glam::Vec3A, |it| it.to_array().map(F::from).into();
    [T: Numbers] Option<T>, |it| it.iter().flat_map(T::numbers).collect();
    [T: Numbers, const N: usize] [T; N], |it| it.iter().flat_map(T::numbers).collect();
    [A: Numbers, B: Numbers] (A, B), |it| [it.0.numbers(), it.1.numbers()].concat();
    [T: Numbers + Clone, D: Measure] Quantity<T, D>, |it| it.clone().value().numbers();
    [S: ndarray::Data<Elem = F>, I: ndarray::Dimension] ndarray::ArrayBase<S, I, F>, |it| it.iter().copied().collect();
    [R: Dim, C: Dim, S: RawStorage<F, R, C>] nalgebra::Matrix<F, R, C, S>, |it| it.iter().copied().collect();
}

impl<R: Space, C: Space> Numbers for Matrix<F, R, C>
where
    dimwire::matrix::Values<F, R, C>: Numbers,
{
    fn numbers(&self) -> Vec<F> {
        self.value().numbers()
    }
}

#[track_caller]
pub fn assert_same(typed: &[F], bare: &[F], operation: &str, inputs: &dyn Debug) {
    let same = |(a, b): (&F, &F)| a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan();
    assert!(
        typed.len() == bare.len() && typed.iter().zip(bare).all(same),
        "{operation} of {inputs:?} gives {typed:?}, and not {bare:?}"
    );
}

/// Whether the two differ by at most so many roundings of `expected`.
pub fn is_near(found: F, expected: F, roundings: F) -> bool {
    found == expected || (found - expected).abs() <= roundings * (expected.abs() * F::EPSILON).max(LEAST)
}

pub fn metres<T>(value: T) -> Quantity<T, Length> {
    Quantity::new(value)
}

pub fn seconds<T>(value: T) -> Quantity<T, Time> {
    Quantity::new(value)
}

pub fn radians<T>(value: T) -> Quantity<T, Angle> {
    Quantity::new(value)
}

/// The value after an operator such as `+=`.
pub fn after<T>(mut value: T, change: impl FnOnce(&mut T)) -> T {
    change(&mut value);
    value
}
