//! Algorithms that are generic over the dimension and the storage.

use dimwire::Scalar;
use dimwire::prelude::*;

type Q<D> = Quantity<f64, D>;

#[test]
fn one_bound_lets_the_textbook_body_compile_in_either_order() {
    fn steps<D: Cancels<Time>>(y: Q<D>, k: Q<Quot<D, Time>>, h: Q<Time>) -> [Q<D>; 4] {
        [y + k * h, y + h * k, y * h / h, h * y / h]
    }
    fn project<D: Cancels>(x: Q<D>, y: Q<D>, angle: Q<Angle>) -> (Q<D>, Q<Dimensionless>, Q<D>) {
        (x * angle.cos() + angle.sin() * y, x / y, (x * x + y * y).sqrt())
    }
    assert_eq!(steps(qty!(1 V), qty!(2 V/s), qty!(3 s)).map(Q::value), [7.0, 7.0, 1.0, 1.0]);
    assert_eq!(steps(qty!(1 kg^3), qty!(2 kg^3/s), qty!(3 s))[0], qty!(7 kg^3));
    assert_eq!(project(qty!(3 N), qty!(4 N), qty!(0 deg)), (qty!(3 N), qty!(0.75), qty!(5 N)));
}

#[test]
fn cancel_serves_kinds_and_needs_no_bound() {
    fn interpolate<X: Dimension, Y: Dimension>(x: Q<X>, from: (Q<X>, Q<Y>), to: (Q<X>, Q<Y>)) -> Q<Y> {
        from.1 + ((to.1 - from.1) / (to.0 - from.0) * (x - from.0)).cancel()
    }
    assert_eq!(interpolate(qty!(1 s), (qty!(0 s), qty!(2 Bq)), (qty!(4 s), qty!(10 Bq))), qty!(4 Bq));
    assert_eq!(interpolate(qty!(2 N), (qty!(0 N), qty!(0 m/m)), (qty!(4 N), qty!(1 m/m))), qty!(0.5 m/m));
}

#[test]
fn one_bound_gives_what_both_floats_share() {
    fn mean_deviation<V: Scalar, D: Dimension>(samples: &[Quantity<V, D>]) -> String {
        let (mut total, centre) = (Quantity::<V, D>::ZERO, Quantity::mean(samples).unwrap_or(Quantity::NAN));
        for &sample in samples {
            total += (sample - centre).abs().min(Quantity::INFINITY);
        }
        (total * V::literal(0.5)).to_string()
    }
    assert_eq!(mean_deviation(&[qty!(1 m), qty!(4 m)]), "1.5 m");
    assert_eq!(mean_deviation(&[qty!(1_f32 m), qty!(4_f32 m)]), "1.5 m");
}

dimwire::kind!(Pixels);
dimwire::kind!(Altitude: Length);

#[test]
fn a_kind_of_ones_own_is_kept_by_sums_and_forgotten_by_products() {
    let width: Q<Pixels> = (Q::<Pixels>::new(600.0) + Quantity::new(40.0)) * 2.0;
    assert_eq!(width / qty!(2 s), qty!(640 Hz));
    let climb: Q<Altitude> = (qty!(5 m/s) * qty!(2 s)).cast_kind();
    assert_eq!(
        (climb.to_string(), climb * climb, climb.to_units()),
        ("10 m".into(), qty!(100 m^2), Length::UNITS)
    );
}

#[test]
fn a_dimension_or_a_storage_type_may_be_an_associated_type() {
    trait Model {
        type Value: Scalar;
    }
    impl Model for () {
        type Value = f32;
    }
    type Of<M, D> = Quantity<<M as Model>::Value, D>;
    fn formula<M: Model, D: Cancels>(x: Of<M, D>, y: Of<M, D>, k: M::Value) -> Of<M, D> {
        let mut root = (x * x + y * y - x * x * k / k).sqrt() * (x / y + k);
        root *= k;
        root
    }
    assert_eq!(formula::<(), _>(qty!(3_f32 m), qty!(4_f32 m), 2.0), qty!(22_f32 m));
}

#[test]
fn of_two_unordered_values_the_first_stays() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Tag(char);
    impl PartialOrd for Tag {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            (self == other).then_some(std::cmp::Ordering::Equal)
        }
    }
    let [a, b] = [Tag('a'), Tag('b')].map(Quantity::<_, Length>::new);
    assert_eq!([a.min(b), a.max(b), a.clamp(b, b)].map(Quantity::value), [Tag('a'); 3]);
}

#[test]
fn a_sum_has_the_sign_of_the_bare_sum() {
    let terms = [0.0, -0.0, 1.0, -1.0_f64];
    let lists = terms.iter().flat_map(|&a| terms.iter().flat_map(move |&b| [vec![a], vec![a, b]]));
    for list in lists {
        let typed: Q<Length> = list.iter().copied().map(Q::new).sum();
        assert_eq!(typed.value().to_bits(), list.iter().sum::<f64>().to_bits(), "{list:?}");
    }
}
