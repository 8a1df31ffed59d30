//! Powers of two for the rows and columns of a matrix, after which no entry is above 2, and the largest term of the
//! determinant is made of entries of at least 1. This is the scaling of Olschowka and Neumaier. Scaling each row and
//! then each column by its largest entry is not enough, since it can leave a good matrix nearly singular.

use num_traits::Float;

use crate::matrix::space::MAX_LEN;

pub(super) type Powers = [i32; MAX_LEN];

/// How many times an entry must be doubled to lie from 1 to 2.
pub(super) fn doublings(entry: f64) -> Option<i32> {
    let (mantissa, exponent, _) = Float::integer_decode(entry);
    mantissa.checked_ilog2().filter(|_| entry != 0.0).map(|bits| -(bits as i32 + i32::from(exponent)))
}

/// The power for each row and for each column, or `None` if every term of the determinant is zero.
///
/// It is the Hungarian method: the rows are paired with columns one by one, along the cheapest chain of changes, and
/// the powers are the prices that keep every pairing made so far the cheapest.
pub(super) fn powers(n: usize, entry: impl Fn(usize, usize) -> f64) -> Option<(Powers, Powers)> {
    let (mut rows, mut columns) = ([0; MAX_LEN], [0; MAX_LEN]);
    let mut owners: [Option<usize>; MAX_LEN] = [None; MAX_LEN];
    for newcomer in 0..n {
        // For each column, what reaching it costs, and the column that the chain comes from.
        let mut reach: [Option<(i32, Option<usize>)>; MAX_LEN] = [None; MAX_LEN];
        let (mut is_passed, mut row, mut last) = ([false; MAX_LEN], newcomer, None);
        loop {
            for column in (0..n).filter(|&column| !is_passed[column]) {
                let cost =
                    doublings(entry(row, column)).map(|cost| (cost - rows[row] - columns[column], last));
                reach[column] = reach[column].into_iter().chain(cost).min_by_key(|way| way.0);
            }
            let open = (0..n).filter(|&column| !is_passed[column]);
            let (step, nearest) = open.filter_map(|column| Some((reach[column]?.0, column))).min()?;
            rows[newcomer] += step;
            for column in 0..n {
                match (owners[column].filter(|_| is_passed[column]), &mut reach[column]) {
                    (Some(owner), _) => {
                        (rows[owner], columns[column]) = (rows[owner] + step, columns[column] - step)
                    }
                    (None, Some((cost, _))) => *cost -= step,
                    (None, None) => {}
                }
            }
            (is_passed[nearest], last) = (true, Some(nearest));
            let Some(owner) = owners[nearest] else { break };
            row = owner;
        }
        while let Some(column) = last {
            last = reach[column]?.1;
            owners[column] = last.map_or(Some(newcomer), |before| owners[before]);
        }
    }
    Some((rows, columns))
}

/// `value × 2^power`, in steps that `f64` holds.
pub(super) fn scaled(mut value: f64, mut power: i32) -> f64 {
    while power != 0 {
        let step = power.clamp(-1000, 1000);
        value *= f64::from_bits(((1023 + step) as u64) << 52);
        power -= step;
    }
    value
}
