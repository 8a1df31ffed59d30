//! ndarray's arrays of one dimension.

use dimwire::array::ArrayQuantity;
use dimwire::prelude::*;
use ndarray::{Array1, Array2, Axis, arr1, s};

use super::support::*;

fn matrix(list: &[F]) -> Array2<F> {
    Array2::from_shape_vec((2, 3), list.to_vec()).unwrap()
}

#[test]
fn operators() {
    macro_rules! agree {
        ($list:ident: $($op:tt)*) => {$(
            let (a, b, row, k) = (matrix(&$list[..6]), matrix(&$list[6..12]), arr1(&$list[6..9]), $list[12]);
            let (p, q, line, t) = (metres(a.clone()), metres(b.clone()), metres(row.clone()), metres(k));
            same! { $list;
                p.clone() $op q.clone() => &a $op &b, &p $op &q => &a $op &b,
                &p $op q.view() => &a $op &b, p.clone() $op &q.view() => &a $op &b,
                p.view() $op q.clone() => &a $op &b, &p.view() $op &q => &a $op &b,
                &p.t() $op &q.t() => &a.t() $op &b.t(), &p $op &line => &a $op &row, &line $op &p => &row $op &a,
                p.slice(s![.., 1..]) $op q.slice(s![..;-1, ..-1]) => &a.slice(s![.., 1..]) $op &b.slice(s![..;-1, ..-1]),
                &p $op t => &a $op k, p.clone() $op t => &a $op k, p.view() $op t => &a $op k,
                t $op &p => k $op &a, t $op p.clone() => k $op &a,
            }
        )*};
    }
    for list in lists::<13>() {
        agree!(list: + - * /);
    }
}

#[test]
fn numbers_and_changes_in_place() {
    for list in lists::<13>() {
        let (a, b, k) = (matrix(&list[..6]), matrix(&list[6..12]), list[12]);
        let (p, q, t) = (metres(a.clone()), metres(b.clone()), metres(k));
        let (share, shares) = (qty!(k), qty!((b.clone())));
        same! { list;
            &p * k => &a * k, p.clone() / k => &a / k, k * &p => k * &a, k / p.view() => k / &a, -&p => -&a,
            &a * t => &a * k, a.clone() / t => &a / k, t * &a => k * &a, t / a.view() => k / &a, &p * b.clone() => &a * &b,
            after(p.clone(), |p| *p += t) => &a + k, after(p.clone(), |p| *p -= t) => &a - k,
            after(p.clone(), |p| *p *= k) => &a * k, after(p.clone(), |p| *p /= k) => &a / k,
            after(p.clone(), |p| *p *= share) => &a * k, after(p.clone(), |p| *p /= share) => &a / k,
            after(p.clone(), |p| *p += &q.view()) => &a + &b, after(p.clone(), |p| *p -= q.view()) => &a - &b,
            after(p.clone(), |p| *p *= shares.view()) => &a * &b, after(p.clone(), |p| *p /= &shares.view()) => &a / &b,
            after(p.clone(), |p| { let mut all = p.view_mut(); all += &q }) => &a + &b,
            after(p.clone(), |p| p[[1, 2]] = t) => after(a.clone(), |a| a[[1, 2]] = k),
            after(p.clone(), |p| p.slice_mut(s![0, ..]).fill(t)) => after(a.clone(), |a| a.row_mut(0).fill(k)),
            after(p.clone(), |p| p.iter_mut().for_each(|x| *x -= t)) => &a - k,
            after(p.clone(), |p| p.assign(&q)) => b,
        }
    }
}

/// A deviation is ndarray's where its squares are in range, and otherwise ndarray's of the values over a power of two.
fn check_deviation(found: F, values: Array1<F>, ddof: F) {
    let (bare, greatest) = (values.std(ddof), values.fold(0.0, |most: F, value| most.max(value.abs())));
    if !values.iter().all(|value| value.is_finite()) {
        return assert!(found.is_nan() && bare.is_nan(), "{values}");
    }
    if greatest == 0.0 || (bare.is_finite() && bare * bare >= F::MIN_POSITIVE / F::EPSILON) {
        return assert_eq!(found, bare, "{values}");
    }
    let step = (greatest.log2().floor() - 1.0).exp2().max(F::MIN_POSITIVE);
    let expected = (&values / step).std(ddof) * step;
    let slack = 4.0 * F::EPSILON * greatest.max(F::MIN_POSITIVE);
    assert!(found == expected || (found - expected).abs() <= slack, "{values}: {found:e}, {expected:e}");
}

#[test]
fn deviations() {
    for list in lists::<6>() {
        let (a, p) = (matrix(&list), metres(matrix(&list)));
        check_deviation(p.std(1.0).value(), arr1(&list), 1.0);
        for (found, column) in p.std_axis(Axis(0), 0.0).iter().zip(a.columns()) {
            check_deviation(found.value(), column.to_owned(), 0.0);
        }
    }
}

#[test]
fn methods() {
    for list in lists::<12>() {
        let (a, v) = (matrix(&list[..6]), arr1(&list[6..9]));
        let (p, t, down) = (metres(a.clone()), seconds(v.clone()), Axis(0));
        same! { list;
            p.sum() => a.sum(), p.mean() => a.mean(), p.var(0.0) => a.var(0.0),
            p.sum_axis(down) => a.sum_axis(down), p.mean_axis(down) => a.mean_axis(down),
            p.diff(2, Axis(1)) => a.diff(2, Axis(1)),
            t.dot(&t) => v.dot(&v), p.dot(&t) => a.dot(&v), p.dot(&p.t()) => a.dot(&a.t()),
            p[[1, 0]] => a[[1, 0]], p.get((0, 2)).copied() => a[[0, 2]], p.index_axis(down, 1) => a.row(1),
            p.t().to_owned() => a.t(), p.t().into_owned() => a.t(), p.mapv(|x| x.sqrt()) => a.sqrt(),
            p.iter().copied().collect::<Quantity<Array1<F>, _>>() => a,
            Quantity::linspace(t[0], t[1], 7) => Array1::linspace(v[0], v[1], 7),
            Quantity::from_elem((2, 2), t[0]) => [v[0]; 4],
            qty!((a.view()) degF) => a.mapv(|number| unit!(degF).of(number).value()),
            qty!((a.clone()) ft) => a.mapv(|number| unit!(ft).of(number).value()),
            p.view().value_in(unit!(ft)) => a.mapv(|number| metres(number).value_in(unit!(ft))),
        }
        assert_eq!((p.len(), p.dim(), p.shape(), p.is_empty()), (6, (2, 3), &[2, 3][..], false));
        assert!(p.get((2, 0)).is_none());
    }
}
