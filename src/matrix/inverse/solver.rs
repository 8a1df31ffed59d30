//! Solving by nalgebra's elimination, and by a balanced one where the scale of the entries defeats that.

use num_traits::Float;

use super::balance::{self, Powers};
use super::lu::Lu;
use crate::matrix::storage::Storage;
use crate::matrix::{Error, Matrix, Space, Vector};
use crate::quantity::Scalar;

/// The power of two that the largest entry of a balanced right side is brought to. It leaves the solution room to grow,
/// and the other entries all the rest of the range of `f64`.
const RIGHT_SIDE_POWER: i32 = 900;

/// How often the pivots may be chosen again. Each round gains about the 53 bits of an `f64`, so these cover its range.
const MOST_ROUNDS: usize = 40;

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

    /// The solution, in the units of the matrix that was balanced.
    #[cold]
    fn solve<V: Scalar>(&self, right: &Vector<V, N>) -> Vector<V, N> {
        let entry = |row| right.at(row, 0).into();
        let least_doublings =
            (0..N::LEN).filter_map(|row| Some(balance::doublings(entry(row))? - self.rows[row])).min();
        let shift = least_doublings.unwrap_or(0) + RIGHT_SIDE_POWER;
        let right = Vector::from_fn(|row, _| balance::scaled(entry(row), self.rows[row] + shift));
        let x = self.solve_balanced(&right);
        Vector::from_fn(|row, _| V::literal(balance::scaled(x.at(row, 0), self.columns[row] - shift)))
    }

    /// Balancing makes the largest unknowns right, but a far smaller one can drown in their rounding errors. Its equation
    /// then fails, and the pivots are chosen again with each row measured against its own terms, which is Skeel's
    /// scaling. If no round satisfies every equation, the first solution stands.
    fn solve_balanced(&self, right: &Vector<f64, N>) -> Vector<f64, N> {
        let allowed = f64::EPSILON * (2 * N::LEN) as f64;
        let first = self.corrected(&self.factors, right);
        let mut x = first;
        for _ in 0..MOST_ROUNDS {
            let rest = *right - self.matrix * x;
            let sizes = Vector::<f64, N>::from_fn(|row, _| {
                let terms = (0..N::LEN).map(|k| (self.matrix.at(row, k) * x.at(k, 0)).abs());
                (terms.sum::<f64>() + right.at(row, 0).abs()).max(f64::MIN_POSITIVE)
            });
            if x.check_finite().is_err() || sizes.check_finite().is_err() {
                break;
            }
            if (0..N::LEN).all(|row| rest.at(row, 0).abs() <= allowed * sizes.at(row, 0)) {
                return x;
            }
            // The quotient itself could leave the range of `f64`.
            let merit = |row, entry: f64| Float::log2(entry.abs()) - Float::log2(sizes.at(row, 0));
            let next = self.corrected(&Lu::with_merit(self.matrix, merit), right);
            if next.values.entries() == x.values.entries() {
                break;
            }
            x = next;
        }
        first
    }

    /// The solution, after one correction by what it leaves over.
    fn corrected(&self, factors: &Lu<f64, N>, right: &Vector<f64, N>) -> Vector<f64, N> {
        let x = factors.solve(*right);
        x + factors.solve(*right - self.matrix * x)
    }
}

fn epsilon<V: Scalar>() -> f64 {
    V::epsilon().into()
}
