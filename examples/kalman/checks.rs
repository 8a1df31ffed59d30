//! The filter beside the same one in plain nalgebra, and beside its steady state.

use nalgebra::{Matrix1, Matrix2, RowVector2, Vector2};

use super::{flight, start, track};

const DT: f64 = 0.1;
const POSITION: f64 = 2.0;
const ACCELERATION: f64 = 0.196_133;

#[test]
fn it_agrees_with_plain_nalgebra() {
    let (f, b, h) =
        (Matrix2::new(1.0, DT, 0.0, 1.0), Vector2::new(DT * DT / 2.0, DT), RowVector2::new(1.0, 0.0));
    let (mut x, mut p, mut filter) = (Vector2::zeros(), Matrix2::new(1e4, 0.0, 0.0, 100.0), start());
    for sample in flight() {
        x = f * x + b * sample.acceleration.value();
        p = f * p * f.transpose() + b * ACCELERATION.powi(2) * b.transpose();
        let k = p
            * h.transpose()
            * (h * p * h.transpose() + Matrix1::new(POSITION.powi(2))).try_inverse().unwrap();
        x += k * (Matrix1::new(sample.position.value()) - h * x);
        p = (Matrix2::identity() - k * h) * p;

        track(&mut filter, &sample).unwrap();
        assert!((filter.x.value() - x).norm() < 1e-12 && (filter.p.value() - p).norm() < 1e-12);
    }
}

/// The gain settles at that of the α-β filter, which Kalata (1984) gives from the tracking index λ.
#[test]
fn it_settles_at_the_closed_form() {
    let lambda = ACCELERATION * DT * DT / POSITION;
    let root = (4.0 + lambda - (8.0 * lambda + lambda * lambda).sqrt()) / 4.0;
    let (alpha, beta) = (1.0 - root * root, 2.0 * (1.0 - root).powi(2));

    let mut filter = start();
    let gain = flight().map(|sample| track(&mut filter, &sample).unwrap()).last().unwrap();
    assert!((gain.entry::<0, 0>().value() / alpha - 1.0).abs() < 1e-9, "{gain}");
    assert!((gain.entry::<1, 0>().value() * DT / beta - 1.0).abs() < 1e-9, "{gain}");
}
