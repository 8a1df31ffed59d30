//! Solving by nalgebra's elimination, and by a balanced one where the scale of the entries defeats that.

use super::balance::{self, Powers};
use super::lu::Lu;
use crate::integrations::nalgebra::matrix::storage::Storage;
use crate::integrations::nalgebra::matrix::{Error, Matrix, Space, Vector};
use crate::quantity::Scalar;

/// The power of two that the largest entry of a balanced right side is brought to. It leaves the solution room to grow,
/// and the other entries all the rest of the range of `f64`.
const RIGHT_SIDE_POWER: i32 = 900;

/// Sets `solution` to the X for which `matrix` times X is `right`. Each has `N::LEN` rows, and goes column by column.
pub(super) fn solve<V: Scalar, N: Space>(
    matrix: &Matrix<V, N, N>,
    right: &[V],
    solution: &mut [V],
) -> Result<(), Error> {
    let (plain, balanced) = (Lu::new(*matrix), Balanced::new(matrix)?);
    for (right, solution) in right.chunks(N::LEN).zip(solution.chunks_mut(N::LEN)) {
        let right = Vector::<V, N>::from_fn(|row, _| right[row]);
        let mut x = plain.solve(right);
        if !holds(matrix, &x, &right) {
            x = balanced.solve(&right);
            x.check_finite().map_err(|_| Error::Overflow)?;
        }
        solution.copy_from_slice(x.values.entries());
    }
    Ok(())
}

/// Whether each equation holds to within the rounding of its own terms. This is the test of Oettli and Prager, which
/// compares only values of one dimension.
fn holds<V: Scalar, N: Space>(matrix: &Matrix<V, N, N>, x: &Vector<V, N>, right: &Vector<V, N>) -> bool {
    let allowed = epsilon::<V>() * (2 * N::LEN) as f64;
    (0..N::LEN).all(|row| {
        let mut rest: f64 = right.at(row, 0).into();
        let (mut size, mut is_in_range) = (rest.abs(), true);
        for k in 0..N::LEN {
            let (entry, unknown): (f64, f64) = (matrix.at(row, k).into(), x.at(k, 0).into());
            let term = entry * unknown;
            is_in_range &= term.is_normal() || entry == 0.0 || unknown == 0.0;
            (rest, size) = (rest - term, size + term.abs());
        }
        is_in_range && size.is_finite() && rest.abs() <= allowed * size
    })
}

/// A matrix whose rows and columns were scaled until its entries are plain numbers, and its factors.
struct Balanced<N: Space> {
    rows: Powers,
    columns: Powers,
    matrix: Matrix<f64, N, N>,
    factors: Lu<f64, N>,
}

impl<N: Space> Balanced<N> {
    /// Refuses a matrix whose inverse would be decided by how its entries were rounded to `V`.
    fn new<V: Scalar>(matrix: &Matrix<V, N, N>) -> Result<Self, Error> {
        let (rows, columns) =
            balance::powers(N::LEN, |row, column| matrix.at(row, column).into()).ok_or(Error::Singular)?;
        let matrix = Matrix::<f64, N, N>::from_fn(|i, j| {
            balance::scaled(matrix.at(i, j).into(), rows[i] + columns[j])
        });
        let factors = Lu::new(matrix);
        // The balanced entries are about 1, so an inverse as large as this is made of their rounding errors.
        let limit: f64 = 1.0 / (epsilon::<V>() * (8 * N::LEN) as f64);
        let is_regular = (0..N::LEN).all(|axis| {
            let column = factors.solve(Vector::from_fn(|row, _| f64::from(row == axis)));
            column.values.entries().iter().all(|entry| entry.abs() < limit)
        });
        if is_regular { Ok(Self { rows, columns, matrix, factors }) } else { Err(Error::Singular) }
    }

    /// The solution, after one correction by what it leaves over.
    #[cold]
    fn solve<V: Scalar>(&self, right: &Vector<V, N>) -> Vector<V, N> {
        let entry = |row| right.at(row, 0).into();
        let least_doublings =
            (0..N::LEN).filter_map(|row| Some(balance::doublings(entry(row))? - self.rows[row])).min();
        let shift = least_doublings.unwrap_or(0) + RIGHT_SIDE_POWER;
        let right = Vector::from_fn(|row, _| balance::scaled(entry(row), self.rows[row] + shift));
        let mut x = self.factors.solve(right);
        x += self.factors.solve(right - self.matrix * x);
        Vector::from_fn(|row, _| V::literal(balance::scaled(x.at(row, 0), self.columns[row] - shift)))
    }
}

fn epsilon<V: Scalar>() -> f64 {
    V::epsilon().into()
}
